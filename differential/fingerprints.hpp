// The contents of any fragment in constant time. Comparing cells would take Θ(n^4) on a unary grid.
#pragma once

#include <cstdint>
#include <vector>

#include <quartics/quartics.hpp>

#include "core/grid.hpp"

namespace quartics::differential {

/// Karp-Rabin fingerprints in two variables, modulo 2^61 - 1. Equal fragments always have equal ones.
class Fingerprints {
 public:
  /// Time: O(rows · cols).
  explicit Fingerprints(const Grid& grid);

  /// Requires: `part` lies inside the grid.
  std::uint64_t of(const Fragment& part) const;

 private:
  std::vector<std::uint64_t> down_powers_;
  std::vector<std::uint64_t> across_powers_;
  /// [i][j] is the fingerprint of the first i rows and j columns.
  std::vector<std::vector<std::uint64_t>> corners_;
};

}  // namespace quartics::differential
