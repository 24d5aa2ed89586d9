#include "proofs-notes/audit/documents.hpp"

#include <algorithm>
#include <map>

namespace quartics::audit {

std::string_view document(const std::string& path) {
  static const std::map<std::string_view, std::string_view> all = {
#include <embedded.inc>
  };
  const auto found = all.find("proofs-notes/" + path);
  return found == all.end() ? "" : found->second;
}

std::vector<Section> sections_of(std::string_view markdown) {
  std::vector<Section> sections;
  while (!markdown.empty()) {
    const std::string_view whole = markdown.substr(0, markdown.find("\n#"));
    markdown.remove_prefix(std::min(whole.size() + 1, markdown.size()));
    const std::size_t marks = whole.find(' ');
    const std::size_t line_end = std::min(whole.find('\n'), whole.size());
    sections.push_back(
        {static_cast<int>(marks), whole.substr(marks + 1, line_end - marks - 1), whole.substr(line_end)});
  }
  return sections;
}

}  // namespace quartics::audit
