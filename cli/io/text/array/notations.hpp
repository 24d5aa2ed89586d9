// How programs print a matrix: rows of cells between delimiters, where a cell is any balanced expression.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The most lines of titles and comments above a matrix.
constexpr int most_lines_above = 64;

/// In a pattern, @ stands for digits, _ for any blanks or none, and ~ for anything up to the next
/// character of the pattern, with balanced braces; only before } may it span lines. What follows ^ must be
/// there, but is not taken.
using Patterns = std::vector<std::string_view>;

struct Notation {
  const char* name;

  // For lists in brackets. The grammar of parser.hpp takes these from all notations at once.
  /// What may stand before the matrix, or before a command.
  Patterns prompts;
  /// Functions that give back the cells of their list, in its shape.
  Patterns wrappers;
  /// How a comment opens, and how it closes.
  Patterns comments;
  /// How the rest of a line begins when it was wrapped.
  Patterns continuations;

  // For rows in a frame, or with & between their cells. These are rewritten as lists.
  /// How a line above the rows begins. If there are such patterns, the notation needs that line.
  Patterns headings;
  /// Around each line; or with `row_ends`, around all the rows.
  Patterns opens;
  Patterns closes;
  /// How a row begins that is of another notation.
  Patterns foreign;
  /// What is drawn between the rows, and is no cell.
  Patterns rules;
  Patterns row_ends;
  /// Two blanks or more separate the cells, so that one may lie within a cell.
  bool spaced = false;
  /// A picture or a table may look like this too.
  bool doubtful = false;

  /// If it is refused: how to get a file that is read.
  const char* instead = nullptr;
};

const std::vector<Notation>& notations();

/// Takes off the start of `text` the first pattern in that column of the table that it begins with.
bool take(std::string_view& text, Patterns Notation::*column);

/// The lines without the commands and bare prompts that a session has around its matrix.
Lines without_commands(Lines lines);

/// Whether a word stands for cells that were left out, as "..." does.
bool is_elision(std::string_view word);

struct Lists {
  std::string text;
  bool spaced = false;
};

/// A list in brackets for each row, or nothing if that is not how these lines differ from such lists.
/// Throws Error for a notation that is refused. Time: linear in the text.
std::optional<Lists> as_lists(const Lines& lines, const Notation& notation);

}  // namespace quartics::io
