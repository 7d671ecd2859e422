#include "core/document/import/script/Application.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <algorithm>
#include <span>

namespace ecophase::script {

std::string symbolOf(const Code& code) {
    if (code.kind != Code::Kind::Index && code.callee() != "Subscript")
        return code.kind == Code::Kind::Name ? code.text : "";
    std::string name;
    for (const Code& part : std::span(code.parts).subspan(code.kind == Code::Kind::Call ? 1 : 0))
        name += part.kind == Code::Kind::Number ? formatNumber(part.number)
                                                : (name.empty() ? "" : "_") + part.text;
    return name;
}

std::optional<Application> applicationOf(const Code& code) {
    constexpr int highestOrder = limits::variables;
    if (code.kind != Code::Kind::Call || code.parts.size() < 2)
        return std::nullopt;
    if (indexOf({"D", "diff", "Diff"}, code.callee()) >= 0 && code.parts.size() > 2) {
        // MATLAB's toolbox writes diff(y, t) and diff(y, t, 2).
        const Code& by = code.parts[2];
        if (code.parts[1].kind == Code::Kind::Name && code.callee() == "diff" &&
            by.kind == Code::Kind::Name)
            return Application{
                code.parts[1].text,
                static_cast<int>(std::clamp<double>(code.parts.back().number, 1, highestOrder)),
                &by};
        std::optional<Application> inner = applicationOf(code.parts[1]);
        for (std::size_t i = 2; inner && i < code.parts.size(); ++i) {
            const std::vector<Code>& repeated = code.parts[i].parts;
            inner->order +=
                repeated.size() == 2
                    ? static_cast<int>(std::min<double>(repeated[1].number, highestOrder))
                    : 1;
        }
        return inner;
    }
    Application found{.at = &code.parts[1]};
    const Code* head = code.parts.data();
    for (; code.parts.size() == 2; head = &head->parts.back()) {
        const bool isCallOfOne = head->kind == Code::Kind::Call && head->parts.size() == 2;
        if (head->is(Code::Kind::Unary, "'") || (isCallOfOne && head->callee() == "D"))
            ++found.order;
        else if (isCallOfOne && head->parts[0].callee() == "Derivative")
            found.order += static_cast<int>(
                std::min<double>(head->parts[0].parts.back().number, highestOrder));
        else
            break;
    }
    found.name = symbolOf(*head);
    return found.name.empty() || code.parts.size() > 2 ? std::nullopt : std::optional(found);
}

} // namespace ecophase::script
