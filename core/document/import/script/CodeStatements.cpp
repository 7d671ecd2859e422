#include "core/base/Limits.h"
#include "core/document/import/script/CodeParser.h"

#include <algorithm>

namespace ecophase::script {
namespace {

constexpr int deepestCode = limits::nesting / 4;

[[noreturn]] void refuseNesting(int line) {
    refuseAt(line, tr("Code may be nested at most %1 deep.", {deepestCode}));
}

} // namespace

Descent CodeParser::descend() {
    if (depth_ >= deepestCode)
        refuseNesting(peek().line);
    return Descent(depth_);
}

bool CodeParser::in(std::initializer_list<Language> languages) const {
    return std::ranges::count(languages, language_) > 0;
}

void CodeParser::expect(std::string_view symbolOrWord) {
    if (!accept(symbolOrWord))
        refuseToken();
}

void CodeParser::close(const CodeToken& opening) {
    if (accept(opening.is("(") ? ")" : opening.is("[") ? "]" : "}"))
        return;
    if (peek().kind == CodeToken::Kind::End || peek().isAny({")", "]", "}", ";"}) ||
        peek().line > tokens_[at_ - 1].line)
        refuseAt(opening.line, tr("A %1 is never closed.", {inQuotes(opening.text)}));
    refuseToken();
}

void CodeParser::skipLineEnds() {
    while (peek().kind == CodeToken::Kind::LineEnd)
        ++at_;
}

void CodeParser::refuseToken() const {
    const CodeToken& next = peek();
    refuseAt(next.line, next.kind >= CodeToken::Kind::LineEnd ? tr("The line ends too early.")
                        : next.isAny({")", "]", "}"})
                            ? tr("A %1 closes nothing.", {inQuotes(next.text)})
                            : tr("The code cannot be read from %1 on.", {inQuotes(next.text)}));
}

Code CodeParser::leaf(Code::Kind kind, std::string text) const {
    return {.kind = kind, .text = std::move(text), .line = peek().line};
}

void CodeParser::append(Code& parent, Code part) {
    parent.height = std::max(parent.height, part.height + 1);
    if (parent.height > deepestCode)
        refuseNesting(part.line);
    parent.parts.push_back(std::move(part));
}

Code CodeParser::node(Code::Kind kind, std::string text, Code first, std::optional<Code> second) {
    Code result{.kind = kind, .text = std::move(text), .line = first.line};
    append(result, std::move(first));
    if (second)
        append(result, std::move(*second));
    return result;
}

bool CodeParser::atStatementEnd() const {
    const CodeToken& next = peek();
    return next.kind >= CodeToken::Kind::LineEnd || next.is(";") ||
           (next.is(",") && in({Matlab})) || (next.is(":") && in({Maple}));
}

Code CodeParser::statementsUntil(std::initializer_list<std::string_view> closers) {
    Code block = leaf(Code::Kind::Block);
    while (peek().kind != CodeToken::Kind::End && !peek().isAny(closers)) {
        if (atStatementEnd())
            take();
        else
            append(block, guardedStatement());
    }
    return block;
}

Code CodeParser::guardedStatement() {
    const std::size_t first = at_;
    Code result;
    try {
        result = statement();
        const bool endsBlock = peek().isAny({"}", "end", "else", "elseif"}) ||
                               result.kind == Code::Kind::Function ||
                               result.kind == Code::Kind::If || result.kind == Code::Kind::For ||
                               result.kind == Code::Kind::Broken;
        if (!atStatementEnd() && !endsBlock)
            refuseToken();
    } catch (const InputError& error) {
        // Plotting code need not be understood, so this is an error only if the model needs it.
        const std::size_t reached = at_;
        at_ = first;
        inMatrix_ = inChoice_ = false;
        result = leaf(Code::Kind::Broken, error.what());
        result.number = error.place().line;
        if (peek().kind == CodeToken::Kind::Name && peek(1).isAny({"=", "<-", ":=", "(", "["}))
            append(result,
                   node(Code::Kind::Assign, "", leaf(Code::Kind::Name, peek().text), Code{}));
        const bool isCall = peek(1).isAny({"(", "["});
        do
            skipStatement();
        while (at_ < reached);
        if (isCall && std::none_of(tokens_.begin() + first, tokens_.begin() + at_,
                                   [depth = 0](const CodeToken& token) mutable {
                                       depth += token.isAny({"(", "["}) - token.isAny({")", "]"});
                                       return depth == 0 && token.isAny({"=", "<-", ":="});
                                   }))
            result.parts.clear();
    }
    result.line = tokens_[first].line;
    std::size_t last = std::max(at_, first + 1) - 1;
    while (last > first && tokens_[last].kind == CodeToken::Kind::LineEnd)
        --last;
    result.lastLine = tokens_[last].line;
    return result;
}

void CodeParser::skipStatement() {
    int depth = 0;
    do {
        depth += peek().isAny({"(", "[", "{"}) ? 1 : peek().isAny({")", "]", "}"}) ? -1 : 0;
        take();
    } while (peek().kind != CodeToken::Kind::End &&
             (depth > 0 || !(atStatementEnd() || peek().is("}"))));
}

Code CodeParser::statement() {
    const Descent descent = descend();
    const CodeToken& first = peek();
    const bool isWord = !peek(1).isAny({"=", "<-"}) && !isAlgebra();
    if (first.is("{") && in({R})) {
        take();
        Code block = statementsUntil({"}"});
        close(first);
        return block;
    }
    if (isWord && ((first.is("def") && in({Python})) || (first.is("function") && endsWithEnd())))
        return definition();
    if (isWord && accept("if"))
        return condition(first.column);
    if (isWord && accept("for"))
        return loop(first.column);
    if (isWord &&
        (first.is("while") || (!in({R}) && first.isAny({"try", "except", "switch", "class", "with",
                                                        "struct", "mutable"}))))
        return unsupportedBlock();
    if (in({Julia}) && first.isAny({"begin", "let"})) {
        take();
        Code block = statementsUntil({"end"});
        expect("end");
        return block;
    }
    if (isWord && !in({R}) && accept("return"))
        return node(Code::Kind::Return, "",
                    atStatementEnd() || peek().is("end") ? leaf(Code::Kind::Nothing) : tuple());
    if (!peek(1).isAny({"=", "<-", ":="}) &&
        (first.isAny({"import", "from", "using", "library", "require", "global", "clear", "clc",
                      "close", "pass", "restart", "Clear", "ClearAll", "syms"}) ||
         (first.is("with") && in({Maple})))) {
        Code nothing = leaf(Code::Kind::Nothing);
        skipStatement();
        return nothing;
    }
    return simpleStatement();
}

Code CodeParser::simpleStatement() {
    bool unpacks = false;
    if (in({Julia})) {
        accept("const");
        accept("local");
        while (accept("@"))
            unpacks = take().is("unpack") || unpacks;
        unpacks = unpacks || (peek().is("(") && peek(1).is(";"));
    }
    Code target = tuple();
    const CodeToken& sign = peek();
    if (!sign.isAny({"=", "<-", "<<-", ":=", ".=", "+=", "-=", "*=", "/="}))
        return target;
    take();
    if (!in({Python, Matlab}))
        skipLineEnds();
    const Descent descent = descend();
    Code value = peek().is("begin") ? statement() : simpleStatement();
    if (sign.isAny({"+=", "-=", "*=", "/="})) {
        value.op = sign.text.substr(0, 1);
        value = node(Code::Kind::Chain, "", target, std::move(value));
    }
    if (target.kind != Code::Kind::Call || !in({Julia, Mathematica}) ||
        target.parts[0].kind != Code::Kind::Name || target.callee() == "Subscript")
        return node(Code::Kind::Assign, unpacks ? "by name" : "", std::move(target),
                    std::move(value));
    const std::string name = target.callee();
    target.kind = Code::Kind::List;
    target.parts.erase(target.parts.begin());
    return node(Code::Kind::Function, name, std::move(target), std::move(value));
}

Code CodeParser::tuple() {
    Code first = expression();
    if (!peek().is(",") || !in({Python, Julia, Maple}))
        return first;
    Code list = node(Code::Kind::List, "", std::move(first));
    while (accept(",")) {
        if (!in({Python}))
            skipLineEnds();
        if (!atStatementEnd() && !peek().is("="))
            append(list, expression());
    }
    return list;
}

Code CodeParser::body(int headColumn) {
    if (endsWithEnd())
        return statementsUntil({"end", "else", "elseif", "endif", "endfor", "endfunction"});
    if (in({R})) {
        skipLineEnds();
        return statement();
    }
    expect(":");
    Code block = leaf(Code::Kind::Block);
    for (bool isOnNewLine = false;;) {
        const std::size_t end = at_;
        while (atStatementEnd() && peek().kind != CodeToken::Kind::End)
            isOnNewLine = take().kind == CodeToken::Kind::LineEnd || isOnNewLine;
        if (peek().kind == CodeToken::Kind::End || (isOnNewLine && peek().column <= headColumn)) {
            at_ = end;
            return block;
        }
        append(block, guardedStatement());
    }
}

Code CodeParser::definition() {
    const int column = take().column;
    std::optional<Code> result;
    if (in({Matlab}) && (peek().is("[") || peek(1).is("="))) {
        result = primary();
        expect("=");
    }
    Code names = leaf(Code::Kind::List);
    if (peek().kind != CodeToken::Kind::Name)
        refuseToken();
    const std::string name = take().text;
    if (peek().is("("))
        appendArguments(names, take());
    if (accept("->"))
        expression();
    Code function = node(Code::Kind::Function, name, std::move(names), body(column));
    if (result)
        append(function, std::move(*result));
    if (endsWithEnd() && !accept("end"))
        accept("endfunction");
    return function;
}

Code CodeParser::condition(int headColumn) {
    const Descent descent = descend();
    Code test = in({R}) && peek().is("(") ? bracket() : expression(Level::Or);
    Code result = node(Code::Kind::If, "", std::move(test), body(headColumn));
    const std::size_t end = at_;
    skipLineEnds();
    const bool belongs = !in({Python}) || peek().column == headColumn;
    if (belongs && (accept("elif") || accept("elseif"))) {
        append(result, condition(headColumn));
        return result;
    }
    if (belongs && accept("else"))
        append(result, body(headColumn));
    else
        at_ = end;
    if (endsWithEnd() && !accept("endif"))
        expect("end");
    return result;
}

Code CodeParser::loop(int headColumn) {
    const bool isEnclosed = in({R, Matlab}) && accept("(");
    Code target = tuple();
    if (!accept("=") && !accept("∈"))
        expect("in");
    Code result = node(Code::Kind::For, "", std::move(target), tuple());
    if (isEnclosed)
        expect(")");
    append(result, body(headColumn));
    if (endsWithEnd() && !accept("endfor"))
        expect("end");
    return result;
}

Code CodeParser::unsupportedBlock() {
    Code result =
        leaf(Code::Kind::Broken, tr("%1 cannot be carried over.", {inQuotes(peek().text)}));
    result.number = peek().line;
    const int column = take().column;
    if (in({R}) && peek().is("("))
        bracket();
    else
        while (!atStatementEnd() && !(peek().is(":") && in({Python})))
            take();
    append(result, body(column));
    if (endsWithEnd())
        expect("end");
    return result;
}

Code parseCode(const std::string& text, Language language) {
    return CodeParser(text, language).program();
}

} // namespace ecophase::script
