#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "cli/render/canvas/text.hpp"
#include "cli/render/views/views.hpp"

namespace quartics::render {
namespace {

constexpr int most_bins = 64;
constexpr int plot_size = 1280;
constexpr int largest_bin = 96;

/// The even lengths up to the longest, `each` of them to a bin.
struct Bins {
  explicit Bins(int longest) : each((longest / 2 + most_bins - 1) / most_bins), count(of(longest) + 1) {}

  int of(int length) const { return (length / 2 - 1) / each; }
  int longest_in(int bin) const { return 2 * each * (bin + 1); }

  int each;
  int count;
};

/// Darker with the logarithm of the count, so that lightness alone tells it.
Colour heat(Symbol count, Symbol most) {
  if (count == 0) return white;
  constexpr std::array<Colour, 5> stops = {0xfbe7a1, 0xf0a35e, 0xc8546b, 0x73308a, 0x1c1450};
  const double place = most == 1 ? 2 : std::log(count) / std::log(most) * (stops.size() - 1);
  const int stop = std::min<int>(place, stops.size() - 2);
  return blend(stops[stop], stops[stop + 1], static_cast<int>((place - stop) * 255));
}

void draw_counts(Drawing& drawing, const Grid& counts, Symbol most, const Box& plot) {
  Grid colours(counts.rows(), counts.cols());
  const Fragment all{0, 0, counts.rows(), counts.cols()};
  for_each_cell(all, [&](int row, int col) { colours(row, col) = heat(counts(row, col), most); });
  drawing.frame(plot.grown(2), 2, faint_ink);
  drawing.raster(plot, std::move(colours));
  const int bin = plot.width / counts.cols();
  const int size = std::min(bin * 2 / 5, (bin - 8) * 100 / text_width(std::to_string(most), 100));
  if (size < 15) return;
  for_each_cell(all, [&](int row, int col) {
    if (counts(row, col) == 0) return;
    drawing.write(plot.x + col * bin + bin / 2, plot.y + row * bin + bin / 2,
                  std::to_string(counts(row, col)),
                  {size, ink_on(heat(counts(row, col), most)), Align::centre});
  });
}

void draw_lengths(Drawing& drawing, const Bins& heights, const Bins& widths, const Box& plot) {
  const int bin = plot.width / widths.count;
  const auto for_each_label = [&](const Bins& bins, int spacing, auto write) {
    const int step = std::min(round_step((spacing + bin - 1) / bin), bins.count);
    for (int k = step - 1; k < bins.count; k += step)
      write(k * bin + bin / 2, std::to_string(bins.longest_in(k)));
  };
  const int widest = text_width(std::to_string(widths.longest_in(widths.count - 1)), 20);
  for_each_label(widths, widest + 20, [&](int x, const std::string& text) {
    drawing.write(plot.x + x, plot.y - 22, text, {20, faint_ink, Align::centre});
  });
  for_each_label(heights, 36, [&](int y, const std::string& text) {
    drawing.write(plot.x - 14, plot.y + y, text, {20, faint_ink, Align::right});
  });
  drawing.write(plot.x, plot.y - 60, "width →");
  drawing.write(Drawing::margin, plot.y - 22, "height ↓");
}

void draw_heat_scale(Drawing& drawing, Symbol most, int x, int y) {
  drawing.write(x, y - 22, "quartics");
  std::vector<Symbol> samples = {0};
  for (int count = 1; std::cmp_less(count, most); count = round_step(count + 1)) samples.push_back(count);
  samples.push_back(most);
  for (const Symbol count : samples) {
    drawing.fill({x, y, 44, 36}, faint_ink);
    drawing.fill(Box{x, y, 44, 36}.grown(-2), heat(count, most));
    drawing.write(x + 58, y + 18, std::to_string(count));
    y += 40;
  }
}

}  // namespace

Drawing draw_heat_map(const Subject& subject, const Result& result, const Filter& filter) {
  std::vector<Size> shapes;
  Size longest{2, 2};
  for (const Quartic& q : result.quartics) {
    if (!filter.accepts(q)) continue;
    shapes.push_back({q.height, q.width});
    longest = {std::max(longest.height, q.height), std::max(longest.width, q.width)};
  }
  const Bins heights(longest.height);
  const Bins widths(longest.width);
  Grid counts(heights.count, widths.count);
  for (const Size& shape : shapes) ++counts(heights.of(shape.height), widths.of(shape.width));
  const Symbol most = std::max<Symbol>(1, std::ranges::max(counts.cells()));

  std::vector<std::string> lines = {counted(shapes.size(), "distinct quartic") + " by height and width."};
  if (shapes.size() < result.distinct()) {
    lines.push_back("The options leave out " + std::to_string(result.distinct() - shapes.size()) + ".");
  }
  if (heights.each * widths.each > 1) {
    lines.push_back("Each square adds up " + shape_text(heights.each, widths.each) +
                    " shapes; the scales give the largest.");
  }
  Drawing drawing;
  const int bin = std::min(largest_bin, plot_size / std::max(heights.count, widths.count));
  const Box plot{Drawing::margin + 136, draw_heading(drawing, subject, lines) + 80, bin * widths.count,
                 bin * heights.count};
  draw_counts(drawing, counts, most, plot);
  draw_lengths(drawing, heights, widths, plot);
  if (!subject.bare) draw_heat_scale(drawing, most, plot.right() + 96, plot.y);
  return drawing;
}

}  // namespace quartics::render
