#include "cli/web/glossary.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

#include "cli/web/typeset.hpp"
#include "proofs-notes/audit/documents.hpp"

namespace quartics::web {
namespace {

struct Term {
  std::string html;
  std::string entry_id;
};

std::vector<Term> read_terms() {
  std::vector<Term> terms;
  for (const audit::Section& entry : audit::sections_of(audit::document("glossary.md"))) {
    for (auto at = entry.body.find("**"); at != entry.body.npos;) {
      const std::size_t end = entry.body.find("**", at + 2);
      terms.push_back({typeset(entry.body.substr(at + 2, end - at - 2)), glossary_id(entry.heading)});
      at = entry.body.find("**", end + 2);
    }
  }
  return terms;
}

bool is_in_word(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '-';
}

/// Whether the term stands here as a whole word. A single letter must be applied to something, as in g(R).
bool stands_at(const std::string& html, std::size_t at, const std::string& term) {
  if (html.compare(at, term.size(), term) != 0 || (at > 0 && is_in_word(html[at - 1]))) return false;
  const char next = html[at + term.size()];
  return term.size() == 1 ? next == '(' : !is_in_word(next);
}

}  // namespace

std::string glossary_id(std::string_view heading) {
  std::string id = "term-" + std::string(heading);
  std::ranges::replace(id, ' ', '-');
  return id;
}

std::string TermLinker::linked(const std::string& html) {
  static const std::vector<Term> terms = read_terms();
  std::string with_links;
  for (std::size_t at = 0; at < html.size();) {
    const auto term =
        std::ranges::find_if(terms, [&](const Term& each) { return stands_at(html, at, each.html); });
    if (term != terms.end() && linked_.insert(term->entry_id).second) {
      with_links += "<a class='term' href='#" + term->entry_id + "'>" + term->html + "</a>";
      at += term->html.size();
    } else {
      with_links += html[at++];
    }
  }
  return with_links;
}

}  // namespace quartics::web
