#pragma once

#include <algorithm>
#include <string_view>
#include <utility>

namespace ecophase {

/// A parser's place in a list of tokens. The last token marks the end, and repeats for ever.
template <typename Tokens>
class TokenCursor {
public:
    explicit TokenCursor(Tokens tokens, std::size_t at = 0) : tokens_(std::move(tokens)), at_(at) {}

    [[nodiscard]] const auto& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
    }
    const auto& take() { return at_ + 1 < tokens_.size() ? tokens_[at_++] : tokens_.back(); }
    bool accept(std::string_view symbolOrWord) {
        const bool found = peek().is(symbolOrWord);
        at_ += found ? 1 : 0;
        return found;
    }

protected:
    Tokens tokens_;
    std::size_t at_;
};

} // namespace ecophase
