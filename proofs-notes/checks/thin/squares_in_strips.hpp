// The extreme quartics of each position, and the squares of the meta-strings there, from the definitions.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "proofs-notes/checks/objects.hpp"
#include "proofs-notes/checks/subject.hpp"
#include "proofs-notes/checks/thin/string_queries.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::thin {

using definitions::Point;
using definitions::Position;

inline Point canonical_set(const Quartic& quartic) {
  return definitions::point_of({quartic.height, quartic.width});
}

inline std::string size_text(const Quartic& quartic) {
  return std::to_string(quartic.height) + "x" + std::to_string(quartic.width);
}

inline std::string strip_name(int a, int row) { return "H^" + std::to_string(a) + "_" + std::to_string(row); }

/// Calls `visit(position, BR(i, j))` in reading order.
template <class Visit>
void for_each_position(const Subject& subject, Visit visit) {
  for_each_cell({0, 0, subject.grid().rows(), subject.grid().cols()}, [&](int row, int col) {
    visit(Position{row, col}, subject.extreme_at()[row][col]);
  });
}

/// The runs of H^a_i that hold two periods from column j on: one for each primitively rooted square there.
inline std::vector<definitions::Run> squares_at(const Subject& subject, int a, Position at) {
  std::vector<definitions::Run> found;
  for (const definitions::Run& run : subject.meta_runs(a)[at.row]) {
    if (run.start > at.col) break;
    if (at.col + 2 * run.period <= run.end) found.push_back(run);
  }
  return found;
}

/// The squares there whose length has class b, primitively rooted or not.
inline int count_squares(const Subject& subject, int a, int b, Position at) {
  int count = 0;
  for (const definitions::Run& run : squares_at(subject, a, at)) {
    const auto up_to = [&](int length) { return std::min(length, run.end - at.col) / (2 * run.period); };
    count += up_to((2 << b) - 1) - up_to((1 << b) - 1);
  }
  return count;
}

/// ℓ_a, or 0 when no square of H^a_i starts here.
inline int longest_square_length(const Subject& subject, int a, Position at) {
  int longest = 0;
  for (const definitions::Run& run : squares_at(subject, a, at))
    longest = std::max(longest, (run.end - at.col) / (2 * run.period) * 2 * run.period);
  return longest;
}

inline Object longest_square(const Subject& subject, int a, Position at) {
  return horizontal_letters(indexed("ℓ", a), at, a, longest_square_length(subject, a, at));
}

/// All of H^a_row.
inline Object strip(const Subject& subject, int a, int row) {
  return horizontal_letters(strip_name(a, row), {row, 0}, a, subject.grid().cols());
}

/// Z: the point (a, ⌊log ℓ_a⌋) for each level a that has a square here.
inline std::vector<Point> longest_squares(const Subject& subject, Position at) {
  std::vector<Point> points;
  for (int a = 1; at.row + (1 << a) <= subject.grid().rows(); ++a) {
    const int longest = longest_square_length(subject, a, at);
    if (longest > 0) points.push_back({a, floor_log(longest)});
  }
  return points;
}

}  // namespace quartics::checks::thin
