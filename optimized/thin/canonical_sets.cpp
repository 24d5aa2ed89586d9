#include "optimized/thin/canonical_sets.hpp"

namespace quartics::optimized {

// Let ℓ_a be the longest square at a column of level a. A turn of the inner loop either moves on by a whole
// width, which a run allows as often as its exponent, or has ℓ_(a+1) / 4 < width ≤ ℓ_a. The classes of
// those widths telescope over the levels, and each class holds at most two (Proposition 2.3).
std::vector<CandidateWidth> candidate_widths(const MetaStrings& meta, int level, int line, Steps& steps) {
  const RunIndex& taller = meta.at(level + 1, line);
  std::vector<CandidateWidth> candidates;
  for (const Run& run : meta.at(level, line).runs()) {
    for (const int width : {2 * run.period, 4 * run.period}) {
      for (int col = run.start; col + width <= run.end; ++steps) {
        const int repeated = taller.repeats_until(col);
        if (col + width <= repeated) {
          col = repeated - width + 1;
        } else {
          candidates.push_back({col++, width, run.period});
        }
      }
    }
  }
  ++steps;
  return candidates;
}

}  // namespace quartics::optimized
