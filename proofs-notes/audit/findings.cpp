#include "proofs-notes/audit/findings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>

#include "proofs-notes/audit/errata.hpp"

namespace quartics::audit {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 4> names = {"skipped", "vacuous", "holds", "violated"};
  return names[static_cast<std::size_t>(verdict)];
}

bool Form::add(const checks::Evidence& evidence) {
  const bool first = instances == 0 && evidence.instances() > 0;
  ++grids;
  instances += evidence.instances();
  at_risk += evidence.at_risk();
  if (!evidence.bound() || (bound && evidence.observed() <= observed)) return first;
  observed = evidence.observed();
  bound = evidence.bound();
  return true;
}

Verdict Form::verdict() const {
  if (witness) return Verdict::violated;
  if (instances > 0) return Verdict::holds;
  return grids > 0 ? Verdict::vacuous : Verdict::skipped;
}

std::string Form::verdict_text() const {
  if (unreached()) return "not reached";
  return std::string(name_of(verdict())).append(witness ? failure.label : "");
}

Finding::Finding(const checks::Check& audited) : check(audited), forms{{"", audited.run}} {
  for (const checks::Misprint& misprint : check.misprints) {
    const Erratum* const entry = find_erratum(misprint.erratum);
    const Kind kind = entry != nullptr ? entry->kind : Kind{.failure = checks::failure_of_statement};
    forms.push_back({misprint.erratum, misprint.run, kind.name, misprint.failure.value_or(kind.failure)});
  }
}

const Form& Finding::as_printed() const {
  return *std::ranges::max_element(forms.begin() + 1, forms.end(), {}, &Form::verdict);
}

std::string violation_text(const checks::Check& check, const Form& form) {
  std::string text = std::string(check.id) + ' ' + std::string(form.failure.sentence) + " violated";
  if (!form.erratum.empty()) return text + " as printed (" + std::string(form.erratum) + ')';
  return check.variant.empty() ? text : text + ' ' + check.variant;
}

std::string reaching_command(const std::vector<checks::Check>& checks) {
  std::string command = "quartics audit --suite";
  for (const checks::Check& check : checks) command.append(" --only ").append(check.id);
  // An audit runs all its checks in the same variant.
  const checks::Check& first = checks.front();
  if (first.variant.empty()) return command;
  const bool is_weakened = first.run.run == first.weakened.run && first.run.bound == first.weakened.bound;
  return command + (is_weakened ? " --weakened" : " --bound " + first.bound);
}

std::int64_t numeric_bound(const checks::Check& check, std::optional<std::int64_t> seen) {
  const char* const end = check.bound.data() + check.bound.size();
  std::int64_t constant = 0;
  return seen.value_or(std::from_chars(check.bound.data(), end, constant).ptr == end ? constant : 0);
}

}  // namespace quartics::audit
