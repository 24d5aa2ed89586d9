#include "harness/differential/shrink.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "core/grid.hpp"
#include "core/stop.hpp"
#include "harness/generators/tabulated.hpp"
#include "harness/generators/transforms.hpp"

namespace quartics::differential {
namespace {

enum class Axis { rows, cols };
constexpr std::initializer_list<Axis> axes = {Axis::rows, Axis::cols};

/// These two bound the steps that try every period and every pair of symbols, which take quadratically many
/// calls.
constexpr int longest_period(int lines) { return std::clamp(1024 / lines, 1, 32); }
constexpr int few_symbols = 16;

std::pair<int, std::size_t> digest(const Grid& grid) {
  const std::string_view bytes(reinterpret_cast<const char*>(grid.cells().data()), grid.cells().size_bytes());
  return {grid.cols(), std::hash<std::string_view>{}(bytes)};
}

/// Each step returns whether it made the grid smaller. A line is a row or a column.
class Shrinker {
 public:
  Shrinker(Grid grid, std::function<bool(const Grid&)> fails)
      : grid_(std::move(grid)), fails_(std::move(fails)) {}

  /// A costly step runs only when all the cheaper ones are stuck.
  Grid run() {
    if (attempt(Grid(1, 1))) return grid_;
    attempt(grid_);
    while (trim_edges() || merge_all() || drop_blocks() || merge_blocks() || merge_all_but_one() ||
           drop_periods() || merge_pairs()) {
    }
    attempt(generators::renumbered(grid_));
    return grid_;
  }

 private:
  int lines(Axis axis) const { return axis == Axis::rows ? grid_.rows() : grid_.cols(); }

  /// In rising order.
  std::vector<Symbol> symbols() const {
    const std::set<Symbol> all(grid_.cells().begin(), grid_.cells().end());
    return {all.begin(), all.end()};
  }

  bool attempt(Grid candidate) {
    stop_if_due();
    candidate = starting_with_zero(std::move(candidate));
    if (candidate == grid_ || !asked_.insert(digest(candidate)).second) return false;
    if (!fails_(candidate)) return false;
    grid_ = std::move(candidate);
    return true;
  }

  bool drop(Axis axis, const std::function<bool(int)>& dropped) {
    std::vector<int> kept;
    for (int line = 0; line < lines(axis); ++line) {
      if (!dropped(line)) kept.push_back(line);
    }
    const int count = static_cast<int>(kept.size());
    if (count == 0 || count == lines(axis)) return false;
    const bool rows = axis == Axis::rows;
    return attempt(generators::tabulated(
        rows ? count : grid_.rows(), rows ? grid_.cols() : count,
        [&](int row, int col) { return rows ? grid_(kept[row], col) : grid_(row, kept[col]); }));
  }

  bool drop_block(Axis axis, int first, int length) {
    return drop(axis, [=](int line) { return first <= line && line < first + length; });
  }

  /// Calls `step` with half the longer side, a quarter, and so on down to 1, along both axes.
  bool by_halves(const std::function<void(Axis, int)>& step) {
    const std::size_t before = grid_.cells().size();
    for (int length = std::max(grid_.rows(), grid_.cols()) / 2; length > 0; length /= 2) {
      for (const Axis axis : axes) step(axis, length);
    }
    return grid_.cells().size() < before;
  }

  bool trim_edges() {
    return by_halves([this](Axis axis, int length) {
      while (drop_block(axis, lines(axis) - length, length) || drop_block(axis, 0, length)) {
      }
    });
  }

  bool drop_blocks() {
    return by_halves([this](Axis axis, int length) {
      for (int first = 0; first < lines(axis);) {
        if (!drop_block(axis, first, length)) first += length;
      }
    });
  }

  /// A quartic survives the loss of the same line from both halves, and a periodic stretch that of a period.
  bool drop_period(Axis axis, int first, int period) {
    return drop(axis, [=](int line) { return line % period == first; }) ||
           drop(axis, [=](int line) { return line == first || line == first + period; }) ||
           drop_block(axis, first, period);
  }

  bool drop_periods() {
    for (int period = 2; period <= longest_period(1); ++period) {
      for (const Axis axis : axes) {
        if (period > longest_period(lines(axis))) continue;
        for (int first = 0; first + period < lines(axis); ++first) {
          if (drop_period(axis, first, period)) return true;
        }
      }
    }
    return false;
  }

  bool merge(const std::function<Symbol(Symbol)>& image) {
    return attempt(generators::tabulated(grid_.rows(), grid_.cols(),
                                         [&](int row, int col) { return image(grid_(row, col)); }));
  }

  bool merge_all() { return attempt(Grid(grid_.rows(), grid_.cols())); }

  /// Of many symbols, merges each half into the symbol before it, then each quarter, and so on.
  bool merge_blocks() {
    std::vector<Symbol> all = symbols();
    const std::size_t before = all.size();
    for (std::size_t length = before / 2; length > 0 && all.size() > few_symbols; length /= 2) {
      for (std::size_t first = 1; first < all.size();) {
        const Symbol into = all[first - 1];
        const Symbol last = all[std::min(first + length, all.size()) - 1];
        if (merge([=](Symbol symbol) { return into < symbol && symbol <= last ? into : symbol; })) {
          all = symbols();
        } else {
          first += length;
        }
      }
    }
    return all.size() < before;
  }

  bool merge_all_but_one() {
    const std::vector<Symbol> all = symbols();
    return all.size() > 2 && all.size() <= few_symbols && std::ranges::any_of(all, [this](Symbol kept) {
             return merge([kept](Symbol symbol) { return symbol == kept ? 1 : 0; });
           });
  }

  bool merge_pairs() {
    const std::vector<Symbol> all = symbols();
    if (all.size() > few_symbols) return false;
    for (auto from = all.begin(); from != all.end(); ++from) {
      for (auto to = all.begin(); to != from; ++to) {
        if (merge([&](Symbol symbol) { return symbol == *from ? *to : symbol; })) return true;
      }
    }
    return false;
  }

  Grid grid_;
  std::function<bool(const Grid&)> fails_;
  /// The digests of the grids tried so far.
  std::set<std::pair<int, std::size_t>> asked_;
};

}  // namespace

Grid shrink(Grid grid, std::function<bool(const Grid&)> fails) {
  return Shrinker(std::move(grid), std::move(fails)).run();
}

}  // namespace quartics::differential
