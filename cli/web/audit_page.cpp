#include "cli/web/audit_page.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "cli/io/read.hpp"
#include "cli/render/canvas/text.hpp"
#include "cli/web/figure.hpp"
#include "cli/web/glossary.hpp"
#include "cli/web/proofs.hpp"
#include "cli/web/prose.hpp"
#include "cli/web/typeset.hpp"
#include "proofs-notes/audit/catalogue.hpp"
#include "proofs-notes/audit/documents.hpp"
#include "proofs-notes/audit/errata.hpp"

namespace quartics::web {
namespace {

using audit::document;
using audit::Finding;
using audit::Form;
using render::xml_text;

constexpr std::array<std::pair<std::string_view, std::string_view>, 1> style_sheet = {{
#include <embedded.inc>
}};

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string badge(audit::Verdict verdict) {
  const std::string name(name_of(verdict));
  return "<span class='" + name + "'>" + name + "</span>";
}

std::string badge(const Form& form) {
  return "<span class='" + std::string(form.unreached() ? "vacuous" : name_of(form.verdict())) + "'>" +
         form.verdict_text() + "</span>";
}

std::string link_to(std::string_view id) {
  return "<a href='#" + xml_text(id) + "'>" + xml_text(id) + "</a>";
}

std::string title_of(const checks::Check& check) {
  return typeset(check.title) + (check.variant.empty() ? "" : ", <i>" + xml_text(check.variant) + "</i>");
}

/// Coq proves the statement, and not a user's variant of it.
bool is_proved(const checks::Check& check) { return check.variant.empty() && proof_of(check.id); }

std::string peak_of(const Finding& finding) {
  const Form& form = finding.corrected();
  return form.bound ? grouped(form.observed) + " of " + grouped(*form.bound) : "";
}

std::string proof_paragraph(std::string_view id, const std::string& claim) {
  const std::optional<Proof> proof = proof_of(id);
  if (!proof) return "";
  return "<p class='proof'><b>" + claim + "</b> as <code>" + xml_text(proof->statements) + "</code>. " +
         typeset(proof->remark) + "</p>\n";
}

std::string_view after_heading(std::string_view markdown) {
  return markdown.substr(std::min(markdown.size(), markdown.find('\n')));
}

/// `source` is HTML.
std::string violation_figure(const checks::Check& check, const Form& form, const Grid& grid,
                             const checks::Violation& violation, const std::string& source = "") {
  return figure(grid, violation,
                xml_text(violation_text(check, form)) + ": " + typeset(violation.detail) + '.' + source);
}

/// The stored witness of an erratum, with the place at which the printed form fails on it.
std::string stored_witness(const std::string& erratum) {
  const std::string_view text = document("witnesses/" + erratum + ".txt");
  if (text.empty()) return "";
  const checks::Subject subject(io::read_bytes(text, erratum, {.format = io::Format::tokens}).grid);
  const Finding finding(audit::selected(audit::all_checks(), {erratum}).front());
  const Form& printed = finding.forms.back();
  return violation_figure(
      finding.check, printed, subject.grid(),
      audit::attempt(printed.procedure, subject).evidence.violation().value_or(checks::Violation{}));
}

std::string name_text(const std::string& grid_name) { return xml_text(render::shortened(grid_name, 300)); }

constexpr std::string_view how_to_read = R"(<dl>
<dt>Instance<dd>One occurrence of the premise. A check with no instance is <span class='vacuous'>vacuous</span>: it tested nothing.
<dt>At risk<dd>An instance of a bound is at risk when more candidates existed than the bound allows. Each note says what its
candidates are. A bound that was never at risk could not have failed here, and rests on the argument in its note.
<dt>Weakened<dd>A variant of the statement that is false, mostly with a weaker premise or a lower bound. That the check rejects it shows
that the check can fail. <code>--only ID --weakened</code> gives a counterexample, and <code>--only ID --bound N</code> tries a bound of your own.
<dt>As printed<dd>The check with one erratum left uncorrected. <span class='vacuous'>not reached</span> means that these grids did not
show the erratum; its entry has a grid that does.
<dt>Proved<dd>The statement has a proof in Coq, for all grids and with no axiom, in the project's <code>proofs-notes/formal</code>.
No claim of time is proved.
<dt>Pictures<dd>Each outlines what the statement speaks of, under the letters of its note. Cells that take no part are pale. Sizes are
height × width, and positions count from 0. The <a href='#glossary'>glossary</a> has the paper's terms.
</dl>
)";

class Page {
 public:
  explicit Page(const std::vector<Finding>& findings) : findings_(findings) {
    html_.exceptions(std::ios::badbit);  // or running out of memory would cut the page short
    for (const Finding& finding : findings) ids_.emplace(finding.check.id);
  }

  std::string written(const std::string& command, const std::string& shortfall) {
    html_ << "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
             "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
             "<link rel='icon' href='data:,'><title>An audit of Optimal Bounds for Distinct "
             "Quartics</title>\n<style>"
          << style_sheet.front().second << "</style></head><body>\n";
    write_opening(command);
    if (!shortfall.empty()) html_ << "<p><b>This audit is " << xml_text(shortfall) << ".</b></p>\n";
    write_table();
    html_ << "<h2 id='statements'>Statements</h2>\n";
    for (const Finding& finding : findings_) write_statement(finding);
    write_errata();
    write_glossary();
    html_ << "</body></html>\n";
    return html_.str();
  }

