// The rectangles that a statement speaks of, under the letters of its note.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/grid.hpp"

namespace quartics::checks {

struct Object {
  /// In the notation of the notes, as "R^{5,5}" or "S_1".
  std::string name;
  Fragment part;

  bool operator==(const Object&) const = default;
};

using Objects = std::vector<Object>;

inline Object block(std::string name, Cell corner, Size size) {
  return {std::move(name), {corner.row, corner.col, size.height, size.width}};
}

inline Object block(std::string name, const Quartic& quartic) {
  return block(std::move(name), {quartic.row, quartic.col}, {quartic.height, quartic.width});
}

/// R^{exponent,exponent}, for the root of this name.
inline Object power(const std::string& root_name, Cell corner, Size root, int exponent) {
  const std::string copies = std::to_string(exponent);
  return block(root_name + "^{" + copies + ',' + copies + '}', corner,
               {exponent * root.height, exponent * root.width});
}

/// The R^{5,5} with this anchor.
inline Object anchored_power(const std::string& root_name, Cell anchor, Size root) {
  return power(root_name, {anchor.row - 2 * root.height, anchor.col - 2 * root.width}, root, 5);
}

/// The top 3 · height(S) rows of T^{2,2}, which are a power of S when S spans T horizontally.
inline Object horizontal_span(std::string name, Cell corner, Size s, Size t) {
  return block(std::move(name), corner, {3 * s.height, 2 * t.width});
}

inline Object vertical_span(std::string name, Cell corner, Size s, Size t) {
  return block(std::move(name), corner, {2 * t.height, 3 * s.width});
}

/// The next `length` letters of H^level_i, and of V^level_j.
inline Object horizontal_letters(std::string name, Cell at, int level, int length) {
  return block(std::move(name), at, {1 << level, length});
}

inline Object vertical_letters(std::string name, Cell at, int level, int length) {
  return block(std::move(name), at, {length, 1 << level});
}

inline Object position(Cell at) { return block("(i, j)", at, {1, 1}); }

inline Object whole(const Grid& grid) { return block("A", {}, {grid.rows(), grid.cols()}); }

/// "Q_3".
inline std::string indexed(const std::string& letter, std::size_t index) {
  return letter + '_' + std::to_string(index);
}

/// Q_1, Q_2, … for the quartics that are `wanted`.
template <class Wanted>
Objects numbered_quartics(const std::vector<Quartic>& quartics, Wanted wanted) {
  Objects objects;
  for (const Quartic& quartic : quartics) {
    if (wanted(quartic)) objects.push_back(block(indexed("Q", objects.size() + 1), quartic));
  }
  return objects;
}

/// R_1, R_2, … for the letter R, all with one top left corner.
inline Objects numbered_blocks(const std::string& letter, Cell corner, const std::vector<Size>& sizes) {
  Objects objects;
  for (const Size size : sizes) objects.push_back(block(indexed(letter, objects.size() + 1), corner, size));
  return objects;
}

/// R_1^{5,5}, R_2^{5,5}, … around one anchor.
inline Objects anchored_powers(const std::string& letter, Cell anchor, const std::vector<Size>& roots) {
  Objects objects;
  for (const Size root : roots)
    objects.push_back(anchored_power(indexed(letter, objects.size() + 1), anchor, root));
  return objects;
}

inline Objects operator+(Objects first, const Objects& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace quartics::checks
