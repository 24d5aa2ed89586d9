#include <algorithm>
#include <iomanip>
#include <map>
#include <optional>
#include <sstream>

#include "cli/render/canvas/formats.hpp"
#include "cli/render/canvas/tex_text.hpp"
#include "cli/render/canvas/text.hpp"
#include "core/grid.hpp"

namespace quartics::render {
namespace {

/// For all rasters together. A page is held in TeX's fixed memory until it is shipped.
constexpr std::size_t most_stretches = 20'000;

std::size_t count_stretches(const Grid& colours) {
  std::size_t count = 0;
  for_each_stretch(colours, [&](int, int, int) { ++count; });
  return count;
}

/// Each cell is the mean of up to 2 × 2.
Grid halved(const Grid& colours) {
  Grid half((colours.rows() + 1) / 2, (colours.cols() + 1) / 2);
  for_each_cell({0, 0, half.rows(), half.cols()}, [&](int y, int x) {
    int seen = 0;
    for_each_cell({2 * y, 2 * x, std::min(2, colours.rows() - 2 * y), std::min(2, colours.cols() - 2 * x)},
                  [&](int row, int col) { half(y, x) = blend(half(y, x), colours(row, col), 255 / ++seen); });
  });
  return half;
}

/// Halves the raster with the most stretches until all fit. Returns whether that was needed.
bool coarsen(std::vector<Drawing::Shape>& shapes) {
  std::multimap<std::size_t, Grid*, std::greater<>> by_stretches;
  std::size_t total = 0;
  const auto enter = [&](Grid& colours) {
    total += by_stretches.emplace(count_stretches(colours), &colours)->first;
  };
  for (Drawing::Shape& shape : shapes) {
    if (Raster* const raster = std::get_if<Raster>(&shape)) enter(raster->colours);
  }
  const bool needed = total > most_stretches;
  while (total > most_stretches) {
    const auto [stretches, colours] = *by_stretches.begin();
    by_stretches.erase(by_stretches.begin());
    total -= stretches;
    enter(*colours = halved(*colours));
  }
  return needed;
}

class TikzWriter {
 public:
  /// `unit` is the points for one pixel of the drawing.
  TikzWriter(std::ostream& tex, double unit) : tex_(tex), unit_(unit) {}

  void operator()(const Fill& fill) {
    use(fill.colour);
    rectangle(fill.box.x, fill.box.y, fill.box.right(), fill.box.bottom());
  }

  void operator()(const Segment& line) {
    use(line.colour);
    tex_ << "\\draw[line cap=round,line width=" << line.weight * unit_ << "pt] (" << line.from.x << ','
         << line.from.y << ") -- (" << line.to.x << ',' << line.to.y << ");\n";
  }

  void operator()(const Label& label) {
    use(label.colour);
    const double advance = width_of_columns(1000, label.size) * unit_ / 1000;  // the font's own is 5.25 pt
    tex_ << "\\node[scale=" << advance / 5.25 << "] at (" << label.x << ','
         << label.y + baseline_drop(label.size) << ") {" << tex_text(label.text) << "};\n";
  }

  /// Each stretch reaches under the next row and the next stretch, or a viewer would show the seams.
  void operator()(const Raster& raster) {
    const Box& box = raster.box;
    const double down = double(box.height) / raster.colours.rows();
    const double across = double(box.width) / raster.colours.cols();
    for_each_stretch(raster.colours, [&](int row, int col, int end) {
      use(raster.colours(row, col));
      rectangle(box.x + col * across, box.y + row * down,
                std::min<double>(box.right(), box.x + (end + 0.5) * across),
                std::min<double>(box.bottom(), box.y + (row + 1.5) * down));
    });
  }

 private:
  void use(Colour colour) {
    if (colour_ == colour) return;
    colour_ = colour;
    tex_ << "\\qcolour{" << std::hex << std::uppercase << std::setfill('0') << std::setw(6) << colour
         << std::dec << "}%\n";
  }

  void rectangle(double left, double top, double right, double bottom) {
    tex_ << "\\qfill{" << left * unit_ << "}{" << -top * unit_ << "}{" << right * unit_ << "}{"
         << -bottom * unit_ << "}%\n";
  }

  std::ostream& tex_;
  double unit_;
  std::optional<Colour> colour_;
};

}  // namespace

std::string to_tikz(const Drawing& drawing) {
  std::vector<Drawing::Shape> shapes = drawing.shapes();
  const bool coarsened = coarsen(shapes);
  const double unit = std::min({0.375, 340.0 / drawing.width(), 510.0 / drawing.height()});

  std::ostringstream tex;
  tex.exceptions(std::ios::badbit);  // or running out of memory would cut the picture short
  tex << std::fixed << std::setprecision(5) << "% Drawn by quartics. Needs \\usepackage{tikz}.\n";
  if (coarsened) tex << "% The grid is too fine for TeX, so a square shows the mean of several cells.\n";
  tex << "\\begin{tikzpicture}[x=" << unit << "pt,y=-" << unit << "pt,\n"
      << R"(  every node/.style={anchor=base west,inner sep=0pt,outer sep=0pt,text=quartics,
    font=\normalfont\ttfamily\fontsize{10}{10}\selectfont}]
\def\qcolour#1{\definecolor{quartics}{HTML}{#1}\pgfsetcolor{quartics}}%
\def\qfill#1#2#3#4{\pgfpathrectanglecorners{\pgfqpoint{#1pt}{#2pt}}{\pgfqpoint{#3pt}{#4pt}}\pgfusepath{fill}}%
)"
      << "\\useasboundingbox (0,0) rectangle (" << drawing.width() << ',' << drawing.height() << ");\n"
      << std::setprecision(3);
  TikzWriter writer(tex, unit);
  for (const Drawing::Shape& shape : shapes) std::visit(writer, shape);
  tex << "\\end{tikzpicture}%\n";
  return tex.str();
}

}  // namespace quartics::render
