// For each shape h × w in turn, every fragment of that shape gets a number, equal fragments alike. A
// quartic is four fragments with one number that stand in a square.
#include "oracle/oracle.hpp"

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace quartics::oracle {
namespace {

/// The numbers of all fragments of one shape, each stored at the fragment's top left cell.
using Numbers = Grid;

/// Numbers the fragments made of one from `first` and the one from `second` that starts `down` rows and
/// `right` columns further. Two of them are equal exactly when both parts are.
Numbers join(const Numbers& first, const Numbers& second, int down, int right) {
  Numbers joined(second.rows() - down, second.cols() - right);
  std::map<std::pair<Symbol, Symbol>, Symbol> numbers;
  for (int i = 0; i < joined.rows(); ++i) {
    for (int j = 0; j < joined.cols(); ++j) {
      const std::pair parts(first(i, j), second(i + down, j + right));
      joined(i, j) = numbers.try_emplace(parts, numbers.size()).first->second;
    }
  }
  return joined;
}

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

}  // namespace

// There are O(n²) shapes, and each takes O(n² log n) to number. Finding a root takes O(n²) for each of
// O(√n) divisors, and there are O(n² log² n) distinct quartics (CRRWZ). Both are within O(n^5).
Result find(const Grid& grid, const Options& /*options*/) {
  std::vector<Quartic> found;
  std::uint64_t steps = 0;
  Numbers columns = grid;  // of the shape h × 1
  for (int h = 1; 2 * h <= grid.rows(); ++h) {
    if (h > 1) columns = join(columns, grid, h - 1, 0);
    Numbers blocks = columns;  // of the shape h × w
    for (int w = 1; 2 * w <= grid.cols(); ++w) {
      if (w > 1) blocks = join(blocks, columns, 0, w - 1);
      steps += blocks.cells().size();

      std::map<Symbol, std::pair<int, int>> last_occurrence;
      for (int i = 0; i + 2 * h <= grid.rows(); ++i) {
        for (int j = 0; j + 2 * w <= grid.cols(); ++j) {
          const Symbol block = blocks(i, j);
          if (block == blocks(i, j + w) && block == blocks(i + h, j) && block == blocks(i + h, j + w)) {
            last_occurrence[block] = {i, j};
          }
        }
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
  Result result(std::move(found));
  result.steps = steps;
  return result;
}

bool affords(const Grid& grid) { return grid.cells().size() <= 128 * 128; }

}  // namespace quartics::oracle
