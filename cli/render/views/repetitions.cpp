// The grid with its quartics, or with its 2D runs.
#include <utility>

#include "cli/render/views/views.hpp"

namespace quartics::render {
namespace {

constexpr Stroke thin_stroke{orange, 6};
constexpr Stroke thick_stroke{blue, 10};

/// `complete(item, mark)` gives each mark its cuts and its detail.
template <class Complete>
Drawing draw_selected(const Subject& subject, std::span<const Quartic> items, const Selection& selection,
                      Page page, Complete complete) {
  const Selected selected = select(items, selection);
  for (std::string& line : describe(selected, selection, items.size()))
    page.summary.push_back(std::move(line));
  page.window = selection.filter.within.value_or(Fragment{0, 0, subject.grid.rows(), subject.grid.cols()});
  page.first_number = selection.skip + 1;
  for (const Quartic& item : selected.shown) {
    Mark mark{.part = {item.row, item.col, item.height, item.width},
              .stroke = item.thick() ? thick_stroke : thin_stroke,
              .heading = shape_text(item.height, item.width) + (item.thick() ? ", thick" : ", thin")};
    complete(item, mark);
    mark.detail = "at " + position_text(item.row, item.col);
    page.marks.push_back(std::move(mark));
  }
  Drawing drawing;
  draw_page(drawing, subject, std::move(page));
  return drawing;
}

}  // namespace

Drawing draw_quartics(const Subject& subject, const Result& result, const Selection& selection) {
  Page page{
      .summary = {counted(result.distinct(), "distinct quartic") + ": " + std::to_string(result.thin) +
                  " thin and " + std::to_string(result.thick) +
                  " thick. A cross parts the four blocks of each."},
      .legend = {{thin_stroke, "thin quartic"}, {thick_stroke, "thick: its root fits 5 times each way"}}};
  return draw_selected(subject, result.quartics, selection, std::move(page),
                       [](const Quartic& q, Mark& mark) {
                         mark.cuts_down = {q.height / 2};
                         mark.cuts_across = {q.width / 2};
                         mark.heading += ", root " + shape_text(q.root_height, q.root_width);
                       });
}

Drawing draw_runs(const Subject& subject, std::span<const Run2D> runs, const Selection& selection) {
  std::vector<Quartic> items;
  items.reserve(runs.size());
  for (const Run2D& run : runs) {
    items.push_back({run.row, run.col, run.height, run.width, run.vertical_period, run.horizontal_period});
  }
  Page page{.summary = {counted(runs.size(), "run") +
                        " in 2D. The lines in each mark its first period down and across."},
            .legend = {{thin_stroke, "thin 2D run"}, {thick_stroke, "thick: its periods fit 5 times each"}}};
  Selection all = selection;
  all.overlapping = true;  // no run is a mere part of another
  return draw_selected(subject, items, all, std::move(page), [](const Quartic& run, Mark& mark) {
    mark.cuts_down = {run.root_height};
    mark.cuts_across = {run.root_width};
    mark.heading += ", periods " + shape_text(run.root_height, run.root_width);
  });
}

}  // namespace quartics::render
