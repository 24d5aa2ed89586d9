#include <algorithm>
#include <map>
#include <set>

#include "core/grid.hpp"
#include "fuzz/properties/properties.hpp"
#include "optimized/thick/skyline.hpp"
#include "optimized/thick/white_cells.hpp"
#include "proofs-notes/checks/subject.hpp"
#include "proofs-notes/definitions/anchors.hpp"

namespace quartics::fuzz {
namespace {

using definitions::Position;
using definitions::Root;

void require_step(bool holds, const char* gist, Position at) {
  if (!holds) throw Failure(gist, "at row " + std::to_string(at.row) + ", column " + std::to_string(at.col));
}

void check_anchor(const optimized::Anchor& anchor, const checks::Subject& subject) {
  const Position at{anchor.row, anchor.col};
  const auto root_of = [&](int a, int b) { return Root{anchor.heights.period(a), anchor.widths.period(b)}; };
  std::vector<Root> roots;
  optimized::Steps steps = 0;
  optimized::ClassSet anchored;
  find_anchored(anchor, anchored, steps);
  anchored.for_each([&](optimized::RootClass root) { roots.push_back(root_of(root.a, root.b)); });
  require_step(roots == subject.anchored(at), "the anchored roots differ from their definition", at);
  if (roots.empty()) return;

  optimized::Skyline skyline;
  find_skyline(anchored, skyline, steps);
  roots.clear();
  for (const optimized::RootClass top : skyline) roots.push_back(root_of(top.a, top.b));
  require_step(roots == definitions::skyline(subject.periods(), at),
               "the skyline differs from its definition", at);
}

void check_anchors(const optimized::Strips& across, const optimized::Strips& down,
                   const checks::Subject& subject) {
  optimized::Steps steps = 0;
  optimized::ParallelSweeps rows(across, 0, steps);
  for (int col = 0; col < down.lines(); ++col) {
    rows.advance_to(col, steps);
    for (int row = 0; row < across.lines(); ++row) {
      // A fresh sweep, beside those that have come all the way.
      const optimized::CandidatePeriods heights(down.at(col), row, steps);
      check_anchor({row, col, rows, heights, rows[row]}, subject);
    }
  }
}

void check_white_cells(const std::vector<optimized::WhiteSegment>& segments, const checks::Subject& subject) {
  std::map<Position, std::set<Root>> white;
  for (const optimized::WhiteSegment& segment : segments) {
    for (Position at{segment.row, segment.first_col}; at.col < segment.end_col; ++at.col) {
      white[at].insert({segment.root_height, segment.root_width});
    }
  }
  for (int row = 0; row < subject.grid().rows(); ++row) {
    for (int col = 0; col < subject.grid().cols(); ++col) {
      const Position at{row, col};
      require_step(std::ranges::includes(subject.anchored(at), white[at]),
                   "a white cell has no anchored root", at);
      require_step(std::ranges::includes(white[at], subject.assign()[row][col]),
                   "a root of assign(i, j) has no white cell", at);
    }
  }
}

}  // namespace

void check_steps(const Grid& grid, Tally&) {
  if (std::min(grid.rows(), grid.cols()) < 2) return;  // the algorithm takes no step
  optimized::Work work{optimized::no_shortcuts, 1};
  const optimized::Strips down(transposed(grid), work);
  const optimized::Strips across(grid, work);
  const checks::Subject subject(grid);
  check_anchors(across, down, subject);
  check_white_cells(white_cells(across, down, work), subject);
}

}  // namespace quartics::fuzz
