# Shared by the project's scripts; source it from Bash. All messages go to standard error, so that
# standard output belongs to the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Installs what is missing of the packages for the given purposes in packages.txt.
install_packages() {
    local missing=() package purpose only age=new
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu: install the equivalents of packaging/packages.txt yourself." >&2
        return
    fi
    ! grep -qsE '^(VERSION|UBUNTU)_CODENAME=(bookworm|noble)$' /etc/os-release || age=old
    while read -r package purpose only; do
        if [[ $package != "#"* && " $* " == *" $purpose "* && ${only:-$age} == "$age" &&
            $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done <"$root/packaging/packages.txt"
    ((${#missing[@]} > 0)) || return 0

    echo "Installing: ${missing[*]}" >&2
    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build FOLDER "TARGET..." [CMAKE OPTION...]
build() {
    local folder=$root/$1 targets
    read -ra targets <<<"$2"
    shift 2
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        cmake -S "$root" -B "$folder" -G Ninja "$@" >&2 </dev/null || { rm -f "$folder/CMakeCache.txt"; return 1; }
    elif (($# > 0)); then
        cmake -S "$root" -B "$folder" "$@" >&2 </dev/null
    fi
    cmake --build "$folder" --parallel "$(nproc)" --target "${targets[@]}" >&2 </dev/null
}

fail() {
    echo "$*" >&2
    exit 1
}

# conda_tools PACKAGE...: gets them from conda-forge once, into the user's cache, and sets conda_prefix.
conda_tools() {
    conda_prefix=${XDG_CACHE_HOME:-$HOME/.cache}/ecophase/${1//[^a-z0-9.]/-}
    [[ ! -f $conda_prefix/complete ]] || return 0
    command -v micromamba >/dev/null || return 1
    rm -rf "$conda_prefix"
    micromamba create --yes --quiet --prefix "$conda_prefix" --override-channels --channel conda-forge "$@" \
        >&2 </dev/null && touch "$conda_prefix/complete"
}
