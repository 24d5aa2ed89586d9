// The paper finds the heights for a candidate width by pattern matching (cases 1, 2a and 2b). The runs of
// V^b_j give them directly. If a pillar of class (a, b) with root P stands at (i, j), the 2^b columns from j
// hold all of P, so a run of V^b_j with period height(P) holds the pillar's rows. Likewise for its last 2^b
// columns. Conversely, two such runs with one period make all its columns periodic, and the square in H^a_i
// covers more than half of its rows, so it is a power of P.
#include "optimized/thin/thin_quartics.hpp"

#include <algorithm>
#include <array>

#include "core/lemma.hpp"
#include "core/progress.hpp"
#include "optimized/recent_items.hpp"
#include "optimized/strips/square_sweep.hpp"
#include "optimized/thin/canonical_sets.hpp"

namespace quartics::optimized {
namespace {

bool same_shape(const Pillars& x, const Pillars& y) {
  return x.down == y.down && x.across == y.across && x.root.height == y.root.height &&
         x.root.width == y.root.width;
}

/// Collects pillars. Those with a small root, which compares in O(1), are merged with recent equal ones: on
/// most grids they are nearly all the duplicates, and this way they take no memory.
class PillarList {
 public:
  PillarList(const Grid& grid, Pass pass, const Tuning& tuning)
      : grid_(grid), pass_(pass), tuning_(tuning), recent_(grid.cells().size() / 256 + 8) {}

  void add(const Pillars& found, Steps& steps) {
    if (found.root.height * found.root.width > tuning_.small_root_cells) return list_.push_back(found);
    const std::uint64_t hash =
        mixed(hash_of(grid_, found.root, steps), pair_key(found.down, found.count * 8 + found.across));
    const int place = recent_.find_or_add(hash & tuning_.hash_mask, list_.size(), [&](int other) {
      const Pillars& kept = list_[other];
      return same_shape(kept, found) && kept.count == found.count &&
             same_cells(grid_, found.root, kept.root.row, kept.root.col);
    });
    if (place == std::ssize(list_)) return list_.push_back(found);
    Fragment& kept = list_[place].root;
    if (reading_order(found.root.row, found.root.col, pass_) > reading_order(kept.row, kept.col, pass_))
      kept = found.root;
  }

  std::vector<Pillars> take() { return std::move(list_); }

 private:
  const Grid& grid_;
  Pass pass_;
  const Tuning& tuning_;
  RecentItems recent_;
  std::vector<Pillars> list_;
};

struct Columns {
  int first;
  int end;
};

/// Calls `visit(stretch, key)` for each longest stretch of the columns on which `key_of` stays the same.
template <class KeyOf, class Visit>
void for_each_stretch(Columns columns, KeyOf key_of, Visit visit) {
  for (int first = columns.first, end = first; first < columns.end; first = end) {
    const auto key = key_of(end++);
    while (end < columns.end && key_of(end) == key) ++end;
    visit(Columns{first, end}, key);
  }
}

/// Finds the pillars of one candidate width after another. What the sweep says seldom changes from a column
/// to the next, so each answer is worked out once for a stretch of columns.
class PillarFinder {
 public:
  PillarFinder(const Strips& down, const SquareSweep& sweep, Pass pass)
      : left_(down.kinds_of_lines().data()), sweep_(sweep), pass_(pass) {}

  /// The pillars that start in `row`, belong to the pass and do not visibly occur again.
  /// Requires: the sweep stands at `row`, and has the candidate's levels and class. The whole rows from there
  /// up to `repeated` occur again.
  /// Time: O(1) for each column and level of the candidate. The result lasts until the next call.
  std::span<const Pillars> find(const CandidateWidth& candidate, int row, int repeated, Steps& steps) {
    candidate_ = candidate;
    row_ = row;
    found_.clear();
    const int b = floor_log(candidate.width);
    right_ = left_ + candidate.width - (1 << b);
    repeats_ = sweep_.repeats(b);
    wider_repeats_ = sweep_.repeats(b + 1);
    const Columns columns{candidate.first_col, candidate.end_col};
    for (Bits levels = candidate.levels; levels != 0; steps += columns.end - columns.first) {
      const int a = pop_least(levels);
      const OpenRuns* const open = sweep_.open(b, a);
      const auto open_at = [open, left = left_, right = right_](int col) {
        return __uint128_t{open[left[col]].both} << 64 | open[right[col]].both;
      };
      for_each_stretch(columns, open_at, [&](Columns alike, __uint128_t) {
        pair_up(open[left_[alike.first]], open[right_[alike.first]], alike, a, repeated);
      });
    }
    // Of neighbours more than a root apart, the left one occurs again as the right one.
    for (Pillars& pillars : found_) {
      const int surplus = std::max(0, pillars.count - pillars.root.width);
      pillars.root.col += surplus;
      pillars.count -= surplus;
    }
    return found_;
  }

 private:
  /// A pillar that ends by this row occurs again further down: a wider strip repeats it, or both its own do
  /// with one period (Fact 4.4).
  int repeated_until(int col) const {
    const SquareSweep::Repeat first = repeats_[left_[col]];
    const SquareSweep::Repeat last = repeats_[right_[col]];
    const int in_both = first.period == last.period ? std::min(first.until, last.until) : 0;
    return std::max(wider_repeats_[left_[col]].until, in_both);
  }

