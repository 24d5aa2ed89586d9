#include "optimized/thin/canonical_sets.hpp"

#include <algorithm>

#include "core/lemma.hpp"

namespace quartics::optimized {

// Let ℓ_a be the longest square at a column of level a. A turn of the inner loop either moves on by a whole
// width, which a run allows as often as its exponent, or has ℓ_(a+1) / 4 < width ≤ ℓ_a. The classes of
// those widths telescope over the levels, and each class holds at most two (see `for_each_square`).
void add_candidate_widths(const MetaStrings& across, const MetaStrings& down, int level, int row,
                          std::vector<CandidateWidth>& candidates, Steps& steps) {
  ++steps;
  if (row + (2 << level) <= across.lines_repeat_until(row)) return;
  const RunIndex& taller = across.at(level + 1, row);
  for (const Run& run : across.at(level, row).runs()) {
    for (const int width : {2 * run.period, 4 * run.period}) {
      for (int col = run.start; col + width <= run.end; ++steps) {
        const int repeated = std::max(taller.repeats_until(col), down.lines_repeat_until(col));
        if (col + width <= repeated) {
          QUARTICS_LEMMA("4.4", repeated < across.length(), row, col);
          col = repeated - width + 1;
        } else {
          candidates.push_back({row, level, col, width, run.period, col + width + run.period <= run.end});
          ++col;
        }
      }
    }
  }
}

}  // namespace quartics::optimized
