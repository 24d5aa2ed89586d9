#include "proofs-notes/audit/report.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <ostream>
#include <span>
#include <string>

#include "core/grid.hpp"

namespace quartics::audit {
namespace {

using Row = std::array<std::string, 7>;

void write_shape(std::ostream& out, const Specimen& shown) {
  out << (shown.minimal ? "shrunk" : "partly shrunk") << " to " << shown.grid.rows() << " x "
      << shown.grid.cols();
}

void write_violation(std::ostream& out, const checks::Violation& violation) {
  out << "at (" << violation.at.row << ", " << violation.at.col << "): " << violation.detail << '\n';
  constexpr std::size_t most_listed = 12;
  const std::span<const checks::Object> objects = violation.objects;
  for (const auto& [name, part] : objects.first(std::min(objects.size(), most_listed))) {
    out << "  " << name << ": " << part.height << " x " << part.width << " at (" << part.row << ", "
        << part.col << ")\n";
  }
  if (objects.size() > most_listed) out << "  and " << objects.size() - most_listed << " more\n";
}

void write_witness(std::ostream& out, const checks::Check& check, const Form& form, const GridText& text_of) {
  if (!form.witness) return;
  const Witness& witness = *form.witness;
  out << violation_text(check, form) << " on " << witness.found_in.name << ", ";
  write_shape(out, witness.shown);
  out << '\n' << text_of(witness.shown.grid);
  write_violation(out, witness.violation);
  out << "repeat with: " << witness.repeat << "\n\n";
}

/// "violated (E1 E6), not reached (E8)": each verdict, from the most telling down, with its errata.
std::string printed_verdict(const Finding& finding) {
  std::vector<const Form*> forms;
  for (const Form& form : std::span(finding.forms).subspan(1)) forms.push_back(&form);
  std::ranges::stable_sort(forms, std::greater(), &Form::verdict);
  if (forms.empty()) return "-";
  // Programs read the first word as the verdict.
  const Verdict first = forms.front()->verdict();
  std::string text;
  if (forms.front()->unreached())
    text.append(name_of(first)).append(first == Verdict::holds ? " but " : " and ");
  for (std::size_t k = 0; k < forms.size(); ++k) {
    const bool as_before = k > 0 && forms[k]->verdict_text() == forms[k - 1]->verdict_text();
    text += as_before ? " " : (k > 0 ? "), " : "") + forms[k]->verdict_text() + " (";
    text += forms[k]->erratum;
  }
  return text + ')';
}

Row row_of(const Finding& finding) {
  const Form& form = finding.corrected();
  const bool bounded = !finding.check.bound.empty();
  return {
      std::string(finding.check.id),
      std::string(name_of(form.verdict())),
      std::to_string(form.instances),
      bounded ? std::to_string(form.observed) : "-",
      bounded ? std::to_string(numeric_bound(finding.check, form.bound)) : "-",
      printed_verdict(finding),
      std::string(finding.check.title) + (finding.check.variant.empty() ? "" : ", " + finding.check.variant)};
}

void write_aligned(std::ostream& out, const std::vector<Row>& rows) {
  std::array<std::size_t, std::tuple_size_v<Row> - 1> widths = {};
  for (const Row& row : rows) {
    for (std::size_t k = 0; k < widths.size(); ++k) widths[k] = std::max(widths[k], row[k].size());
  }
  for (const Row& row : rows) {
    for (std::size_t k = 0; k < widths.size(); ++k) {
      out << row[k] << std::string(widths[k] + 2 - row[k].size(), ' ');
    }
    out << row.back() << '\n';
  }
}

void write_left_out(std::ostream& out, const Finding& finding) {
  if (finding.skipped == 0) return;
  out << finding.check.id << " left out " << finding.skipped << " of "
      << finding.skipped + finding.corrected().grids << " grids: it affords " << finding.check.most_cells
      << " cells\n";
}

template <class Chosen>
std::string ids_of(const std::vector<Finding>& findings, const std::string& heading, Chosen chosen) {
  std::string ids;
  for (const Finding& finding : findings) {
    if (std::invoke(chosen, finding)) ids.append(" ").append(finding.check.id);
  }
  return ids.empty() ? "" : heading + ids;
}

void write_unreached(std::ostream& out, const std::vector<Finding>& findings) {
  std::vector<checks::Check> vacuous;
  for (const Finding& finding : findings) {
    if (finding.corrected().verdict() == Verdict::vacuous) vacuous.push_back(finding.check);
  }
  if (!vacuous.empty()) out << "to reach what is vacuous here: " << reaching_command(vacuous) << '\n';
  if (std::ranges::any_of(
          findings, [](const Finding& each) { return std::ranges::any_of(each.forms, &Form::unreached); }))
    out << "not reached: these grids did not reach that erratum; proofs-notes/errata.md has one that does\n";
}

void write_caveats(std::ostream& out, const std::vector<Finding>& findings) {
  const std::string safe =
      ids_of(findings, "never at risk, so these grids could not break the bound:", &Finding::never_at_risk);
  const std::string cited = ids_of(findings, "run on a stand-in for what the paper cites:",
                                   [](const Finding& each) { return each.check.stand_in; });
  if (!safe.empty() || !cited.empty())
    out << safe << (safe.empty() || cited.empty() ? "" : "; ") << cited << '\n';
}

}  // namespace

void write_findings(std::ostream& out, const std::vector<Finding>& findings, const GridText& text_of) {
  std::vector<Row> rows = {{"id", "verdict", "instances", "observed", "bound", "as printed", "title"}};
  for (const Finding& finding : findings) {
    for (const Form& form : finding.forms) write_witness(out, finding.check, form, text_of);
    rows.push_back(row_of(finding));
  }
  write_aligned(out, rows);
  write_unreached(out, findings);
  write_caveats(out, findings);
  for (const Finding& finding : findings) write_left_out(out, finding);
}

void write_peak(std::ostream& out, const checks::Check& check, const Peak& peak, const GridText& text_of) {
  const checks::Evidence& evidence = peak.best.trial.evidence;
  out << check.id << ": observed " << evidence.observed() << ", bound "
      << numeric_bound(check, evidence.bound()) << ", rounds " << peak.rounds << ", ";
  if (peak.keeps_its_shape) {
    out << "on " << peak.best.grid.rows() << " x " << peak.best.grid.cols();
  } else {
    write_shape(out, peak.best);
  }
  out << '\n' << text_of(peak.best.grid);
  if (const auto& violation = evidence.violation()) write_violation(out << "violated ", *violation);
}

}  // namespace quartics::audit
