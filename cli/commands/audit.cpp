#include <algorithm>
#include <sstream>

#include <unistd.h>

#include "cli/commands/commands.hpp"
#include "cli/output/audit_report.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/json.hpp"
#include "cli/output/progress_line.hpp"
#include "core/grid.hpp"
#include "proofs-notes/audit/report.hpp"
#include "proofs-notes/audit/runner.hpp"

namespace quartics::cli {
namespace {

std::vector<checks::Check> checks_of(const AuditOptions& options) {
  std::vector<checks::Check> checks = options.checks;
  for (checks::Check& check : checks) {
    if (options.no_limit) check.most_cells = Grid::max_cells;
  }
  return checks;
}

std::vector<checks::Check> chosen_checks(const AuditOptions& options) {
  std::vector<checks::Check> checks = audit::selected(checks_of(options), options.only);
  if (!options.bound && !options.weakened) return checks;
  for (const std::string& id : options.only) {
    if (std::ranges::count(checks, id, &checks::Check::id) == 0)
      throw Error("--bound and --weakened vary a statement, and " + id + " is an erratum");
  }
  if (options.bound) {
    if (checks.size() != 1) throw Error("--bound takes one statement, so give --only once");
    return {audit::with_own_bound(audit::bounded_check(checks_of(options), options.only.front()),
                                  *options.bound)};
  }
  std::ranges::transform(checks, checks.begin(), audit::weakened);
  return checks;
}

/// An audit prints nothing until its end, which a mistyped name should not have to wait for.
void require_files(const SourceOptions& source, const CommonOptions& common, const Console& console) {
  if (source.only_case || source.shard != SourceOptions().shard) return;
  for (const std::string& file : source.files) {
    if (file != "-" && ::access(file.c_str(), R_OK) != 0) load_input(file, common, console);
  }
}

Status run_checks(const AuditOptions& options, const CommonOptions& common, const Console& console) {
  const std::vector<checks::Check> checks = chosen_checks(options);
  const differential::Source source = open_source(options.source, common, console);
  require_files(options.source, common, console);
  AuditReport report(options, checks, source.count, common, console);
  Ending ending(console);
  const auto work = [&] {
    ProgressLine line(console);
    const ProgressListener algorithms_muted;
    audit::examine(report.findings(), source, common.thread_count(), [&](const auto& add_grid) {
      ending.update([&] {
        add_grid();
        report.draft_first_violation();
        line.show(std::to_string(report.grids()) + " of " + std::to_string(source.count) + " grids");
      });
    });
    const Stopwatch watch;
    const StopCondition late(options.shrink_time);
    const std::vector<audit::Form*> violated = report.violated_forms();
    for (audit::Form* form : violated) {
      line.show("shrinking witnesses");
      audit::shrink_witness(*form->witness, form->procedure,
                            [&](const auto& change) { ending.update(change); });
    }
    console.wipe();
    if (!violated.empty()) tell_if_shrinking_ran_out(options.shrink_time, watch, console);
  };
  return ending.run(work, [&](const Unfinished& unfinished) { return report.conclude(unfinished); });
}

differential::Source open_starts(const SourceOptions& source, const CommonOptions& common,
                                 const Console& console) {
  differential::Source starts = open_source(source.names_grids() ? source : endless(source), common, console);
  if (starts.count == 0) throw Error("--shard leaves no grid to start from");
  return starts;
}

Status run_maximize(const checks::Check& check, const AuditOptions& options, const CommonOptions& common,
                    const Console& console) {
  audit::Search search{options.source.greatest_side(), options.source.seed};
  search.rounds = options.rounds.value_or(search.rounds);
  search.seconds = options.seconds.value_or(options.rounds ? search.seconds : usual_search_seconds);
  search.shrink_seconds = options.shrink_time.count();
  if (options.source.exhaustive) search.alphabet = options.source.alphabet;
  const differential::Source starts = open_starts(options.source, common, console);
  Outputs outputs({{"--save", options.save}}, options.source.files, common, console);
  Ending ending(console);

  std::optional<audit::Peak> peak;
  const auto keep = [&](const audit::Peak& latest) {
    ending.update([&] {
      const bool first_violation = latest.best.trial.violated() && !(peak && peak->best.trial.violated());
      peak = latest;
      peak->best.grid = starting_with_zero(std::move(peak->best.grid));
      if (first_violation && options.save) outputs.draft(*options.save, to_text(peak->best.grid));
    });
  };
  const auto conclude = [&](const Unfinished& unfinished) {
    if (!peak) return Status::trouble;
    const std::optional<std::string> saved_in = outputs.save(options.save, peak->best.grid);
    std::ostringstream text;
    if (common.json()) {
      write_peak_json(text, check, *peak, unfinished.cause);
    } else {
      audit::write_peak(text, check, *peak, [&](const Grid& grid) { return shown(grid, saved_in); });
    }
    outputs.print(text.str());
    return outputs.finish(peak->best.trial.violated() ? Status::finding : Status::fine);
  };
  return ending.run([&] { keep(audit::maximize(check, starts, search, keep)); }, conclude);
}

}  // namespace

Status run_audit(const AuditOptions& options, const CommonOptions& common, const Console& console) {
  if (!options.maximize) {
    AuditOptions completed = options;
    if (!options.source.names_grids() && (options.bound || options.weakened)) completed.source.suite = true;
    return run_checks(completed, common, console);
  }
  return run_maximize(audit::bounded_check(checks_of(options), *options.maximize), options, common, console);
}

}  // namespace quartics::cli
