#include "cli/render/views/plot.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "cli/render/canvas/text.hpp"
#include "cli/render/palette.hpp"

namespace quartics::render {
namespace {

constexpr std::array<Colour, curves_in_a_panel> curve_colours = {orange, blue, faint_ink};
constexpr int least_decade = -3;

bool is_plotted(const Reading& reading) { return std::log10(reading.seconds) >= least_decade; }

/// The sides go from 2^first_octave to 2^last_octave, and the times up to 10^last_decade.
struct Axes {
  int first_octave = 4;
  int last_octave = 10;
  int last_decade = 0;

  explicit Axes(const Plot& plot) {
    for (const Panel& panel : plot.panels) {
      for (const std::vector<Reading>& curve : panel.curves) {
        for (const Reading& reading : curve) {
          if (!is_plotted(reading)) continue;
          last_octave = std::max(last_octave, static_cast<int>(std::ceil(std::log2(reading.side))));
          last_decade = std::max(last_decade, static_cast<int>(std::ceil(std::log10(reading.seconds))));
        }
      }
    }
  }

  Spot spot(const Box& box, const Reading& reading) const {
    const double across = (std::log2(reading.side) - first_octave) / (last_octave - first_octave);
    const double up = (std::log10(reading.seconds) - least_decade) / (last_decade - least_decade);
    return {box.x + static_cast<int>(std::lround(across * box.width)),
            box.bottom() - static_cast<int>(std::lround(up * box.height))};
  }
};

void draw_axes(Drawing& drawing, const Axes& axes, const Box& box) {
  constexpr Colour pale = 0xdddddd;
  for (int octave = axes.first_octave; octave <= axes.last_octave; ++octave) {
    const int x = axes.spot(box, {std::exp2(octave), 1}).x;
    drawing.fill({x - 1, box.y, 2, box.height}, pale);
    if (octave % 2 == 0)
      drawing.write(x, box.bottom() + 24, std::to_string(1 << octave), {20, faint_ink, Align::centre});
  }
  for (int decade = least_decade; decade <= axes.last_decade; ++decade) {
    const double seconds = std::pow(10, decade);
    const int y = axes.spot(box, {1, seconds}).y;
    drawing.fill({box.x, y - 1, box.width, 2}, pale);
    drawing.write(box.x - 12, y, (std::ostringstream() << seconds).str(), {20, faint_ink, Align::right});
  }
}

/// The first curve has large marks and the second small ones, so that they differ in more than colour.
void draw_curve(Drawing& drawing, const std::vector<Spot>& spots, std::size_t curve) {
  const int mark = curve == 0 ? 7 : curve == 1 ? 4 : 0;
  for (std::size_t k = 0; k < spots.size(); ++k) {
    if (k > 0) drawing.stroke(spots[k - 1], spots[k], mark > 0 ? 4 : 2, curve_colours[curve]);
    drawing.fill(Box{spots[k].x, spots[k].y}.grown(mark), curve_colours[curve]);
  }
}

}  // namespace

Drawing draw_plot(const Plot& plot) {
  constexpr int panels_in_a_row = 4;
  constexpr Box first{Drawing::margin + 80, 190, 400, 320};
  Drawing drawing;
  drawing.write(Drawing::margin, 48, plot.title, {32});
  for (int x = Drawing::margin, curve = 0; curve < std::ssize(plot.legend); ++curve) {
    draw_curve(drawing, {{x + 8, 100}, {x + 56, 100}}, curve);
    x = drawing.write(x + 76, 100, plot.legend[curve], {22}) + 36;
  }
  const Axes axes(plot);
  for (int k = 0; k < std::ssize(plot.panels); ++k) {
    const Box box{first.x + k % panels_in_a_row * (first.width + 110),
                  first.y + k / panels_in_a_row * (first.height + 110), first.width, first.height};
    drawing.write(box.x, box.y - 28, shortened(plot.panels[k].title, 36), {22});
    draw_axes(drawing, axes, box);
    for (std::size_t curve = curves_in_a_panel; curve-- > 0;) {
      std::vector<Spot> spots;
      for (const Reading& reading : plot.panels[k].curves[curve]) {
        if (is_plotted(reading)) spots.push_back(axes.spot(box, reading));
      }
      draw_curve(drawing, spots, curve);
    }
  }
  return drawing;
}

}  // namespace quartics::render
