#include "harness/differential/grid_source.hpp"

#include <algorithm>
#include <utility>

#include "core/grid.hpp"
#include "harness/generators/sample.hpp"
#include "harness/generators/suite.hpp"

namespace quartics::differential {
namespace {

/// With zeros in front, so that files sort by it.
std::string padded_number(std::uint64_t number, std::size_t digits) {
  const std::string text = std::to_string(number);
  return std::string(digits - std::min(digits, text.size()), '0') + text;
}

}  // namespace

Source family_source(const std::string& family, int size, std::uint64_t cases, std::uint64_t seed,
                     generators::Damage damage) {
  generators::family_of_case(family, 0);  // refuses an unknown name before any work
  require_shape(size, size);
  return {cases, [=](std::uint64_t k) { return generators::sample(family, size, seed, k, damage).grid; },
          [=](std::uint64_t k) {
            const std::string name(generators::family_of_case(family, k).name);
            Label label{"case " + std::to_string(k) + ", " + name,
                        {"--family", family, "--size", std::to_string(size), "--seed", std::to_string(seed),
                         "--case", std::to_string(k)},
                        name,
                        family + "-size" + std::to_string(size) + "-seed" + std::to_string(seed) + '-' +
                            padded_number(k, 6)};
            if (damage != generators::Damage::none) {
              label.name.append(", ").append(name_of(damage));
              label.arguments.insert(label.arguments.end(), {"--damage", std::string(name_of(damage))});
              label.stem.append("-").append(name_of(damage));
            }
            return label;
          }};
}

Source exhaustive_source(int rows, int cols, int alphabet) {
  require_shape(rows, cols);
  const std::string shape = std::to_string(rows) + 'x' + std::to_string(cols);
  std::uint64_t count = 1;
  for (int cell = 0; cell < rows * cols; ++cell) {
    if (count > (std::uint64_t{1} << 40) / alphabet) {
      throw Error("the grids of " + shape + " with " + std::to_string(alphabet) +
                  " symbols are over the limit of 2^40 cases");
    }
    count *= alphabet;
  }
  return {count,
          [=](std::uint64_t k) {
            std::vector<Symbol> cells(rows * cols);
            for (auto cell = cells.rbegin(); k > 0; ++cell, k /= alphabet) *cell = k % alphabet;
            return Grid(rows, cols, std::move(cells));
          },
          [=](std::uint64_t k) {
            return Label{
                "case " + std::to_string(k),
                {"--exhaustive", shape, "--alphabet", std::to_string(alphabet), "--case", std::to_string(k)},
                shape,
                shape + "-alphabet" + std::to_string(alphabet) + '-' + padded_number(k, 6)};
          }};
}

Source suite_source(int size, std::uint64_t first, std::uint64_t step) {
  const std::span<const generators::Recipe> suite = generators::suite();
  std::vector<std::size_t> numbers;
  for (std::size_t number = first; number < suite.size();
       number += std::min<std::uint64_t>(step, suite.size())) {
    if (std::max(suite[number].rows, suite[number].cols) <= size) numbers.push_back(number);
  }
  std::ranges::stable_sort(numbers, {},
                           [&](std::size_t number) { return suite[number].rows * suite[number].cols; });
  return {numbers.size(), [=](std::uint64_t k) { return suite[numbers[k]].grid(); },
          [=](std::uint64_t k) {
            const generators::Recipe& recipe = suite[numbers[k]];
            const std::string number = std::to_string(numbers[k]);
            const std::string pattern(recipe.pattern());
            return Label{"case " + number + ", " + (pattern.starts_with("fuzz-") ? pattern : recipe.words),
                         {"--suite", "--case", number},
                         pattern,
                         "suite-" + padded_number(numbers[k], 4) + '-' + pattern};
          }};
}

Source every_nth(const Source& source, std::uint64_t first, std::uint64_t step) {
  return {first < source.count ? (source.count - first - 1) / step + 1 : 0,
          [=](std::uint64_t k) { return source.grid(first + k * step); },
          [=](std::uint64_t k) { return source.label(first + k * step); }};
}

}  // namespace quartics::differential
