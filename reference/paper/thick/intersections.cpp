#include "reference/paper/thick/intersections.hpp"

#include <algorithm>
#include <bit>

namespace quartics::paper {
namespace {

constexpr Code low_bits(int count) { return (Code{1} << count) - 1; }

/// For each value of the piece that has a cube, the class of its period.
std::map<int, int> classes_with_cubes(const Piece& piece) {
  std::map<int, int> classes;
  int offset = 0;
  for (const int rise : decoded(piece.code)) {
    if (has(piece.cubes, offset)) classes[piece.first + offset] = piece.first_class + rise;
    ++offset;
  }
  return classes;
}

}  // namespace

std::vector<int> decoded(Code code) {
  std::vector<int> classes;
  for (; code != 0; code &= code - 1)
    classes.push_back(std::countr_zero(code) - static_cast<int>(classes.size()));
  return classes;
}

Code code_of(Size s, const std::vector<Candidate>& cubes, const Errata& printed) {
  Code code = 0;
  for (const Candidate& candidate : cubes) {
    if (candidate.period == s.width)
      code |= candidate.leaf_code & low_bits(candidate.high + floor_log(s.width) + 1);
  }
  if (printed.has(1)) code |= 1;  // holds the place of level 0, which nothing reads
  while (printed.has(21) && std::popcount(code) > floor_log(s.width) + 1) code ^= std::bit_floor(code);
  return code;
}

std::vector<Piece> pieces(Code code, Bits cubes, int count, int size) {
  const std::vector<int> classes = decoded(code);
  std::vector<Piece> cut;
  for (int value = 0; value < count && value + 1 < std::ssize(classes); ++value) {
    const int its_class = classes[value + 1];
    if (cut.empty() || value - cut.back().first == size || its_class - cut.back().first_class > size)
      cut.push_back({value, its_class});
    Piece& piece = cut.back();
    piece.code |= Code{1} << (value - piece.first + its_class - piece.first_class);
    if (has(cubes, value)) piece.cubes |= bit(value - piece.first);
  }
  return cut;
}

const std::vector<Point>& ChainTable::chain(const Piece& of_a, const Piece& of_b) {
  const auto [entry, is_new] = chains_.try_emplace({of_a, of_b});
  if (!is_new) return entry->second;
  const std::map<int, int> heights = classes_with_cubes(of_b);
  for (const auto& [a, b] : classes_with_cubes(of_a)) {
    if (heights.contains(b) && heights.at(b) == a) entry->second.insert(entry->second.begin(), {a, b});
  }
  return entry->second;
}

JoinedChain ChainTable::joined(const std::vector<Piece>& of_a, const std::vector<Piece>& of_b) {
  JoinedChain parts;
  for (auto x = of_a.rbegin(); x != of_a.rend(); ++x) {
    for (auto y = of_b.rbegin(); y != of_b.rend(); ++y) parts.push_back(&chain(*x, *y));
  }
  return parts;
}

}  // namespace quartics::paper
