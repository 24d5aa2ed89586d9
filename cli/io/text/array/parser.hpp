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

#include "cli/io/text/array/values.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The most brackets that may be open at once, those of wrappers included.
constexpr int max_nesting = 8;

struct PrintedArray {
  struct Row {
    std::size_t end = 0;  // in `cells`
    std::int64_t line = 0;
  };

  std::vector<Symbol> cells;
  std::vector<Row> rows;
  ArrayValues values;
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
};

/// Which words with blanks between them make one cell: x + 1, or also 2 x.
enum class Joining { none, operators, up_to_commas };

/// Time: linear in the text. Requires: the text begins with an opening bracket or a wrapper.
PrintedArray parse_array(const Lines& lines, Joining joining);

}  // namespace quartics::io
