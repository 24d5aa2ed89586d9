#include "cli/io/text/array/notations.hpp"

#include <iomanip>
#include <sstream>
#include <utility>

#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {

const std::vector<Notation>& notations() {
  // clang-format off
  static const std::vector<Notation> table = {
      {.name = "C", .comments = {"/*", "*/"}},
      {.name = "NumPy, PyTorch, SymPy and Sage", .prompts = {"In [@]:", "Out[@]:", ">>> ", "sage: "},
       .wrappers = {"array", "Array", "asarray", "tensor", "matrix", "Matrix", "ImmutableMatrix", "ImmutableDenseMatrix",
                    "MutableDenseMatrix", "int", "uint", "float", "bool", "str", "bytes", "complex", "longdouble"},
       .continuations = {"....:"}},
      {.name = "MATLAB and Octave", .prompts = {">> ", "octave:@>"}, .wrappers = {"double", "single", "logical"}},
      {.name = "Mathematica", .prompts = {"In[@]:=", "Out[@]="}, .wrappers = {"MatrixForm[", "TableForm["},
       .comments = {"(* ", "*)"}, .continuations = {">    "}},
      {.name = "Maxima", .prompts = {"(%i@)", "(%o@)", "~:_^matrix("}},
      {.name = "PARI", .prompts = {"? ", "gp > ", "%@ ="}, .wrappers = {"Mat"}},
      {.name = "GAP, Magma, Maple and R", .prompts = {"gap>", "return ^[", "> "}},
      {.name = "Matrix Market", .headings = {"%%MatrixMarket"},
       .instead = "save scipy.io.mmread(FILE).toarray() as .npy or CSV"},
      {.name = "Octave's list of cells", .headings = {"# ndims:", "# nnz:", "# type: diagonal", "# type: permutation"},
       .instead = "save it as CSV, with csvwrite(FILE, full(A))"},
      {.name = "a matrix that is wrapped in blocks of columns", .headings = {"Columns @ through", "Columns @ and", "Col @ = ["},
       .instead = "save it as CSV (csvwrite in MATLAB, write_data in Maxima)"},
      {.name = "Julia's sketch of a sparse matrix", .headings = {"@×@ Sparse~\n\xe2"}, .instead = "save Matrix(A) as CSV"},
      {.name = "R", .headings = {"[,@]", "##_[,@]", "#>_[,@]", "~\n_[1,] "}, .opens = {"[@,]", "##_[@,]", "#>_[@,]"}, .closes = {""}},
      {.name = "R with names of rows", .headings = {"[,@]"}, .opens = {"~ "}, .closes = {""}},
      {.name = "Julia", .prompts = {"julia>", "@-element Vector{Vector{~}}:"}, .headings = {"@×@ ~:", "@-element ~:"},
       .opens = {""}, .closes = {""}, .spaced = true},
      {.name = "Octave's complex numbers", .headings = {"~=\n\n_~ + ~i", "~=\n\n_~ - ~i"}, .opens = {""}, .closes = {""}},
      {.name = "Mathematica's table", .opens = {"Out[@]//MatrixForm=", "Out[@]//TableForm=", ""}, .closes = {""},
       .foreign = {"_{"}, .spaced = true, .doubtful = true},
      {.name = "tall brackets", .opens = {"⎡", "⎢", "⎣", "⎛", "⎜", "⎝"}, .closes = {"⎤", "⎥", "⎦", "⎞", "⎟", "⎠"},
       .rules = {"│", "─", "┼", "|"}},
      {.name = "Maxima's box", .headings = {"┌   "}, .opens = {"│", "└"}, .closes = {"│", "┘"}},
      {.name = "Sage, Maple and Maxima", .opens = {"[", "~:= ["}, .closes = {"]"}, .foreign = {"["},
       .rules = {"|", "-", "+"}, .doubtful = true},
      {.name = "Macaulay2", .prompts = {"i@ : ", "o@ = ", "matrix_^{"}, .wrappers = {"map"},
       .opens = {"| ", "{~}_| "}, .closes = {" |"}, .foreign = {"~|", "~,", "~;", "~\""}, .rules = {"@_@\no@ : ", "o@ : "}, .doubtful = true},
      {.name = "TeX",
       .opens = {"\\begin_{~*}[~]", "\\begin{pmatrix}\\fi", "\\begin{tabularx}{~}{~}", "\\begin_{~x}", "\\begin_{~}_[~]_{~}",
                 "\\begin_{~}_{~}", "\\begin_{~}", "\\pmatrix{", "\\matrix{"},
       .closes = {"\\end", "\\ifx", "}"},
       .rules = {" ", "\t", "\n", "%~\n", "$", "\\,", "\\;", "\\!", "\\ ", "\\phantom{~}", "\\hphantom{~}", "\\displaystyle",
                 "\\noalign{~}", "\\hline", "\\hdashline", "\\cline{~}", "\\toprule", "\\midrule", "\\bottomrule"},
       .row_ends = {"\\\\[~]", "\\\\", "\\cr", "\\tabularnewline"}},
  };
  // clang-format on
  return table;
}

