#include "optimized/distinct/fragment_names.hpp"

#include <algorithm>

#include "core/bits.hpp"
#include "optimized/distinct/column_names.hpp"
#include "optimized/strings/substring_names.hpp"

namespace quartics::optimized {
namespace {

/// The symbols of `text` that some substring covers. Moves the substrings to their places in the result.
std::vector<int> covered_part(const std::vector<int>& text, std::vector<Substring>& substrings,
                              Steps& steps) {
  std::vector<int> at(text.size());  // first the longest substring from each position, then its new place
  for (const Substring& part : substrings) at[part.start] = std::max(at[part.start], part.length);
  std::vector<int> covered;
  for (int position = 0, end = 0; position < std::ssize(text); ++position) {
    end = std::max(end, position + at[position]);
    at[position] = static_cast<int>(covered.size());
    if (position < end) covered.push_back(text[position]);
  }
  for (Substring& part : substrings) part.start = at[part.start];
  steps += text.size() + substrings.size();
  return covered;
}

/// Names `fragments`, whose heights all have the class `columns.level()`.
DenseNames name_level(const ColumnNames& columns, int cols, const std::vector<Fragment>& fragments,
                      Steps& steps) {
  std::vector<Substring> strips;
  strips.reserve(2 * fragments.size());
  for (const Fragment& fragment : fragments) {
    for (const int row : {fragment.row, fragment.row + fragment.height - (1 << columns.level())}) {
      strips.push_back({row * cols + fragment.col, fragment.width});
    }
  }
  const std::vector<int> text = covered_part(columns.names(), strips, steps);
  const std::vector<int> strip_names = name_substrings(text, columns.alphabet(), strips, steps);

  const int count = static_cast<int>(fragments.size());
  const DenseNames contents = dense_names(
      count, [&](int k) { return pair_key(strip_names[2 * k], strip_names[2 * k + 1]); }, steps);
  const auto shape = [&](int k) { return (fragments[k].height - 1) * cols + fragments[k].width; };
  return dense_names(
      count, [&](int k) { return pair_key(contents.of[k], shape(k)); }, steps);
}

}  // namespace

DenseNames name_fragments(const Grid& grid, std::span<const Fragment> fragments, Steps& steps) {
  DenseNames names{std::vector<int>(fragments.size())};
  if (fragments.empty()) return names;
  std::vector<std::vector<int>> by_level(floor_log(grid.rows()) + 1);
  for (int k = 0; k < std::ssize(fragments); ++k) by_level[floor_log(fragments[k].height)].push_back(k);

  ColumnNames columns(grid, steps);
  for (int level = 0; level < std::ssize(by_level); ++level) {
    const std::vector<int>& members = by_level[level];
    if (members.empty()) continue;
    while (columns.level() < level) columns.double_height(steps);
    std::vector<Fragment> of_level;
    of_level.reserve(members.size());
    for (const int k : members) of_level.push_back(fragments[k]);
    const DenseNames level_names = name_level(columns, grid.cols(), of_level, steps);
    for (std::size_t k = 0; k < members.size(); ++k) names.of[members[k]] = names.count + level_names.of[k];
    names.count += level_names.count;
  }
  return names;
}

}  // namespace quartics::optimized
