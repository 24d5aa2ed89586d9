// Roots as points, and the three orders on points (Section 3.1).
#pragma once

#include <compare>

#include "core/bits.hpp"
#include "proofs-notes/definitions/periods.hpp"

namespace quartics::definitions {

/// The classes of a height and a width. They start at 0.
struct Point {
  int a = 0;
  int b = 0;

  auto operator<=>(const Point&) const = default;
};

/// g(R).
constexpr Point point_of(Root root) { return {floor_log(root.height), floor_log(root.width)}; }

/// Weakly: every point dominates itself.
constexpr bool dominates(Point upper, Point lower) { return lower.a <= upper.a && lower.b <= upper.b; }

/// Greater in at least one coordinate, and less in neither.
constexpr bool strongly_dominates(Point upper, Point lower) {
  return dominates(upper, lower) && upper != lower;
}

/// Greater in both coordinates.
constexpr bool strictly_dominates(Point upper, Point lower) { return lower.a < upper.a && lower.b < upper.b; }

}  // namespace quartics::definitions