 private:
  void write_opening(const std::string& command) {
    const std::uint64_t grids = findings_.front().corrected().grids + findings_.front().skipped;
    html_ << "<h1>An audit of <i>Optimal Bounds for Distinct Quartics</i></h1>\n"
             "<p>Each statement of the paper by Charalampopoulos, Gawrychowski and Ghazawi was checked from "
             "its "
             "definitions, with the <a href='#errata'>errata</a> corrected, on "
          << grouped(grids) << (grids == 1 ? " grid:" : " grids:");
    using enum audit::Verdict;
    for (const audit::Verdict verdict : {holds, violated, vacuous, skipped}) {
      const auto count = std::ranges::count(findings_, verdict,
                                            [](const Finding& each) { return each.corrected().verdict(); });
      if (count > 0) html_ << ' ' << badge(verdict) << "&nbsp;" << count;
    }
    html_ << ".</p>\n" << how_to_read;
    if (!command.empty())
      html_ << "<pre>" << render::xml_text(render::shortened(command, 2000)) << "</pre>\n";
  }

  void write_table() {
    html_ << "<h2 id='verdicts'>Verdicts</h2>\n<table><thead><tr><th>id<th>statement<th>verdict<th>instances"
             "<th>peak, of its bound<th>at risk<th>as printed<th>in Coq</thead><tbody>\n";
    for (const Finding& finding : findings_) {
      const Form& form = finding.corrected();
      html_ << "<tr><th>" << link_to(finding.check.id) << "<td>" << title_of(finding.check)
            << (finding.check.stand_in ? " <i>(on a stand-in)</i>" : "") << "<td>" << badge(form.verdict())
            << "<td data-label='instances'>" << grouped(form.instances) << "<td data-label='peak'>"
            << peak_of(finding) << "<td data-label='at risk'>";
      if (!finding.check.bound.empty())
        html_ << (finding.never_at_risk() ? "<b>never</b>" : grouped(form.at_risk));
      html_ << "<td data-label='as printed'>";
      for (const Form& printed : std::span(finding.forms).subspan(1))
        html_ << "<span>" << link_to(printed.erratum) << "&nbsp;" << badge(printed) << "</span> ";
      html_ << "<td data-label='in Coq'>" << (is_proved(finding.check) ? "proved" : "") << "</tr>\n";
    }
    html_ << "</tbody></table>\n";
  }

  void write_counts(const Finding& finding) {
    const Form& form = finding.corrected();
    html_ << "<p class='counts'>" << badge(form.verdict()) << " Instances: " << grouped(form.instances)
          << '.';
    if (form.bound) {
      html_ << " Bound: " << typeset(finding.check.bound) << ". Peak: " << peak_of(finding) << ". "
            << (finding.never_at_risk() ? "<b>Never at risk:</b> these grids could not break it."
                                        : "At risk: " + grouped(form.at_risk) + '.');
    }
    if (form.verdict() == audit::Verdict::vacuous)
      html_ << " To reach its premise: <code>" << xml_text(audit::reaching_command({finding.check}))
            << "</code>.";
    if (finding.check.stand_in) html_ << " The check runs a stand-in for what the paper cites.";
    if (finding.skipped > 0) html_ << " Grids left out as too large: " << grouped(finding.skipped) << '.';
    html_ << "</p>\n";
  }

  void write_statement(const Finding& finding) {
    const std::string id(finding.check.id);
    html_ << "<article id='" << xml_text(id) << "'><h3>" << xml_text(id) << ": " << title_of(finding.check)
          << "</h3>\n";
    write_counts(finding);
    if (is_proved(finding.check)) html_ << proof_paragraph(id, "Proved in Coq");
    html_ << "<div class='note'>" << html_of(after_heading(document("statements/" + id + ".md")), ids_)
          << "</div><div class='figures'>\n";
    for (const Form& form : finding.forms) {
      if (form.witness) {
        html_ << violation_figure(finding.check, form, form.witness->shown.grid, form.witness->violation,
                                  " Shrunk from " + name_text(form.witness->found_in.name) + '.');
      } else if (form.example) {
        html_ << figure(
            *form.example->grid, form.example->instance,
            (form.bound ? "The peak, on " : "An instance, on ") + name_text(form.example->found_in) + '.');
      }
    }
    html_ << "</div></article>\n";
  }

  /// The style sheet sets the second and third items of an entry side by side.
  void write_erratum(const audit::Erratum& erratum) {
    const std::string id(erratum.id);
    html_ << "<article class='erratum' id='" << id << "'><h4>" << id << ". " << typeset(erratum.title)
          << " <span class='kind'>" << erratum.kind.name << "</span></h4><div class='note'>"
          << html_of(erratum.entry, ids_) << proof_paragraph(id, "The printed text is refuted in Coq")
          << "</div><div class='figures'>" << stored_witness(id) << "</div></article>\n";
  }

  void write_errata() {
    html_ << "<h2 id='errata'>Errata</h2>\n";
    for (const audit::Section& section : audit::sections_of(document("errata.md"))) {
      if (section.level == 2) html_ << "<h3 class='kinds'>" << section.heading << "</h3>\n";
      if (section.level <= 2) html_ << html_of(section.body, ids_);
      for (const audit::Erratum& erratum : audit::all_errata()) {
        if (erratum.kind.heading == section.heading) write_erratum(erratum);
      }
    }
  }

  void write_glossary() {
    html_ << "<h2 id='glossary'>Glossary</h2>\n<dl>";
    for (const audit::Section& entry : audit::sections_of(document("glossary.md"))) {
      if (entry.level == 2)
        html_ << "<dt id='" << glossary_id(entry.heading) << "'>" << entry.heading << "<dd>"
              << html_of(entry.body, ids_, Terms::plain);
    }
    html_ << "</dl>\n";
  }

  const std::vector<Finding>& findings_;
  std::set<std::string> ids_;
  std::ostringstream html_;
};

}  // namespace

std::string audit_page(const std::vector<Finding>& findings, const std::string& command,
                       const std::string& shortfall) {
  return Page(findings).written(command, shortfall);
}

}  // namespace quartics::web
