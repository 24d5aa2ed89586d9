#include <limits>

#include "io/text/layout.hpp"

namespace quartics::io {
namespace {

constexpr std::ptrdiff_t max_digits = std::numeric_limits<Symbol>::digits10 + 1;

/// Fills `row` from the line at `at`, and returns the start of the next line, or null when the line is not
/// plain. Requires: a line feed lies ahead, which stops every loop here.
const char* read_row(const char* at, std::span<Symbol> row) {
  for (Symbol& cell : row) {
    const char* const start = at;
    std::uint64_t value = 0;
    for (; is_digit(*at); ++at) value = 10 * value + (*at - '0');
    if (at == start || at - start > max_digits || value > std::numeric_limits<Symbol>::max()) return nullptr;
    if (*at++ != (&cell == &row.back() ? '\n' : ' ')) return nullptr;
    cell = value;
  }
  return at;
}

}  // namespace

std::optional<Grid> read_plain_integers(std::string_view text) {
  if (!text.ends_with('\n')) return {};
  const Lines lines(text);
  const std::string_view first = lines.front();
  if (!std::ranges::all_of(first, [](char byte) { return is_digit(byte) || byte == ' '; })) return {};
  if (first != trimmed(first) || first.find("  ") != first.npos) return {};
  const std::int64_t rows = lines.size();
  const std::int64_t cols = 1 + std::ranges::count(first, ' ');
  if (rows > std::ssize(text) / 2 / cols) return {};

  std::vector<Symbol> cells = room_for_cells(rows, cols);
  const char* at = text.data();
  for (int row = 0; row < rows; ++row) {
    cells.resize(cells.size() + cols);
    at = read_row(at, std::span(cells).last(cols));
    if (at == nullptr) return {};
  }
  return Grid(rows, cols, std::move(cells));
}

}  // namespace quartics::io