namespace {

constexpr int brace_step(char byte) { return byte == '{' ? 1 : byte == '}' ? -1 : 0; }

/// How much of the text a ~ before `stop` stands for, or npos.
std::size_t gap_size(std::string_view text, char stop) {
  constexpr std::size_t longest_gap = 1024;
  if (stop == '\n') return Lines(text).front().size();
  text = stop == '}' ? text.substr(0, longest_gap) : Lines(text.substr(0, longest_gap)).front();
  for (int at = 0, depth = 0; at < std::ssize(text) && depth >= 0; depth += brace_step(text[at++])) {
    if (text[at] == stop && depth == 0) return at;
  }
  return text.npos;
}

/// A blank or a line feed in the pattern also matches the end of the text.
bool take_pattern(std::string_view& text, std::string_view pattern) {
  std::string_view rest = text;
  for (std::size_t at = 0; at < pattern.size() && pattern[at] != '^'; ++at) {
    if (pattern[at] == '_') {
      take_run(rest, " \t");
    } else if (pattern[at] == '@') {
      if (take_run(rest, "0123456789").empty()) return false;
    } else if (pattern[at] == '~') {
      const std::size_t gap = gap_size(rest, pattern[at + 1]);
      if (gap == rest.npos) return false;
      rest.remove_prefix(gap);
    } else if (rest.empty() ? !has(" \n", pattern[at]) : take_front(rest, 1)[0] != pattern[at]) {
      return false;
    }
  }
  if (has(pattern, '^') && !rest.starts_with(pattern.substr(pattern.find('^') + 1))) return false;
  text = rest;
  return true;
}

bool take(std::string_view& text, const Patterns& patterns) {
  return std::ranges::any_of(patterns, [&](std::string_view pattern) { return take_pattern(text, pattern); });
}

bool begins_with(std::string_view text, const Patterns& patterns) {
  const std::size_t size = text.size();
  return take(text, patterns) && text.size() < size;
}

std::string_view after_prompt(std::string_view text) {
  take_run(text, " \t");
  if (take(text, &Notation::prompts)) take_run(text, " \t");
  return text;
}

/// Whether the first line has the heading of the notation, or else the start of its frame.
bool shows(const Lines& lines, const Notation& notation) {
  return begins_with(after_prompt(lines.text()),
                     notation.headings.empty() ? notation.opens : notation.headings);
}

/// What is inside the frame of a line, or nothing if it has none.
std::optional<std::string_view> framed(std::string_view line, const Notation& notation) {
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
    list += plain && (take_pattern(row, "|") || take_pattern(row, "│")) ? " " : take_front(row, 1);
  return list + ']';
}

std::optional<Lists> rows_in_frames(Lines lines, const Notation& notation) {
  Lists lists{.spaced = notation.spaced};
  bool changed = false;
  std::string kinds;  // of the framed lines: r for a row, and s for a spacer
  for (bool begun = false; !lines.empty(); lists.text += '\n', lines.pop_front()) {
    const std::string_view line = trimmed(lines.front());
    const std::string_view content = after_prompt(line);
    const bool heading = !notation.headings.empty() && shows(lines, notation);
    if (heading && begun)
      throw Error(at_line(lines.number()) +
                  "the matrix is wrapped in blocks of columns, or another begins; save it as CSV");
    begun = begun || shows(lines, notation);
    const bool command = !begun && content != line && !notation.headings.empty();
    const std::string_view onward = lines.text().substr(line.data() - lines.text().data());
    const bool footer = has_letter_or_digit(line.substr(0, 1)) && begins_with(onward, notation.rules);
    if (heading || command || footer) continue;
    if (const std::optional<std::string_view> row = begun ? framed(content, notation) : std::nullopt) {
      if (begins_with(*row, notation.foreign)) return {};
      const std::string list = list_of(*row, notation);
      kinds += !list.empty() ? 'r' : is_blank_line(*row) ? 's' : '-';
      lists.spaced = lists.spaced || kinds.ends_with("rsr") || line.starts_with("(%o");
      changed = changed || list != line;
      lists.text += list;
    } else {
      lists.text += line;
    }
  }
  if (has(kinds, "rsr") && has(kinds, "rr") && (!notation.doubtful || has_any(lists.text, "0123456789")))
    throw Error(
        "some cells of the matrix take several lines; print it as a list of lists, or save it as CSV");
  return changed && has(kinds, 'r') ? std::optional(std::move(lists)) : std::nullopt;
}

/// A cell of TeX as a value of a list.
std::string as_value(const std::string& cell) {
  if (cell.starts_with('\\') && has(cell.substr(0, 7), "dots")) return "...";
  return is_number(cell, false) ? cell : (std::ostringstream() << std::quoted(cell)).str();
}

/// The matrix is the innermost environment, or else the whole text.
std::optional<Lists> rows_between_marks(std::string_view text, const Notation& notation) {
  const char* const mark = has(text, '&') ? "&" : "\\\\";
  if (!has(text, '\\') || !(has(text, '&') || has(text, "atrix") || has(text, "{array}"))) return {};
  std::string lists = "[";
  std::string cell;
  bool opened = false;
  bool drawn = false;  // a picture may have these signs too, but not a letter or a digit between each two
  int depth = 0;
  for (bool last = false; !last;) {
    const bool several = lists.size() > 1 && opened && begins_with(text, notation.opens) && has(lists, "]\n");
    last = text.empty() || several || (depth == 0 && lists.size() > 1 && begins_with(text, notation.closes));
    if (last && lists.size() == 1) return {};
    const bool row_ends = last || (depth == 0 && take(text, notation.row_ends));
    if (row_ends || (depth == 0 && take_pattern(text, "&"))) {
      if (row_ends && lists.ends_with('[') && cell.empty()) continue;
      drawn = drawn || !has_letter_or_digit(cell);
      lists += as_value(std::exchange(cell, "")) + (row_ends ? "]\n[" : ", ");
    } else if (take(text, notation.opens)) {
      lists = "[", cell = "", opened = true, depth = 0;
    } else if (!take(text, notation.rules)) {
      depth += brace_step(text[0]);
      cell += take_front(text, text[0] == '\\' && !text.starts_with("\\\n") ? 2 : 1);
    }
  }
  lists.pop_back();
  if (!opened && (drawn || Lines(lists).size() < 2 || !text.empty() || *mark != '&')) return {};
  if (has(text, mark) || begins_with(text, notation.opens))
    throw Error("there are several matrices of TeX; keep one of them");
  return Lists{lists};
}

}  // namespace

