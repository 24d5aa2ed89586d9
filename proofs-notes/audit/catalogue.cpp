#include "proofs-notes/audit/catalogue.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "proofs-notes/audit/errata.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::audit {
namespace {

using checks::Check;
using checks::Misprint;

std::vector<std::string_view> known_ids(const std::vector<Check>& checks) {
  std::vector<std::string_view> ids, errata;
  for (const Check& check : checks) {
    ids.push_back(check.id);
    for (const Misprint& misprint : check.misprints) errata.push_back(misprint.erratum);
  }
  std::ranges::sort(errata, {}, [](std::string_view id) { return std::pair(id.size(), id); });
  ids.insert(ids.end(), errata.begin(), std::unique(errata.begin(), errata.end()));
  return ids;
}

void require_among(const std::vector<std::string_view>& known, const std::string& id,
                   const std::string& lack) {
  if (std::ranges::find(known, id) != known.end()) return;
  std::string message = lack + " '" + id + "'; choose from";
  for (const std::string_view each : known) message.append(" ").append(each);
  throw Error(message);
}

std::string entry_text(const Erratum& erratum) {
  std::string text = std::string(erratum.id) +
                     " has no check, since it was found by reading only. Its kind is '" +
                     std::string(erratum.kind.name) + "'.\n" + std::string(erratum.title) + '.';
  for (const std::string label : {"Place", "Printed", "Correction"})
    text += "\n  " + label + ": " + erratum.item(label);
  text += "\nThe corrected text is checked by";
  for (const std::string& id : erratum.statements()) text += " --only " + id;
  return text;
}

void require_check(const std::vector<Check>& checks, const std::string& id) {
  const Erratum* const erratum = find_erratum(id);
  if (erratum != nullptr && erratum->is_by_reading()) throw Error(entry_text(*erratum));
  require_among(known_ids(checks), id, "there is no check of");
}

}  // namespace

std::vector<Check> all_checks() { return checks::all_statements(); }

std::vector<Check> selected(const std::vector<Check>& checks, const std::vector<std::string>& ids) {
  if (ids.empty()) return checks;
  for (const std::string& id : ids) require_check(checks, id);
  const auto named = [&](std::string_view id) { return std::ranges::find(ids, id) != ids.end(); };
  std::vector<Check> chosen;
  for (Check check : checks) {
    if (!named(check.id)) {
      std::erase_if(check.misprints, [&](const Misprint& misprint) { return !named(misprint.erratum); });
      if (check.misprints.empty()) continue;
    }
    chosen.push_back(std::move(check));
  }
  return chosen;
}

Check with_own_bound(Check check, std::int64_t bound) {
  check.run.bound = bound;
  check.bound = std::to_string(bound);
  check.variant = "with the bound " + check.bound;
  check.misprints.clear();
  return check;
}

Check weakened(Check check) {
  check.run = check.weakened;
  if (!check.bound.empty())
    check.bound = check.run.bound ? std::to_string(*check.run.bound) : "that of the weakened form";
  check.variant = "in its weakened form";
  check.misprints.clear();
  return check;
}

Check bounded_check(const std::vector<Check>& checks, const std::string& id) {
  std::vector<std::string_view> bounded;
  for (const Check& check : checks) {
    if (!check.bound.empty()) bounded.push_back(check.id);
  }
  require_among(bounded, id, "there is no bounded quantity in");
  return *std::ranges::find(checks, id, &Check::id);
}

}  // namespace quartics::audit
