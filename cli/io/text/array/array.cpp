// A grid from an array as a program prints it, and telling such an array from a picture or a table.
#include <algorithm>
#include <utility>

#include "cli/io/text/array/notations.hpp"
#include "cli/io/text/array/parser.hpp"
#include "cli/io/text/array/scanner.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

/// The most lines of titles and comments above an array.
constexpr int most_lines_above = 64;

struct ArrayStart {
  /// From the first bracket or wrapper.
  Lines lines;
  /// What stands before "=", such as "int grid[2][3]".
  std::string_view declaration;
  bool has_title = false;
};

bool opens_array(std::string_view line) {
  const ArrayToken::Kind first = ArrayScanner(Lines(line)).next().kind;
  return first == ArrayToken::open || first == ArrayToken::call;
}

/// The length of Julia's type before its matrix, as in Bool[0 1; 1 0].
std::size_t type_size(std::string_view line) {
  const std::size_t size = line.find('[');
  const bool is_type = size != line.npos && line[0] >= 'A' && line[0] <= 'Z' && line.ends_with(']') &&
                       line.substr(0, std::min(size, line.find('{'))).find_first_of(" (") == line.npos;
  return is_type && (has(line, ';') || line[size + 1] == '[') ? size : 0;
}

std::optional<ArrayStart> find_start(Lines lines) {
  ArrayStart start{lines};
  for (int above = 0; above <= most_lines_above && !lines.empty(); ++above, lines.pop_front()) {
    std::string_view line = trimmed(lines.front());
    if (take(line, &Notation::prompts)) line = trimmed(line);
    if (line.empty()) continue;
    std::size_t at = 0;
    if (is_letter(line[0]) && !opens_array(line)) {
      at = line.find('=') + 1;
      if (at > 0) start.declaration = line.substr(0, at);
    }
    std::string_view rest = trimmed(line.substr(at));
    rest.remove_prefix(type_size(rest));
    if (opens_array(rest)) {
      start.lines = Lines(lines.text().substr(rest.data() - lines.text().data()), lines.number());
      return start;
    }
    const bool comment = line.starts_with("//") || take(rest, &Notation::comments);
    if (!comment && std::ranges::none_of(line, is_letter)) return {};
    start.has_title = start.has_title || !(comment || at == line.size() || line[0] == '#' || line[0] == '%');
  }
  return {};
}

std::size_t width_of(const PrintedArray& array, std::size_t row) {
  return array.rows[row].end - (row == 0 ? 0 : array.rows[row - 1].end);
}

std::size_t widest_row(const PrintedArray& array) {
  std::size_t widest = 0;
  for (std::size_t row = 0; row < array.rows.size(); ++row) widest = std::max(widest, width_of(array, row));
  return widest;
}

bool is_full(const PrintedArray& array) {
  return !array.error && widest_row(array) * array.rows.size() == array.cells.size();
}

/// Brackets are tiles too, so a text that parses may still be a picture.
bool is_surely_array(const PrintedArray& array, const ArrayStart& start, const Lines& all) {
  const std::string_view text = start.lines.text();
  const bool picture = all.size() > 1 && has_even_edge(all);
  if (array.error) {
    const bool tabs = !array.nested && has(text, ")\t(");  // a table of tuples
    const bool drawn = picture && (array.values.has_words() ? !array.nested : !has_any(text, " ,;"));
    return array.telling && !tabs && !drawn && (array.nested || !start.has_title);
  }
  if (array.cells.empty()) return false;
  if (array.rows.size() < 2 && (start.has_title || array.trailing || (picture && start.declaration.empty())))
    return false;
  if (!array.values.has_words())
    return array.nested || widest_row(array) > 1 || (array.flat && array.telling);
  if (widest_row(array) < 2) return false;
  if (array.values.has_signs()) return text.find(array.nested ? " " : ", ") != text.npos;
  const bool hugged = text.starts_with('[') && !has(text, " ]") && is_full(array);  // as Sage's are
  return array.nested || array.commas || hugged;
}

