#include "cli/web/proofs.hpp"

#include <array>
#include <sstream>

#include "proofs-notes/audit/documents.hpp"

namespace quartics::web {

std::optional<Proof> proof_of(std::string_view id) {
  std::istringstream table{std::string(audit::document("formal/proved.tsv"))};
  for (std::array<std::string, 4> row; table;) {
    for (std::string& field : row) std::getline(table, field, &field == &row.back() ? '\n' : '\t');
    if (table && row[0] == id) return Proof{row[2], row[3] == "-" ? "" : row[3]};
  }
  return {};
}

}  // namespace quartics::web
