// Lemma 3.3: the thin quartics of the whole grid.
#include <algorithm>
#include <cstdint>
#include <set>

#include "proofs-notes/checks/combinatorics/constants.hpp"
#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

std::int64_t quarter_of_cells(const Grid& grid) { return std::ssize(grid.cells()) / 4; }

/// Each thin string has an extreme occurrence, and these come sorted by size. This keeps one of each.
std::vector<Quartic> distinct_thin(const Subject& subject) {
  std::vector<Quartic> distinct;
  std::set<definitions::RootString> roots;  // of those that have the size of the last
  for (const Quartic& q : subject.extreme()) {
    if (q.thick()) continue;
    if (!distinct.empty() && (distinct.back().height != q.height || distinct.back().width != q.width))
      roots.clear();
    if (roots.insert(definitions::root_string(subject.grid(), {q.row, q.col}, {q.root_height, q.root_width}))
            .second)
      distinct.push_back(q);
  }
  return distinct;
}

template <auto Bound>
void thin_in_all(const Subject& subject, Evidence& evidence) {
  const Grid& grid = subject.grid();
  const std::vector<Quartic> thin = distinct_thin(subject);
  if (thin.empty()) return;
  std::int64_t occurring = 0;
  for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
    occurring += std::ssize(corner_roots(subject.periods(), rest_from(grid, {row, col}), 2, Roots::all));
  });
  evidence.bounded(std::ssize(thin), Bound(grid), occurring, {},
                   [&] { return numbered_quartics(thin, [](const Quartic&) { return true; }); });
}

}  // namespace

Check few_thin() {
  return {"3.3", "Few thin quartics in all", thin_in_all<most_thin>, thin_in_all<quarter_of_cells>,
          "8 cells (log rows + log cols - 1)"};
}

}  // namespace quartics::checks::combinatorics