/// The sides in a declaration such as "int grid[2][3] =".
std::optional<std::pair<std::size_t, std::size_t>> declared_shape(std::string_view declaration) {
  const std::size_t middle = declaration.find("][");
  if (middle == declaration.npos) return {};
  const std::string_view left = declaration.substr(0, middle);
  const std::string_view right = declaration.substr(middle + 2);
  const auto rows = plain_integer(left.substr(left.rfind('[') + 1));
  const auto cols = plain_integer(right.substr(0, right.find(']')));
  if (!rows || !cols) return {};
  return {{*rows, *cols}};
}

/// A flat list is cut into rows by its declaration or its wrapper, whatever its lines are.
void apply_declaration(PrintedArray& array, const ArrayStart& start, Notes& notes) {
  auto shape = declared_shape(start.declaration);
  if (!array.sides.empty() && array.sides[0] > 0)
    shape = {array.sides[0], array.sides.size() > 1 ? array.sides[1] : array.cells.size() / array.sides[0]};
  if (!shape) return;
  const auto [rows, cols] = *shape;
  if (array.flat && cols > 0 && array.cells.size() == rows * cols) {
    array.rows.clear();
    for (std::size_t row = 1; row <= rows; ++row) array.rows.push_back({row * cols, start.lines.number()});
  } else if (array.rows.size() != rows || widest_row(array) != cols) {
    notes.push_back(at_line(start.lines.number()) + "the array is declared as " + std::to_string(rows) +
                    " x " + std::to_string(cols) + ", but only the values that are written out are read");
  }
}

/// The strings of a list such as ["#.", ".#"], a line for each, unless they are better taken as cells.
std::optional<std::string> strings_as_lines(const PrintedArray& array, const ReadOptions& options) {
  const bool list = array.flat && (array.rows.size() == 1 || widest_row(array) == 1);
  if (!list || array.cells.size() < 2) return {};
  std::string text;
  for (const Symbol cell : array.cells) {
    std::string row = array.values.string_of(cell).value_or("");
    if (row.ends_with('\n')) row.pop_back();
    if (row.empty() || has_any(row, "\r\n")) return {};
    text.append(row) += '\n';
  }
  const Lines lines(text);
  const bool long_rows = !lines.all([](auto line) { return count_characters(line) == 1; });
  if (!long_rows || (!options.pad && !has_even_edge(lines))) return {};
  return text;
}

KeyedGrid read_strings(const std::string& text, ReadOptions options, Notes& notes) {
  notes.emplace_back("each string is read as a row of characters; --input array reads each as one cell");
  std::string storage;
  Lines lines(decode(text, storage, notes));
  lines.skip(options.skip_rows);
  if (filled(lines).empty()) throw Error("there are no cells, or --skip-rows leaves none");
  options.format = Format::chars;
  return read_characters(lines, options, notes);
}

Symbol pad_symbol(ArrayValues& values, const std::string& pad, Symbol first_cell) {
  const bool bare = !pad.empty() && !is_control(pad[0]) && !values.string_of(first_cell);
  return bare ? values.of_bare(pad) : values.of_quoted('"' + pad + '"');
}

KeyedGrid to_grid(PrintedArray array, const ReadOptions& options) {
  const std::int64_t rows = std::ssize(array.rows) - options.skip_rows;
  const auto width = static_cast<std::int64_t>(widest_row(array));
  if (width == 0) throw Error("the array has no cells");
  if (rows < 1 || width <= options.skip_cols) throw Error("--skip-rows and --skip-cols leave no cells");
  const std::size_t first = options.skip_rows;
  for (std::size_t row = first; row < array.rows.size() && !options.pad; ++row) {
    if (std::cmp_equal(width_of(array, row), width)) continue;
    throw Error(at_line(array.rows[row].line) + "ragged rows: row " + std::to_string(row + 1) + " has " +
                std::to_string(width_of(array, row)) + " cells, but another has " + std::to_string(width) +
                "; --pad SYMBOL fills short rows");
  }
  const std::int64_t cols = width - options.skip_cols;
  std::vector<Symbol> cells = room_for_cells(rows, cols);
  const Symbol pad = options.pad ? pad_symbol(array.values, *options.pad, array.cells[0]) : 0;
  for (std::size_t row = first; row < array.rows.size(); ++row) {
    const std::size_t end = array.rows[row].end;
    const std::size_t begin = std::min(end, end - width_of(array, row) + options.skip_cols);
    cells.insert(cells.end(), array.cells.data() + begin, array.cells.data() + end);
    cells.resize((row - first + 1) * cols, pad);
  }
  return {Grid(rows, cols, std::move(cells)), std::move(array.values).key()};
}

