// The notes that are built into the command.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace quartics::audit {

/// The text of a file by its path under proofs-notes/, or nothing.
std::string_view document(const std::string& path);

/// A heading of a Markdown text, with what follows it up to the next.
struct Section {
  /// The number of its # marks.
  int level = 0;
  std::string_view heading;
  std::string_view body;
};

/// Requires: the text starts with a heading, and no line of a code block starts with #.
std::vector<Section> sections_of(std::string_view markdown);

}  // namespace quartics::audit
