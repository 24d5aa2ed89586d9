#include "reference/paper/paper.hpp"

#include <utility>
#include <vector>

#include "core/progress.hpp"
#include "reference/paper/block_map.hpp"
#include "reference/paper/thick/dominated.hpp"
#include "reference/paper/thick/verification.hpp"
#include "reference/paper/thick/white_rectangles.hpp"
#include "reference/paper/thin/canonical_sets.hpp"
#include "reference/paper/thin/thin_quartics.hpp"

namespace quartics::paper {
namespace {

/// Calls `visit(site)` for every position, in reading order.
template <class Visit>
void for_each_position(const Site& origin, std::string_view stage, Visit visit) {
  for (int row = 0; row < origin.rows(); ++row) {
    report_progress({stage, row, origin.rows()});
    for (int col = 0; col < origin.cols(); ++col, origin.step()) visit(origin.moved(row, col));
  }
}

/// Section 4.3. The last occurrence of a quartic is extreme, so it is among those found.
std::vector<Quartic> all_thin(const Site& origin) {
  BlockMap<Quartic> by_quarter;
  for_each_position(origin, "thin quartics", [&](const Site& site) {
    const auto report = [&](const Quartic& q) { by_quarter.at(site, {q.height / 2, q.width / 2}) = q; };
    for (const Point set : canonical_sets(site)) {
      for (const Quartic& q : thin_quartics({site, set})) report(q);
      for (const Quartic& q : thin_quartics({site.turned(), turned(set)}))
        report({q.col, q.row, q.width, q.height, q.root_width, q.root_height});
    }
  });
  return by_quarter.values();
}

/// Section 4.4.1: the occurrences of R^{5,5} for a superset of each assign(i, j).
BlockMap<Occurrences> assigned_occurrences(const Site& origin) {
  BlockMap<Occurrences> by_root;
  std::vector<RunForest> column_forests = run_forests(origin.turned(), 2);
  CubeForests cube_forests(origin);
  ChainTable table;
  for_each_position(origin, "thick quartics", [&](const Site& site) {
    const auto [i, j] = site.at();
    const Skyline tops = skyline(site, column_forests[j].candidates(i));
    if (tops.empty()) return;
    for (const Point point : points_to_verify(site, tops, cube_forests.at(site.at()), table)) {
      if (const std::optional<Size> root = verified(site, point)) {
        Occurrences& occurrences = by_root.at(site, *root);
        occurrences.root = *root;
        occurrences.corners.push_back({i - 2 * root->height, j - 2 * root->width});
      }
    }
  });
  return by_root;
}

Result find(const Grid& grid, const Errata& printed) {
  Context context{printed};
  const MetaStrings horizontal(grid, context);
  const MetaStrings vertical(transposed(grid), context);
  const Site origin(horizontal, vertical, {0, 0}, context);

  std::vector<Quartic> found = all_thin(origin);
  const BlockMap<Occurrences> by_root = assigned_occurrences(origin);
  WhiteRectangles rectangles(grid.cols(), context);
  for (const Occurrences& occurrences : by_root.values()) {
    for (const Quartic& quartic : rectangles.quartics(occurrences)) found.push_back(quartic);
  }
  Result result(std::move(found));
  result.steps = context.steps;
  return result;
}

}  // namespace

Algorithm algorithm(const Errata& printed) {
  return {"paper", [printed](const Grid& grid, const Options&) { return find(grid, printed); }};
}

}  // namespace quartics::paper
