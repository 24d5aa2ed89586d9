#include "proofs-notes/definitions/extreme.hpp"

#include <algorithm>
#include <span>
#include <string_view>
#include <tuple>
#include <unordered_map>

#include "core/stop.hpp"
#include "proofs-notes/definitions/periods.hpp"
#include "proofs-notes/definitions/strings.hpp"

namespace quartics::definitions {
namespace {

std::string_view bytes(std::span<const Symbol> letters) {
  return {reinterpret_cast<const char*>(letters.data()), letters.size_bytes()};
}

/// Adds the occurrences of W^{2,2} in a stretch of columns on which a strip equals the one below it. It
/// leaves out those that occur again one period further right, which are not extreme.
void add_occurrences(std::span<const Symbol> stretch, Fragment first_column, std::vector<Fragment>& found) {
  for (const Run& run : runs(stretch)) {
    for (int width = 2 * run.period; width <= run.end - run.start; width += 2 * run.period) {
      for (int col = std::max(run.start, run.end - width - run.period + 1); col + width <= run.end; ++col)
        found.push_back({first_column.row, first_column.col + col, first_column.height, width});
    }
  }
}

/// Those for which W is as high as the strips, by width and then in reading order.
std::vector<Fragment> occurrences(const Grid& grid, const Strips& strips) {
  std::vector<Fragment> found;
  for (int row = 0; row + 2 * strips.height() <= grid.rows(); ++row) {
    stop_if_due();
    const std::span<const Symbol> upper = strips[row], lower = strips[row + strips.height()];
    for (int start = 0, end = 0; start < grid.cols(); start = ++end) {
      while (end < grid.cols() && upper[end] == lower[end]) ++end;
      add_occurrences(upper.subspan(start, end - start), {row, start, 2 * strips.height(), 1}, found);
    }
  }
  std::ranges::sort(found, {},
                    [](const Fragment& part) { return std::tuple(part.width, part.row, part.col); });
  return found;
}

}  // namespace

std::vector<Quartic> extreme_occurrences(const Grid& grid) {
  const Periods periods(grid);
  Strips strips(grid);
  std::vector<Quartic> extreme;
  for (int height = 1; 2 * height <= grid.rows(); ++height) {
    stop_if_due();
    strips.grow(height);
    const std::vector<Fragment> all = occurrences(grid, strips);
    const auto first = std::ssize(extreme);
    // In reverse reading order, an occurrence is extreme when it is further right than all earlier ones.
    std::unordered_map<std::string_view, int> rightmost;
    for (auto part = all.rbegin(); part != all.rend(); ++part) {
      const std::string_view quarter = bytes(strips[part->row].subspan(part->col, part->width / 2));
      int& seen = rightmost.try_emplace(quarter, -1).first->second;
      if (seen >= part->col) continue;
      seen = part->col;
      stop_if_due();
      const Root root = periods.primitive_root(*part);
      extreme.push_back({part->row, part->col, part->height, part->width, root.height, root.width});
    }
    std::reverse(extreme.begin() + first, extreme.end());
  }
  return extreme;
}

PerPosition<Quartic> by_position(const Grid& grid, const std::vector<Quartic>& extreme) {
  auto lists = empty_lists<Quartic>(grid.rows(), grid.cols());
  for (const Quartic& quartic : extreme) lists[quartic.row][quartic.col].push_back(quartic);
  return lists;
}

}  // namespace quartics::definitions
