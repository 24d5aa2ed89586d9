#include <algorithm>
#include <atomic>
#include <limits>
#include <numeric>

#include "cli/io/text/layout.hpp"
#include "core/parallel.hpp"
#include "core/system/pages.hpp"

namespace quartics::io {
namespace {

constexpr std::ptrdiff_t max_digits = std::numeric_limits<Symbol>::digits10 + 1;
constexpr std::size_t bytes_per_task = 1 << 17;

/// Whole lines for each task. Requires: `text` ends with a line feed.
std::vector<std::string_view> stretches_of(std::string_view text) {
  const std::size_t least = std::max(bytes_per_task, text.size() / 64);
  std::vector<std::string_view> stretches;
  while (!text.empty())
    stretches.push_back(take_front(text, text.find('\n', std::min(least, text.size() - 1)) + 1));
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

std::optional<KeyedGrid> read_plain_integers(std::string_view text, int threads) {
  const std::string_view first = Lines(text).front();
  const bool digits = std::ranges::all_of(first, [](char byte) { return is_digit(byte) || byte == ' '; });
  if (!text.ends_with('\n') || !digits || first != trimmed(first) || has(first, "  ")) return {};
  const std::int64_t cols = 1 + std::ranges::count(first, ' ');
  const ThreadTeam team(text.size() > bytes_per_task ? threads : 1);
  const std::vector<std::string_view> stretches = stretches_of(text);
  const int tasks = static_cast<int>(stretches.size());
  std::vector<std::int64_t> first_rows(tasks + 1);
  for_each_range(tasks, 1, threads,
                 [&](Range range) { first_rows[range.task + 1] = Lines(stretches[range.task]).size(); });
  std::partial_sum(first_rows.begin(), first_rows.end(), first_rows.begin());
  const std::int64_t rows = first_rows.back();
  if (rows > std::ssize(text) / 2 / cols) return {};

  std::vector<Symbol> cells = room_for_cells(rows, cols);
  fetch_huge_pages(cells.data(), rows * cols * sizeof(Symbol), threads);
  cells.resize(rows * cols);
  std::atomic<bool> plain = true;
  for_each_range(tasks, 1, threads, [&](Range range) {
    const char* at = stretches[range.task].data();
    for (std::int64_t row = first_rows[range.task]; row < first_rows[range.task + 1] && plain; ++row) {
      at = read_row(at, std::span(cells).subspan(row * cols, cols));
      if (at == nullptr) plain = false;
    }
  });
  if (!plain) return {};
  return KeyedGrid{Grid(rows, cols, std::move(cells)),
                   {.text = [](Symbol symbol) { return std::to_string(symbol); }}};
}

}  // namespace quartics::io
