// The entries of proofs-notes/errata.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proofs-notes/checks/check.hpp"

namespace quartics::audit {

/// What is wrong as printed.
struct Kind {
  /// "proof".
  std::string_view name;
  /// The section that its entries are filed under.
  std::string_view heading;
  checks::Failure failure;
};

struct Erratum {
  std::string_view id;
  std::string_view title;
  Kind kind;
  /// In Markdown.
  std::string_view entry;

  /// Such a one has no check.
  bool is_by_reading() const { return entry.starts_with("\n\n*By reading only.*"); }
  /// The text of its item "Place", "Printed" or "Correction", without the targets of links.
  std::string item(const std::string& label) const;
  /// The ids of the statements and steps that it lies in.
  std::vector<std::string> statements() const;
};

/// In the order of the file.
const std::vector<Erratum>& all_errata();

/// Null when there is none.
const Erratum* find_erratum(std::string_view id);

}  // namespace quartics::audit
