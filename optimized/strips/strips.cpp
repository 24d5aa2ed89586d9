// All lines start as one kind with no runs. A kind splits at the level where its lines get different runs.
#include "optimized/strips/strips.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <numeric>
#include <utility>

#include "core/grid.hpp"
#include "core/progress.hpp"
#include "optimized/strings/later_occurrences.hpp"
#include "optimized/strips/equal_strips.hpp"
#include "optimized/strips/stacked_runs.hpp"

namespace quartics::optimized {
namespace {

/// The runs that ended at one level, and those that ended before. Kinds that have split share them.
struct EndedRuns {
  std::vector<LevelRun> runs;
  std::shared_ptr<const EndedRuns> earlier;
};

/// The runs of a line, up to the level that has been reached.
struct Kind {
  /// The kind that it had one level down.
  int parent = 0;
  /// Those of this level.
  std::shared_ptr<const StripRuns> live;
  std::shared_ptr<const EndedRuns> ended;
  /// Of its parent, and of the runs that are new at level 1 or that ended at a higher one.
  std::uint64_t hash = 0;

  bool operator==(const Kind& other) const {
    return parent == other.parent && live->runs == other.live->runs;
  }
};

std::uint64_t hash_of_runs(int parent, std::span<const LevelRun> runs) {
  std::uint64_t sum = 0;
  for (const LevelRun& each : runs) sum += std::uint64_t(each.run().start + 1) * each.run().end;
  return mixed(sum, parent);
}

class LevelBuilder {
 public:
  LevelBuilder(const Grid& grid, Work& work)
      : grid_(grid), work_(work), last_level_(floor_log(grid.rows()) + 1) {}

  /// Returns the kind of each line. Requires: `rows` numbers equal rows alike.
  std::vector<int> build(const std::vector<int>& rows) {
    kind_of_ = zeroed<int>(rows.size(), work_.threads);
    active_ = zeroed<int>(rows.size() - 1, work_.threads);
    std::iota(active_.begin(), active_.end(), 0);
    add_level(rows);
    while (++level_ <= last_level_ && kinds_.size() > 1 && !active_.empty()) add_level(kind_of_);
    return std::move(kind_of_);
  }

  std::vector<LineRuns> take_kinds() {
    std::vector<LineRuns> lines(kinds_.size());
    in_tasks(kinds_.size(), [&](Range range, Steps& steps) {
      for (int k = range.begin; k < range.end; ++k) lines[k] = all_runs(std::exchange(kinds_[k], {}), steps);
    });
    return lines;
  }

 private:
  /// `halves` has a number for each strip one level down. Lines whose halves have the same are stacked once.
  void add_level(const std::vector<int>& halves) {
    const DistinctStrips distinct(active_, halves, level_, work_);
    const std::vector<int> kinds = adopt(level_ == 1 ? read(distinct.strips) : stack(distinct.strips));
    work_.steps += active_.size();
    std::size_t staying = 0;
    for (std::size_t k = 0; k < active_.size(); ++k) {
      const int line = active_[k];
      kind_of_[line] = kinds[distinct.places[k]];
      active_[staying] = line;
      staying += kinds_[kind_of_[line]].live->runs.empty() ? 0 : 1;
    }
    active_.resize(staying);
    kind_of_.back() = kind_of_.rbegin()[1];  // no quartic starts in the last row, so any kind will do
  }

  /// Level 1, whose halves are rows.
  std::vector<Kind> read(std::span<const Halves> strips) {
    std::vector<Kind> found(strips.size());
    in_tasks(strips.size(), [&](Range range, Steps& steps) {
      for (int k = range.begin; k < range.end; ++k) {
        const Row top = row_of(grid_, strips[k].top);
        const Row bottom = row_of(grid_, strips[k].bottom);
        std::optional<std::vector<Run>> runs = shifted_runs(top, bottom, work_.tuning, steps);
        if (!runs) runs = lyndon_runs(top, bottom, steps);
        const auto live = std::make_shared<StripRuns>(*runs, last_level_);
        found[k] = {0, live, nullptr, hash_of_runs(0, live->runs)};
      }
    });
    return found;
  }

