// Whiten the positions of the primitively rooted quartics of one shape. A fragment has their two periods
// exactly when all such quartics that fit in it are there, so the 2D runs are the maximal white rectangles.
#include "reference/crrwz/runs_2d.hpp"

#include "core/lemma.hpp"
#include "reference/crrwz/occurrences.hpp"
#include "reference/crrwz/white_rectangles.hpp"

namespace quartics::crrwz {

std::vector<Run2D> runs_2d(const Grid& grid) try {
  std::vector<Run2D> runs;
  Steps steps = 0;
  Board board;
  const auto add_runs = [&](std::span<const Occurrence> alike) {
    const int p = alike.front().root_height;
    const int q = alike.front().root_width;
    for (const Occurrence& at : alike) board.whiten(at.row, at.col);
    for (const Fragment& white : board.take_rectangles(steps)) {
      runs.push_back({white.row, white.col, white.height - 1 + 2 * p, white.width - 1 + 2 * q, p, q});
    }
  };
  for_each_class(grid, Wanted::all, steps, [&](RootClass /*roots*/, std::vector<Occurrence> occurrences) {
    const auto shape = [](const Occurrence& at) { return at.shape(); };
    radix_sort(occurrences, shape);
    for_each_group<Occurrence>(occurrences, shape, add_runs);
  });
  radix_sort(runs, [](const Run2D& run) { return pair_key(run.height, run.width); });
  radix_sort(runs, [](const Run2D& run) { return pair_key(run.row, run.col); });
  return runs;
} catch (const LemmaViolation& violation) {
  rethrow_with_grid(violation, grid);
}

}  // namespace quartics::crrwz
