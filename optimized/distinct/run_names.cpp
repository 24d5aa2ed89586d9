// A pass down the levels and up again. Going down, each run that needs a name asks for the runs of its halves
// that hold its first square. Coming up, it gets its name from theirs.
#include "optimized/distinct/run_names.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/progress.hpp"
#include "optimized/distinct/first_equal.hpp"
#include "optimized/distinct/piece_names.hpp"
#include "optimized/strips/equal_strips.hpp"
#include "optimized/strips/open_runs.hpp"

namespace quartics::optimized {
namespace {

/// A run in the strip of a line, which holds the square with this place among those of its level.
struct Holder {
  int line;
  Run run;
  int square;
};

/// Sweeps one strip, and extends each square to its run. That is open in the square's class, and no other
/// such run holds the square with as short a period (Lemma 2.1). Requires: the squares go by start.
void extend_to_runs(std::span<Holder> squares, std::span<const LevelRun> strip, Steps& steps) {
  std::vector<OpenRun> runs = {OpenRun{}};
  std::array<OpenRuns, max_levels> open{};
  auto next = strip.begin();
  for (Holder& holder : squares) {
    const Run square = holder.run;
    for (; next != strip.end() && next->run().start <= square.start; ++next, ++steps) {
      int place = counted(runs.size());
      add_open_classes(next->run(), square.start, runs);
      for (int k = floor_log(2 * next->run().period); place < std::ssize(runs); ++steps)
        open[k++].add(place++, runs.data(), square.start);
    }
    for (const int place : open[floor_log(square.length())].places()) {
      if (runs[place].period <= square.period && square.end <= runs[place].end) holder.run = runs[place];
    }
  }
}

class RunNamer {
 public:
  RunNamer(const Grid& grid, const Strips& strips, const ByLevel<Square>& squares, Work& work)
      : grid_(grid), strips_(strips), squares_(squares), work_(work), long_runs_(strips.kinds().size()) {
    std::vector<int> lines(grid.rows());
    std::iota(lines.begin(), lines.end(), 0);
    int shortest = grid.cols();
    for (int level = 1; level <= std::ssize(squares); ++level) {
      DistinctStrips distinct(lines, level == 1 ? strips.rows() : equal_strips_.back(), level, work);
      for (int& place : distinct.places) place = distinct.strips[place].line;
      equal_strips_.push_back(std::move(distinct.places));
      for (const Square& square : squares[level - 1]) shortest = std::min(shortest, 2 * square.period);
    }
    work.for_each_line(long_runs_.size(), grid.cols(), [&](Range kinds, Steps& steps) {
      for (int k = kinds.begin; k < kinds.end; steps += strips.kinds()[k++].runs().size()) {
        long_runs_[k].resize(squares.size());
        for (const LevelRun& each : strips.kinds()[k].runs()) {
          if (each.run().length() >= shortest)
            long_runs_[k][std::min(each.highest(), counted(squares.size())) - 1].push_back(each);
        }
      }
    });
  }

  /// Names the runs of the squares that the level above has `asked` about, which are returned, and of this
  /// level's own, which go to `answers`.
  std::vector<RunName> name(int level, std::vector<Square> asked, ByLevel<RunName>& answers) {
    report_progress({"equal quartics, levels", std::ssize(squares_) - level, std::ssize(squares_)});
    descend_to(level);
    const std::size_t from_above = asked.size();
    asked.insert(asked.end(), squares_[level - 1].begin(), squares_[level - 1].end());
    std::vector<Holder> wanted;             // each run once
    std::vector<int> places(asked.size());  // of each square's run among those
    for (const Holder& holder : holders_of(std::move(asked), level)) {
      if (wanted.empty() || wanted.back().run != holder.run || wanted.back().line != holder.line)
        wanted.push_back(holder);
      places[holder.square] = counted(wanted.size() - 1);
    }
    std::vector<Square> in_halves;
    for (const auto& [line, run, _] : std::span(wanted).first(level > 1 ? wanted.size() : 0)) {
      for (const int half : {0, 1 << (level - 1)}) in_halves.push_back({line + half, run.start, run.period});
    }
    const std::vector<RunName> names =
        level == 1 ? named_by_cells(wanted)
                   : named_by_halves(wanted, name(level - 1, std::move(in_halves), answers));
    std::vector<RunName> for_above;
    for (const int place : places)
      (for_above.size() < from_above ? for_above : answers[level - 1]).push_back(names[place]);
    work_.steps += 2 * places.size();
    return for_above;
  }

