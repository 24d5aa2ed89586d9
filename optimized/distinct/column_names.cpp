#include "optimized/distinct/column_names.hpp"

#include "core/radix_sort.hpp"
#include "optimized/distinct/first_equal.hpp"

namespace quartics::optimized {

ColumnNames::ColumnNames(const Grid& grid, Work& work) : cols_(grid.cols()) {
  const auto symbol = [&](int cell) { return grid.cells()[cell]; };
  names_ = first_equal(static_cast<int>(grid.cells().size()), symbol, work);
}

void ColumnNames::double_height(Work& work) {
  const int below = cols_ << level_++;
  const auto halves = [&](int cell) { return pair_key(names_[cell], names_[cell + below]); };
  names_ = first_equal(static_cast<int>(names_.size()) - below, halves, work);
}

}  // namespace quartics::optimized
