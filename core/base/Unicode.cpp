#include "core/base/Unicode.h"

#include "core/base/Text.h"

#include <boost/spirit/home/support/char_encoding/unicode/query.hpp>

namespace ecophase {

std::string slugOf(std::string_view text, std::size_t longest) {
    namespace ucd = boost::spirit::ucd;
    std::u32string slug;
    for (const char32_t c : decodeUtf8(text)) {
        const auto category = ucd::get_major_category(c);
        if (category == ucd::properties::letter || category == ucd::properties::number)
            slug += static_cast<char32_t>(ucd::to_lowercase(c));
        else if (!slug.ends_with(U'-'))
            slug += U'-';
    }
    slug.resize(std::min(slug.size(), longest));
    slug.erase(slug.find_last_not_of(U'-') + 1);
    return encodeUtf8(slug.substr(slug.starts_with(U'-') ? 1 : 0));
}

} // namespace ecophase
