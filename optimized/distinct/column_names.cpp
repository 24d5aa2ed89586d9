#include "optimized/distinct/column_names.hpp"

#include "optimized/distinct/dense_names.hpp"

namespace quartics::optimized {

template <class Key>
void ColumnNames::rename(int count, Key key, Steps& steps) {
  DenseNames dense = dense_names(count, key, steps);
  names_ = std::move(dense.of);
  alphabet_ = dense.count;
}

ColumnNames::ColumnNames(const Grid& grid, Steps& steps) : cols_(grid.cols()) {
  rename(
      static_cast<int>(grid.cells().size()), [&](int cell) { return grid.cells()[cell]; }, steps);
}

void ColumnNames::double_height(Steps& steps) {
  const int below = cols_ << level_++;
  rename(
      static_cast<int>(names_.size()) - below,
      [&](int cell) { return pair_key(names_[cell], names_[cell + below]); }, steps);
}

}  // namespace quartics::optimized
