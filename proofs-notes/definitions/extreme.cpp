#include "proofs-notes/definitions/extreme.hpp"

#include <span>
#include <string_view>
#include <unordered_map>

#include "proofs-notes/definitions/periods.hpp"
#include "proofs-notes/definitions/strings.hpp"

namespace quartics::definitions {
namespace {

std::string_view bytes(std::span<const Symbol> letters) {
  return {reinterpret_cast<const char*>(letters.data()), letters.size_bytes()};
}

/// The extreme occurrences of the quartics W^{2,2} with W as high as the strips and `width` wide, in reverse
/// reading order. In that order, an occurrence is extreme when it is further right than all earlier ones.
std::vector<Quartic> extreme_of_size(const Periods& periods, const Strips& strips, int width) {
  const int height = strips.height();
  std::vector<Quartic> found;
  std::unordered_map<std::string_view, int> rightmost;
  for (int row = periods.grid().rows() - 2 * height; row >= 0; --row) {
    for (int col = periods.grid().cols() - 2 * width; col >= 0; --col) {
      const Fragment part{row, col, 2 * height, 2 * width};
      if (!periods.is_power(part, {height, width})) continue;
      int& seen = rightmost.try_emplace(bytes(strips[row].subspan(col, width)), -1).first->second;
      if (seen >= col) continue;
      seen = col;
      const Root root = periods.primitive_root(part);
      found.push_back({row, col, part.height, part.width, root.height, root.width});
    }
  }
  return found;
}

}  // namespace

std::vector<Quartic> extreme_occurrences(const Grid& grid) {
  const Periods periods(grid);
  Strips strips(grid);
  std::vector<Quartic> extreme;
  for (int height = 1; 2 * height <= grid.rows(); ++height) {
    strips.grow(height);
    for (int width = 1; 2 * width <= grid.cols(); ++width) {
      const std::vector<Quartic> found = extreme_of_size(periods, strips, width);
      extreme.insert(extreme.end(), found.rbegin(), found.rend());
    }
  }
  return extreme;
}

PerPosition<Quartic> by_position(const Grid& grid, const std::vector<Quartic>& extreme) {
  auto lists = empty_lists<Quartic>(grid.rows(), grid.cols());
  for (const Quartic& quartic : extreme) lists[quartic.row][quartic.col].push_back(quartic);
  return lists;
}

}  // namespace quartics::definitions
