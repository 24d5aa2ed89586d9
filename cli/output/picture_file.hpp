// Which kind of file a picture goes to.
#pragma once

#include <string>

#include "cli/render/canvas/drawing.hpp"

namespace quartics::cli {

enum class PictureFormat { svg, png, tikz };

/// By the ending of the path that `option` gave. Throws Error for an unknown one.
PictureFormat picture_format(const std::string& option, const std::string& path);

std::string picture_bytes(const render::Drawing& drawing, PictureFormat format);

}  // namespace quartics::cli
