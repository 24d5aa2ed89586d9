// Section 4.3.2: each step's answer against BR(i, j), for the canonical sets that Lemma 4.5 gives.
#include <iterator>
#include <set>
#include <utility>

#include "proofs-notes/checks/thin/parts.hpp"
#include "proofs-notes/checks/thin/procedure.hpp"

namespace quartics::checks::thin {
namespace {

/// The extreme quartics P^{2y,2} and P^{2y,4} of one task.
using Sought = std::vector<Quartic>;

/// Skips the positions where BR(i, j) is empty, and the tasks with nothing to find and no width to try.
template <class Visit>
void for_each_task(const Subject& subject, Visit visit) {
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    if (extreme.empty()) return;
    for (const Point set : superset(longest_squares(subject, at), definitions::strictly_dominates)) {
      const Task task{subject, at, set};
      Sought sought;
      for (const Quartic& quartic : extreme) {
        if (canonical_set(quartic) == set && quartic.width <= 4 * quartic.root_width)
          sought.push_back(quartic);
      }
      if (!sought.empty() || !candidate_widths(task).empty()) visit(task, sought);
    }
  });
}

bool is_quartic(const Task& task, int height, int width) {
  return task.subject.periods().is_power({task.at.row, task.at.col, height, width}, {height / 2, width / 2});
}

/// `heights(width)` must give only quartics, and every sought one.
template <class Heights>
void compare(const Task& task, const Sought& sought, Evidence& evidence, Heights heights) {
  std::set<std::pair<int, int>> reported;
  for (const int width : candidate_widths(task)) {
    for (const int height : heights(width)) {
      if (!task.admits(height)) continue;
      reported.emplace(height, width);
      evidence.instance(is_quartic(task, height, width), task.at, [&] {
        return "the reported " + size_text({.height = height, .width = width}) + " is no quartic";
      });
    }
  }
  for (const Quartic& quartic : sought) {
    evidence.instance(reported.contains({quartic.height, quartic.width}), task.at,
                      [&] { return "the quartic of " + size_text(quartic) + " is missed"; });
  }
}

/// The same for candidate heights, which are verified first.
void compare_verified(const Task& task, const Sought& sought, Evidence& evidence,
                      const std::vector<int>& candidates, bool all_four) {
  compare(task, sought, evidence, [&](int width) {
    std::vector<int> heights = candidates;
    std::erase_if(heights, [&](int h) { return !task.admits(h) || !verified(task, h, width, all_four); });
    return heights;
  });
}

/// Those that have this vertical period, or those that lack it.
Sought with_period(const Task& task, Sought sought, int period, bool has_it) {
  std::erase_if(sought, [&](const Quartic& q) {
    return task.subject.periods().has_vertical_period({q.row, q.col, q.height, q.width}, period) != has_it;
  });
  return sought;
}

int tallest_even_power(int rows, int period) { return rows / (2 * period) * 2 * period; }

template <bool FourthPower>
void widths(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought& sought) {
    const std::vector<int> found = candidate_widths(task, FourthPower);
    evidence.bounded(std::ssize(found), 2, task.at);
    for (const Quartic& quartic : sought) {
      evidence.instance(std::ranges::count(found, quartic.width) == 1, task.at,
                        [&] { return "the width of the quartic of " + size_text(quartic) + " is missed"; });
    }
  });
}

/// The limit of Lemma 3.2, applied to all thin quartics that occur and not to the extreme ones alone.
void few_occur(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought&) {
    int count = 0;
    for (const int width : candidate_widths(task)) {
      for (int height = 1 << task.set.a; task.admits(height); height += 2) {
        count += is_quartic(task, height, width);
      }
    }
    evidence.bounded(count, 10, task.at);
  });
}

template <bool AllFour>
void case_1(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought& sought) {
    const Matches matches = occurrences_of_g(task);
    if (matches.count > few_occurrences) return;
    compare_verified(task, sought, evidence, heights_from_each(matches), AllFour);
  });
}

/// Case 2a-i is taken if `Firsts`, and case 2a-ii multiplies its differences by `Factor`.
template <bool Firsts, int Factor>
void case_2a(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought& sought) {
    const Matches matches = occurrences_of_g(task);
    if (matches.count <= few_occurrences) return;
    std::vector<int> heights = heights_from_lasts(matches, Factor);
    if (Firsts) std::ranges::copy(heights_from_firsts(matches), std::back_inserter(heights));
    if (!heights.empty()) evidence.bounded(std::ssize(heights), 8, task.at);
    compare_verified(task, with_period(task, sought, matches.period, false), evidence, heights, true);
  });
}

enum class Rows { from_corner, from_top, one_short };

template <Rows Counted>
void case_2b(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought& sought) {
    const Matches matches = occurrences_of_g(task);
    if (matches.count <= few_occurrences) return;
    // The paper counts rows from 1, so its t is one more than the end found here.
    const int origin = Counted == Rows::from_top ? -1 : task.at.row + (Counted == Rows::one_short ? 1 : 0);
    compare(task, with_period(task, sought, matches.period, true), evidence, [&](int width) {
      const int end = periodic_rows_end(task, width, matches.period);
      return std::vector{tallest_even_power(end - origin, matches.period)};
    });
  });
}

/// One height for each run of V^b_j. Unless `BothSides`, the last 2^b columns are not consulted.
template <bool BothSides>
void heights_from_runs(const Subject& subject, Evidence& evidence) {
  for_each_task(subject, [&](const Task& task, const Sought& sought) {
    const auto runs_from = [&](int col) {
      return squares_at(subject.transposed(), task.set.b, {col, task.at.row});
    };
    compare(task, sought, evidence, [&](int width) {
      std::vector<int> heights;
      for (const definitions::Run& left : runs_from(task.at.col)) {
        for (const definitions::Run& right : runs_from(BothSides ? task.right_col(width) : task.at.col)) {
          if (left.period != right.period) continue;
          const int height = tallest_even_power(std::min(left.end, right.end) - task.at.row, left.period);
          if (task.admits(height)) heights.push_back(height);
        }
      }
      evidence.bounded(std::ssize(heights), 2, task.at);
      return heights;
    });
  });
}

}  // namespace

Check widths_check() {
  return {"thin-widths",       "Candidate widths of a canonical set", widths<true>, widths<false>, "2",
          {{"E19", few_occur}}};
}

Check case_1_check() { return {"thin-case-1", "Heights from few occurrences", case_1<true>, case_1<false>}; }

Check case_2a_check() {
  return {"thin-case-2a",
          "Heights from the ends of progressions",
          case_2a<true, 2>,
          case_2a<false, 2>,
          "8",
          {{"E4", case_2a<true, 1>}}};
}

Check case_2b_check() {
  return {"thin-case-2b",
          "The tallest quartic of a periodic strip",
          case_2b<Rows::from_corner>,
          case_2b<Rows::one_short>,
          {},
          {{"E5", case_2b<Rows::from_top>}}};
}

Check heights_check() {
  return {"thin-heights", "Heights from the runs of the columns", heights_from_runs<true>,
          heights_from_runs<false>, "2"};
}

}  // namespace quartics::checks::thin