 private:
  /// Each list of `long_runs_` at this level takes over the runs that it shares with the level above.
  void descend_to(int level) {
    const auto start = [](const LevelRun& each) { return each.run().start; };
    work_.for_each_line(long_runs_.size(), grid_.cols(), [&](Range kinds, Steps& steps) {
      for (ByLevel<LevelRun>& lists : std::span(long_runs_).subspan(kinds.begin, kinds.end - kinds.begin)) {
        std::vector<LevelRun>& own = lists[level - 1];
        for (; std::ssize(lists) > level; lists.pop_back())
          std::ranges::inplace_merge(own, own.insert(own.end(), lists.back().begin(), lists.back().end()), {},
                                     start);
        steps += own.size();
        std::erase_if(own, [=](const LevelRun& each) { return each.lowest() > level; });
      }
    });
  }

  /// Calls `visit(holders, steps)` with those of each line, side by side. Requires: they go by line.
  template <class Visit>
  void for_each_line(std::span<Holder> holders, Visit visit) {
    std::vector<std::span<Holder>> lines;
    for (Holder& holder : holders) {
      if (lines.empty() || lines.back()[0].line != holder.line) lines.emplace_back(&holder, 0);
      lines.back() = {lines.back().data(), &holder + 1};
    }
    work_.for_each_range(counted(lines.size()), work_.tuning.rows_per_task, [&](Range range, Steps& steps) {
      for (int k = range.begin; k < range.end; steps += lines[k++].size()) visit(lines[k], steps);
    });
  }

  /// By line and then by start, with equal ones together. Of equal strips, the first stands for all.
  std::vector<Holder> holders_of(std::vector<Square> squares, int level) {
    const std::vector<int>& equal = equal_strips_[level - 1];
    std::vector<Holder> holders = room_for<Holder>(squares.size(), 1);
    for (const auto& [line, col, period] : std::exchange(squares, {}))
      holders.push_back({equal[line], {col, col + 2 * period, period}, counted(holders.size())});
    work_.steps += radix_sort(holders, [](const Holder& one) { return pair_key(one.line, one.run.start); });
    for_each_line(holders, [&](std::span<Holder> line, Steps& steps) {
      extend_to_runs(line, long_runs_[strips_.kind_of(line[0].line)][level - 1], steps);
      std::vector<Holder> own(line.begin(), line.end());
      steps += radix_sort(own, [](const Holder& each) { return pair_key(each.run.start, each.run.period); });
      std::ranges::copy(own, line.begin());
    });
    return holders;
  }

  std::vector<RunName> named_by_cells(std::span<Holder> wanted) {
    std::vector<Fragment> rotations(wanted.size());
    for_each_line(wanted, [&](std::span<Holder> line, Steps& steps) {
      std::vector<Run> runs;
      for (const Holder& holder : line) runs.push_back(holder.run);
      const int row = line[0].line;
      const std::vector<int> origins =
          least_rotations(row_of(grid_, row), row_of(grid_, row + 1), runs, steps);
      for (int k = 0; k < std::ssize(runs); ++k)
        rotations[&line[k] - wanted.data()] = {row, origins[k], 2, runs[k].period};
    });
    std::vector<RunName> names;
    for (const int first : first_same_piece(grid_, rotations, work_))
      names.push_back({first, rotations[names.size()].col, rotations[names.size()].width});
    return names;
  }

  /// `halves[2k]` and `halves[2k + 1]` name the runs that run k was stacked from. Of the origins of the one
  /// with the longer period, it takes that which is least far into the other.
  std::vector<RunName> named_by_halves(std::span<const Holder> wanted, const std::vector<RunName>& halves) {
    std::vector<RunName> names(wanted.size());
    const auto key = [&](int k, Steps& steps) {
      const Run& run = wanted[k].run;
      const auto [shorter, longer] =
          std::ranges::minmax(halves[2 * k + 1], halves[2 * k], {}, &RunName::period);
      std::pair least(shorter.period, 0);  // the offset, and the origin
      for (int origin = run.start + (longer.period - longer.phase_at(run.start)) % longer.period;
           origin < run.start + run.period; origin += longer.period, ++steps)
        least = std::min(least, {shorter.phase_at(origin), origin});
      names[k] = {0, least.second, run.period};
      return Key{halves[2 * k].name, halves[2 * k + 1].name, least.first};
    };
    for (int k = 0; const int first : first_equal(wanted.size(), work_, key)) names[k++].name = first;
    return names;
  }

  const Grid& grid_;
  const Strips& strips_;
  const ByLevel<Square>& squares_;
  Work& work_;
  ByLevel<int> equal_strips_;                 // for each line, the first line with that strip
  std::vector<ByLevel<LevelRun>> long_runs_;  // for each kind, those as long as some square, by highest level
};

}  // namespace

ByLevel<RunName> name_runs(const Grid& grid, const Strips& strips, const ByLevel<Square>& squares,
                           Work& work) {
  ByLevel<RunName> answers(squares.size());
  if (!squares.empty()) RunNamer(grid, strips, squares, work).name(counted(squares.size()), {}, answers);
  return answers;
}

}  // namespace quartics::optimized
