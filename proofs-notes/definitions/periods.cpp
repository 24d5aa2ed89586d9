#include "proofs-notes/definitions/periods.hpp"

namespace quartics::definitions {
namespace {

bool none_in(const std::vector<std::vector<int>>& sums, const Fragment& part) {
  const std::vector<int>& above = sums[part.row];
  const std::vector<int>& below = sums[part.row + part.height];
  return below[part.col + part.width] - below[part.col] == above[part.col + part.width] - above[part.col];
}

}  // namespace

Periods::Mismatches Periods::mismatches(int down, int across) const {
  Mismatches sums(grid_.rows() - down + 1, std::vector<int>(grid_.cols() - across + 1));
  for (int row = 0; row + down < grid_.rows(); ++row) {
    int in_row = 0;
    for (int col = 0; col + across < grid_.cols(); ++col) {
      in_row += grid_(row, col) != grid_(row + down, col + across);
      sums[row + 1][col + 1] = sums[row][col + 1] + in_row;
    }
  }
  return sums;
}

bool Periods::has_vertical_period(const Fragment& part, int period) const {
  if (period == part.height) return true;
  if (down_[period].empty()) down_[period] = mismatches(period, 0);
  return none_in(down_[period], {part.row, part.col, part.height - period, part.width});
}

bool Periods::has_horizontal_period(const Fragment& part, int period) const {
  if (period == part.width) return true;
  if (across_[period].empty()) across_[period] = mismatches(0, period);
  return none_in(across_[period], {part.row, part.col, part.height, part.width - period});
}

Root Periods::primitive_root(const Fragment& part) const {
  Root root{1, 1};
  while (part.height % root.height != 0 || !has_vertical_period(part, root.height)) ++root.height;
  while (part.width % root.width != 0 || !has_horizontal_period(part, root.width)) ++root.width;
  return root;
}

}  // namespace quartics::definitions
