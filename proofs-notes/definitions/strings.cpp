#include "proofs-notes/definitions/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <unordered_map>
#include <utility>

#include "core/grid.hpp"
#include "core/stop.hpp"

namespace quartics::definitions {

int period(std::span<const Symbol> text) {
  int shift = 1;
  while (!std::equal(text.begin() + shift, text.end(), text.begin())) ++shift;
  return shift;
}

std::vector<Run> runs(std::span<const Symbol> text) {
  const int length = static_cast<int>(text.size());
  // By Lemma 2.1 a multiple of a run's period finds the same ends again, so the first shift is the period.
  std::map<std::pair<int, int>, int> first_shift;
  for (int shift = 1; 2 * shift <= length; ++shift) {
    if (shift % 256 == 0) stop_if_due();
    for (int start = 0; start + shift < length;) {
      int end = start + shift;
      while (end < length && text[end] == text[end - shift]) ++end;
      if (end - start >= 2 * shift) first_shift.try_emplace({start, end}, shift);
      start = end - shift + 1;
    }
  }
  std::vector<Run> found;
  found.reserve(first_shift.size());
  for (const auto& [ends, shift] : first_shift) found.push_back({ends.first, ends.second, shift});
  return found;
}

void Strips::grow(int to) {
  while (height() < to) {
    Grid taller(letters_.rows() - 1, letters_.cols());
    std::unordered_map<std::uint64_t, Symbol> numbers(taller.cells().size());
    for (int row = 0; row < taller.rows(); ++row) {
      for (int col = 0; col < taller.cols(); ++col) {
        const std::uint64_t column = std::uint64_t{letters_(row, col)} << 32 | grid_(row + height(), col);
        taller(row, col) = numbers.try_emplace(column, numbers.size()).first->second;
      }
    }
    letters_ = std::move(taller);
  }
}

std::span<const Symbol> Strips::operator[](int row) const {
  const std::size_t cols = letters_.cols();
  return letters_.cells().subspan(row * cols, cols);
}

MetaStrings horizontal_meta_strings(const Grid& grid, int a) {
  Strips strips(grid);
  strips.grow(1 << a);
  MetaStrings strings;
  for (int row = 0; row + strips.height() <= grid.rows(); ++row) {
    strings.emplace_back(strips[row].begin(), strips[row].end());
  }
  return strings;
}

}  // namespace quartics::definitions
