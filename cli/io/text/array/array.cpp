// A grid from an array as a program prints it, and telling such an array from a picture or a table.
#include <algorithm>
#include <utility>

#include "cli/io/formats.hpp"
#include "cli/io/text/array/notations.hpp"
#include "cli/io/text/array/parser.hpp"
#include "cli/io/text/array/scanner.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

/// What is known of a text before it is parsed.
struct Clues {
  /// That it is an array: by a prompt or a rule, by its notation, or by --input array.
  enum { unknown, likely, sure, asked } certainty = unknown;
  /// As in `Notation`.
  bool spaced = false;
};

struct ArrayStart {
  /// From the first bracket or wrapper.
  Lines lines;
  /// What stands before "=", such as "int grid[2][3]".
  std::string_view declaration;
  /// Whether the lines, those above it included, are several and equally long.
  bool like_picture = false;
  bool has_title = false;
};

bool opens_array(std::string_view line) {
  const ArrayToken::Kind first = ArrayScanner(Lines(line)).next().kind;
  return first == ArrayToken::open || first == ArrayToken::call;
}

/// The length of Julia's type before its matrix, as in Bool[0 1; 1 0].
std::size_t type_size(std::string_view line) {
  const std::size_t size = line.find('[');
  if (size == line.npos || line[0] < 'A' || line[0] > 'Z' || !line.ends_with(']')) return 0;
  const bool matrix = has(line, ';') || line[size + 1] == '[' || (has(line, ' ') && !has(line, ','));
  return matrix && !has_any(line.substr(0, std::min(size, line.find('{'))), " (") ? size : 0;
}

std::optional<ArrayStart> find_start(Lines lines) {
  ArrayStart start{filled(lines)};
  for (int above = 0; above <= most_lines_above && !lines.empty(); ++above, lines.pop_front()) {
    std::string_view line = trimmed(lines.front());
    if (take(line, &Notation::prompts)) line = trimmed(line);
    if (line.empty()) continue;
    const std::size_t at = is_letter(line[0]) && !opens_array(line) ? line.find('=') + 1 : 0;
    if (at > 0) start.declaration = line.substr(0, at);
    std::string_view rest = trimmed(line.substr(at));
    if (!take(rest, &Notation::prompts)) rest.remove_prefix(type_size(rest));
    if (rest = trimmed(rest); opens_array(rest)) {
      start.like_picture = start.lines.size() > 1 && has_even_edge(start.lines);
      start.lines = Lines(lines.text().substr(rest.data() - lines.text().data()), lines.number());
      return start;
    }
    const bool comment = line.starts_with("//") || take(rest, &Notation::comments);
    if (!comment && std::ranges::none_of(line, is_letter)) return {};
    start.has_title = start.has_title || !(comment || at == line.size() || line[0] == '#' || line[0] == '%');
  }
  return {};
}

std::size_t widest_row(const PrintedArray& array) {
  return array.rows.empty() ? 0 : std::ranges::max(array.rows, {}, &PrintedArray::Row::size).size;
}

bool is_full(const PrintedArray& array) {
  return !array.error && widest_row(array) * array.rows.size() == array.cells.size();
}

/// Brackets are tiles too, so a text that parses may still be a picture.
bool is_surely_array(const PrintedArray& array, const ArrayStart& start, bool likely) {
  const std::string_view text = start.lines.text();
  if (array.error) {
    const bool tabs = !array.nested && has(text, ")\t(");  // a table of tuples
    const bool drawn = start.like_picture && (array.has_words ? !array.nested : !has_any(text, " ,;"));
    return array.telling && !tabs && !drawn && (array.nested || !start.has_title);
  }
  if (array.cells.empty()) return false;
  if (array.rows.size() < 2 &&
      (start.has_title || array.trailing || (start.like_picture && start.declaration.empty())))
    return false;
  const bool column = widest_row(array) < 2;
  if (array.has_signs) return !column && has(text, array.nested ? " " : ", ");
  if (likely || (!array.has_words && (array.nested || !column || (array.flat && array.telling)))) return true;
  // Sage's brackets hug the cells, and its numbers are set to the right.
  const bool hugged = text.starts_with('[') && !(has(text, "[ ") && has(text, " ]")) && is_full(array);
  if (!column) return array.nested || array.commas || hugged;
  const bool set_out = has(text, "[ ") || has(text, "; ") || !start.declaration.empty() ||
                       (has(text, "\n\n") && !array.has_words);
  return (array.nested && array.commas) || (hugged && set_out && array.rows.size() > 1);
}

