#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/memory_estimate.hpp"
#include "cli/output/diff_report.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/progress_line.hpp"

namespace quartics::cli {
namespace {

using differential::Comparison;

/// The algorithm that the user named takes part however large the grid is.
std::vector<Algorithm> contenders_of(const DiffOptions& options, const std::optional<Algorithm>& named) {
  std::vector<Algorithm> table = options.contenders.value_or(algorithms_for(options.problem));
  if (!named) return table;
  const auto entry = std::ranges::find(table, named->name, &Algorithm::name);
  if (entry == table.end() && options.problem == Problem::runs)
    throw Error("--algorithm " + named->name + " finds no 2D runs; choose oracle or crrwz");
  (entry == table.end() ? table.emplace_back(*named) : *entry).affords = {};
  return table;
}

class DiffRun {
 public:
  DiffRun(const DiffOptions& options, const CommonOptions& common, const Console& console)
      : options_(options),
        common_(common),
        console_(console),
        source_(open_source(options.source, common, console)),
        table_(contenders_of(options, common.algorithm)),
        report_(options, source_, common, console),
        ending_(console) {
    if (options.against)
      solver_ = differential::program_solver(*options.against, Seconds(options.timeout), options.protocol());
    if (solver_ && options.problem == Problem::runs) solver_->match = differential::Match::place;
    if (options.minutes) time_ = Seconds(60 * *options.minutes);
  }

  Status run() {
    return ending_.run(
        [this] {
          options_.source.files.empty() ? try_cases() : try_files();
          shrink_failures();
        },
        [this](const Unfinished& unfinished) { return report_.conclude(unfinished); });
  }

 private:
  bool in_batches() const { return solver_ && options_.batch; }

  std::vector<Comparison> judge_batch(std::span<const Grid> grids) const {
    return differential::compare_batch(grids, table_, common_.thread_count(), solver_.value());
  }

  /// Of one or more of these grids from the first on.
  std::vector<Comparison> judge_files(std::span<const Grid> grids) const {
    const MemoryWatch watch(grids.back(), table_, console_, solver_.has_value());
    const ProgressLine line(console_);
    if (in_batches()) return judge_batch(grids);
    return {differential::compare(grids.front(), table_, common_.threads, solver_)};
  }

  void try_files() {
    const Stopwatch watch;
    std::vector<Grid> waiting;
    for (std::uint64_t k = 0; k < source_.count && (k == 0 || !time_ || watch.elapsed() < *time_);) {
      read_ahead(k, waiting);
      const std::vector<Comparison> comparisons = judge_files(waiting);
      for (std::size_t at = 0; at < comparisons.size(); ++at, ++k)
        ending_.update([&] { report_.add(comparisons[at], [&] { return std::move(waiting[at]); }); });
      waiting.erase(waiting.begin(), waiting.begin() + std::ssize(comparisons));
    }
    if (source_.count > 1) ending_.update([this] { report_.draft(); });
  }

  /// Makes `waiting` hold the files from number k on that are judged together.
  void read_ahead(std::uint64_t k, std::vector<Grid>& waiting) const {
    std::size_t cells = 0;
    for (const Grid& grid : waiting) cells += grid.cells().size();
    while (waiting.empty() || (in_batches() && k + waiting.size() < source_.count &&
                               !differential::is_full_batch(waiting.size(), cells)))
      cells += waiting.emplace_back(source_.grid(k + waiting.size())).cells().size();
  }

  void try_cases() {
    const ProgressLine line(console_);
    const differential::Course course{
        time_, [this](std::uint64_t k, const Comparison& comparison) {
          if (!comparison.mismatches.empty()) console_.wipe();
          ending_.update([&] { report_.add(comparison, [&] { return source_.grid(k); }); });
        }};
    if (in_batches()) {
      differential::run_campaign(
          source_, [this](std::span<const Grid> grids) { return judge_batch(grids); }, course);
      return;
    }
    // A user's program may not bear running twice at once, so it does only when --threads asks.
    const int at_once = solver_ && common_.threads == 0 ? 1 : common_.thread_count();
    differential::run_campaign(
        source_, [this](const Grid& grid) { return differential::compare(grid, table_, 1, solver_); },
        at_once, course);
  }

  void shrink_failures() {
    const Stopwatch watch;
    for (DiffReport::Failed& failed : report_.failures())
      shrink(failed, options_.shrink_time - watch.elapsed());
    if (!report_.failures().empty()) tell_if_shrinking_ran_out(options_.shrink_time, watch, console_);
  }

  void shrink(DiffReport::Failed& failed, Seconds time) {
    const StopCondition late(time);
    const Stopwatch watch;
    ProgressLine line(console_);
    const ProgressListener algorithms_muted;
    const auto keep = [&](const differential::Counterexample& smaller) {
      ending_.update([&] {
        failed.smallest = smaller;
        failed.shrinking = watch.elapsed();
        line.show("shrinking: " + std::to_string(smaller.grid.rows()) + " x " +
                  std::to_string(smaller.grid.cols()));
      });
    };
    const differential::Counterexample found = failed.smallest;
    keep(found);
    keep(differential::shrunk(found.grid, found.comparison, {table_, common_.threads, solver_}, keep));
  }

  const DiffOptions& options_;
  const CommonOptions& common_;
  const Console& console_;
  differential::Source source_;
  std::vector<Algorithm> table_;
  std::optional<differential::Solver> solver_;
  std::optional<Seconds> time_;
  DiffReport report_;
  Ending ending_;
};

}  // namespace

Status run_diff(const DiffOptions& options, const CommonOptions& common, const Console& console) {
  DiffOptions settled = options;
  if (options.minutes) settled.source = endless(options.source);
  // With no solver, larger cases would have one algorithm and nothing to compare it with.
  if (options.problem == Problem::runs && options.source.suite && !options.source.size &&
      !options.source.only_case && !options.against && !common.algorithm)
    settled.source.size = longest_side_for_comparing_runs();
  return DiffRun(settled, common, console).run();
}

}  // namespace quartics::cli
