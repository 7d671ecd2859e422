#pragma once

#include <string>
#include <string_view>

namespace ecophase {

/// The letters and digits of `text`, in any script, as lower-case words joined by hyphens. What
/// lies beyond `longest` characters is left out.
std::string slugOf(std::string_view text, std::size_t longest);

} // namespace ecophase
