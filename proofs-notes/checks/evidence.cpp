#include "proofs-notes/checks/evidence.hpp"

#include <algorithm>

namespace quartics::checks {

Instance Evidence::within_grid(Cell at, const Objects& objects) const {
  Instance kept{at};
  for (const auto& [name, part] : objects) {
    const Cell corner{std::max(part.row, 0), std::max(part.col, 0)};
    const Size size{std::min(part.row + part.height, grid_.height) - corner.row,
                    std::min(part.col + part.width, grid_.width) - corner.col};
    if (size.height > 0 && size.width > 0) kept.objects.push_back(block(name, corner, size));
  }
  return kept;
}

}  // namespace quartics::checks
