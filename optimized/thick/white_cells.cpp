#include "optimized/thick/white_cells.hpp"

#include <cstdint>

#include "core/lemma.hpp"
#include "core/progress.hpp"
#include "optimized/thick/assign.hpp"

namespace quartics::optimized {
namespace {

/// Joins white cells that come in reading order into segments.
class SegmentBuilder {
 public:
  SegmentBuilder(int rows, int cols)
      : width_classes_(floor_log(cols)), latest_(floor_log(rows) * width_classes_, none) {}

  void add(int row, int col, int height, int width) {
    std::size_t& latest = latest_[floor_log(height) * width_classes_ + floor_log(width)];
    if (latest != none) {
      WhiteSegment& segment = segments_[latest];
      if (segment.row == row && segment.end_col == col && segment.root_height == height &&
          segment.root_width == width) {
        ++segment.end_col;
        return;
      }
    }
    latest = segments_.size();
    segments_.push_back({row, col, col + 1, height, width});
  }

  std::vector<WhiteSegment> take_by_shape(Steps& steps) {
    steps +=
        radix_sort(segments_, [](const WhiteSegment& s) { return pair_key(s.root_height, s.root_width); });
    return std::move(segments_);
  }

 private:
  static constexpr std::size_t none = SIZE_MAX;
  int width_classes_;
  std::vector<std::size_t> latest_;  // the last segment of each class
  std::vector<WhiteSegment> segments_;
};

void check_root(const Anchor& anchor, RootClass root) {
  QUARTICS_LEMMA("3.6", has(anchor.heights.classes(), root.a) && has(anchor.widths.classes(), root.b),
                 anchor.row, anchor.col);
  // Other strips found this root. The one from the anchor's own row must have its bit too.
  QUARTICS_LEMMA("4.9", has(anchor.widths.classes_at(floor_log(3 * anchor.heights.period(root.a))), root.b),
                 anchor.row, anchor.col);
}

// An anchor needs the sweeps of the rows around it. Going row by row, those at hand are of the columns, so
// each anchor is taken as one of the transposed grid.
std::vector<WhiteSegment> white_cells_of(const Strips& across, const Strips& down, AssignFinder finder,
                                         Range rows, Steps& steps) {
  report_progress({"thick quartics, rows of anchors", rows.begin, across.lines()});
  const int cols = down.lines();
  SegmentBuilder segments(across.lines(), cols);
  ParallelSweeps columns(down, rows.begin, steps);
  for (int row = rows.begin; row < rows.end; ++row, ++steps) {
    if (down.fifth_powers_until(row) <= row || across.at(row).anchor_events().empty()) continue;
    columns.advance_to(row, steps);
    CandidatePeriods along(across.at(row), 0, steps);
    for (int col = 0; col < cols; col = along.classes() == 0 ? along.next_change() : col + 1, ++steps) {
      along.advance_to(col, steps);
      if (along.classes() == 0 || columns[col].classes() == 0) continue;
      const Anchor anchor{col, row, columns, along, columns[col]};
      finder.roots_at(anchor, steps).for_each([&](RootClass root) {
        check_root(anchor, root);
        segments.add(row, col, anchor.widths.period(root.b), anchor.heights.period(root.a));
        ++steps;
      });
    }
  }
  return segments.take_by_shape(steps);
}

}  // namespace

std::vector<WhiteSegment> white_cells(const Strips& across, const Strips& down, Work& work) {
  if (across.fifth_powers_until(across.length() - 1) == 0 || down.fifth_powers_until(down.length() - 1) == 0)
    return {};
  const MeetingTable table(std::int64_t{across.lines()} * down.lines(), work.steps);
  const int each = work.rows_per_sweep(across.lines(), down.lines(), down.kinds().size());
  return work.collect<WhiteSegment>(across.lines(), each, [&](Range rows, Steps& steps) {
    const AssignFinder finder(table, work.tuning);
    return on_the_transpose([&] { return white_cells_of(across, down, finder, rows, steps); });
  });
}

}  // namespace quartics::optimized
