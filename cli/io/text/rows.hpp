// Rows of cells into a rectangle: skipping, padding and the report of a ragged row.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/io/cells.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The grid whose rows are those `lines` that pass `is_row`. `split(line, number, visit)` visits the text of
/// each cell of a line, and `symbol(text, number)` gives its symbol. `advice` is an option that may settle a
/// ragged row. Time: linear in the text and the grid. Nothing is allocated for a text too short to fill its
/// first row's width on every line.
Grid assemble(const Lines& lines, auto is_row, auto split, auto symbol, int skip_cols,
              std::optional<Symbol> pad, const char* advice) {
  const std::int64_t rows = lines.count(is_row);
  std::int64_t width = 0;
  for (Lines rest = pad ? lines : Lines(lines.front(), lines.number()); !rest.empty(); rest.pop_front()) {
    split(rest.front(), rest.number(),
          [&width, col = std::int64_t{0}](auto) mutable { width = std::max(width, ++col); });
  }
  const std::int64_t cols = width - skip_cols;
  if (cols < 1) throw Error(at_line(lines.number()) + "no cells are left after --skip-cols");

  const bool may_be_full = pad || rows <= (std::ssize(lines.text()) + 1) / width;
  std::vector<Symbol> cells = may_be_full ? room_for_cells(rows, cols) : std::vector<Symbol>();
  for (Lines rest = lines; !rest.empty();) {
    const std::int64_t number = rest.number();
    const std::string_view line = rest.pop_front();
    if (!is_row(line)) continue;
    const std::size_t end = cells.size() + cols;
    std::int64_t col = 0;
    split(line, number, [&](std::string_view cell) {
      if (++col > skip_cols && col <= width) cells.push_back(symbol(cell, number));
    });
    if (pad) cells.resize(end, *pad);
    if (!pad && col != width) {
      throw Error(at_line(number) + "ragged rows: this one has " + std::to_string(col) + " cells, but line " +
                  std::to_string(lines.number()) + " has " + std::to_string(width) +
                  "; --pad SYMBOL fills short rows, --skip-rows N skips a header, and " + advice);
    }
  }
  return Grid(rows, cols, std::move(cells));
}

}  // namespace quartics::io
