#include "python/arrays.hpp"

#include <atomic>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstring>
#include <limits>
#include <memory>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "core/numbering.hpp"
#include "core/parallel.hpp"
#include "core/stop.hpp"
#include "core/system/memory.hpp"
#include "core/system/pages.hpp"

namespace quartics::python {
namespace {

constexpr int cells_a_task = 1 << 16;

struct View {
  const char* first;
  int rows;
  int cols;
  std::ptrdiff_t down;
  std::ptrdiff_t across;
  /// To read it with.
  int threads;

  const char* at(int row, int col) const { return first + row * down + col * across; }
};

/// A cell of an array need not be aligned.
template <class Value>
Value load(const char* bytes) {
  Value value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

template <class Narrow, class Value>
Narrow cut_to(Value value) {
  if constexpr (std::floating_point<Value> && std::integral<Narrow>) {
    if (!(std::abs(value) < std::numeric_limits<Narrow>::max())) return 0;
  }
  return static_cast<Narrow>(value) + 0;  // which makes 0 of -0
}

/// Takes each cell as its own symbol, or gives nothing if one does not survive the way through `Narrow`.
template <class Value, class Narrow>
std::optional<Grid> narrowed(const View& view) {
  Grid grid(view.rows, view.cols, zeroed<Symbol>(std::size_t(view.rows) * view.cols, view.threads));
  std::atomic<bool> fits = true;
  for_each_range(view.rows, count_pieces(cells_a_task, view.cols), view.threads, [&](Range rows) {
    stop_if_due();
    int losses = 0;
    for (int row = rows.begin; row < rows.end && fits; ++row) {
      Symbol* const symbols = &grid(row, 0);
      const char* cell = view.at(row, 0);
      for (int col = 0, cols = view.cols; col < cols; ++col, cell += view.across) {
        const Value value = load<Value>(cell);
        const auto narrow = cut_to<Narrow>(value);
        losses |= static_cast<Value>(narrow) != value;
        symbols[col] = std::bit_cast<Symbol>(narrow);
      }
      if (losses != 0) fits = false;
    }
  });
  return fits ? std::optional(std::move(grid)) : std::nullopt;
}

template <class NumberOf>
Grid numbered(const View& view, NumberOf number_of) {
  std::vector<Symbol> cells = room_for<Symbol>(std::size_t(view.rows) * view.cols, view.threads);
  for_each_cell({0, 0, view.rows, view.cols}, [&](int row, int col) {
    if (cells.size() % cells_a_task == 0) stop_if_due();
    cells.push_back(number_of(view.at(row, col)));
  });
  return {view.rows, view.cols, std::move(cells)};
}

std::uint64_t key_of_double(const char* cell) {
  const auto value = load<double>(cell);
  return std::bit_cast<std::uint64_t>(std::isnan(value) ? std::numeric_limits<double>::quiet_NaN()
                                                        : value + 0.0);
}

Grid read(const View& view, std::size_t bytes_a_cell, bool floats) {
  std::optional<Grid> grid;
  if (floats)  // whole numbers first, since `optimal` is quicker on small symbols
    grid = narrowed<double, std::int32_t>(view);
  else if (bytes_a_cell == 1)
    grid = narrowed<std::uint8_t, Symbol>(view);
  else if (bytes_a_cell == 2)
    grid = narrowed<std::uint16_t, Symbol>(view);
  else if (bytes_a_cell == 4)
    grid = narrowed<std::uint32_t, Symbol>(view);
  else if (bytes_a_cell == 8)
    grid = narrowed<std::int64_t, std::int32_t>(view);
  if (floats && !grid) grid = narrowed<double, float>(view);
  if (grid) return std::move(*grid);
  if (bytes_a_cell == 8) {
    Numbering numbers;
    return numbered(view, [&](const char* cell) {
      return numbers.number_of(floats ? key_of_double(cell) : load<std::uint64_t>(cell));
    });
  }
  std::unordered_map<std::string_view, Symbol> numbers;
  return numbered(view, [&](const char* cell) {
    return numbers.try_emplace({cell, bytes_a_cell}, numbers.size()).first->second;
  });
}

class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(const std::string& message) : message_(std::make_shared<std::string>(message)) {}
  const char* what() const noexcept override { return message_->c_str(); }

 private:
  /// Shared, so that copying the exception cannot throw.
  std::shared_ptr<const std::string> message_;
};

struct TableRow {
  Quartic quartic;
  std::array<char32_t, 5> kind;
};

}  // namespace

void require_memory(std::uint64_t bytes) {
  if (bytes < little_memory) return;
  const std::uint64_t available = available_memory();
  if (bytes > available)
    throw OutOfMemory("this grid needs at least " + in_mebibytes(bytes) + ", and " + in_mebibytes(available) +
                      " are available");
}

Grid grid_in(const pybind11::buffer_info& array, bool floats, int threads) {
  require_shape(array.shape.at(0), array.shape.at(1));
  require_memory(least_memory(array.shape[0], array.shape[1]));
  const View view{static_cast<const char*>(array.ptr),
                  static_cast<int>(array.shape[0]),
                  static_cast<int>(array.shape[1]),
                  array.strides[0],
                  array.strides[1],
                  threads};
  if (std::abs(view.across) <= std::abs(view.down)) return read(view, array.itemsize, floats);
  // Its columns lie together in memory.
  return transposed(
      read({view.first, view.cols, view.rows, view.across, view.down, threads}, array.itemsize, floats),
      threads);
}

Records table_of(const std::vector<Quartic>& quartics, int threads) {
  constexpr std::array<char32_t, 5> thin = {U't', U'h', U'i', U'n'};
  constexpr std::array<char32_t, 5> thick = {U't', U'h', U'i', U'c', U'k'};
  std::vector<TableRow> rows = room_for<TableRow>(quartics.size(), threads);
  for (const Quartic& quartic : quartics) {
    if (rows.size() % cells_a_task == 0) stop_if_due();
    rows.push_back({quartic, quartic.thick() ? thick : thin});
  }
  return Records(std::move(rows));
}

Records cells_of(const Grid& grid) {
  return Records(std::vector<std::int64_t>(grid.cells().begin(), grid.cells().end()));
}

}  // namespace quartics::python
