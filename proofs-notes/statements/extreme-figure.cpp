// The figure that opens Section 3: one quartic with n - 2 extreme occurrences.
#include "core/grid.hpp"
#include "proofs-notes/definitions/extreme.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

enum class Diagonal { main, anti };

/// Zeros on and above the diagonal, and ones below it.
Grid figure(int n, Diagonal diagonal) {
  Grid grid(n, n);
  for (int row = 0; row < n; ++row) {
    for (int col = 0; col < row; ++col) grid(row, col) = 1;
  }
  return diagonal == Diagonal::main ? grid : mirrored(grid);
}

Objects in_a_mirror(Objects objects, int n) {
  for (Object& object : objects) object.part.col = n - object.part.col - object.part.width;
  return objects;
}

/// The premise is that the grid is the figure, drawn either way. It is then drawn along `Along`.
template <Diagonal Along>
void count_in_figure(const Subject& subject, Evidence& evidence) {
  const Grid& grid = subject.grid();
  const int n = std::min(grid.rows(), grid.cols());
  if (n < 3 || (grid != figure(n, Diagonal::main) && grid != figure(n, Diagonal::anti))) return;
  const Grid drawn = figure(n, Along);
  const Objects extreme = numbered_quartics(definitions::extreme_occurrences(drawn), [&](const Quartic& q) {
    return q.height == 2 && q.width == 2 && drawn(q.row, q.col) == 0;
  });
  const auto found = std::ssize(extreme);
  evidence.instance(
      found == n - 2, {},
      [&] {
        return "extreme occurrences of 2x2 zeros: " + std::to_string(found) + ", not " +
               std::to_string(n - 2);
      },
      [&] { return drawn == grid ? extreme : in_a_mirror(extreme, n); });
}

}  // namespace

Check extreme_figure() {
  return {.id = "extreme-figure",
          .title = "One quartic with n - 2 extreme occurrences",
          .run = count_in_figure<Diagonal::anti>,
          .weakened = count_in_figure<Diagonal::main>,
          .misprints = {{"E12", count_in_figure<Diagonal::main>}}};
}

}  // namespace quartics::checks::combinatorics
