// One grammar for the lists in brackets of all notations:
//
//   text = item { [separator] item }          several items are the rows
//   item = value | "(" item ")" | wrapper "(" arguments ")" | open { item | separator } close
//
// A separator is a comma, a semicolon or a line end. The last two end a row in a list that stands alone.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/io/cells.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The most brackets that may be open at once, those of wrappers included.
constexpr int max_nesting = 8;

/// Begins the name of a string in the alphabet. No text holds it.
constexpr char string_mark = '\1';

struct PrintedArray {
  struct Row {
    std::size_t size = 0;
    std::int64_t line = 0;
  };

  std::vector<Symbol> cells;
  std::vector<Row> rows;
  Alphabet alphabet;
  /// The numbers before the list of a wrapper, as in matrix(ZZ, 2, 3, [...]).
  std::vector<std::size_t> sides;
  /// Why parsing stopped. The other fields then describe the text up to there.
  std::optional<std::string> error;
  /// The first line of other text after the array.
  std::optional<std::int64_t> trailing;

  /// Whether it is one list with no list inside.
  bool flat = false;
  /// Whether a list or a wrapper holds a list.
  bool nested = false;
  bool commas = false;
  /// Whether something was met that only an array has, such as two numbers in a list.
  bool telling = false;
  /// Whether there was a word, and whether there was one with no letter or digit.
  bool has_words = false;
  bool has_signs = false;

  // In values.cpp: one symbol for all the ways in which languages spell a value.
  /// A number, a boolean, a null, or else a word that stands for itself.
  Symbol of_bare(std::string_view token);
  /// No string equals a bare value. Requires: `token` has its quotes.
  Symbol of_quoted(std::string_view token);
};

/// Which words with blanks between them make one cell: x + 1; or also 2 x and - 1; or those with any blanks.
enum class Joining { none, operators, single_blanks, up_to_commas };

/// Time: linear in the text. Requires: the text begins with an opening bracket or a wrapper.
PrintedArray parse_array(const Lines& lines, Joining joining);

}  // namespace quartics::io
