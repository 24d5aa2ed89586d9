#include "cli/output/json.hpp"

#include <cstddef>
#include <ostream>
#include <span>

#include <nlohmann/json.hpp>

#include "cli/output/junit.hpp"
#include "cli/output/quartic_columns.hpp"
#include "core/bits.hpp"
#include "core/grid.hpp"
#include "harness/generators/families.hpp"

namespace quartics::cli {
namespace {

using Json = nlohmann::ordered_json;

/// A file name need not be UTF-8, and JSON must be: stray bytes become U+FFFD.
void write_document(std::ostream& out, const Json& document) {
  out << document.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

template <class Range, class Convert>
Json array_of(const Range& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

Json entry_json(const Quartic& entry, Problem problem) {
  Json object;
  const auto fields = quartic_fields(entry);
  std::span<const std::string_view> columns = quartic_columns;
  if (problem == Problem::runs) columns = run_columns;
  const std::size_t known = entry.root_height == 0 ? 4 : columns.size();  // a user's solver names no root
  for (std::size_t i = 0; i < known; ++i) {
    std::visit([&](auto value) { object[std::string(columns[i])] = value; }, fields[i]);
  }
  return object;
}

Json mismatch_json(const differential::Mismatch& mismatch, Problem problem) {
  const auto entry = [=](const Quartic& each) { return entry_json(each, problem); };
  Json object = {{"algorithm", mismatch.algorithm},
                 {"missed", array_of(mismatch.missed, entry)},
                 {"invented", array_of(mismatch.invented, entry)},
                 {"cause", mismatch.cause + mismatch.detail}};
  if (mismatch.timed_out()) object["timed_out"] = true;
  if (!mismatch.flaky.empty()) object["flaky"] = mismatch.flaky;
  return object;
}

Json report_json(const differential::GridReport& report) {
  const differential::Comparison& comparison = report.comparison;
  Json object = {{"file", report.name},       {"rows", report.rows},       {"cols", report.cols},
                 {"verdict", "not_compared"}, {"compared", Json::array()}, {"skipped", comparison.skipped}};
  if (comparison.verdict() == differential::Verdict::not_compared) return object;
  object["verdict"] = comparison.verdict() == differential::Verdict::agree ? "agree" : "disagree";
  object["compared"] = comparison.eligible;
  if (report.problem == Problem::runs) {
    object["runs"] = comparison.thin;
  } else {
    object["distinct"] = comparison.thin + comparison.thick;
    object["thin"] = comparison.thin;
    object["thick"] = comparison.thick;
  }
  object["mismatches"] =
      array_of(comparison.mismatches, [&](const auto& each) { return mismatch_json(each, report.problem); });
  return object;
}

Json rows_json(const Grid& grid) {
  Json rows;
  for_each_cell({0, 0, grid.rows(), grid.cols()},
                [&](int row, int col) { rows[row].push_back(grid(row, col)); });
  return rows;
}

Json summary_json(const differential::Summary& summary) {
  return {{"cases", summary.cases()},       {"compared", summary.compared},
          {"skipped", summary.skipped},     {"with_thick", summary.with_thick},
          {"disagreed", summary.disagreed}, {"too_large_for", summary.too_large_for}};
}

Json counterexample_json(const differential::Counterexample& smallest, Problem problem) {
  const Grid& grid = smallest.grid;
  Json object = report_json({"", grid.rows(), grid.cols(), smallest.comparison, problem});
  object.erase("file");
  object["minimal"] = smallest.minimal;
  object["grid"] = rows_json(grid);
  return object;
}

Json cell_json(Cell cell) { return {{"row", cell.row}, {"col", cell.col}}; }

Json fragment_json(const Fragment& part) {
  return {{"row", part.row}, {"col", part.col}, {"height", part.height}, {"width", part.width}};
}

void add_shrunk(Json& object, const audit::Specimen& shown) {
  object["witness"] = to_text(shown.grid);
  object["rows"] = shown.grid.rows();
  object["cols"] = shown.grid.cols();
  object["minimal"] = shown.minimal;
}

void add_violation(Json& object, const checks::Violation& violation) {
  object["position"] = cell_json(violation.at);
  object["objects"] = array_of(violation.objects, [](const checks::Object& each) {
    Json named = {{"name", each.name}};
    named.update(fragment_json(each.part));
    return named;
  });
  object["detail"] = violation.detail;
}

void add_bound(Json& object, const checks::Check& check, std::int64_t observed,
               std::optional<std::int64_t> bound) {
  object["observed"] = observed;
  object["bound"] = audit::numeric_bound(check, bound);
  object["formula"] = check.bound;
}

Json form_json(const audit::Form& form) {
  Json object;
  if (!form.erratum.empty())
    object = {{"erratum", form.erratum}, {"kind", form.kind}, {"reached", form.witness.has_value()}};
  object["verdict"] = audit::name_of(form.verdict());
  object["instances"] = form.instances;
  if (!form.witness) return object;
  add_shrunk(object, form.witness->shown);
  add_violation(object, form.witness->violation);
  object["found_in"] = form.witness->found_in.name;
  object["repeat"] = form.witness->repeat;
  return object;
}

Json finding_json(const audit::Finding& finding) {
  const checks::Check& check = finding.check;
  const audit::Form& corrected = finding.corrected();
  Json object = {{"id", check.id}, {"title", check.title}};
  if (!check.variant.empty()) object["variant"] = check.variant;
  object.update(form_json(corrected));
  if (corrected.verdict() == audit::Verdict::vacuous) object["reached_by"] = audit::reaching_command({check});
  if (!check.bound.empty()) {
    add_bound(object, check, corrected.observed, corrected.bound);
    object["at_risk"] = corrected.at_risk;
  }
  object["stand_in"] = check.stand_in;
  object["grids"] = corrected.grids;
  object["skipped"] = finding.skipped;
  if (check.misprints.empty()) return object;
  object["as_printed"] = form_json(finding.as_printed());
  object["as_printed"]["errata"] = array_of(std::span(finding.forms).subspan(1), form_json);
  return object;
}

Json point_json(const growth::Point& point) {
  return {{"side", point.side},
          {"seconds", point.seconds},
          {"peak_bytes", point.peak_bytes},
          {"optimal_seconds", point.optimal_seconds}};
}

Json outcome_json(const growth::Outcome& outcome) {
  const growth::Curve& curve = outcome.curve;
  Json object = {{"family", outcome.series.name},
                 {"verdict", name_of(outcome.verdict)},
                 {"exponent", nullptr},
                 {"startup_seconds", curve.start_up_seconds},
                 {"points", array_of(curve.points, point_json)}};
  if (curve.exponent) object.update({{"exponent", *curve.exponent}, {"first_side", curve.first_side}});
  if (!curve.doubt.empty()) object["cause"] = curve.doubt;
  if (outcome.fault)
    object.update({{"side", outcome.fault->grid.rows()},
                   {"cause", in_one_line(outcome.fault->mismatch) + outcome.fault->mismatch.detail}});
  return object;
}

Json family_json(const generators::Family& family) {
  return {{"name", family.name}, {"description", family.description}};
}

}  // namespace

void write_counts_json(std::ostream& out, const Grid& grid, const Result& result, bool with_steps) {
  Json object = {{"rows", grid.rows()},           {"cols", grid.cols()}, {"alphabet", alphabet_size(grid)},
                 {"distinct", result.distinct()}, {"thin", result.thin}, {"thick", result.thick}};
  if (with_steps) object["steps"] = result.steps;
  write_document(out, object);
}

void write_runs_count_json(std::ostream& out, const Grid& grid, std::size_t runs) {
  write_document(
      out, {{"rows", grid.rows()}, {"cols", grid.cols()}, {"alphabet", alphabet_size(grid)}, {"runs", runs}});
}

void write_diff_json(std::ostream& out, const DiffFindings& findings) {
  Json document = {{"grids", array_of(findings.grids, report_json)},
                   {"summary", summary_json(findings.summary)}};
  if (findings.smallest) {
    document["shrunk"] = counterexample_json(*findings.smallest, findings.summary.problem);
    document["repeat"] = findings.repeat;
  }
  if (!findings.unfinished.empty()) document["unfinished"] = findings.unfinished;
  write_document(out, document);
}

void write_audit_json(std::ostream& out, const std::vector<audit::Finding>& findings,
                      const std::string& unfinished) {
  Json document = {{"statements", array_of(findings, finding_json)}, {"left_out", Json::array()}};
  for (const audit::Finding& finding : findings) {
    if (finding.skipped > 0) document["left_out"].push_back(finding.check.id);
  }
  if (!unfinished.empty()) document["unfinished"] = unfinished;
  write_document(out, document);
}

void write_peak_json(std::ostream& out, const checks::Check& check, const audit::Peak& peak,
                     const std::string& unfinished) {
  const checks::Evidence& evidence = peak.best.trial.evidence;
  Json object = {{"id", check.id}, {"title", check.title}, {"rounds", peak.rounds}};
  add_bound(object, check, evidence.observed(), evidence.bound());
  add_shrunk(object, peak.best);
  if (const auto& violation = evidence.violation()) add_violation(object, *violation);
  if (!unfinished.empty()) object["unfinished"] = unfinished;
  write_document(out, object);
}

void write_explanation_json(std::ostream& out, const Fragment& part, const audit::Explanation& found) {
  Json object = {{"quartic", found.quartic.has_value()}};
  object.update(fragment_json(part));
  if (found.differing)
    object["differing"] =
        Json::array({cell_json(found.differing->first), cell_json(found.differing->second)});
  if (found.quartic) {
    object.update(entry_json(found.quartic->occurrence, Problem::quartics));
    object["canonical_set"] = {floor_log(part.height), floor_log(part.width)};
    object["extreme"] = !found.quartic->dominated_by;
    if (found.quartic->dominated_by) object["also_at"] = cell_json(*found.quartic->dominated_by);
    object["listed_at"] = cell_json(found.quartic->listed_at);
  }
  write_document(out, object);
}

void write_growth_json(std::ostream& out, const std::vector<growth::Outcome>& outcomes,
                       const std::optional<growth::Slowest>& slowest, double max_exponent,
                       const std::string& unfinished) {
  Json document = {{"max_exponent", max_exponent}, {"families", array_of(outcomes, outcome_json)}};
  if (slowest) {
    document["worst"] = {{"description", slowest->description},
                         {"side", slowest->grid.rows()},
                         {"seconds", slowest->seconds},
                         {"optimal_seconds", slowest->optimal_seconds},
                         {"rounds", slowest->rounds}};
    if (slowest->mismatch)
      document["worst"]["cause"] = in_one_line(*slowest->mismatch) + slowest->mismatch->detail;
  }
  if (!unfinished.empty()) document["unfinished"] = unfinished;
  write_document(out, document);
}

void write_record_json(std::ostream& out, const search::Contest& contest, const search::Record& record,
                       bool exact, const std::string& unfinished) {
  Json document = {{"problem", contest.problem == Problem::runs ? "runs" : "quartics"},
                   {"rows", contest.rows},
                   {"cols", contest.cols},
                   {"alphabet", contest.alphabet},
                   {"value", record.value},
                   {"exact", exact},
                   {"grids", record.grids},
                   {"grid", rows_json(record.grid)}};
  if (!unfinished.empty()) document["unfinished"] = unfinished;
  write_document(out, document);
}

void write_picture_json(std::ostream& out, const std::string& file, int width, int height) {
  write_document(out, {{"file", file}, {"width", width}, {"height", height}});
}

void write_families_json(std::ostream& out) {
  write_document(out, array_of(generators::families(), family_json));
}

void write_grid_json(std::ostream& out, const Grid& grid) {
  for (int row = 0; row < grid.rows(); ++row) {
    out << (row == 0 ? "[\n" : ",\n");
    for (int col = 0; col < grid.cols(); ++col) out << (col == 0 ? '[' : ',') << grid(row, col);
    out << ']';
  }
  out << "\n]\n";
}

}  // namespace quartics::cli
