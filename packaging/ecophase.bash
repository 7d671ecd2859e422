# Bash completion. Commands, options, their values, presets and scenes all come from the program itself.
_ecophase() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} program=$1 choices=
    local first=1
    [[ ${COMP_WORDS[1]} != --language ]] || first=3
    local commands command=() model=${COMP_WORDS[first]:-}
    commands=$("$program" --help | sed -n 's/^  \([a-z]\+\)  .*/\1/p')
    if grep -qxF -- "$model" <<<"$commands"; then
        command=("$model")
        model=${COMP_WORDS[first + 1]:-}
    fi
    if [[ $before == --scene ]]; then
        [[ $model == - ]] || choices=$("$program" check "$model" 2>/dev/null | sed -n 's/^scenes  *//p' | tr -d ,)
    elif [[ $before == --* ]] && choices=$("$program" "${command[@]}" --choices "${before#--}") &&
        [[ -n $choices ]]; then
        :
    elif [[ $word == -* ]]; then
        choices=$("$program" "${command[@]}" --help | grep -oE -- '--[a-z-]+' | sort -u)
    elif ((COMP_CWORD == first + ${#command[@]})); then
        choices=$("$program" presets | sed '1d; s/ .*//')
        ((COMP_CWORD > first)) || choices+=" $commands"
    fi
    # Not compgen -W, which would expand a scene's name as shell code.
    local choice list
    read -r -d '' -a list <<<"$choices"
    COMPREPLY=()
    for choice in "${list[@]}"; do
        [[ $choice == "$word"* && $choice =~ ^[[:alnum:]_-]+$ ]] && COMPREPLY+=("$choice")
    done
    return 0
}
complete -o default -F _ecophase ecophase
