#include "cli/output/picture_file.hpp"

#include <cctype>
#include <filesystem>

#include "cli/render/canvas/formats.hpp"

namespace quartics::cli {

PictureFormat picture_format(const std::string& option, const std::string& path) {
  std::string ending = std::filesystem::path(path).extension().string();
  for (char& letter : ending) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  if (path == "-" || ending == ".svg") return PictureFormat::svg;
  if (ending == ".png") return PictureFormat::png;
  if (ending == ".tex") return PictureFormat::tikz;
  throw Error(option +
              " takes a name that ends in .svg, .png or .tex, or - for SVG on standard output, not '" + path +
              "'");
}

std::string picture_bytes(const render::Drawing& drawing, PictureFormat format) {
  if (format == PictureFormat::tikz) return render::to_tikz(drawing);
  return format == PictureFormat::png ? render::to_png(drawing) : render::to_svg(drawing);
}

}  // namespace quartics::cli
