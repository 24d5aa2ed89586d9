#include "cli/io/text/array/parser.hpp"

#include <utility>

#include "cli/io/text/array/scanner.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

bool is_operator(std::string_view word) { return word.size() == 1 && has("+-*/^", word[0]); }

class ArrayParser {
 public:
  ArrayParser(const Lines& lines, Joining joining, PrintedArray& array)
      : scanner_(lines), joining_(joining), array_(array) {
    advance();
  }

  void text() {
    const int first = item(0);
    int items = 1;
    for (; next_top_item(first, items); ++items) {
      if (item(0) != 1) fail("rows and other things are mixed");
    }
    array_.flat = items == 1 && !array_.nested;
    if (items == 1 && first == 1) array_.rows = std::move(wrapped_);
    if (first == 0) array_.rows = {{1, token_.line}};
  }

 private:
  using Rows = std::vector<PrintedArray::Row>;

  /// A list that is being read.
  struct List {
    std::size_t start = 0;  // in the cells
    std::size_t row_start = start;
    int rank = -1;  // of its items
    int items = 0;
    Rows breaks = {};
    bool commas = false;
    bool semicolons = false;
    bool adjacent = false;  // two items with nothing between them
    bool continued = false;
  };

  [[noreturn]] void fail(const std::string& cause) const { throw Error(at_line(token_.line) + cause); }

  [[noreturn]] void fail_cut_short() {
    array_.telling |= !array_.cells.empty();
    fail(
        "the array was cut short with \"...\" when it was printed; print all of it, or save it as .npy or "
        "CSV");
  }

  bool at(ArrayToken::Kind kind) const { return token_.kind == kind; }
  void advance() { token_ = scanner_.next(); }
  void skip_line_ends() {
    while (at(ArrayToken::newline)) advance();
  }

  /// Moves to the next row that stands outside all brackets, if there is one. Maxima ends with $, and Maple
  /// with :.
  bool next_top_item(int rank, int items) {
    const std::int64_t line = closed_on_;
    bool separated = false;
    for (; token_.text.size() == 1 && has(",;\n$:", token_.text[0]); advance()) separated = true;
    if (at(ArrayToken::end)) return false;
    if (at(ArrayToken::dots)) fail_cut_short();
    const bool is_list = at(ArrayToken::open) || at(ArrayToken::call);
    if (rank == 1 && is_list) {
      if (!separated) fail("the cells are lists, so the array has 3 dimensions, but a grid has 2");
      return true;
    }
    if (rank == 2 && token_.line > line) {
      array_.trailing = token_.line;
      return false;
    }
    if (items == 1 && !array_.nested && token_.line > line)
      array_.telling = false;  // a title, such as (2, 3)
    if (at(ArrayToken::bare)) array_.of_bare(token_.text);
    fail("there is more text after the array");
  }

  /// Returns the rank: 0 for a value, 1 for a row and 2 for rows.
  int item(int depth) {
    if (at(ArrayToken::bare) || at(ArrayToken::quoted)) return value();
    if (at(ArrayToken::dots)) fail_cut_short();
    if (at(ArrayToken::end)) fail("the array is truncated: a bracket is not closed");
    if (at(ArrayToken::open_quote)) fail("a quote is not closed");
    if (!at(ArrayToken::open) && !at(ArrayToken::call)) fail("a value is missing");
    if (depth == max_nesting) {
      array_.telling |= has_any(scanner_.rest(), "0123456789");
      fail("brackets are nested more than " + std::to_string(max_nesting) + " deep");
    }
    return at(ArrayToken::call) ? wrapped(depth + 1) : list(depth + 1);
  }

  int value() {
    const ArrayToken token = std::exchange(token_, scanner_.next());
    if (token.kind == ArrayToken::quoted) {
      if (at(ArrayToken::bare) && token_.text.starts_with(':')) {
        array_.telling = true;
        fail(
            "this is a JSON object or a dictionary, which quartics does not read; save its list of rows "
            "alone");
      }
      array_.cells.push_back(array_.of_quoted(token.text));
      return 0;
    }
    std::string_view last = token.text;
    std::string joined;
    for (; at(ArrayToken::bare) && joins(last, token_.text); advance()) joined += last = token_.text;
    if (!joined.empty()) {
      joined.insert(0, token.text);
      const bool signs_are_cells =
          is_operator(token.text) || is_operator(last) || has_only(joined, "0123456789+-");
      if (joining_ == Joining::operators && signs_are_cells) fail("a sign is no operator");
    }
    array_.cells.push_back(array_.of_bare(joined.empty() ? token.text : joined));
    return 0;
  }

  bool joins(std::string_view left, std::string_view right) const {
    if (has("+-", right[0]) && right.ends_with('j') && !left.ends_with('j')) return true;  // NumPy's 1. +2.5j
    if (right.starts_with("E-") && has(left, '.')) return true;                            // PARI's 2.0 E-10
    const bool far =
        right.data() > left.data() + left.size() + 1 && !right.ends_with('i');  // Octave's 1 +  2i
    if (joining_ == Joining::none || (far && joining_ != Joining::up_to_commas)) return false;
    if (joining_ == Joining::operators) return is_operator(left) != is_operator(right);
    return !is_number(left, false) || !is_number(right, false);
  }

