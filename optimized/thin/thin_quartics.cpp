// The paper finds the heights for a candidate width by pattern matching (cases 1, 2a and 2b). The runs of
// V^b_j give them directly. If a quartic of class (a, b) with root P stands at (i, j), the 2^b columns from j
// hold all of P, so a run of V^b_j with period height(P) holds the quartic's rows. Likewise for its last 2^b
// columns. Conversely, two such runs with one period make all its columns periodic, and the square in H^a_i
// covers more than half of its rows, so it is a quartic. Of those that the two runs allow, only the tallest
// can be extreme (case 2b).
#include "optimized/thin/thin_quartics.hpp"

#include <algorithm>

#include "core/lemma.hpp"
#include "optimized/distinct/occurrence_list.hpp"
#include "optimized/thin/canonical_sets.hpp"

namespace quartics::optimized {
namespace {

/// Whether the quartic of this height occurs again one root to the right: whether its last 2^a rows keep
/// their period that far, as its first do.
bool shifts_right(const MetaStrings& across, const CandidateWidth& candidate, int height) {
  if (!candidate.continues) return false;
  int end = 0;
  across.at(candidate.level, candidate.row + height - (1 << candidate.level))
      .for_each_square(candidate.col, floor_log(candidate.width), [&](const Run& run) {
        if (run.period == candidate.root_width) end = run.end;
      });
  QUARTICS_LEMMA("4.3", candidate.col + candidate.width <= end, candidate.row, candidate.col);
  return candidate.col + candidate.width + candidate.root_width <= end;
}

/// Calls `report(quartic)` for the quartics of a canonical set that have the candidate width,
/// that repeat their root at least `least_exponent` times down, and that do not visibly occur again.
/// Time: O(1).
template <class Report>
void for_each_height(const MetaStrings& across, const MetaStrings& down, const CandidateWidth& candidate,
                     int least_exponent, Report report) {
  const int row = candidate.row;
  const int a = candidate.level;
  const int b = floor_log(candidate.width);
  down.at(b, candidate.col).for_each_square(row, a, [&](const Run& left) {
    const int period = left.period;
    if (left.end - row < least_exponent * period) return;
    const int repeated =
        std::max(down.at(b + 1, candidate.col).repeats_until(row), across.lines_repeat_until(row));
    if (left.end <= repeated) return;
    down.at(b, candidate.col + candidate.width - (1 << b)).for_each_square(row, a, [&](const Run& right) {
      if (right.period != period) return;
      const int end = std::min(left.end, right.end);
      const int exponent = (end - row) / (2 * period) * 2;  // erratum E5
      const int height = exponent * period;
      if (floor_log(height) != a || exponent < least_exponent) return;
      if (row + height <= std::max(repeated, end - period) || shifts_right(across, candidate, height)) return;
      report(Quartic{row, candidate.col, height, candidate.width, period, candidate.root_width});
    });
  });
}

/// The staircase of Lemma 4.5 has at most 2 · levels + log(cols) classes, each with two candidate widths.
void check_canonical_sets(const std::vector<CandidateWidth>& by_col, const MetaStrings& across) {
  for (std::size_t first = 0, next = 0; first < by_col.size(); first = next) {
    const CandidateWidth& at = by_col[first];
    while (next < by_col.size() && by_col[next].row == at.row && by_col[next].col == at.col) ++next;
    const int classes = 2 * across.top_level(at.row) + floor_log(across.length());
    QUARTICS_BOUND("4.5", next - first, 2 * classes, at.row, at.col);
  }
}

/// Reports the quartics P^{x,2} and P^{x,4} with x ≥ least_exponent that start in some rows. The candidates
/// are taken column by column, which keeps the runs of each V^b_j in the cache while they are needed.
template <class Report>
void for_each_narrow_quartic(const MetaStrings& across, const MetaStrings& down, Range rows,
                             int least_exponent, Steps& steps, Report report) {
  std::vector<CandidateWidth> candidates;
  for (int row = rows.begin; row < rows.end; ++row) {
    for (int a = floor_log(least_exponent); a <= across.top_level(row); ++a) {
      add_candidate_widths(across, down, a, row, candidates, steps);
    }
  }
  radix_sort(candidates,
             [](const CandidateWidth& candidate) { return static_cast<unsigned>(candidate.col); });
  if constexpr (checked_build) check_canonical_sets(candidates, across);
  for (const CandidateWidth& candidate : candidates)
    for_each_height(across, down, candidate, least_exponent, report);
  steps += 2 * candidates.size();
}

}  // namespace

// The lines of H come first, for P^{x,2} and P^{x,4}. What remains is P^{2,y} and P^{4,y} for y ≥ 6: the same
// step along the lines of V.
std::vector<Quartic> thin_occurrences(const Grid& grid, const MetaStrings& across, const MetaStrings& down,
                                      Work& work) {
  const int rows_each = work.rows_per_task(grid.cols());
  const int cols_each = work.rows_per_task(grid.rows());
  const int row_tasks = count_pieces(grid.rows(), rows_each);
  return work.collect<Quartic>(
      row_tasks + count_pieces(grid.cols(), cols_each), 1, [&](Range range, Steps& steps) {
        OccurrenceList found(grid, work.tuning, std::min(grid.rows(), grid.cols()) + 8);
        if (range.task < row_tasks) {
          for_each_narrow_quartic(
              across, down, piece(range.task, grid.rows(), rows_each), 2, steps, [&](const Quartic& q) {
                QUARTICS_BRANCH("thin/primitively-rooted",
                                q.height == 2 * q.root_height && q.width == 2 * q.root_width);
                QUARTICS_BRANCH("thin/fourth-power-width", q.width == 4 * q.root_width);
                QUARTICS_BRANCH("thin/case-2b", q.height > 4 * q.root_height);
                found.add(q);
              });
        } else {
          for_each_narrow_quartic(down, across, piece(range.task - row_tasks, grid.cols(), cols_each), 6,
                                  steps, [&](const Quartic& q) {
                                    QUARTICS_BRANCH("thin/transposed-pass", true);
                                    found.add({q.col, q.row, q.width, q.height, q.root_width, q.root_height});
                                  });
        }
        return found.take();
      });
}

}  // namespace quartics::optimized
