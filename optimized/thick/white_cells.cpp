#include "optimized/thick/white_cells.hpp"

#include <cstdint>

#include "optimized/thick/assign.hpp"

namespace quartics::optimized {
namespace {

/// Joins white cells that come in reading order into segments.
class SegmentBuilder {
 public:
  SegmentBuilder(int rows, int cols)
      : width_classes_(floor_log(cols)), latest_(floor_log(rows) * width_classes_, none) {}

  void add(const Anchor& anchor, RootClass root) {
    const int height = anchor.heights.period(root.a);
    const int width = anchor.widths.period(root.b);
    std::size_t& latest = latest_[root.a * width_classes_ + root.b];
    if (latest != none) {
      WhiteSegment& segment = segments_[latest];
      if (segment.row == anchor.row && segment.end_col == anchor.col && segment.root_height == height &&
          segment.root_width == width) {
        ++segment.end_col;
        return;
      }
    }
    latest = segments_.size();
    segments_.push_back({anchor.row, anchor.col, anchor.col + 1, height, width});
  }

  std::vector<WhiteSegment> take() { return std::move(segments_); }

 private:
  static constexpr std::size_t none = SIZE_MAX;
  int width_classes_;
  std::vector<std::size_t> latest_;  // the last segment of each class
  std::vector<WhiteSegment> segments_;
};

}  // namespace

std::vector<WhiteSegment> white_cells(const MetaStrings& across, const MetaStrings& down, Steps& steps) {
  const int rows = across.lines();
  const int cols = down.lines();
  const MeetingTable table(std::int64_t{rows} * cols, steps);
  AssignFinder finder(table);
  SegmentBuilder segments(rows, cols);
  std::vector<CandidatePeriods> heights;
  heights.reserve(cols);
  for (int col = 0; col < cols; ++col) heights.emplace_back(down, col);

  for (int row = 0; row < rows; ++row) {
    CandidatePeriods widths(across, row);
    for (int col = 0; col < cols; ++col, ++steps) {
      widths.advance_to(col, steps);
      if (widths.classes() == 0) continue;
      heights[col].advance_to(row, steps);
      if (heights[col].classes() == 0) continue;
      const Anchor anchor{row, col, across, heights[col], widths};
      finder.roots_at(anchor, steps).for_each([&](RootClass root) {
        segments.add(anchor, root);
        ++steps;
      });
    }
  }
  return segments.take();
}

}  // namespace quartics::optimized
