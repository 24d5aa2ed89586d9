// For each shape h × w in turn, the blocks that are laid twice down get numbers, equal blocks alike. A
// quartic is two such blocks with one number, side by side.
#include "oracle/oracle.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "core/progress.hpp"
#include "oracle/numbering.hpp"

namespace quartics::oracle {
namespace {

using Position = std::pair<int, int>;

/// The least divisor d of `length` for which `is_period(d)`.
template <class IsPeriod>
int least_divisor(int length, IsPeriod is_period) {
  int d = 1;
  while (length % d != 0 || !is_period(d)) ++d;
  return d;
}

/// Whether each cell of the h × w block at (i, j) equals the one `down` rows and `right` columns further.
bool repeats(const Grid& grid, int i, int j, int h, int w, int down, int right) {
  for (int row = i; row < i + h; ++row) {
    for (int col = j; col < j + w; ++col) {
      if (grid(row, col) != grid(row + down, col + right)) return false;
    }
  }
  return true;
}

/// Adds the distinct quartics of height 2h. `columns` holds the number of each h × 1 fragment at its top.
void add_quartics(const Grid& grid, int h, const Grid& columns, std::vector<Quartic>& found,
                  std::uint64_t& steps) {
  std::vector<Position> tandems;  // in reading order: where the h × w block equals the one below it
  for (int i = 0; i + 2 * h <= grid.rows(); ++i) {
    for (int j = 0; j < grid.cols(); ++j) tandems.emplace_back(i, j);
  }
  constexpr Symbol none = ~Symbol{0};
  Grid blocks(grid.rows(), grid.cols());  // the number of that block at each tandem, and `none` at the rest

  for (int w = 1; 2 * w <= grid.cols(); ++w) {
    steps += tandems.size();
    Numbering numbering;
    for (const auto& [i, j] : tandems) {
      const int last = j + w - 1;
      const bool still = last < grid.cols() && columns(i, last) == columns(i + h, last);
      blocks(i, j) = still ? numbering.of(blocks(i, j), columns(i, last)) : none;
    }
    std::erase_if(tandems, [&](Position at) { return blocks(at.first, at.second) == none; });

    std::map<Symbol, Position> last_occurrence;
    for (const auto& [i, j] : tandems) {
      if (j + 2 * w <= grid.cols() && blocks(i, j) == blocks(i, j + w))
        last_occurrence[blocks(i, j)] = {i, j};
    }
    for (const auto& entry : last_occurrence) {
      const int i = entry.second.first;
      const int j = entry.second.second;
      const int root_height = least_divisor(h, [&](int d) { return repeats(grid, i, j, h, w, d, 0); });
      const int root_width = least_divisor(w, [&](int d) { return repeats(grid, i, j, h, w, 0, d); });
      found.push_back({i, j, 2 * h, 2 * w, root_height, root_width});
    }
  }
}

}  // namespace

// There are O(n²) shapes, and each takes O(n² log n) to number. Finding a root takes O(n²) for each of
// O(√n) divisors, and there are O(n² log² n) distinct quartics (CRRWZ). Both are within O(n^5).
Result find(const Grid& grid, const Options& /*options*/) {
  std::vector<Quartic> found;
  std::uint64_t steps = 0;
  Grid columns(grid.rows(), grid.cols());
  for (int h = 1; 2 * h <= grid.rows(); ++h) {
    report_progress({"oracle, heights", h, grid.rows() / 2});
    Numbering numbering;
    for (int i = 0; i + h <= grid.rows(); ++i) {
      for (int j = 0; j < grid.cols(); ++j) columns(i, j) = numbering.of(columns(i, j), grid(i + h - 1, j));
    }
    add_quartics(grid, h, columns, found, steps);
  }
  Result result(std::move(found));
  result.steps = steps;
  return result;
}

bool affords(const Grid& grid) {
  return grid.cells().size() <= 256 * 256 && std::max(grid.rows(), grid.cols()) <= 4096;
}

}  // namespace quartics::oracle
