// The JSON forms of the commands' results, but for long tables, which TableWriter streams.
#pragma once

#include <iosfwd>
#include <vector>

#include <quartics/quartics.hpp>

#include "cli/output/diff_findings.hpp"
#include "harness/growth/growth.hpp"
#include "harness/search/records.hpp"
#include "proofs-notes/audit/explain.hpp"
#include "proofs-notes/audit/findings.hpp"
#include "proofs-notes/audit/maximize.hpp"

namespace quartics::cli {

void write_counts_json(std::ostream& out, const Grid& grid, const Result& result, bool with_steps);
void write_runs_count_json(std::ostream& out, const Grid& grid, std::size_t runs);
void write_diff_json(std::ostream& out, const DiffFindings& findings);
void write_audit_json(std::ostream& out, const std::vector<audit::Finding>& findings,
                      const std::string& unfinished);
void write_peak_json(std::ostream& out, const checks::Check& check, const audit::Peak& peak,
                     const std::string& unfinished);
void write_explanation_json(std::ostream& out, const Fragment& part, const audit::Explanation& found);
void write_growth_json(std::ostream& out, const std::vector<growth::Outcome>& outcomes,
                       const std::optional<growth::Slowest>& slowest, double max_exponent,
                       const std::string& unfinished);
void write_record_json(std::ostream& out, const search::Contest& contest, const search::Record& record,
                       bool exact, const std::string& unfinished);
void write_picture_json(std::ostream& out, const std::string& file, int width, int height);
void write_families_json(std::ostream& out);
/// An array of rows.
void write_grid_json(std::ostream& out, const Grid& grid);

}  // namespace quartics::cli
