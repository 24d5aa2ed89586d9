#include "proofs-notes/audit/errata.hpp"

#include <algorithm>
#include <array>

#include "proofs-notes/audit/documents.hpp"

namespace quartics::audit {
namespace {

constexpr std::array<Kind, 5> kinds = {{
    {"answer", "Wrong answers", checks::failure_of_statement},
    {"statement", "False statements", checks::failure_of_statement},
    {"proof", "Faults in proofs", checks::failure_of_proof},
    {"time",
     "Running time",
     {"gives right answers, but a claim behind its time bound is", " in a claim on time"}},
    {"wording", "Wording", {"stands as it is meant, but one reading of it is", " in one reading"}},
}};

std::vector<Erratum> read_errata() {
  std::vector<Erratum> errata;
  Kind kind;
  for (const Section& section : sections_of(document("errata.md"))) {
    if (section.level == 2)
      kind = kinds.at(std::ranges::find(kinds, section.heading, &Kind::heading) - kinds.begin());
    if (section.level != 3) continue;
    const std::size_t stop = section.heading.find(". ");
    errata.push_back({section.heading.substr(0, stop), section.heading.substr(stop + 2), kind, section.body});
  }
  return errata;
}

/// It ends where the next item or paragraph starts.
std::string_view item_in(std::string_view entry, const std::string& label) {
  const std::string opening = "- **" + label + ".** ";
  entry.remove_prefix(entry.find(opening) + opening.size());
  return entry.substr(0,
                      std::min({entry.find("\n- "), entry.find("\n\n"), entry.find_last_not_of('\n') + 1}));
}

}  // namespace

std::string Erratum::item(const std::string& label) const {
  std::string text(item_in(entry, label));
  for (auto middle = text.find("]("); middle != text.npos; middle = text.find("](")) {
    text.erase(middle, text.find(')', middle) + 1 - middle);
    text.erase(text.rfind('[', middle - 1), 1);
  }
  return text;
}

std::vector<std::string> Erratum::statements() const {
  constexpr std::string_view opening = "](statements/";
  const std::string_view place = item_in(entry, "Place");
  std::vector<std::string> ids;
  for (auto at = place.find(opening); at != place.npos; at = place.find(opening, at)) {
    at += opening.size();
    ids.emplace_back(place.substr(at, place.find(".md", at) - at));
  }
  return ids;
}

const std::vector<Erratum>& all_errata() {
  static const std::vector<Erratum> errata = read_errata();
  return errata;
}

const Erratum* find_erratum(std::string_view id) {
  const auto found = std::ranges::find(all_errata(), id, &Erratum::id);
  return found == all_errata().end() ? nullptr : &*found;
}

}  // namespace quartics::audit
