// Ways to go through the roots and positions of a grid.
#pragma once

#include <string>
#include <vector>

#include "proofs-notes/checks/objects.hpp"
#include "proofs-notes/definitions/periods.hpp"
#include "proofs-notes/definitions/positions.hpp"

namespace quartics::checks::combinatorics {

using definitions::Position;
using definitions::Root;

enum class Roots { primitive, all };

/// The W for which W^{exponent,exponent} is a top left block of `area`, sorted.
/// Time: O(cells of the area), and O(n) for each such power, primitive or not.
std::vector<Root> corner_roots(const definitions::Periods& periods, const Fragment& area, int exponent,
                               Roots which);

/// The part of the grid from `corner` to its bottom right.
Fragment rest_from(const Grid& grid, Position corner);

/// For each position, the primitive W for which W^{exponent,exponent} occurs there, sorted.
definitions::PerPosition<Root> roots_everywhere(const definitions::Periods& periods, int exponent);

/// As "3x2".
std::string size_text(Root root);

/// Calls `visit(position, list)` for each list that is not empty.
template <class T, class Visit>
void for_each_list(const definitions::PerPosition<T>& lists, Visit visit) {
  for (int row = 0; row < std::ssize(lists); ++row) {
    for (int col = 0; col < std::ssize(lists[row]); ++col) {
      if (!lists[row][col].empty()) visit(Position{row, col}, lists[row][col]);
    }
  }
}

/// Calls `visit(earlier, later)` for each pair of the roots.
template <class Visit>
void for_each_pair(const std::vector<Root>& roots, Visit visit) {
  for (auto later = roots.begin(); later != roots.end(); ++later) {
    for (auto earlier = roots.begin(); earlier != later; ++earlier) visit(*earlier, *later);
  }
}

}  // namespace quartics::checks::combinatorics
