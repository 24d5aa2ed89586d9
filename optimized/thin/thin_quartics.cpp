// The paper finds the heights for a candidate width by pattern matching (cases 1, 2a and 2b). The runs of
// V^b_j give them directly. If a quartic of class (a, b) with root P stands at (i, j), the 2^b columns from j
// hold all of P, so a run of V^b_j with period height(P) holds the quartic's rows. Likewise for its last 2^b
// columns. Conversely, two such runs with one period make all its columns periodic, and the square in H^a_i
// covers more than half of its rows, so it is a quartic. Of those that the two runs allow, only the tallest
// can be extreme (case 2b).
#include "optimized/thin/thin_quartics.hpp"

#include <algorithm>

#include "core/lemma.hpp"
#include "optimized/thin/canonical_sets.hpp"

namespace quartics::optimized {
namespace {

/// Calls `report(quartic)` for the quartics of class a in height that have the candidate width in this row,
/// that repeat their root at least `least_exponent` times down, and that do not visibly occur again below.
/// Time: O(1).
template <class Report>
void for_each_height(const MetaStrings& down, int row, int a, const CandidateWidth& candidate,
                     int least_exponent, Report report) {
  const int b = floor_log(candidate.width);
  down.at(b, candidate.col).for_each_square(row, a, [&](const Run& left) {
    const int period = left.period;
    if (left.end - row < least_exponent * period) return;
    const int repeated = down.at(b + 1, candidate.col).repeats_until(row);
    if (left.end <= repeated) return;
    down.at(b, candidate.col + candidate.width - (1 << b)).for_each_square(row, a, [&](const Run& right) {
      if (right.period != period) return;
      const int end = std::min(left.end, right.end);
      const int exponent = (end - row) / (2 * period) * 2;  // erratum E5
      const int height = exponent * period;
      if (floor_log(height) != a || exponent < least_exponent) return;
      if (row + height <= std::max(repeated, end - period)) return;
      report(Quartic{row, candidate.col, height, candidate.width, period, candidate.root_width});
    });
  });
}

/// The staircase of Lemma 4.5 has at most 2 · levels + log(cols) classes, each with two candidate widths.
void check_canonical_sets(const std::vector<int>& candidates_at, const MetaStrings& across, int row) {
  const int classes = 2 * across.top_level(row) + floor_log(across.length());
  for (int col = 0; col < across.length(); ++col) {
    if (candidates_at[col] > 0) QUARTICS_BOUND("4.5", candidates_at[col], 2 * classes, row, col);
  }
}

/// Reports the quartics P^{x,2} and P^{x,4} with x ≥ least_exponent.
template <class Report>
void for_each_narrow_quartic(const MetaStrings& across, const MetaStrings& down, int least_exponent,
                             Steps& steps, Report report) {
  std::vector<int> candidates_at;
  for (int row = 0; row < across.lines(); ++row) {
    if constexpr (checked_build) candidates_at.assign(across.length(), 0);
    for (int a = floor_log(least_exponent); a <= across.top_level(row); ++a) {
      for (const CandidateWidth& candidate : candidate_widths(across, a, row, steps)) {
        if constexpr (checked_build) ++candidates_at[candidate.col];
        for_each_height(down, row, a, candidate, least_exponent, report);
        ++steps;
      }
    }
    if constexpr (checked_build) check_canonical_sets(candidates_at, across, row);
  }
}

}  // namespace

std::vector<Quartic> thin_occurrences(const MetaStrings& across, const MetaStrings& down, Steps& steps) {
  std::vector<Quartic> found;
  for_each_narrow_quartic(across, down, 2, steps, [&](const Quartic& q) {
    QUARTICS_BRANCH("thin/primitively-rooted", q.height == 2 * q.root_height && q.width == 2 * q.root_width);
    QUARTICS_BRANCH("thin/fourth-power-width", q.width == 4 * q.root_width);
    QUARTICS_BRANCH("thin/case-2b", q.height > 4 * q.root_height);
    found.push_back(q);
  });
  // What remains is P^{2,y} and P^{4,y} for y ≥ 6: the same step on the transposed grid.
  for_each_narrow_quartic(down, across, 6, steps, [&](const Quartic& q) {
    QUARTICS_BRANCH("thin/transposed-pass", true);
    found.push_back({q.col, q.row, q.width, q.height, q.root_width, q.root_height});
  });
  return found;
}

}  // namespace quartics::optimized