  /// Adds the pillars of class a that a run of each strip makes, unless they end by `repeated`.
  void pair_up(OpenRuns left, OpenRuns right, Columns columns, int a, int repeated) {
    for (const int place : left.places()) {
      const OpenRun& one = sweep_.run(place);
      if (one.closing <= row_) continue;
      const OpenRun& latest = sweep_.run(right.latest());
      const OpenRun& other = latest.period == one.period ? latest : sweep_.run(right.earlier());
      const int period = one.period;
      const bool is_top = row_ < std::max(one.start, other.start) + period;
      if (other.period != period || other.closing <= row_ || !is_top) continue;
      const int room = std::min(one.end, other.end) - row_;
      const int down = room < 3 * period ? 2 : room / period;  // erratum E5
      const int foot = row_ + down * period;
      Fragment root{row_, 0, period, candidate_.root_width};
      if (floor_log(foot - row_) != a || foot <= repeated || down < least_exponent(root, pass_)) continue;
      QUARTICS_LEMMA("4.3", 2 * period <= room, row_, columns.first);
      const auto may_be_last = [&](int col) { return foot > repeated_until(col); };
      for_each_stretch(columns, may_be_last, [&](Columns alike, bool is_wanted) {
        root.col = alike.first;
        if (is_wanted)
          join({root, down, candidate_.width == 2 * root.width ? 2 : 4, alike.end - alike.first}, a);
      });
    }
  }

  void join(const Pillars& pillars, int a) {
    QUARTICS_BRANCH("thin/primitively-rooted", pillars.down < 4 && pillars.across == 2);
    QUARTICS_BRANCH("thin/fourth-power-width", pillars.across == 4);
    QUARTICS_BRANCH("thin/case-2b", pillars.down >= 6);
    QUARTICS_BRANCH("thin/transposed-pass", pass_ == Pass::transposed);
    for (const std::size_t place : latest_[a]) {
      if (place >= found_.size()) continue;
      Pillars& before = found_[place];
      if (before.root.col + before.count != pillars.root.col || !same_shape(before, pillars)) continue;
      before.count += pillars.count;
      return;
    }
    latest_[a] = {found_.size(), latest_[a][0]};
    found_.push_back(pillars);
  }

  const int* left_;  // for each column, the kind of the strip of the first 2^b columns of a pillar there
  const SquareSweep& sweep_;
  Pass pass_;
  CandidateWidth candidate_;
  int row_ = 0;
  const int* right_ = nullptr;  // and that of its last
  const SquareSweep::Repeat* repeats_ = nullptr;
  const SquareSweep::Repeat* wider_repeats_ = nullptr;
  std::vector<Pillars> found_;
  std::array<std::array<std::size_t, 2>, max_levels> latest_{};  // in `found_`, for a class's two periods
};

std::vector<Pillars> pillars_in_rows(const Grid& grid, const Strips& across, const Strips& down, Pass pass,
                                     const Tuning& tuning, Range rows, Steps& steps) {
  PillarList found(grid, pass, tuning);
  WidthFinder widths(across, down, tuning);
  SquareSweep sweep(down.kinds(), rows.begin, rows.end, steps);
  PillarFinder finder(down, sweep, pass);
  // A root that is wider than tall needs four columns. Any other needs six copies down, in this pass.
  const bool only_tall = pass == Pass::transposed && grid.cols() < 4;
  for (int row = rows.begin; row < rows.end; ++row, ++steps) {
    if (only_tall && down.fifth_powers_until(row) <= row) continue;
    const int repeated = std::max(across.lines_repeat_until()[row], row);
    Bits levels = bits_between(floor_log(repeated - row + 1), across.top_level(row) + 1);
    if (across.at(row).runs().empty() || levels == 0) continue;
    sweep.advance_to(row, steps);
    levels &= sweep.young_classes(steps);  // at the top of a pillar, one of its two runs is young
    if (levels == 0) continue;
    for (CandidateWidth candidate : widths.at(row, levels, steps)) {
      candidate.levels &= levels;
      ++steps;
      if (candidate.levels == 0 || candidate.width >= 2 << sweep.highest_level()) continue;
      for (const Pillars& pillars : finder.find(candidate, row, repeated, steps)) found.add(pillars, steps);
    }
  }
  return found.take();
}

}  // namespace

std::vector<Pillars> thin_pillars(const Grid& grid, const Strips& across, const Strips& down, Pass pass,
                                  Work& work) {
  const char* const stage = pass == Pass::upright ? "thin quartics, rows" : "thin quartics, columns";
  const auto in_rows = [&](Range rows, Steps& steps) {
    report_progress({stage, rows.begin, grid.rows()});
    return pillars_in_rows(grid, across, down, pass, work.tuning, rows, steps);
  };
  const int each = work.rows_per_sweep(grid.rows(), grid.cols(), down.kinds().size());
  return work.collect<Pillars>(grid.rows(), each, in_rows);
}

}  // namespace quartics::optimized
