// How programs print a matrix: rows of cells between delimiters, where a cell is any balanced expression.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// In a pattern, @ stands for digits, and ~ for anything up to the next character of the pattern.
using Patterns = std::vector<std::string_view>;

struct Notation {
  const char* name;

  // For lists in brackets. The grammar of parser.hpp takes these from all notations at once.
  /// What may stand before the matrix.
  Patterns prompts;
  /// Functions that give back the cells of their list, in its shape.
  Patterns wrappers;
  /// How a comment opens, and how it closes.
  Patterns comments;

  // For rows in a frame, or with marks between their cells. These are rewritten as lists.
  /// How a line above the rows begins. If there are such patterns, the notation needs that line.
  Patterns headings;
  /// Around each line; or with `row_ends`, around all the rows.
  Patterns opens;
  Patterns closes;
  /// What is drawn between the rows, and is no cell.
  Patterns rules;
  Patterns row_ends;
  std::string_view between_cells;

  /// If it is refused: how to get a file that is read.
  const char* instead = nullptr;
};

const std::vector<Notation>& notations();

/// Takes off the start of `text` the first of these that it begins with.
bool take(std::string_view& text, const Patterns& patterns);
/// The same with that column of the whole table.
bool take(std::string_view& text, Patterns Notation::*column);

/// A list in brackets for each row, or nothing if that is not how these lines differ from such lists.
/// Throws Error for a notation that is refused. Time: linear in the text.
std::optional<std::string> as_lists(const Lines& lines, const Notation& notation);

}  // namespace quartics::io
