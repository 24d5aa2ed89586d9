#include "optimized/thick/chain_intersection.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

constexpr std::uint64_t low_bits(int count) { return (std::uint64_t{1} << count) - 1; }

/// The pair (a, f(a)) for which the code of f has bit d.
RootClass class_at(std::uint64_t f, int d) {
  const int a = std::popcount(f & low_bits(d));
  return {a, d - a};
}

}  // namespace

// From its lowest level on a node has its own class; below that, it has the path of its parent.
PathCodes::PathCodes(const CandidatePeriods& periods, Steps& steps) {
  for (Bits nodes = periods.classes(); nodes != 0; ++steps) {
    const int node = pop_least(nodes);
    const int below = periods.lowest_level(node) - 1;
    codes_[node] = ~low_bits(below + node);
    if (below > 0) {
      const int parent = periods.ancestor(node, below);
      codes_[node] |= codes_[parent] & low_bits(below + parent);
    }
  }
}

// `surplus` is the number of set bits before the piece, less the number of positions before it.
std::size_t MeetingTable::entry(int surplus, std::uint64_t f, std::uint64_t g) const {
  return ((std::size_t(surplus + piece_) << piece_ | f) << piece_) | g;
}

MeetingTable::MeetingTable(std::int64_t cells, Steps& steps)
    : piece_(std::max(1, floor_log(cells) / 4)), meetings_(entry(piece_ + 1, 0, 0)) {
  for (int first = -piece_; first <= piece_; ++first) {
    for (Bits f = 0; f < bit(piece_); ++f) {
      for (Bits g = 0; g < bit(piece_); ++g) {
        int surplus = first;
        for (int d = 0; d < piece_; ++d, ++steps) {
          if (surplus == 0 && has(f & g, d)) meetings_[entry(first, f, g)] |= bit(d);
          surplus += int{has(f, d)} + int{has(g, d)} - 1;
        }
      }
    }
  }
}

std::uint64_t MeetingTable::meetings(std::uint64_t f, std::uint64_t g, int limit, Steps& steps) const {
  std::uint64_t found = 0;
  for (int from = 0; from < limit; from += piece_, ++steps) {
    const int surplus = std::popcount(f & low_bits(from)) + std::popcount(g & low_bits(from)) - from;
    if (std::abs(surplus) > piece_) continue;
    found |=
        std::uint64_t{meetings_[entry(surplus, f >> from & low_bits(piece_), g >> from & low_bits(piece_))]}
        << from;
  }
  return found & low_bits(limit);
}

void mark_intersection(const MeetingTable& table, const PathCodes& heights, const PathCodes& widths,
                       RootClass wider, RootClass taller, ClassSet& marked, Steps& steps) {
  const std::uint64_t f = widths.of(taller.b);
  for (std::uint64_t rest = table.meetings(f, heights.of(wider.a), wider.a + taller.b, steps); rest != 0;
       ++steps) {
    const int d = floor_log(rest);
    rest &= low_bits(d);
    const RootClass root = class_at(f, d);
    QUARTICS_LEMMA("4.13", std::popcount(heights.of(wider.a) & low_bits(d)) == root.b);
    if (root.a >= wider.a || root.b >= taller.b) continue;  // erratum E17; at most two are skipped
    if (marked.contains(root)) {
      QUARTICS_BRANCH("thick/intersection-stops", true);
      QUARTICS_LEMMA("4.12", rest == 0 || marked.contains(class_at(f, floor_log(rest))));
      break;
    }
    marked.add(root);
  }
}

}  // namespace quartics::optimized
