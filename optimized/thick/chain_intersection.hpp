// Section 4.4.1, "Generation of intersections of chains": Lemma 4.13, its bit encoding and its table.
//
// Take neighbours S' and S on the skyline, S' the wider. Let f(a) be the class of the horizontal period of
// the 2^(a+1) rows from the anchor, across S^{5,5}; and g(b) the class of the vertical period of the 2^(b+1)
// columns, down S'^{5,5}. A root (a, b) that spans S horizontally and S' vertically has f(a) = b and
// g(b) = a. Both functions are monotone, so each is one word: f has bit a + f(a) set for each a. A common
// bit d is such a root exactly when the bits below d in the two words number d together.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "optimized/thick/anchor.hpp"

namespace quartics::optimized {

/// For each node of a sweep, the encoding of how the class of its period grows with the level.
class PathCodes {
 public:
  /// Time: O(log n).
  PathCodes(const CandidatePeriods& periods, Steps& steps);
  std::uint64_t of(int node) const { return codes_[node]; }

 private:
  std::array<std::uint64_t, max_levels> codes_{};
};

/// The precomputed answers for all pairs of pieces of two codes.
class MeetingTable {
 public:
  /// Pieces have a quarter of log(cells) bits, so a code has O(1) of them.
  /// Time: O(√cells · log² cells).
  MeetingTable(std::int64_t cells, Steps& steps);

  /// Of the bits d below `limit`, those set in both codes where the set bits below d number d together.
  /// Time: O(1) for limit ≤ log(cells).
  std::uint64_t meetings(std::uint64_t f, std::uint64_t g, int limit, Steps& steps) const;

 private:
  std::size_t entry(int surplus, std::uint64_t f, std::uint64_t g) const;

  int piece_;
  std::vector<std::uint8_t> meetings_;
};

/// Adds to `marked` the classes, strictly below both, that may span `taller` horizontally and `wider`
/// vertically. It goes from the largest down, and stops at one that is marked already: the rest of the chain
/// depends on that root alone (Lemma 4.12).
/// Time: O(1), and O(1) for each class added.
void mark_intersection(const MeetingTable& table, const PathCodes& heights, const PathCodes& widths,
                       RootClass wider, RootClass taller, ClassSet& marked, Steps& steps);

}  // namespace quartics::optimized
