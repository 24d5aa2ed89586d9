#include "cli/io/cells.hpp"

#include "core/grid.hpp"
#include "core/system/memory.hpp"
#include "core/system/pages.hpp"

namespace quartics::io {
namespace {

std::string shape(std::int64_t rows, std::int64_t cols) {
  return "a grid of " + std::to_string(rows) + " x " + std::to_string(cols);
}

}  // namespace

std::vector<Symbol> room_for_cells(std::int64_t rows, std::int64_t cols) {
  require_shape(rows, cols);
  const std::uint64_t least = least_memory(rows, cols);
  if (least >= little_memory && least > available_memory()) {
    throw Error("out of memory: " + shape(rows, cols) + " needs at least " + in_mebibytes(least) + ", and " +
                in_mebibytes(available_memory()) + " are available");
  }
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

Symbol Alphabet::learn(std::string_view spelling, Symbol symbol) {
  const std::string* const kept = &symbols_->emplace(spelling, symbol).first->first;
  if (symbol < first_named) return symbol;
  if (symbol == first_named + shortest_.size()) shortest_.push_back(kept);
  const std::string*& best = shortest_[symbol - first_named];
  if (kept->size() < best->size() || (kept->size() == best->size() && *kept < *best)) best = kept;
  return symbol;
}

}  // namespace quartics::io