  /// A higher level, whose halves are kinds.
  std::vector<Kind> stack(std::span<const Halves> strips) {
    // The runs of a half are freed when its last strip is done, so that the new ones take their memory.
    std::vector<std::array<std::shared_ptr<const StripRuns>, 2>> halves;
    for (const Halves& strip : strips) halves.push_back({kinds_[strip.top].live, kinds_[strip.bottom].live});
    for (const Halves& strip : strips) kinds_[strip.top].live = nullptr;
    std::vector<Kind> found(strips.size());
    in_tasks(strips.size(), [&](Range range, Steps& steps) {
      std::vector<LevelRun> ended;
      for (int k = range.begin; k < range.end; ++k, ++steps) {
        const int parent = strips[k].top;
        const auto live = std::make_shared<StripRuns>(*halves[k][0], *halves[k][1], level_, ended, steps);
        found[k] = {parent, live, kinds_[parent].ended, hash_of_runs(parent, ended)};
        if (!ended.empty()) found[k].ended = std::make_shared<EndedRuns>(EndedRuns{ended, found[k].ended});
        halves[k] = {};
      }
    });
    return found;
  }

  /// Numbers the kinds of the new level, equal ones mostly alike. The first child of a kind takes its number.
  std::vector<int> adopt(std::vector<Kind> found) {
    std::vector<int> numbers(found.size());
    std::vector<bool> has_child(kinds_.size());
    RecentItems recent(found.size());
    for (int k = 0; k < std::ssize(found); ++k, ++work_.steps) {
      const auto is_twin = [&](int other) { return kinds_[numbers[other]] == found[k]; };
      const int twin = recent.find_or_add(found[k].hash, k, is_twin);
      const int parent = found[k].parent;
      if (twin != k) {
        numbers[k] = numbers[twin];
        work_.steps += found[k].live->runs.size();
      } else if (!has_child[parent]) {
        has_child[parent] = true;
        numbers[k] = parent;
        kinds_[parent] = std::move(found[k]);
      } else {
        numbers[k] = static_cast<int>(kinds_.size());
        kinds_.push_back(std::move(found[k]));
      }
    }
    return numbers;
  }

  LineRuns all_runs(const Kind& kind, Steps& steps) const {
    std::vector<std::span<const LevelRun>> lists = {kind.live->runs};
    for (const EndedRuns* ended = kind.ended.get(); ended != nullptr; ended = ended->earlier.get())
      lists.emplace_back(ended->runs);
    return {lists, grid_.cols(), steps};
  }

  template <class Visit>
  void in_tasks(std::size_t items, Visit visit) {
    work_.for_each_line(items, grid_.cols(), [&](Range range, Steps& steps) {
      report_progress({"runs of meta-strings, levels", level_ - 1, last_level_});
      visit(range, steps);
    });
  }

  const Grid& grid_;
  Work& work_;
  int level_ = 1;
  int last_level_;
  std::vector<Kind> kinds_ = std::vector<Kind>(1);
  std::vector<int> kind_of_;
  std::vector<int> active_;  // the lines that have live runs
};

std::vector<int> ends_of_fifth_powers(std::span<const LineRuns> kinds, int length, Steps& steps) {
  std::vector<int> ends = zeroed<int>(length, 1);
  for (const LineRuns& line : kinds) {
    if (line.anchor_events().empty()) continue;
    for (const LevelRun& each : line.runs()) {
      const Run run = each.run();
      if (run.length() >= 5 * run.period) ends[run.start] = std::max(ends[run.start], run.end);
    }
    steps += line.runs().size();
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin(), [](int x, int y) { return std::max(x, y); });
  steps += length;
  return ends;
}

}  // namespace

Strips::Strips(const Grid& grid, Work& work) : length_(grid.cols()), rows_(equal_rows(grid, work)) {
  lines_repeat_until_ = length_ >= work.tuning.least_length_of_repeated_lines
                            ? repeated_until(rows_, work.steps)
                            : zeroed<int>(rows_.size(), work.threads);
  LevelBuilder builder(grid, work);
  kind_of_ = builder.build(rows_);
  kinds_ = builder.take_kinds();
  fifth_powers_until_ = ends_of_fifth_powers(kinds_, length_, work.steps);
}

}  // namespace quartics::optimized
