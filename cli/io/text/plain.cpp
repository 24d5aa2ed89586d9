#include <algorithm>
#include <atomic>
#include <limits>

#include "cli/io/text/layout.hpp"
#include "core/parallel.hpp"
#include "core/system/pages.hpp"

namespace quartics::io {
namespace {

constexpr std::ptrdiff_t max_digits = std::numeric_limits<Symbol>::digits10 + 1;
constexpr std::size_t bytes_per_task = 1 << 17;

/// The whole lines that one task reads.
struct Stretch {
  std::string_view text;
  std::int64_t first_row = 0;
  std::int64_t end_row = 0;
};

/// Requires: `text` ends with a line feed.
std::vector<Stretch> stretches_of(std::string_view text, int threads) {
  const std::size_t least = std::max(bytes_per_task, text.size() / 64);
  std::vector<Stretch> stretches;
  for (; !text.empty(); text.remove_prefix(stretches.back().text.size()))
    stretches.push_back({text.substr(0, text.find('\n', std::min(least, text.size() - 1)) + 1)});
  for_each_range(static_cast<int>(stretches.size()), 1, threads, [&](Range range) {
    stretches[range.task].end_row = Lines(stretches[range.task].text).size();
  });
  for (std::int64_t row = 0; Stretch & stretch : stretches) {
    stretch.first_row = row;
    row = stretch.end_row += row;
  }
  return stretches;
}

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

std::optional<Grid> read_plain_integers(std::string_view text, int threads) {
  if (!text.ends_with('\n')) return {};
  const std::string_view first = Lines(text).front();
  std::int64_t cols = 1;
  bool odd = first != trimmed(first);
  for (char previous = '0'; const char byte : first) {
    odd |= byte == ' ' ? previous == ' ' : !is_digit(byte);
    cols += (previous = byte) == ' ' ? 1 : 0;
  }
  if (odd) return {};
  const ThreadTeam team(text.size() > bytes_per_task ? threads : 1);
  const std::vector<Stretch> stretches = stretches_of(text, threads);
  const std::int64_t rows = stretches.back().end_row;
  if (rows > std::ssize(text) / 2 / cols) return {};

  std::vector<Symbol> cells = room_for_cells(rows, cols);
  fetch_huge_pages(cells.data(), rows * cols * sizeof(Symbol), threads);
  cells.resize(rows * cols);
  std::atomic<bool> plain = true;
  for_each_range(static_cast<int>(stretches.size()), 1, threads, [&](Range range) {
    const Stretch& stretch = stretches[range.task];
    const char* at = stretch.text.data();
    for (std::int64_t row = stretch.first_row; row < stretch.end_row && plain; ++row) {
      at = read_row(at, std::span(cells).subspan(row * cols, cols));
      if (at == nullptr) plain = false;
    }
  });
  if (!plain) return {};
  return Grid(rows, cols, std::move(cells));
}

}  // namespace quartics::io
