#include "cli/output/diff_report.hpp"

#include <algorithm>
#include <sstream>

#include "cli/output/json.hpp"
#include "core/grid.hpp"
#include "core/system/whole_files.hpp"

namespace quartics::cli {

using differential::Comparison;

namespace {

constexpr std::uint64_t enough_to_meet_every_group = 10'000;

std::vector<Output> files_of(const DiffOptions& options) {
  return {{"--save", options.save}, {"--junit", options.junit}};
}

}  // namespace

DiffReport::DiffReport(const DiffOptions& options, const differential::Source& source,
                       const CommonOptions& common, const Console& console)
    : options_(options),
      source_(source),
      common_(common),
      console_(console),
      outputs_(files_of(options), options.source.files, common, console),
      exporting_(options.export_folder.has_value()) {
  findings_.summary.problem = options.problem;
  if (exporting_) prepare_export();
}

void DiffReport::prepare_export() const {
  const std::string& folder = options_.export_folder.value();
  if (folder == "-") throw Error("--export takes a folder, and - is standard output");
  const std::vector<std::string>& inputs = options_.source.files;
  std::vector<Output> others = files_of(options_);
  std::erase_if(others, [](const Output& each) { return !each.path; });
  // Generated cases may have no end.
  const std::uint64_t cases =
      inputs.empty() ? std::min(source_.count, enough_to_meet_every_group) : source_.count;
  for (std::uint64_t k = 0; k < cases && !(inputs.empty() && others.empty()); ++k) {
    for (const char* ending : {".in", ".out"}) {
      const std::string path = folder + '/' + source_.label(k).stem + ending;
      require_no_input(path, inputs);
      for (const Output& other : others) require_apart(other, {"--export", path});
    }
  }
  prepare_folder(folder);
}

void DiffReport::add(const Comparison& comparison, const std::function<Grid()>& grid) {
  const std::uint64_t k = findings_.summary.cases();
  findings_.summary.add(comparison);
  const bool failed = !comparison.mismatches.empty();
  const bool gets_a_line = failed || !options_.source.files.empty();
  if (!gets_a_line && !options_.junit && !exporting_) return;

  const differential::Label label = source_.label(k);
  if (options_.junit) junit_.add(label.group, comparison);
  if (!gets_a_line && !exporting_) return;

  const Grid cells = grid();
  if (gets_a_line) {
    findings_.grids.push_back({label.name, cells.rows(), cells.cols(), comparison, options_.problem});
    if (failed && (failures_.empty() || options_.junit))
      failures_.push_back({label, findings_.grids.back(), {cells, comparison, false}});
    if (failed && findings_.summary.disagreed == 1) draft();
    if (!common_.json()) outputs_.print((std::ostringstream() << findings_.grids.back()).str());
  }
  if (exporting_) export_case(label.stem, comparison, cells);
}

/// The first failed write ends the export, since the others would fail alike.
void DiffReport::export_case(const std::string& stem, const Comparison& comparison, const Grid& grid) {
  const bool solver_alone = std::ranges::all_of(
      comparison.mismatches, [](const differential::Mismatch& each) { return each.algorithm == "solver"; });
  if (comparison.reference.empty() || !solver_alone) return;
  const std::string path = options_.export_folder.value() + '/' + stem;
  exporting_ = outputs_.write(path + ".in", differential::solver_input(grid, options_.protocol())) &&
               outputs_.write(path + ".out", std::to_string(comparison.thin + comparison.thick) + '\n');
}

void DiffReport::draft() const {
  if (failures_.empty()) return;
  if (options_.save) outputs_.draft(*options_.save, to_text(failures_.front().smallest.grid));
  if (options_.junit) outputs_.draft(*options_.junit, junit_xml(""));
}

Status DiffReport::conclude(const Unfinished& unfinished) {
  findings_.unfinished = unfinished.cause;
  const std::optional<std::string> saved_in =
      failures_.empty() ? std::nullopt : outputs_.save(options_.save, failures_.front().smallest.grid);
  if (options_.junit)
    outputs_.write(*options_.junit, junit_xml(source_.count == 0 ? no_grid_left : unfinished.cause));
  if (!unfinished.is_error || findings_.summary.cases() > 0) print_conclusion(saved_in);
  return outputs_.finish(!failures_.empty() ? Status::finding : unfinished ? Status::trouble : verdict());
}

void DiffReport::print_conclusion(const std::optional<std::string>& saved_in) {
  if (!failures_.empty()) {
    findings_.smallest = failures_.front().smallest;
    findings_.repeat = repeating(failures_.front(), saved_in);
  }
  std::ostringstream text;
  if (common_.json()) {
    write_diff_json(text, findings_);
  } else {
    if (findings_.smallest) {
      text << report_of(*findings_.smallest, options_.problem) << shown(findings_.smallest->grid, saved_in)
           << "repeat with: " << findings_.repeat << '\n';
    }
    if (options_.source.files.size() != 1 || !findings_.unfinished.empty()) text << findings_.summary;
  }
  outputs_.print(text.str());
}

/// Of a run that ended by itself, and with no mismatch.
Status DiffReport::verdict() const {
  const differential::Summary& summary = findings_.summary;
  if (summary.cases() == 0) {
    console_.tell(no_grid_left);
    return Status::trouble;
  }
  if (summary.cases() < source_.count && !options_.source.family)
    console_.tell("the time was up after " + std::to_string(summary.cases()) + " of " +
                  std::to_string(source_.count) + " cases");
  if (summary.skipped == 0) return Status::fine;
  console_.tell("not every grid was compared; --algorithm NAME makes NAME take part however long it needs");
  return Status::trouble;
}

std::string DiffReport::repeating(const Failed& failed, const std::optional<std::string>& saved_in) const {
  differential::Label label = failed.label;
  // What failed only in a batch needs the grids around it.
  if (failed.found.comparison.flaky())
    label.arguments = source_arguments(options_.source, common_, findings_.summary.cases());
  std::vector<std::string> words;
  if (options_.problem == Problem::runs) words = {"--problem", "runs"};
  if (common_.algorithm) words.insert(words.end(), {"--algorithm", common_.algorithm->name});
  for (const std::string& id : common_.errata) words.insert(words.end(), {"--erratum", id});
  if (options_.against) {
    words.insert(words.end(), {"--against", *options_.against, "--timeout",
                               (std::ostringstream() << options_.timeout).str()});
    if (options_.batch) words.emplace_back("--batch");
  }
  return repeating_command("diff", label, failed.smallest.grid, saved_in, words);
}

std::string DiffReport::junit_xml(const std::string& error) const {
  JunitReport report = junit_;
  for (const Failed& failed : failures_) {
    std::ostringstream details;
    details << failed.found << report_of(failed.smallest, options_.problem) << failed.smallest.grid
            << "repeat with: " << repeating(failed, std::nullopt) << '\n';
    report.fail(failed.label.group, failed.smallest.comparison.mismatches.front(), details.str(),
                failed.shrinking);
  }
  if (!error.empty() && failures_.empty()) report.break_off(error);

  // Cases that are drawn until the time is up have then had all the time that was meant for them.
  const std::uint64_t done = findings_.summary.cases();
  const bool had_their_time = options_.source.family && failures_.empty() && error.empty();
  const std::uint64_t left = had_their_time ? 0 : source_.count - done;
  for (std::uint64_t k = 0; k < std::min(left, enough_to_meet_every_group); ++k)
    report.leave_out(source_.label(done + k).group);
  return report.xml(watch_.elapsed());
}

}  // namespace quartics::cli
