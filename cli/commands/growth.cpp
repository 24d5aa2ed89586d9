#include <algorithm>
#include <cmath>

#include "cli/command_line.hpp"
#include "cli/commands/commands.hpp"
#include "cli/output/growth_report.hpp"
#include "cli/output/picture_file.hpp"
#include "cli/output/progress_line.hpp"

namespace quartics::cli {
namespace {

growth::Rules rules_of(const GrowthOptions& options) {
  constexpr int bytes_a_cell = 128;  // for the grid, its text, `optimal` and the solver
  const double affordable = std::sqrt(static_cast<double>(available_memory()) / bytes_a_cell);
  return {options.max_exponent, static_cast<int>(std::min<double>(options.size, affordable)),
          Seconds(options.timeout), Seconds(60 * options.minutes)};
}

std::vector<growth::Series> series_of(const GrowthOptions& options) {
  std::vector<growth::Series> all;
  for (const std::string& name : options.families.empty() ? growth::usual_series() : options.families) {
    if (std::ranges::count(all, name, &growth::Series::name) == 0) all.emplace_back(name);
  }
  return all;
}

}  // namespace

Status run_growth(const GrowthOptions& options, const CommonOptions& common, const Console& console) {
  if (common.algorithm) throw Error("growth takes no --algorithm; it compares with optimal");
  if (options.plot) picture_format("--plot", *options.plot);
  const std::vector<growth::Series> all = series_of(options);
  GrowthReport report(options, all, common, console);
  if (console.program.empty()) throw Error("growth needs the path of the quartics program");
  growth::Examiner examiner("exec " + shell_command({console.program, meter_flag, options.against}),
                            rules_of(options), options.seed);
  Ending ending(console);

  const auto work = [&] {
    ProgressLine line(console);
    for (std::size_t k = 0; k < all.size(); ++k) {
      const std::string place =
          all[k].name + " (" + std::to_string(k + 1) + " of " + std::to_string(all.size()) + ")";
      line.show(place);
      const growth::Outcome outcome =
          examiner.examine(all[k], all.size() - k, [&](const growth::Outcome& so_far) {
            ending.update([&] {
              report.update(k, so_far);
              line.show(place + ": up to side " + std::to_string(so_far.curve.points.back().side));
            });
          });
      ending.update([&] {
        console.wipe();
        report.finish(k, outcome);
      });
    }
    if (!options.worst_minutes || report.has_wrong_answer()) return;
    examiner.find_slowest(report.outcomes(), Seconds(60 * *options.worst_minutes),
                          [&](const growth::Slowest& slowest) {
                            ending.update([&] {
                              report.update(slowest);
                              line.show("the slowest of " + std::to_string(slowest.rounds) + " grids takes " +
                                        in_three_digits(slowest.seconds) + " s");
                            });
                          });
  };
  return ending.run(work, [&](const Unfinished& unfinished) { return report.conclude(unfinished); });
}

}  // namespace quartics::cli
