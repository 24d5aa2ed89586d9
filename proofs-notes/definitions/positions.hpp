#pragma once

#include <compare>
#include <vector>

namespace quartics::definitions {

struct Position {
  int row = 0;
  int col = 0;

  auto operator<=>(const Position&) const = default;
};

/// A list for each position of a grid, read as `lists[row][col]`.
template <class T>
using PerPosition = std::vector<std::vector<std::vector<T>>>;

template <class T>
PerPosition<T> empty_lists(int rows, int cols) {
  return PerPosition<T>(rows, std::vector<std::vector<T>>(cols));
}

}  // namespace quartics::definitions
