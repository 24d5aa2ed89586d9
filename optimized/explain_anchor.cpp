#include "optimized/explain_anchor.hpp"

#include <algorithm>
#include <utility>

#include "optimized/distinct/first_equal.hpp"
#include "optimized/distinct/root_names.hpp"
#include "optimized/thick/skyline.hpp"
#include "optimized/thick/white_rectangles.hpp"

namespace quartics::optimized {
namespace {

/// For each root, the last tiling with the largest quartic, which is therefore extreme.
std::vector<Tiling> largest_of_each_root(const Grid& grid, const Strips& across,
                                         std::span<const Tiling> tilings, Work& work) {
  const std::vector<RootName> names = name_roots(
      grid, across, tilings.size(), [&](int k) { return tilings[k].root; }, work);
  const std::vector<int> first = first_equal(names.size(), work, [&](int k, Steps&) {
    return Key{names[k].name, names[k].phase};
  });
  const auto rank = [](const Tiling& t) {
    return std::pair(t.down / 2 * (t.across / 2), t.corner().row + t.corner().col);
  };
  std::vector<Tiling> largest(tilings.size());
  for (std::size_t k = 0; k < tilings.size(); ++k) {
    if (rank(tilings[k]) > rank(largest[first[k]])) largest[first[k]] = tilings[k];
  }
  std::erase(largest, Tiling{});
  return largest;
}

/// The cell that these tilings assign the most roots to, and among equals the last that is whitest.
Cell richest_cell(const Grid& grid, std::span<const Tiling> extreme, std::span<const WhiteSegment> segments) {
  Grid scores(grid.rows(), grid.cols());
  for (const auto& segment : segments) {
    for (int col = segment.first_col; col < segment.end_col; ++col) ++scores(segment.row, col);
  }
  for (const Tiling& t : extreme) {
    const Cell corner = t.corner();
    for_each_cell({3, 3, t.down / 2 * 2 - 4, t.across / 2 * 2 - 4}, [&](int up, int left) {
      scores(corner.row - up * t.root.height, corner.col - left * t.root.width) += max_levels * max_levels;
    });
  }
  const std::span<const Symbol> cells = scores.cells();
  const int place =
      static_cast<int>(std::max_element(cells.rbegin(), cells.rend()).base() - cells.begin()) - 1;
  return {place / grid.cols(), place % grid.cols()};
}

// Every thick extreme occurrence lies at the bottom right corner of a tiling. The largest quartic there
// covers the most, and is extreme if any is: it is unless another tiling of R holds it further on.
bool is_assigned(const Grid& grid, const Fragment& root, std::span<const Tiling> tilings) {
  std::vector<Tiling> of_root;
  for (const Tiling& t : tilings) {
    if (t.root.height == root.height && t.root.width == root.width &&
        same_cells(grid, root, t.root.row, t.root.col)) {
      of_root.push_back(t);
    }
  }
  return std::ranges::any_of(of_root, [&](const Tiling& t) {
    const Cell corner = t.corner();
    const int down = t.down / 2 * 2;
    const int across = t.across / 2 * 2;
    const auto holds = [](int distance, int length, int copies) {
      return distance % length == 0 && distance >= 3 * length && distance <= (copies - 2) * length;
    };
    const auto holds_it_further_on = [&](const Tiling& other) {
      const Cell further = other.corner();
      return other.down >= down && other.across >= across && further.row >= corner.row &&
             further.col >= corner.col && further.row + further.col > corner.row + corner.col;
    };
    return holds(corner.row - root.row, root.height, down) &&
           holds(corner.col - root.col, root.width, across) &&
           std::ranges::none_of(of_root, holds_it_further_on);
  });
}

AnchorRoots roots_in_tall_grid(const Grid& grid, std::optional<Cell> wanted, int threads) {
  Work work{.threads = threads};
  const Strips down(transposed(grid, threads), work);
  const Strips across(grid, work);
  const std::vector<WhiteSegment> segments = white_cells(across, down, work);
  const std::vector<Tiling> tilings = white_rectangles(segments, grid.cols(), std::nullopt, work);
  const Cell at =
      wanted ? *wanted : richest_cell(grid, largest_of_each_root(grid, across, tilings, work), segments);

  const ParallelSweeps rows(across, at.col, work.steps);
  const CandidatePeriods heights(down.at(at.col), at.row, work.steps);
  const CandidatePeriods& widths = rows[at.row];
  ClassSet anchored;
  Skyline skyline;
  find_anchored({at.row, at.col, rows, heights, widths}, anchored, work.steps);
  find_skyline(anchored, skyline, work.steps);

  AnchorRoots found{at};
  anchored.for_each([&](RootClass point) {
    const Fragment root{at.row, at.col, heights.period(point.a), widths.period(point.b)};
    found.roots.push_back({{root.height, root.width},
                           std::ranges::count(skyline, point) > 0,
                           is_assigned(grid, root, tilings)});
  });
  return found;
}

}  // namespace

// The sweeps take memory for each column, so a wide grid is taken transposed.
AnchorRoots explain_anchor(const Grid& grid, std::optional<Cell> anchor, int threads) {
  if (std::min(grid.rows(), grid.cols()) < 5) return {anchor.value_or(Cell{})};
  if (grid.rows() >= grid.cols()) return roots_in_tall_grid(grid, anchor, threads);
  if (anchor) std::swap(anchor->row, anchor->col);
  AnchorRoots found = roots_in_tall_grid(transposed(grid, threads), anchor, threads);
  std::swap(found.anchor.row, found.anchor.col);
  for (AnchoredRoot& root : found.roots) std::swap(root.size.height, root.size.width);
  std::ranges::sort(found.roots, {},
                    [](const AnchoredRoot& root) { return std::pair(root.size.height, root.size.width); });
  return found;
}

}  // namespace quartics::optimized
