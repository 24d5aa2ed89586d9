#include "cli/io/text/array/notations.hpp"

#include <utility>

#include "cli/io/text/number.hpp"

namespace quartics::io {

const std::vector<Notation>& notations() {
  // clang-format off
  static const std::vector<Notation> table = {
      {.name = "C", .comments = {"/*", "*/"}},
      {.name = "NumPy, PyTorch, SymPy and Sage", .prompts = {"Out[@]:"},
       .wrappers = {"array", "Array", "asarray", "tensor", "matrix", "Matrix", "ImmutableMatrix", "ImmutableDenseMatrix",
                    "MutableDenseMatrix", "int", "uint", "float", "bool", "str", "bytes", "complex", "longdouble"}},
      {.name = "MATLAB", .wrappers = {"double", "single", "logical"}},
      {.name = "Mathematica", .prompts = {"Out[@]~="}, .comments = {"(* ", "*)"}},
      {.name = "Maxima", .prompts = {"(%o@)"}},
      {.name = "PARI", .prompts = {"%@ ="}, .wrappers = {"Mat"}},
      {.name = "Matrix Market", .headings = {"%%MatrixMarket"},
       .instead = "save scipy.io.mmread(FILE).toarray() as .npy or CSV"},
      {.name = "Octave's list of cells", .headings = {"# ndims:", "# nnz:", "# type: diagonal", "# type: permutation"},
       .instead = "save it as CSV, with csvwrite(FILE, full(A))"},
      {.name = "a matrix that is wrapped in blocks of columns", .headings = {"Columns @ through", "Columns @ and"},
       .instead = "save it as CSV, with csvwrite(FILE, A)"},
      {.name = "R", .headings = {"[,@]"}, .opens = {"[@,]"}, .closes = {""}},
      {.name = "Julia", .headings = {"@×@ ~:"}, .opens = {""}, .closes = {""}},
      {.name = "tall brackets", .opens = {"⎡", "⎢", "⎣", "⎛", "⎜", "⎝"}, .closes = {"⎤", "⎥", "⎦", "⎞", "⎟", "⎠"},
       .rules = {"│", "─", "┼", "|"}},
      {.name = "Maxima's box", .headings = {"┌   "}, .opens = {"│", "└"}, .closes = {"│", "┘"}},
      {.name = "Sage, Maple and Maxima", .opens = {"["}, .closes = {"]"}, .rules = {"|", "-", "+"}},
      {.name = "TeX",
       .opens = {"\\begin{array}{~}", "\\begin{tabular}{~}", "\\begin{~}", "\\pmatrix{", "\\matrix{", "\\fi"},
       .closes = {"\\end{", "\\ifx"},
       .rules = {"\\hline", "\\cline{~}", "\\toprule", "\\midrule", "\\bottomrule", "%~\n", "$"},
       .row_ends = {"\\\\[@pt]", "\\\\[@mm]", "\\\\[@ex]", "\\\\", "\\cr"}, .between_cells = "&"},
  };
  // clang-format on
  return table;
}

namespace {

bool take_pattern(std::string_view& text, std::string_view pattern) {
  constexpr std::size_t longest_gap = 1024;
  std::string_view rest = text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    std::size_t size = rest.starts_with(pattern[at]) ? 1 : rest.npos;
    if (pattern[at] == '~') size = rest.substr(0, longest_gap).find(pattern[at + 1]);
    if (pattern[at] == '@')
      size = !rest.empty() && is_digit(rest[0]) ? rest.find_first_not_of("0123456789") : rest.npos;
    if (size == rest.npos) return false;
    rest.remove_prefix(size);
  }
  text = rest;
  return true;
}

bool begins_with(std::string_view text, const Patterns& patterns) { return take(text, patterns); }

/// What is inside the frame of a line, or nothing if it has none.
std::optional<std::string_view> framed(std::string_view line, const Notation& notation) {
  if (take(line, &Notation::prompts)) line = trimmed(line);
  if (line.empty() || !take(line, notation.opens)) return {};
  for (const std::string_view close : notation.closes) {
    if (line.ends_with(close)) return line.substr(0, line.size() - close.size());
  }
  return {};
}

/// A row as a list without its bars, or nothing for a spacer or a rule.
std::string list_of(std::string_view row, const Notation& notation) {
  std::string_view rest = row;
  while (take(rest, notation.rules)) continue;
  if (!row.empty() && (rest.empty() ? row.size() > 2 : has_only(row, " |│"))) return "";
  const bool plain = !notation.rules.empty() && !has_any(row, "'\",");
  std::string list = "[";
  while (!row.empty())
    list += plain && (take_pattern(row, "|") || take_pattern(row, "│"))
                ? ' '
                : std::exchange(row, row.substr(1))[0];
  return list + ']';
}

std::optional<std::string> rows_in_frames(Lines lines, const Notation& notation) {
  std::string lists;
  bool changed = false;
  bool below_heading = notation.headings.empty();
  std::string kinds;  // of the framed lines: r for a row, and s for a spacer
  for (; !lines.empty(); lists += '\n') {
    const std::string_view line = trimmed(lines.pop_front());
    if (begins_with(line, notation.headings)) {
      if (std::exchange(below_heading, true))
        throw Error(at_line(lines.number() - 1) +
                    "the matrix is wrapped in blocks of columns, or another begins; save it as CSV");
    } else if (const std::optional<std::string_view> row =
                   below_heading ? framed(line, notation) : std::nullopt) {
      if (row->starts_with('[') && notation.opens[0] == "[") return {};  // a list of lists
      const std::string list = list_of(*row, notation);
      kinds += !list.empty() ? 'r' : is_blank_line(*row) ? 's' : '-';
      changed = changed || list != line;
      lists += list;
    } else {
      lists += line;
    }
  }
  if (has(kinds, "rsr") && has(kinds, "rr") && !notation.opens[0].starts_with('['))
    throw Error(
        "some cells of the matrix take several lines; print it as a list of lists, or save it as CSV");
  return changed && has(kinds, 'r') ? std::optional(lists) : std::nullopt;
}

/// A cell of TeX as a value of a list.
std::string as_value(std::string_view cell) {
  cell = trimmed(cell);
  if (cell.starts_with('\\') && cell.ends_with("dots")) return "...";
  if (is_number(cell, false)) return std::string(cell);
  std::string value = "\"";
  for (const char byte : cell) value.append(byte == '\\' || byte == '"' ? "\\" : "") += byte;
  return value + '"';
}

std::optional<std::string> rows_between_marks(const Lines& lines, const Notation& notation) {
  const std::size_t first_mark = lines.text().find(notation.between_cells);
  if (first_mark == std::string_view::npos || !has(lines.text(), '\\')) return {};
  std::string_view text = lines.text();
  for (std::string_view rest = text; rest.data() < lines.text().data() + first_mark;) {
    if (take(rest, notation.opens))
      text = rest;
    else
      rest.remove_prefix(1);
  }
  const bool opened = text.size() < lines.text().size();
  std::string lists = "[";
  std::string cell;
  bool drawn = false;  // a picture may have these signs too, but not a letter or a digit between each two
  int depth = 0;
  for (bool last = false; !last;) {
    last = text.empty() || (depth == 0 && (text[0] == '}' || begins_with(text, notation.closes)));
    const bool row_ends = last || (depth == 0 && take(text, notation.row_ends));
    if (row_ends || (depth == 0 && take_pattern(text, notation.between_cells))) {
      if (row_ends && lists.ends_with('[') && is_blank_line(cell)) continue;
      drawn = drawn || !has_letter_or_digit(cell);
      lists += as_value(std::exchange(cell, "")) + (row_ends ? "]\n[" : ", ");
    } else if (!take(text, notation.rules)) {
      const std::string_view next =
          text.substr(0, text[0] == '\\' && text.size() > 1 && text[1] != '\n' ? 2 : 1);
      depth += next == "{" ? 1 : next == "}" ? -1 : 0;
      if (next != "\n" && !is_blank(next[0]))
        cell += next;
      else if (!cell.ends_with(' '))
        cell += ' ';
      text.remove_prefix(next.size());
    }
  }
  lists.pop_back();
  if (!opened && (drawn || Lines(lists).size() < 2 || !text.empty())) return {};
  if (has(text, notation.between_cells)) throw Error("there are several matrices of TeX; keep one of them");
  return lists;
}

}  // namespace

bool take(std::string_view& text, const Patterns& patterns) {
  return std::ranges::any_of(patterns, [&](std::string_view pattern) { return take_pattern(text, pattern); });
}

bool take(std::string_view& text, Patterns Notation::*column) {
  return std::ranges::any_of(notations(),
                             [&](const Notation& notation) { return take(text, notation.*column); });
}

std::optional<std::string> as_lists(const Lines& lines, const Notation& notation) {
  if (!notation.row_ends.empty()) return rows_between_marks(lines, notation);
  const Patterns& signs = notation.headings.empty() ? notation.opens : notation.headings;
  if (lines.all([&](auto line) { return !begins_with(trimmed(line), signs); })) return {};
  if (notation.instead == nullptr) return rows_in_frames(lines, notation);
  throw Error(std::string("this is ") + notation.name + ", which quartics does not read; " +
              notation.instead);
}

}  // namespace quartics::io
