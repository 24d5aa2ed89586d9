#include <algorithm>
#include <cstdint>
#include <iomanip>
#include <map>
#include <sstream>

#include "cli/render/canvas/formats.hpp"
#include "cli/render/canvas/text.hpp"

namespace quartics::render {
namespace {

/// A raster with more cells is embedded as a PNG, which viewers draw much faster than a path.
constexpr std::size_t most_cells_as_paths = 128 * 128;

std::string hex(Colour colour) {
  std::ostringstream text;
  text << '#' << std::hex << std::setfill('0') << std::setw(6) << colour;
  return text.str();
}

std::string base64(std::string_view bytes) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t k = 0; k < group.size(); ++k) bits |= std::uint8_t(group[k]) << (16 - 8 * k);
    for (std::size_t k = 0; k < 4; ++k) text += k <= group.size() ? digits[bits >> (18 - 6 * k) & 63] : '=';
  }
  return text;
}

std::ostream& operator<<(std::ostream& svg, const Box& box) {
  return svg << " x=\"" << box.x << "\" y=\"" << box.y << "\" width=\"" << box.width << "\" height=\""
             << box.height << '"';
}

void write_shape(std::ostream& svg, const Fill& fill) {
  svg << "<rect" << fill.box << " fill=\"" << hex(fill.colour) << "\"/>\n";
}

void write_shape(std::ostream& svg, const Segment& line) {
  svg << "<path d=\"M" << line.from.x << ' ' << line.from.y << 'L' << line.to.x << ' ' << line.to.y
      << "\" stroke=\"" << hex(line.colour) << "\" stroke-width=\"" << line.weight
      << R"(" stroke-linecap="round" shape-rendering="auto"/>)" << '\n';
}

void write_shape(std::ostream& svg, const Label& label) {
  svg << "<text x=\"" << label.x << "\" y=\"" << label.y + baseline_drop(label.size) << "\" font-size=\""
      << label.size << "\" fill=\"" << hex(label.colour) << "\">" << xml_text(label.text) << "</text>\n";
}

/// A path for each colour, with a rectangle for each stretch of it in a row.
void write_paths(std::ostream& svg, const Raster& raster) {
  const Grid& cells = raster.colours;
  std::map<Colour, std::ostringstream> paths;
  for_each_stretch(cells, [&](int row, int col, int end) {
    paths[cells(row, col)] << 'M' << col << ' ' << row << 'H' << end << "v1H" << col << 'z';
  });
  svg << "<svg" << raster.box << " viewBox=\"0 0 " << cells.cols() << ' ' << cells.rows()
      << "\" preserveAspectRatio=\"none\">\n";
  for (const auto& [colour, path] : paths)
    svg << "<path fill=\"" << hex(colour) << "\" d=\"" << path.str() << "\"/>\n";
  svg << "</svg>\n";
}

void write_shape(std::ostream& svg, const Raster& raster) {
  if (raster.colours.cells().size() <= most_cells_as_paths) return write_paths(svg, raster);
  svg << "<image" << raster.box
      << R"( preserveAspectRatio="none" image-rendering="optimizeSpeed" style="image-rendering:pixelated")"
      << " xlink:href=\"" << png_uri(raster.colours) << "\"/>\n";
}

}  // namespace

std::string png_uri(const Grid& colours) { return "data:image/png;base64," + base64(encode_png(colours)); }

std::string to_svg(const Drawing& drawing) {
  std::ostringstream svg;
  svg.exceptions(std::ios::badbit);  // or running out of memory would cut the picture short
  svg << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n'
      << R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width=")"
      << drawing.width() / 2 << "\" height=\"" << drawing.height() / 2 << "\" viewBox=\"0 0 "
      << drawing.width() << ' ' << drawing.height()
      << R"(" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" shape-rendering="crispEdges")"
      << " xml:space=\"preserve\">\n";
  write_shape(svg, Fill{{0, 0, drawing.width(), drawing.height()}, white});
  for (const Drawing::Shape& shape : drawing.shapes()) {
    std::visit([&](const auto& one) { write_shape(svg, one); }, shape);
  }
  svg << "</svg>\n";
  return svg.str();
}

}  // namespace quartics::render
