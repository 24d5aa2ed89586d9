#pragma once

#include <string>
#include <string_view>

namespace quartics::render {

/// Any bytes as LaTeX that only sets them, in a typewriter font of 10 pt, and works with the default
/// packages. A character that those lack is set as its code point, U+4E2D, squeezed into its columns.
std::string tex_text(std::string_view text);

}  // namespace quartics::render