/// A flat list is cut into rows by a declaration such as "int grid[2][3] =", or by its wrapper, whatever its
/// lines are.
void apply_declaration(PrintedArray& array, const ArrayStart& start, Notes& notes) {
  const std::string_view left = start.declaration.substr(0, start.declaration.find("]["));
  const std::string_view right =
      start.declaration.substr(std::min(left.size() + 2, start.declaration.size()));
  auto rows = plain_integer<std::size_t>(left.substr(left.rfind('[') + 1));
  auto cols = plain_integer<std::size_t>(right.substr(0, right.find(']')));
  if (!array.sides.empty() && array.sides[0] > 0)
    rows = array.sides[0], cols = array.sides.size() > 1 ? array.sides[1] : array.cells.size() / *rows;
  if (!rows || !cols) return;
  if (array.flat && *cols > 0 && array.cells.size() % *cols == 0 && array.cells.size() / *cols == *rows) {
    array.rows.assign(*rows, {*cols, start.lines.number()});
  } else if (array.rows.size() != *rows || widest_row(array) != *cols) {
    notes.push_back(at_line(start.lines.number()) + "the array is declared as " + std::to_string(*rows) +
                    " x " + std::to_string(*cols) + ", but only the values that are written out are read");
  }
}

/// A list such as ["#.", ".#"] as rows of characters, unless its strings are better taken as cells.
std::optional<KeyedGrid> read_strings(const PrintedArray& array, ReadOptions options, Notes& notes) {
  if (!array.flat || array.cells.size() < 2 || (array.rows.size() > 1 && widest_row(array) > 1)) return {};
  std::string text;
  for (const Symbol cell : array.cells) {
    std::string name = array.alphabet.text_of(cell);
    if (name.ends_with('\n')) name.pop_back();
    if (name[0] != string_mark || name.size() == 1 || has_any(name, "\r\n")) return {};
    text += name.substr(1) + '\n';
  }
  if (Lines(text).all([](auto line) { return count_characters(line) == 1; })) return {};
  if (!options.pad && !has_even_edge(Lines(text))) return {};
  notes.emplace_back("each string is read as a row of characters; --input array reads each as one cell");
  std::string storage;
  options.format = Format::chars;
  return read_characters(after_skipped(Lines(decode(text, storage, notes)), options), options, notes);
}

KeyedGrid to_grid(PrintedArray array, const ReadOptions& options) {
  const std::size_t width = widest_row(array);
  if (width == 0) throw Error("the array has no cells");
  const std::string filler = options.pad.value_or("0");
  const bool strings = array.alphabet.text_of(array.cells[0])[0] == string_mark;
  const bool quoted = options.pad && (strings || filler.empty() || is_control(filler[0]));
  const Symbol pad = quoted ? array.of_quoted('"' + filler + '"') : array.of_bare(filler);
  std::vector<Symbol> cells = room_for_cells(std::ssize(array.rows), width);
  const Symbol* next = array.cells.data();
  for (int number = 1; const auto& [size, line] : array.rows) {
    if (size != width && !options.pad && number > options.skip_rows) {
      throw Error(at_line(line) + "ragged rows: row " + std::to_string(number) + " has " +
                  std::to_string(size) + " cells, but another has " + std::to_string(width) +
                  "; --pad SYMBOL fills short rows");
    }
    cells.insert(cells.end(), next, next + size);
    cells.resize(number++ * width, pad);
    next += size;
  }
  Key key{.text = [alphabet = std::make_shared<Alphabet>(std::move(array.alphabet))](Symbol symbol) {
    std::string text = alphabet->text_of(symbol);
    if (text[0] == string_mark) text.erase(0, 1);
    for (char& byte : text) byte = std::max<unsigned char>(byte, ' ');
    return text;
  }};
  return without_skipped({Grid(std::ssize(array.rows), width, std::move(cells)), std::move(key)}, options);
}

/// Blanks separate cells, unless the grid is better with some of them inside its cells.
PrintedArray best_parse(const Lines& lines, const Clues& clues, auto is_grid) {
  PrintedArray array = parse_array(lines, Joining::none);
  // No program prints an expression in a list of lists without commas.
  const bool tiles = !array.commas && (array.nested || clues.certainty == Clues::asked);
  if (is_grid(array) && (tiles || !array.has_words)) return array;
  const auto prefer = [&](Joining joining, std::size_t least_width) {
    PrintedArray joined = parse_array(lines, joining);
    if (joined.error ? array.error && joined.telling : is_grid(joined) && widest_row(joined) >= least_width)
      array = std::move(joined);
  };
  if (array.has_signs) prefer(Joining::operators, 1);
  if (array.commas && !is_grid(array)) prefer(Joining::up_to_commas, 1);
  if (!array.commas && clues.spaced) prefer(Joining::single_blanks, is_grid(array) ? 2 : 1);
  return array;
}

