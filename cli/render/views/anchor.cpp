#include <algorithm>

#include "cli/render/views/views.hpp"
#include "core/bits.hpp"

namespace quartics::render {
namespace {

using optimized::AnchoredRoot;

constexpr int class_size = 64;

Stroke stroke_of(const AnchoredRoot& root) {
  return {root.assigned ? blue : orange, root.on_skyline ? 10 : 4};
}

Mark mark_of(const AnchoredRoot& root, Cell anchor) {
  const auto [height, width] = root.size;
  return {{anchor.row - 2 * height, anchor.col - 2 * width, 5 * height, 5 * width},
          stroke_of(root),
          {2 * height, 3 * height},
          {2 * width, 3 * width},
          "root " + shape_text(height, width),
          std::string(root.on_skyline ? "on the skyline" : "dominated") +
              (root.assigned ? ", in assign" : ", not in assign")};
}

/// Half a root more than the tallest and the widest R^{5,5}, and at least a few cells.
Fragment window_around(const Grid& grid, Cell anchor, Size longest) {
  const int top = std::max(0, anchor.row - longest.height * 5 / 2 - 3);
  const int left = std::max(0, anchor.col - longest.width * 5 / 2 - 3);
  return {top, left, std::min(grid.rows(), anchor.row + longest.height * 7 / 2 + 3) - top,
          std::min(grid.cols(), anchor.col + longest.width * 7 / 2 + 3) - left};
}

/// The paper's plane of the points g(R), shaded where a skyline root dominates.
void draw_classes(Drawing& drawing, std::span<const AnchoredRoot> roots, Size longest, int x, int y) {
  const int rows = floor_log(longest.height) + 1;
  const int cols = floor_log(longest.width) + 1;
  drawing.write(x, y + 16, "The points g(R), shaded under the skyline");
  drawing.write(x, y + 64, "⌊log height⌋ ↓   ⌊log width⌋ →", {.colour = faint_ink});
  const Box plot{x + 48, y + 132, cols * class_size, rows * class_size};
  const auto box_of = [&](const AnchoredRoot& root) {
    return Box{plot.x + floor_log(root.size.width) * class_size,
               plot.y + floor_log(root.size.height) * class_size, class_size, class_size};
  };
  for (const AnchoredRoot& root : roots) {
    if (root.on_skyline)
      drawing.fill({plot.x, plot.y, box_of(root).right() - plot.x, box_of(root).bottom() - plot.y}, 0xdddddd);
  }
  drawing.frame(plot.grown(2), 2, faint_ink);
  for (int a = 0; a < rows; ++a) {
    drawing.write(plot.x - 14, plot.y + a * class_size + class_size / 2, std::to_string(a),
                  {20, faint_ink, Align::right});
  }
  for (int b = 0; b < cols; ++b) {
    drawing.write(plot.x + b * class_size + class_size / 2, plot.y - 22, std::to_string(b),
                  {20, faint_ink, Align::centre});
  }
  for (std::size_t k = 0; k < roots.size(); ++k) {
    const Box point = box_of(roots[k]).grown(-5);
    drawing.fill(point, white);
    drawing.frame(point, stroke_of(roots[k]).weight, stroke_of(roots[k]).colour);
    drawing.write(point.x + point.width / 2, point.y + point.height / 2, std::to_string(k + 1),
                  {22, ink, Align::centre});
  }
}

}  // namespace

Drawing draw_anchor(const Subject& subject, const optimized::AnchorRoots& anchor) {
  std::vector<AnchoredRoot> roots = anchor.roots;
  std::ranges::stable_sort(roots, {},
                           [](const AnchoredRoot& root) { return -root.size.height * root.size.width; });
  const auto how_many = [&](bool AnchoredRoot::*has_it) {
    return std::to_string(std::ranges::count(roots, true, has_it));
  };
  Page page{.summary = {"The anchor at " + position_text(anchor.anchor.row, anchor.anchor.col) +
                            " (the dot) has " + counted(roots.size(), "root") + " R laid 5 × 5 around it:",
                        how_many(&AnchoredRoot::on_skyline) + " on its skyline, and " +
                            how_many(&AnchoredRoot::assigned) + " in assign."},
            .legend = {{{blue, 4}, "in assign"},
                       {{orange, 4}, "not in assign"},
                       {{faint_ink, 10}, "heavy: on the skyline"}}};
  Size longest{1, 1};
  for (const AnchoredRoot& root : roots) {
    page.marks.push_back(mark_of(root, anchor.anchor));
    longest = {std::max(longest.height, root.size.height), std::max(longest.width, root.size.width)};
  }
  page.window = window_around(subject.grid, anchor.anchor, longest);

  Drawing drawing;
  const Layout layout = draw_page(drawing, subject, std::move(page));
  const Box cell = layout.board.box_of({anchor.anchor.row, anchor.anchor.col, 1, 1});
  const Box dot =
      Box{cell.x + cell.width / 2, cell.y + cell.height / 2, 0, 0}.grown(std::max(6, cell.width / 4));
  drawing.fill(dot.grown(3), white);
  drawing.fill(dot, ink);
  if (!roots.empty() && !subject.bare) draw_classes(drawing, roots, longest, layout.x, layout.y);
  return drawing;
}

}  // namespace quartics::render
