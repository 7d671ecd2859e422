#include "core/document/import/Forms.h"

#include "core/base/Limits.h"
#include "core/document/import/latex/Tex.h"
#include "core/document/import/script/Script.h"
#include "core/document/import/xppaut/OdeImport.h"

#include <algorithm>
#include <array>

namespace ecophase {
namespace {

using script::Language;

/// A foreign language, and the marks by which it is recognised. Marks are separated by '|'. In
/// them a line feed stands for the start of a line, and 'Ω' for any word.
struct Form {
    const char* name;
    const char* suffixes;
    const char* sureMarks;   ///< which no model of ours has
    const char* likelyMarks; ///< which decide between forms
    Transcript (*read)(const std::string& text);
    bool isProgram = false; ///< its loose lines may have no sure mark
};

template <Language language>
Transcript readIn(const std::string& text) {
    return language == Language::Mathematica || language == Language::Maple ||
                   (language == Language::Matlab && text.find("syms ") != std::string::npos)
               ? script::readAlgebra(text, language)
               : script::readProgram(text, language);
}

Transcript readOdeText(const std::string& text) {
    const LoadedDocument loaded = importOde(text);
    Transcript transcript{.notices = loaded.notices};
    for (const std::string& line : split(trimmed(loaded.document.model), "\n"))
        transcript.add(line, 1);
    transcript.add("t in [0, " +
                       formatNumber(loaded.document.current.duration.value_or(defaultDuration)) +
                       "]",
                   1);
    transcript.notices.emplace_back(
        tr("Open it as a file to keep its axes, its sets and its start time too."));
    return transcript;
}

// Of two forms with equal marks, the earlier is taken.
constexpr std::array forms{
    Form{"LaTeX", "tex", "\\frac|\\dot|\\ddot|\\begin|\\left|\\displaystyle|\\Ω|_{|\n$|$\n|<math",
         "$|^{|&=", latex::readLatex},
    Form{"Mathematica", "m wl nb wls",
         "'[|DSolve[|DSolveValue[|D[|StreamPlot[|VectorPlot[|_]:=|Derivative[|(*",
         "[t]|==|[0]==|\\[|Exp[", readIn<Language::Mathematica>},
    Form{"Maple", "mpl", ":=|\ndiff(|{diff(|[diff(|dsolve(|DEplot(|(t),t)|(x),x)|D(Ω)(t)", "(t)",
         readIn<Language::Maple>},
    Form{"R", "r rmd", "\nΩ<-|;Ω<-|<-function(|=function(|as.list(|library(|list(c(", "=c(|<-c(|<-",
         readIn<Language::R>, true},
    Form{"Python", "py", "\ndefΩ(|\nimport|np.|math.|odeint(|solve_ivp(|lambdaΩ,Ω:",
         "[0]|**|return[|):\n", readIn<Language::Python>, true},
    Form{"MATLAB", "m",
         "\nsyms|\nsymsΩ(|,t)==|ode45(|ode23(|ode15s(|ode23s(|ode113(|@(|.*|.^|./"
         "|\n%|;%|%Ω\n|functionΩ=|function[",
         "(1)|(2)|;\n|\nend", readIn<Language::Matlab>, true},
    Form{"Julia", "jl", "\nusing|!(|ODEProblem|du[1]|@unpack|\nfunctionΩ(", "[1]|\nend",
         readIn<Language::Julia>, true}};

/// Without spaces, comments of ours and quoted text, and with a line feed at each end.
std::string skeletonOf(const std::string& text) {
    std::string result = "\n";
    for (const std::string& line : split(replaced(text, "\u00A0", " "), "\n")) {
        bool isQuoted = false;
        for (const char c : line) {
            if (c == '#' && !isQuoted && line.find("\\newcommand") == std::string::npos)
                break;
            isQuoted = isQuoted != (c == '"');
            if (!isQuoted && c != ' ' && c != '\t')
                result += c;
        }
        result += '\n';
    }
    return result;
}

bool hasMark(const std::string& skeleton, const std::string& mark) {
    const std::vector<std::string> pieces = split(replaced(mark, "Ω", "|"), "|");
    for (std::size_t from = skeleton.find(pieces[0]); from != std::string::npos;
         from = skeleton.find(pieces[0], from + 1)) {
        std::size_t at = from + pieces[0].size();
        std::size_t matched = 1;
        for (; matched < pieces.size() && isAsciiLetter(skeleton[at]);
             at += pieces[matched++].size()) {
            const std::size_t end = std::min(skeleton.size(), at + limits::nameLength);
            while (at < end && (isWordCharacter(skeleton[at]) || skeleton[at] == '.'))
                ++at;
            if (skeleton.compare(at, pieces[matched].size(), pieces[matched]) != 0)
                break;
        }
        if (matched == pieces.size())
            return true;
    }
    return false;
}

int countMarks(const std::string& skeleton, const char* marks) {
    return static_cast<int>(std::ranges::count_if(
        split(marks, "|"), [&](const std::string& mark) { return hasMark(skeleton, mark); }));
}

/// Puts the notices at the head as comments. Those are English, so that a document is the same in
/// every language; in another language, `readAgain` is called to get them.
Rewriting rewriteAs(const std::string& form, const Transcript& read,
                    const std::function<Transcript()>& readAgain) {
    const std::vector<std::string> comments =
        isTranslating() && !read.notices.empty() ? inEnglish(readAgain).notices : read.notices;
    Rewriting result{form, {.notices = read.notices}};
    result.transcript.add("# Read from " + form + ".", 1);
    for (const std::string& notice : comments)
        result.transcript.add(
            "# " +
                join(split(replaced(replaced(notice, "\u2028", " "), "\u2029", " "), "\r\n"), " "),
            1);
    for (std::size_t i = 0; i < read.lines.size(); ++i)
        result.transcript.add(read.lines[i], read.origins[i]);
    return result;
}

} // namespace

std::optional<Rewriting> rewriteForeign(const std::string& text, const std::string& suffix) {
    if (text.size() > limits::modelBytes || trimmed(text).empty())
        return std::nullopt;
    if (looksLikeOde(text))
        return rewriteAs("XPPAUT", readOdeText(text), [&] { return readOdeText(text); });
    const std::string skeleton = skeletonOf(text);
    // Our language has N_{t+1} too, so it is foreign only beside marks of LaTeX or of a program.
    if (countMarks(skeleton, "{Ω+1}=|[Ω+1]=|(Ω+1)=|\nprocessΩ") > 0 && suffix != "tex" &&
        countMarks(skeleton, "\\|$|<-|\nfor|\ndefΩ(|==") == 0)
        return std::nullopt;
    const bool hasOurEquations = countMarks(skeleton, "'=|/dt=") > 0;
    const bool hasRates = countMarks(skeleton, "\ndΩ=|;dΩ=|\ndΩ[|\ndΩ(|dot=") > 0;
    constexpr int sureWeight = 3;
    // Lines such as dxdt = a*x mean the same in all these languages.
    Form chosen{translatable("program code"), "", "", "",
                hasRates && !hasOurEquations ? readIn<Language::R> : nullptr};
    int best = 0;
    for (const Form& form : forms) {
        const int sure =
            countMarks(skeleton, form.sureMarks) +
            (!suffix.empty() && indexOf(split(form.suffixes, " "), suffix) >= 0 ? 2 : 0);
        const int score = sureWeight * sure + countMarks(skeleton, form.likelyMarks);
        if (score > best && (sure > 0 || (form.isProgram && !hasOurEquations &&
                                          (hasRates || countMarks(skeleton, "\nΩ=c(") > 0)))) {
            best = score;
            chosen = form;
        }
    }
    if (chosen.read == nullptr)
        return std::nullopt;
    try {
        const Transcript read = chosen.read(text);
        if (read.lines.empty())
            throw InputError(tr("No differential equation was found in it.") +
                             (read.notices.empty() ? "" : " " + read.notices[0]));
        const bool hasEquation = read.text().find('\'') != std::string::npos ||
                                 read.text().find("+1)") != std::string::npos;
        if (!hasEquation && (best == 0 || (hasOurEquations && chosen.read != latex::readLatex)))
            return std::nullopt;
        return rewriteAs(chosen.name, read, [&] { return chosen.read(text); });
    } catch (const InputError& error) {
        // A model of ours with a stray sign in it is better served by its own error.
        if (hasOurEquations && best < 2 * sureWeight && chosen.read != latex::readLatex)
            return std::nullopt;
        throw InputError(tr("Read as %1: %2", {tr(chosen.name), error.what()}), error.place());
    }
}

} // namespace ecophase
