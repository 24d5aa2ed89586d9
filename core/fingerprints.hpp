#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "core/grid.hpp"

namespace quartics {

/// Karp-Rabin fingerprints of fragments. Fragments with different fingerprints differ; an equal fingerprint
/// proves nothing, and only says which fragments are worth comparing.
class Fingerprints {
 public:
  /// Time: O(cells).
  explicit Fingerprints(const Grid& grid, int threads = 1);

  /// Time: O(1).
  std::uint64_t of(const Fragment& part) const;

 private:
  std::uint64_t& sum(int row, int col) const { return sums_[std::size_t(row) * across_.size() + col]; }

  std::vector<std::uint64_t> down_;        // the weight of each row
  std::vector<std::uint64_t> across_;      // the weight of each column
  std::unique_ptr<std::uint64_t[]> sums_;  // of the weighted cells above and left of each corner
};

}  // namespace quartics