bool take(std::string_view& text, Patterns Notation::*column) {
  return std::ranges::any_of(notations(), [&](auto& notation) { return take(text, notation.*column); });
}

Lines without_commands(Lines lines) {
  Lines rest = lines;
  rest.trim([](auto line) {
    const std::string_view command = after_prompt(line);
    const bool matrix = has_any(command.substr(0, 1), "(-0123456789") || has_any(command, "[]{}|&\xe2");
    return command.empty() || (!matrix && !is_blank_line(line.substr(0, line.size() - command.size())));
  });
  if (rest.text().size() == lines.text().size() || is_letter(lines.text()[0])) return rest;
  return has_even_edge(lines) ? lines : rest;  // a picture may begin with > or ?
}

bool is_elision(std::string_view word) {
  static const Patterns elisions = {"...", "…", "⋯", "⋮", "⋱", "<<@>>", "getOption(\"max.print\")"};
  return !word.empty() && !is_digit(word.back()) && take(word, elisions) && word.empty();
}

std::optional<Lists> as_lists(const Lines& lines, const Notation& notation) {
  if (!notation.row_ends.empty()) return rows_between_marks(lines.text(), notation);
  if (notation.headings.empty() && notation.opens.empty()) return {};
  for (Lines rest = lines; !shows(rest, notation); rest.pop_front()) {
    if (rest.empty() || rest.number() > lines.number() + most_lines_above) return {};
  }
  if (notation.instead == nullptr) return rows_in_frames(lines, notation);
  throw Error(std::string("this is ") + notation.name + ", which quartics does not read; " +
              notation.instead);
}

}  // namespace quartics::io
