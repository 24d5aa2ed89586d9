// The bytes of a picture's file.
#pragma once

#include <string>

#include "cli/render/canvas/drawing.hpp"

namespace quartics::render {

/// Refers to no other file and holds no script.
std::string to_svg(const Drawing& drawing);

std::string to_png(const Drawing& drawing);

/// One `tikzpicture`, in ASCII, that needs no package but tikz and is at most 12 cm wide and 18 cm high.
/// Rasters are coarsened until TeX's memory can hold them.
std::string to_tikz(const Drawing& drawing);

/// One pixel for each cell of a grid of colours.
std::string encode_png(const Grid& colours);

/// The same as a `data:` URI.
std::string png_uri(const Grid& colours);

}  // namespace quartics::render
