// The distinct quartics of a 2D string. Rows and columns count from 0, from the top left.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace quartics {

/// Bad input, wrong usage or a limit. The message names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A cell. Only equality of symbols matters.
using Symbol = std::uint32_t;

/// A rectangular 2D string of at least one cell.
class Grid {
 public:
  static constexpr std::int64_t max_cells = std::int64_t{1} << 28;

  /// All zeros. Throws Error when a side is below 1 or the grid exceeds `max_cells`.
  Grid(int rows, int cols);
  /// `cells` in reading order. Also throws Error when there are not `rows * cols` of them.
  Grid(int rows, int cols, std::vector<Symbol> cells);
  /// One string a row and one byte a cell. Also throws Error when the rows differ in length.
  static Grid from_rows(const std::vector<std::string>& rows);

  int rows() const { return rows_; }
  int cols() const { return cols_; }
  std::span<const Symbol> cells() const { return cells_; }
  /// Requires: the position is inside the grid.
  Symbol operator()(int row, int col) const { return cells_[index(row, col)]; }
  Symbol& operator()(int row, int col) { return cells_[index(row, col)]; }

  bool operator==(const Grid&) const = default;

 private:
  std::size_t index(int row, int col) const {
    return static_cast<std::size_t>(std::int64_t{row} * cols_ + col);
  }

  int rows_;
  int cols_;
  std::vector<Symbol> cells_;
};

/// An occurrence of a block laid twice across and twice down. Its root is the smallest block that tiles it.
struct Quartic {
  int row = 0;
  int col = 0;
  int height = 0;
  int width = 0;
  int root_height = 0;
  int root_width = 0;

  /// Whether the root fits at least five times both down and across.
  bool thick() const { return height >= 5 * root_height && width >= 5 * root_width; }
  bool operator==(const Quartic&) const = default;
};

struct Options {
  /// The most threads to use; 0 means one for each core. The result does not depend on it.
  int threads = 0;
  /// Lets the algorithm leave `Result::quartics` empty and give the counts alone.
  bool count_only = false;
};

struct Result {
  Result() = default;
  /// Sorts and counts `found`. Implicit, so that an algorithm can return a plain vector.
  Result(std::vector<Quartic> found);

  /// Each distinct quartic once, at its last occurrence in reading order, sorted by height, width, row
  /// and column.
  std::vector<Quartic> quartics;
  std::uint64_t thin = 0;
  std::uint64_t thick = 0;
  /// The algorithm's own count of its elementary steps.
  std::uint64_t steps = 0;

  std::uint64_t distinct() const { return thin + thick; }
};

struct Algorithm {
  std::string name;
  std::function<Result(const Grid&, const Options&)> find;
  /// Whether a grid is small enough for this algorithm to take part in a comparison. Empty means always.
  std::function<bool(const Grid&)> affords = {};
};

/// The table of algorithms, simplest first.
std::vector<Algorithm> algorithms();

/// The entry of `algorithms()` with this name, or "paper": section 4 of the paper, step by step. Throws Error
/// for any other name.
Algorithm algorithm(std::string_view name);

/// The distinct quartics of `grid`, by the O(n² log n) algorithm.
Result find_quartics(const Grid& grid, const Options& options = {});

/// A fragment whose smallest periods each fit at least twice, and which changes a period when it grows by a
/// row or a column.
struct Run2D {
  int row = 0;
  int col = 0;
  int height = 0;
  int width = 0;
  int vertical_period = 0;
  int horizontal_period = 0;

  auto operator<=>(const Run2D&) const = default;
};

/// Each 2D run of `grid` once, sorted by row, column, height and width, in O(n² log² n) time.
std::vector<Run2D> find_runs(const Grid& grid);

/// The grids of `quartics diff --family F --size N --cases K --seed S`.
struct TestPlan {
  std::string family = "all";
  int size = 20;
  std::uint64_t cases = 200;
  std::uint64_t seed = 1;

  /// Those of `quartics diff --suite --size N` instead, for which `cases` and `seed` mean nothing.
  static TestPlan suite(int longest_side = Grid::max_cells) { return {"suite", longest_side}; }
};

struct TestReport {
  /// Whether some grid was compared and none showed a mismatch.
  bool passed = false;
  /// The first grid with a mismatch, shrunk.
  std::optional<Grid> counterexample;
  /// For people to read: who missed what on that grid, and how many grids were compared.
  std::string text;
};

/// Compares `candidate` with `algorithms()`, calling it on this thread alone. It may list its quartics in any
/// order, at any occurrence and without roots. Throws Error for an unknown family or an impossible size.
TestReport test_algorithm(const Algorithm& candidate, const TestPlan& plan = {});

/// The same on the one structured grid that a fuzzer's input stands for, in this and every later release. Any
/// bytes will do. Throws Error when `longest_side` is below 1.
TestReport fuzz_algorithm(const Algorithm& candidate, std::span<const std::uint8_t> input,
                          int longest_side = 32);

}  // namespace quartics
