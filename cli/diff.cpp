#include <algorithm>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/diff_report.hpp"
#include "cli/json.hpp"
#include "differential/compare.hpp"

namespace quartics::cli {
namespace {

/// The algorithm that the user named takes part however large the grid is.
std::vector<Algorithm> insisting_on(const std::optional<Algorithm>& named, std::vector<Algorithm> table) {
  for (Algorithm& entry : table) {
    if (named && entry.name == named->name) entry.affords = {};
  }
  return table;
}

Status overall_status(const std::vector<DiffReport>& reports, const Console& console) {
  const auto any = [&](differential::Verdict verdict) {
    return std::ranges::any_of(reports,
                               [&](const auto& each) { return each.comparison.verdict() == verdict; });
  };
  if (any(differential::Verdict::disagree)) return Status::finding;
  if (!any(differential::Verdict::not_compared)) return Status::fine;
  console.tell("not every grid was compared; --algorithm NAME makes NAME take part however long it needs");
  return Status::trouble;
}

}  // namespace

Status run_diff(const DiffOptions& options, const CommonOptions& common, const Console& console) {
  const std::vector<Algorithm> contenders = insisting_on(common.algorithm, options.contenders);
  std::vector<DiffReport> reports;
  for (const std::string& file : options.files) {
    const Grid grid = load_grid(file, common, console);
    reports.push_back(
        {file, grid.rows(), grid.cols(), differential::compare(grid, contenders, common.threads)});
    if (!common.json()) console.out << reports.back() << std::flush;
  }
  if (common.json()) write_diff_json(console.out, reports);
  return overall_status(reports, console);
}

}  // namespace quartics::cli
