// Links from the paper's terms to proofs-notes/glossary.md.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace quartics::web {

/// The id that the entry with this heading has on the page.
std::string glossary_id(std::string_view heading);

/// Links the first term of each entry that one note uses. The terms of an entry are its words in bold.
class TermLinker {
 public:
  /// Takes the texts of the note in their order. Requires: the HTML has no tag but <sub> and <sup>.
  std::string linked(const std::string& html);

 private:
  std::set<std::string> linked_;
};

}  // namespace quartics::web
