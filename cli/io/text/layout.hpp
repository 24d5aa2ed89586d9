// The ways to read lines as rows: a cell is a character, a token, or a value of an array.
#pragma once

#include "cli/io/cells.hpp"
#include "cli/io/read.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The lines after those that --skip-rows leaves out. Throws Error when all that are left are blank.
Lines after_skipped(Lines lines, const ReadOptions& options);

/// Requires: valid UTF-8.
std::int64_t count_characters(std::string_view line);

/// Whether all lines have the same number of characters, with their final blanks or else without them.
bool has_even_edge(const Lines& lines);

/// Requires: a line is not blank.
KeyedGrid read_characters(Lines lines, const ReadOptions& options, Notes& notes);

/// The line without its final blanks, and without one `separator` before them.
std::string_view without_final(std::string_view line, char separator);

/// Whether each row ends in a separator that no cell follows. Tile-map editors leave it off the last row.
bool has_final_separators(Lines lines, char separator);

/// Requires: the first and the last line are not blank.
KeyedGrid read_tokens(const Lines& lines, char separator, const ReadOptions& options, Notes& notes);

/// CSV by RFC 4180, with `options.separator` and no guess.
KeyedGrid read_csv(const Lines& lines, const ReadOptions& options, Notes& notes);

/// The grid, or nothing when the format is to be guessed and the text is something else. `skip_rows` counts
/// lines when it leaves the array whole, and its rows otherwise. Throws Error for an array that is no grid.
std::optional<KeyedGrid> read_array(const Lines& lines, const ReadOptions& options, Notes& notes);

/// The grid, when `text` is nothing but full rows of unsigned 32-bit integers with single spaces between
/// them, as `quartics generate` prints. Each integer is its own symbol.
/// Time: one tight pass, after one that counts the lines.
std::optional<KeyedGrid> read_plain_integers(std::string_view text, int threads);

}  // namespace quartics::io
