// The guesses that text.cpp makes, by the file that has them. Each requires that the first and the last line
// are not blank, and leaves them so. Where another reading is sensible, it says so in a note.
#pragma once

#include "cli/io/cells.hpp"
#include "cli/io/read.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {

// headers.cpp

/// The header of a Moving AI map. Throws Error when it does not match the rest.
bool take_map_header(Lines& lines);
/// The "!" lines of a Life pattern.
bool take_life_comments(Lines& lines);
/// A Markdown code fence, and the line "sep=;" that tells Excel the separator.
void take_wrapping(Lines& lines);
/// The commands of a session around its output, and the "A =" of Octave and MATLAB.
void take_session(Lines& lines);
/// A first line "R C" or "R" that matches the rest, with a note when it could also be a row.
void take_size_line(Lines& lines, const ReadOptions& options, Notes& notes);

// captions.cpp

/// Lines like "# seed 7", "; level 1" and "Author: X" around any grid, and words around a picture of signs.
void take_captions(Lines& lines, Notes& notes);
/// Titles, comments and column names above a grid of numbers, whose first `skip_cols` columns may be words.
void take_title(Lines& lines, int skip_cols, Notes& notes);
/// Prose below a grid of numbers. Throws Error for the footer of a table that pandas has cut short.
void take_footer(Lines& lines, const ReadOptions& options, Notes& notes);
/// Notes the first line that is read as a row although it looks like a caption.
void note_possible_captions(const Lines& lines, Notes& notes);

// labels.cpp

/// Whether no token but the empty one occurs twice.
bool has_distinct_names(std::string_view line, char separator);
/// Whether a token of the header is also a cell below it.
bool recurs_below(std::string_view header, const Lines& rest, char separator);
/// A row of column labels above rows that each begin with their own label.
bool take_index_row(Lines& lines, char separator, Notes& notes);
/// Numbered names, such as V1 and V2, above a grid of words.
void take_numbered_names(Lines& lines, char separator, Notes& notes);
/// Notes a first row and a first column that may be labels.
void note_possible_labels(const Lines& lines, char separator, int skip_cols, Notes& notes);

// separators.cpp

/// The lines with plain separators in their place, where the text is a table. It lies in `storage` then.
Lines with_plain_separators(Lines lines, const ReadOptions& options, std::string& storage, Notes& notes);

// pictures.cpp

/// Whether a line has a stroke like "##": a token of several signs, with no letter or digit.
bool has_stroke(std::string_view line);
/// Whether the commas or semicolons in these lines are tiles.
bool has_separators_as_tiles(const Lines& lines, const ReadOptions& options, Notes& notes);
/// Whether lines with no separator but blanks hold tokens, and not a picture with spaces in it.
bool holds_tokens(const Lines& lines, const ReadOptions& options, Notes& notes);
/// Notes what no notation explains: signs that look like part of one, but were read as cells or in them.
void note_unexplained(const Lines& lines, std::optional<char> separator, Notes& notes);

}  // namespace quartics::io