  bool another_row_follows() const {
    std::string_view rest = scanner_.rest();
    take_run(rest, " \t\n\\");
    return rest.starts_with('[');
  }

  /// Skips a ring before the list, and the arguments after it, such as dtype=uint8. Maxima's rows are its
  /// arguments.
  int wrapped(int depth) {
    advance();
    advance();
    array_.telling = true;
    for (skip_line_ends(); depth == 1 && at(ArrayToken::bare); skip_line_ends()) {
      if (const std::optional<Symbol> side = plain_integer(token_.text)) array_.sides.push_back(*side);
      if (advance(); !at(ArrayToken::comma)) fail("the call has no list of cells in brackets");
      advance();
    }
    int rank = item(depth);
    for (const bool row = rank == 1; row && at(ArrayToken::comma) && another_row_follows(); rank = 2) {
      advance();
      skip_line_ends();
      if (item(depth) != 1) fail("rows and other things are mixed");
      array_.nested = true;
    }
    skip_line_ends();
    const bool ends_here = at(ArrayToken::comma) || at(ArrayToken::close);
    for (std::int64_t open = 1; open > 0; advance()) {
      if (!ends_here || at(ArrayToken::end)) fail("the array is truncated: a call is not closed");
      open += at(ArrayToken::open) ? 1 : at(ArrayToken::close) ? -1 : 0;
      closed_on_ = token_.line;
    }
    return rank;
  }

  void end_row(List& list) const {
    const std::size_t size = array_.cells.size() - std::exchange(list.row_start, array_.cells.size());
    if (size > 0) list.breaks.push_back({size, token_.line});
  }

  /// Takes the separators before an item or a closing bracket, and tells whether there were any.
  bool take_separators(List& list) {
    bool comma = list.items == 0;
    for (bool any = false;; any = true, advance()) {
      if (at(ArrayToken::comma)) {
        if (std::exchange(comma, true)) fail("a value is missing");
        list.commas = array_.commas = true;
      } else if (at(ArrayToken::semicolon) || at(ArrayToken::newline)) {
        list.semicolons = list.semicolons || at(ArrayToken::semicolon);
        if (list.rank == 0) end_row(list);
      } else if (at(ArrayToken::dots) && list.rank <= 0 && is_blank_line(Lines(scanner_.rest()).front())) {
        list.continued = true;  // MATLAB's way to go on in the next line
        advance();
      } else {
        return any;
      }
    }
  }

  int list(int depth) {
    const char closer = token_.text == "[" ? ']' : token_.text == "{" ? '}' : ')';
    List list{array_.cells.size()};
    advance();
    for (bool apart = take_separators(list); !at(ArrayToken::close); apart = take_separators(list)) {
      list.adjacent = list.adjacent || (list.items > 0 && !apart);
      if (list.adjacent && list.commas) fail("some values have a comma between them, and some have none");
      const int rank = item(depth);
      if (list.items++ > 0 && rank != list.rank) fail("values and lists are mixed");
      list.rank = rank;
      array_.nested = array_.nested || rank > 0;
      if (!array_.has_words && !array_.cells.empty() && list.items > 1) array_.telling = true;
    }
    if (token_.text[0] != closer) fail(std::string("a bracket is closed by another than ") + closer);
    if (list.continued && !list.semicolons) fail_cut_short();
    const bool is_group = closer == ')' && list.items == 1 && !list.commas && (depth > 1 || list.rank == 2);
    const int rank = is_group ? list.rank : close(list);
    closed_on_ = token_.line;
    advance();
    return rank;
  }

  int close(List& list) {
    if (list.rank == 2) {
      array_.telling |= !array_.has_words && !array_.cells.empty();
      fail("the array has 3 or more dimensions, but a grid has 2");
    }
    if (list.rank == 1) return 2;
    end_row(list);
    if (list.semicolons && list.breaks.size() > 1) {
      array_.rows.insert(array_.rows.end(), list.breaks.begin(), list.breaks.end());
      return 2;
    }
    array_.rows.push_back({array_.cells.size() - list.start, token_.line});
    wrapped_ = std::move(list.breaks);
    return 1;
  }

  ArrayScanner scanner_;
  Joining joining_;
  PrintedArray& array_;
  ArrayToken token_;
  Rows wrapped_;  // the lines of the last list of values
  std::int64_t closed_on_ = 0;
};

}  // namespace

PrintedArray parse_array(const Lines& lines, Joining joining) {
  PrintedArray array;
  try {
    ArrayParser(lines, joining, array).text();
  } catch (const Error& error) {
    array.error = error.what();
  }
  return array;
}

}  // namespace quartics::io
