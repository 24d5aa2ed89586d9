#include "cli/output/audit_report.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "cli/output/json.hpp"
#include "cli/web/audit_page.hpp"
#include "core/grid.hpp"
#include "proofs-notes/audit/report.hpp"

namespace quartics::cli {

using audit::Finding;
using audit::Form;

namespace {

/// The options that change what a check does on a grid.
void add_form_flags(const AuditOptions& options, std::vector<std::string>& words) {
  if (options.bound) words.insert(words.end(), {"--bound", std::to_string(*options.bound)});
  if (options.weakened) words.emplace_back("--weakened");
  if (options.no_limit) words.emplace_back("--no-limit");
}

}  // namespace

AuditReport::AuditReport(const AuditOptions& options, const std::vector<checks::Check>& checks,
                         std::uint64_t planned, const CommonOptions& common, const Console& console)
    : options_(options),
      common_(common),
      console_(console),
      outputs_({{"--save", options.save}, {"--html", options.html}}, options.source.files, common, console),
      findings_(checks.begin(), checks.end()),
      planned_(planned) {}

/// The first whose witness makes the exit status 1, if there is one.
Form* AuditReport::deciding_form() {
  for (Finding& finding : findings_) {
    for (Form& form : finding.forms) {
      if (form.witness && (options_.as_printed || form.erratum.empty())) return &form;
    }
  }
  return nullptr;
}

std::vector<Form*> AuditReport::violated_forms() {
  std::vector<Form*> forms;
  for (Finding& finding : findings_) {
    for (Form& form : finding.forms) {
      if (form.witness) forms.push_back(&form);
    }
  }
  std::ranges::stable_sort(forms, {}, [deciding = deciding_form()](const Form* form) {
    return form == deciding ? 0 : form->witness->shown.grid.cells().size();
  });
  return forms;
}

void AuditReport::draft_first_violation() {
  const Form* const deciding = drafted_ ? nullptr : deciding_form();
  if (deciding == nullptr) return;
  drafted_ = true;
  if (options_.save) outputs_.draft(*options_.save, to_text(deciding->witness->shown.grid));
  if (options_.html) outputs_.draft(*options_.html, page("written at the first violation"));
}

Status AuditReport::conclude(const Unfinished& unfinished) {
  if (unfinished.is_error && grids() == 0) return Status::trouble;
  const Form* const deciding = deciding_form();
  const Grid* const saved = deciding != nullptr ? &deciding->witness->shown.grid : nullptr;
  const std::optional<std::string> saved_in =
      saved != nullptr ? outputs_.save(options_.save, *saved) : std::nullopt;
  add_repeating_commands(saved_in);
  if (options_.html) outputs_.write(*options_.html, page(unfinished.cause));

  std::ostringstream text;
  if (common_.json()) {
    write_audit_json(text, findings_, unfinished.cause);
  } else {
    audit::write_findings(text, findings_, [&](const Grid& grid) {
      return shown(grid, saved != nullptr && grid == *saved ? saved_in : std::nullopt);
    });
    if (unfinished) text << shortfall(unfinished.cause) << '\n';
  }
  outputs_.print(text.str());
  return outputs_.finish(deciding != nullptr ? Status::finding : unfinished ? Status::trouble : verdict());
}

void AuditReport::add_repeating_commands(const std::optional<std::string>& saved_in) {
  const Form* const deciding = deciding_form();
  for (Finding& finding : findings_) {
    for (Form& form : finding.forms) {
      if (!form.witness) continue;
      std::vector<std::string> flags = {"--only",
                                        std::string(form.erratum.empty() ? finding.check.id : form.erratum)};
      if (!form.erratum.empty()) flags.emplace_back("--as-printed");
      add_form_flags(options_, flags);
      form.witness->repeat = repeating_command("audit", form.witness->found_in, form.witness->shown.grid,
                                               &form == deciding ? saved_in : std::nullopt, flags);
    }
  }
}

std::string AuditReport::page(const std::string& cause) const {
  std::vector<std::string> words = source_arguments(options_.source, common_, 0);
  const bool repeatable = !words.empty();
  if (options_.source.only_case) {
    const auto cases = std::ranges::find(words, "--cases");
    if (cases != words.end()) words.erase(cases, cases + 2);
    words.insert(words.end(), {"--case", std::to_string(*options_.source.only_case)});
  }
  for (const std::string& id : options_.only) words.insert(words.end(), {"--only", id});
  add_form_flags(options_, words);
  return web::audit_page(findings_, repeatable ? "quartics audit " + shell_command(words) : "",
                         cause.empty() ? "" : shortfall(cause));
}

std::string AuditReport::shortfall(const std::string& cause) const {
  return "unfinished, after " + std::to_string(grids()) + " of " + std::to_string(planned_) +
         " grids: " + cause;
}

/// Of an audit that ended by itself, and with no witness that decides.
Status AuditReport::verdict() const {
  if (grids() == 0) {
    console_.tell(no_grid_left);
    return Status::trouble;
  }
  if (std::ranges::all_of(findings_, [](const Finding& each) { return each.skipped == 0; }))
    return Status::fine;
  console_.tell("some checks left out grids that are too large; --no-limit runs them however long they need");
  const bool ran =
      std::ranges::any_of(findings_, [](const Finding& each) { return each.corrected().grids > 0; });
  return ran ? Status::fine : Status::trouble;
}

}  // namespace quartics::cli
