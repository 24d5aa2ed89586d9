#include "cli/web/audit_page.hpp"

#include <algorithm>
#include <sstream>

#include "cli/io/read.hpp"
#include "cli/render/canvas/text.hpp"
#include "cli/web/documents.hpp"
#include "cli/web/figure.hpp"
#include "cli/web/proofs.hpp"
#include "proofs-notes/audit/catalogue.hpp"

namespace quartics::web {
namespace {

using audit::Finding;
using audit::Form;
using render::xml_text;

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string badge(audit::Verdict verdict) {
  const std::string name(name_of(verdict));
  return "<span class='" + name + "'>" + name + "</span>";
}

std::string link_to(std::string_view id) {
  return "<a href='#" + xml_text(id) + "'>" + xml_text(id) + "</a>";
}

std::string peak_of(const Finding& finding) {
  const Form& form = finding.corrected();
  return form.bound ? grouped(form.observed) + " of " + grouped(*form.bound) : "";
}

std::string proof_paragraph(std::string_view id, const std::string& claim) {
  const std::optional<Proof> proof = proof_of(id);
  if (!proof) return "";
  return "<p class='proof'><b>" + claim + "</b> as <code>" + xml_text(proof->statements) + "</code>. " +
         xml_text(proof->remark) + "</p>\n";
}

std::string_view after_heading(std::string_view markdown) {
  return markdown.substr(std::min(markdown.size(), markdown.find('\n')));
}

/// The stored witness of an erratum, with the place at which the printed form fails on it.
std::string stored_witness(const std::string& erratum) {
  const std::string_view text = document("proofs-notes/witnesses/" + erratum + ".txt");
  if (text.empty()) return "";
  const checks::Subject subject(io::read_bytes(text, erratum, {.format = io::Format::tokens}).grid);
  const checks::Check check = audit::selected(audit::all_checks(), {erratum}).front();
  const checks::Violation violation =
      audit::attempt(check.misprints.front().run, subject).evidence.violation().value_or(checks::Violation{});
  return figure(subject.grid(), violation.at,
                "As printed, " + std::string(check.id) + " fails: " + violation.detail + '.');
}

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
          << document("cli/web/page.css") << "</style></head><body>\n";
    write_opening(command);
    if (!shortfall.empty()) html_ << "<p><b>This audit is " << xml_text(shortfall) << ".</b></p>\n";
    write_table();
    html_ << "<h2 id='statements'>Statements</h2>\n";
    for (const Finding& finding : findings_) write_statement(finding);
    write_errata();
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
    html_ << ".</p>\n<p>An <b>instance</b> is an occurrence of the premise. It is <b>at risk</b> when more "
             "candidates existed than the bound allows. A bound that was never at risk could not have failed "
             "here, and rests on the argument in its note. Positions count from 0.</p>\n"
             "<p>A statement that is <b>proved</b> has a proof in Coq, for all grids and with no axiom, in "
             "the project's <code>proofs-notes/formal</code>.</p>\n";
    if (!command.empty())
      html_ << "<pre>" << render::xml_text(render::shortened(command, 2000)) << "</pre>\n";
  }

  void write_table() {
    html_ << "<h2 id='verdicts'>Verdicts</h2>\n<table><thead><tr><th>id<th>statement<th>verdict<th>instances"
             "<th>peak, of its bound<th>at risk<th>as printed<th>in Coq</thead><tbody>\n";
    for (const Finding& finding : findings_) {
      const Form& form = finding.corrected();
      html_ << "<tr><th>" << link_to(finding.check.id) << "<td>" << xml_text(finding.check.title)
            << (finding.check.stand_in ? " <i>(on a stand-in)</i>" : "") << "<td>" << badge(form.verdict())
            << "<td data-label='instances'>" << grouped(form.instances) << "<td data-label='peak'>"
            << peak_of(finding) << "<td data-label='at risk'>";
      if (!finding.check.bound.empty())
        html_ << (finding.never_at_risk() ? "<b>never</b>" : grouped(form.at_risk));
      html_ << "<td data-label='as printed'>";
      for (const Form& printed : std::span(finding.forms).subspan(1))
        html_ << "<span>" << link_to(printed.erratum) << "&nbsp;" << badge(printed.verdict()) << "</span> ";
      html_ << "<td data-label='in Coq'>" << (proof_of(finding.check.id) ? "proved" : "") << "</tr>\n";
    }
    html_ << "</tbody></table>\n";
  }

  void write_counts(const Finding& finding) {
    const Form& form = finding.corrected();
    html_ << "<p class='counts'>" << badge(form.verdict()) << " Instances: " << grouped(form.instances)
          << '.';
    if (form.bound) {
      html_ << " Bound: " << xml_text(finding.check.bound) << ". Peak: " << peak_of(finding) << ". "
            << (finding.never_at_risk() ? "<b>Never at risk:</b> these grids could not break it."
                                        : "At risk: " + grouped(form.at_risk) + '.');
    }
    if (finding.check.stand_in) html_ << " The check runs a stand-in for what the paper cites.";
    if (finding.skipped > 0) html_ << " Grids left out as too large: " << grouped(finding.skipped) << '.';
    html_ << "</p>\n";
  }

  void write_statement(const Finding& finding) {
    const std::string id(finding.check.id);
    html_ << "<article id='" << xml_text(id) << "'><h3>" << xml_text(id) << ": "
          << xml_text(finding.check.title) << "</h3>\n";
    write_counts(finding);
    html_ << proof_paragraph(id, "Proved in Coq") << "<div class='note'>"
          << html_of(after_heading(document("proofs-notes/statements/" + id + ".md")), ids_)
          << "</div><div class='figures'>\n";
    for (const Form& form : finding.forms) {
      if (form.witness) {
        const std::string which =
            form.erratum.empty() ? "" : " as printed (" + std::string(form.erratum) + ')';
        html_ << figure(form.witness->shown.grid, form.witness->violation.at,
                        "Violated" + which + ": " + form.witness->violation.detail + ". Shrunk from " +
                            render::shortened(form.witness->found_in.name, 300) + '.');
      } else if (form.example) {
        html_ << figure(*form.example->grid, form.example->at,
                        (form.bound ? "The peak, on " : "An instance, on ") +
                            render::shortened(form.example->found_in, 300) + '.');
      }
    }
    html_ << "</div></article>\n";
  }

  /// The file is cut at its headings. The style sheet sets the second and third items of an entry side by
  /// side.
  void write_errata() {
    html_ << "<h2 id='errata'>Errata</h2>\n";
    std::string_view rest = after_heading(document("proofs-notes/errata.md"));
    while (!rest.empty()) {
      const std::string_view part = rest.substr(0, rest.find("\n##", 1));
      rest.remove_prefix(part.size());
      if (part.starts_with("\n### ")) {
        const std::string id(part.substr(5, part.find('.') - 5));
        html_ << "<article class='erratum' id='" << id << "'><div class='note'>" << html_of(part, ids_)
              << proof_paragraph(id, "Refuted in Coq") << "</div><div class='figures'>" << stored_witness(id)
              << "</div></article>\n";
      } else {
        html_ << html_of(part, ids_);
      }
    }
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
