// 3.11: a set of points with two chains under each point has linear size.
#include <map>
#include <random>

#include "proofs-notes/checks/combinatorics/constants.hpp"
#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/checks/combinatorics/two_chains.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

constexpr int largest_side = 24;

/// All of [0, side)², in an order that the cells decide.
std::multimap<std::uint64_t, Point> shuffled_square(const Grid& grid, int side) {
  std::seed_seq seed(grid.cells().begin(), grid.cells().end());
  std::mt19937_64 random(seed);
  std::multimap<std::uint64_t, Point> order;
  for (int a = 0; a < side; ++a) {
    for (int b = 0; b < side; ++b) order.emplace(random(), Point{a, b});
  }
  return order;
}

/// The point (a, b) is shown as the cell in row a and column b.
Objects as_cells(const Points& points) {
  Objects cells;
  for (const Point p : points) cells.push_back(block(indexed("p", cells.size() + 1), {p.a, p.b}, {1, 1}));
  return cells;
}

/// Anchors have few points, so a maximal set with the premise is also grown, point by point.
void linear_size(const Subject& subject, Evidence& evidence) {
  const auto require_few = [&](const Points& points, Position at, auto objects) {
    int side = 0;
    for (const Point p : points) side = std::max({side, p.a + 1, p.b + 1});
    if (!two_chains_under_each(points)) return;
    evidence.bounded(std::ssize(points), points_a_side * side, side * side, at, objects);
    if (std::ssize(points) > most_points(side))
      evidence.instance(
          false, at, [] { return "the points are more than 6m - 9"; }, objects);
  };
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& roots) {
    Points points(roots.size());
    std::ranges::transform(roots, points.begin(), definitions::point_of);
    require_few(points, anchor, [&] { return anchored_powers("R", anchor, roots); });
  });

  const Grid& grid = subject.grid();
  Points grown;
  for (const auto& [key, point] : shuffled_square(grid, std::min({largest_side, grid.rows(), grid.cols()}))) {
    grown.push_back(point);
    if (!two_chains_under_each(grown)) grown.pop_back();
  }
  require_few(grown, {}, [&] { return as_cells(grown); });
}

}  // namespace

Check few_points() {
  return {"3.11", "Two chains under each point allow few points", linear_size,
          with_bound(linear_size, most_points(largest_side) - 1), "10 m"};
}

}  // namespace quartics::checks::combinatorics