std::optional<KeyedGrid> read_from(const ArrayStart& start, const Lines& all, const ReadOptions& options,
                                   Notes& notes) {
  const bool guessing = options.format == Format::guess;
  const auto is_grid = [&](const PrintedArray& parsed) {
    return (is_full(parsed) || (options.pad && !parsed.error)) &&
           (!guessing || is_surely_array(parsed, start, all));
  };
  PrintedArray array = parse_array(start.lines, Joining::none);
  if (!is_grid(array)) {
    PrintedArray joined = parse_array(start.lines, array.commas ? Joining::up_to_commas : Joining::operators);
    if (is_grid(joined) && is_full(array))
      notes.emplace_back("signs are read as operators within cells; if they are cells, use --input array");
    if (is_grid(joined)) array = std::move(joined);
  }
  if (guessing && !is_surely_array(array, start, all)) {
    if (!array.error && !start.has_title && array.rows.size() > 1 &&
        (widest_row(array) > 1 || (!array.cells.empty() && !array.values.has_words())))
      notes.emplace_back(
          "the brackets are read as part of the grid; if they enclose its rows, use --input array");
    return {};
  }
  if (array.error)
    throw Error(*array.error +
                (guessing ? " (if this is no array, use --input chars or --input tokens)" : ""));
  if (start.has_title)
    notes.push_back(at_line(start.lines.number()) + "the array begins here; the text above is skipped");
  if (array.trailing)
    notes.push_back(at_line(*array.trailing) +
                    "the text from here on is skipped; only the first array is read");
  if (guessing && array.values.has_signs() && all.size() > 1 && has_even_edge(all))
    notes.emplace_back("read as an array; if its brackets are cells, use --input chars");
  if (const auto text = guessing ? strings_as_lines(array, options) : std::nullopt)
    return read_strings(*text, options, notes);
  apply_declaration(array, start, notes);
  if (guessing && array.rows.size() == 1 && !array.nested &&
      start.lines.text().find('(', 1) != std::string_view::npos)
    notes.emplace_back("the list is read as one row; for several, write a list of rows");
  return to_grid(std::move(array), options);
}

std::optional<KeyedGrid> read_lists(const Lines& lines, const ReadOptions& options, Notes& notes) {
  Lines rest = lines;
  rest.skip(options.skip_rows);
  const std::optional<ArrayStart> whole = find_start(lines);
  if (whole && whole->lines.number() < rest.number()) {
    Notes aside;
    try {
      if (auto read = read_from(*whole, filled(lines), options, aside)) {
        notes.insert(notes.end(), aside.begin(), aside.end());
        return read;
      }
    } catch (const Error&) {  // the skipped lines may be what is wrong with it
      if (!find_start(rest)) return {};
    }
  }
  ReadOptions unskipped = options;
  unskipped.skip_rows = 0;
  if (const std::optional<ArrayStart> start = find_start(rest))
    return read_from(*start, filled(rest), unskipped, notes);
  if (options.format == Format::array) throw Error("there is no array here: no line begins with a bracket");
  return {};
}

}  // namespace

std::optional<KeyedGrid> read_array(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const bool by_hand = options.keep_labels || options.skip_rows > 0 || options.skip_cols > 0;
  for (const Notation& notation : notations()) {
    const auto lists = by_hand && !notation.headings.empty() ? std::nullopt : as_lists(lines, notation);
    if (!lists) continue;
    ReadOptions as_array = options;
    if (notation.opens[0] != "[") as_array.format = Format::array;  // a picture may have those brackets
    Notes aside = notes;
    if (has(lines.text(), "{tabular}") && !by_hand)
      aside.emplace_back("all of the table is read; --skip-rows N and --skip-cols N leave out labels");
    if (auto read = read_lists(Lines(*lists, lines.number()), as_array, aside)) return notes = aside, read;
  }
  return read_lists(lines, options, notes);
}

}  // namespace quartics::io
