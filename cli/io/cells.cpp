#include "cli/io/cells.hpp"

#include "core/grid.hpp"
#include "core/system/memory.hpp"
#include "core/system/pages.hpp"

namespace quartics::io {
namespace {

std::string shape(std::int64_t rows, std::int64_t cols) {
  return "a grid of " + std::to_string(rows) + " x " + std::to_string(cols);
}

void require_memory(std::int64_t rows, std::int64_t cols) {
  const std::uint64_t least = least_memory(rows, cols);
  if (least < little_memory) return;
  const std::uint64_t available = available_memory();
  if (least <= available) return;
  throw Error("out of memory: " + shape(rows, cols) + " needs at least " + in_mebibytes(least) + ", and " +
              in_mebibytes(available) + " are available");
}

}  // namespace

std::vector<Symbol> room_for_cells(std::int64_t rows, std::int64_t cols) {
  require_shape(rows, cols);
  require_memory(rows, cols);
  std::vector<Symbol> cells;
  cells.reserve(rows * cols);
  prefer_huge_pages(cells.data(), rows * cols * sizeof(Symbol));
  return cells;
}

void require_bytes(std::int64_t rows, std::int64_t cols, std::uint64_t needed, std::uint64_t present) {
  if (present >= needed) return;
  throw Error("the file is truncated: " + shape(rows, cols) + " needs at least " + std::to_string(needed) +
              " bytes, but there are " + std::to_string(present));
}

Symbol Alphabet::of_name(std::string_view name) {
  return of_spelling(name, [&] { return next_++; });
}

const std::string& Alphabet::spelling_of(Symbol symbol) const {
  if (listed_ != symbols_.size()) {
    listed_ = symbols_.size();
    for (const auto& [spelling, meaning] : symbols_) {
      std::string& best = spellings_.try_emplace(meaning, spelling).first->second;
      if (spelling.size() < best.size() || (spelling.size() == best.size() && spelling < best))
        best = spelling;
    }
  }
  return spellings_.at(symbol);
}

}  // namespace quartics::io