std::optional<KeyedGrid> read_from(const ArrayStart& start, const Clues& clues, const ReadOptions& options,
                                   Notes& notes) {
  const bool guessing = clues.certainty < Clues::sure;
  const auto is_array = [&](const PrintedArray& parsed) {
    return !guessing || is_surely_array(parsed, start, clues.certainty == Clues::likely);
  };
  PrintedArray array = best_parse(start.lines, clues, [&](const PrintedArray& parsed) {
    return (is_full(parsed) || (options.pad && !parsed.error)) && is_array(parsed);
  });
  if (!is_array(array)) {
    if (!array.error && !start.has_title && array.rows.size() > 1 &&
        (widest_row(array) > 1 || (!array.cells.empty() && !array.has_signs)))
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
  if (guessing && array.has_signs && start.like_picture)
    notes.emplace_back("read as an array; if its brackets are cells, use --input chars");
  if (auto read = guessing ? read_strings(array, options, notes) : std::nullopt) return read;
  apply_declaration(array, start, notes);
  const std::string_view text = start.lines.text();
  if (guessing && array.rows.size() == 1 && !array.nested &&
      text.find('(', text.find_first_of("[{")) != text.npos)
    notes.emplace_back("the list is read as one row; for several, write a list of rows");
  return to_grid(std::move(array), options);
}

/// Runs `read`. If that throws Error or gives no grid, it leaves no trace.
std::optional<KeyedGrid> tentatively(auto read, Notes& notes) {
  try {
    Notes aside = notes;
    std::optional<KeyedGrid> grid = read(aside);
    if (grid) notes = aside;
    return grid;
  } catch (const Error&) {
    return {};
  }
}

std::optional<KeyedGrid> read_lists(const Lines& lines, const Clues& clues, const ReadOptions& options,
                                    Notes& notes) {
  Lines rest = lines;
  rest.skip(options.skip_rows);
  const std::optional<ArrayStart> whole = find_start(lines);
  if (whole && whole->lines.number() < rest.number()) {  // the skipped lines may be what is wrong with it
    const auto attempt = [&](Notes& aside) { return read_from(*whole, clues, options, aside); };
    if (auto read = tentatively(attempt, notes)) return read;
  }
  ReadOptions unskipped = options;
  unskipped.skip_rows = 0;
  if (const std::optional<ArrayStart> start = find_start(rest))
    return read_from(*start, clues, unskipped, notes);
  if (clues.certainty >= Clues::sure)
    throw Error("there is no array here: no line that is read begins with a bracket");
  return {};
}

}  // namespace

std::optional<KeyedGrid> read_array(const Lines& all, const ReadOptions& options, Notes& notes) {
  const Lines lines = options.skip_rows == 0 ? without_commands(all) : all;
  std::string_view first = trimmed(all.front());
  Clues clues;
  if (take(first, &Notation::prompts)) clues.certainty = Clues::likely;
  if (options.format == Format::array) clues.certainty = Clues::asked;
  const bool by_hand = options.keep_labels || options.skip_rows > 0 || options.skip_cols > 0;
  for (const Notation& notation : notations()) {
    const auto lists = by_hand && !notation.headings.empty() ? std::nullopt : as_lists(lines, notation);
    if (!lists) continue;
    const Lines rows(lists->text, lines.number());
    if (has(lines.text(), "{tabular") && !by_hand)
      notes.emplace_back("all of the table is read; --skip-rows N and --skip-cols N leave out labels");
    if (!notation.doubtful || clues.certainty == Clues::asked)
      return read_lists(rows, {Clues::sure, lists->spaced}, options, notes);
    const bool numbers = lists->spaced && has_any(lists->text, "0123456789");
    const Clues shown{numbers ? Clues::likely : clues.certainty, lists->spaced};
    if (auto read = tentatively([&](Notes& aside) { return read_lists(rows, shown, options, aside); }, notes))
      return read;
  }
  return read_lists(lines, clues, options, notes);
}

}  // namespace quartics::io
