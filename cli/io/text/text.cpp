// Deciding what a text is: which lines are its rows, and whether its cells are characters, tokens or an
// array's.
#include "cli/io/formats.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"

namespace quartics::io {
namespace {

/// Tabs that align columns come in runs, and do not mark empty cells.
char table_separator(const Lines& lines) {
  const char separator = separator_of(lines);
  const bool aligned = separator == '\t' && !is_rectangular(lines, '\t') && is_rectangular(lines, blanks);
  return aligned ? blanks : separator;
}

/// Takes off the rows of bare separators that spreadsheets leave around a table.
void trim_empty_rows(Lines& lines, Notes& notes) {
  const char separator = separator_of(lines);
  Lines rest = lines;
  rest.trim([&](auto line) {
    return std::ranges::all_of(line, [&](char byte) { return is_blank(byte) || byte == separator; });
  });
  if (rest.empty())
    throw Error("the file has separators, but no cells; if they are cells, use --input chars");
  if (rest.text().size() < lines.text().size())
    notes.emplace_back("rows of bare separators around the grid are skipped; --keep-labels keeps them");
  lines = rest;
}

/// Takes off what stands around a table, and tells whether each row then begins with its label.
bool take_labels(Lines& lines, const ReadOptions& options, Notes& notes) {
  trim_empty_rows(lines, notes);
  take_footer(lines, options, notes);
  if (take_index_row(lines, table_separator(lines), notes)) return true;
  const std::int64_t first = lines.number();
  take_title(lines, options.skip_cols, notes);
  if (lines.number() != first && take_index_row(lines, table_separator(lines), notes)) return true;
  if (options.skip_rows == 0) take_size_line(lines, options, notes);
  take_numbered_names(lines, table_separator(lines), notes);
  return false;
}

KeyedGrid read_lines(const Lines& all, ReadOptions options, Notes& notes) {
  Lines lines = filled(all);
  const std::string_view whole = lines.text();
  const bool labelled = !options.keep_labels;
  const auto characters = [&] {
    if (labelled) note_possible_captions(lines, notes);
    if (options.format == Format::guess) note_unexplained(lines, {}, notes);
    return read_characters(lines.text() == whole ? all : lines, options, notes);
  };

  if (options.format != Format::tokens && (take_map_header(lines) || take_life_comments(lines)))
    return characters();
  const bool picture =
      options.format == Format::chars || (options.format == Format::guess && options.pad == " ");
  if (!picture) take_wrapping(lines);
  if (labelled && !picture) take_session(lines);
  if (labelled) take_captions(lines, notes);
  if (picture) {
    take_size_line(lines, options, notes);
    return characters();
  }
  std::string storage;
  lines = with_plain_separators(lines, options, storage, notes);
  Lines body = lines;
  Notes for_tables;  // which get theirs below
  take_size_line(body, options, for_tables);
  if (options.format == Format::guess && has_separators_as_tiles(body, options, notes)) {
    lines = body;
    return characters();
  }
  const bool indexed = labelled && take_labels(lines, options, notes);
  const char separator = table_separator(lines);
  if (!indexed && separator == blanks && options.format == Format::guess &&
      !holds_tokens(lines, options, notes))
    return characters();
  if (labelled && !indexed) {
    note_possible_labels(lines, separator, options.skip_cols, notes);
    note_possible_captions(lines, notes);
  }
  if (options.format == Format::guess && !indexed) note_unexplained(lines, separator, notes);
  if (indexed) options.skip_cols = std::max(options.skip_cols, 1);
  return read_tokens(lines, separator, options, notes);
}

/// Whether the text is plain integers with no doubt about it: one column may be a picture of digits, and
/// two may begin with the size of the grid.
bool may_take_short_cut(std::string_view text, const ReadOptions& options) {
  return options.format != Format::chars && options.format != Format::array && options.skip_rows == 0 &&
         options.skip_cols == 0 && !options.pad && !options.separator &&
         std::ranges::count(Lines(text).front(), ' ') >= 2;
}

}  // namespace

Lines after_skipped(Lines lines, const ReadOptions& options) {
  lines.skip(options.skip_rows);
  if (!filled(lines).empty()) return lines;
  throw Error(options.skip_rows > 0 ? "--skip-rows leaves no cells" : "the file has no cells");
}

KeyedGrid read_text(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  std::optional<KeyedGrid> plain;
  if (may_take_short_cut(bytes, options)) plain = read_plain_integers(bytes, options.threads);
  if (plain) return std::move(*plain);
  std::string storage;
  Lines lines(decode(bytes, storage, notes));
  if (options.separator) return read_csv(lines, options, notes);
  if (options.format == Format::guess || options.format == Format::array) {
    Lines unwrapped = filled(lines);
    if (options.skip_rows == 0 && !unwrapped.empty()) take_wrapping(unwrapped);
    if (auto array = read_array(options.skip_rows == 0 ? unwrapped : lines, options, notes))
      return std::move(*array);
  }
  KeyedGrid read = read_lines(after_skipped(lines, options), options, notes);
  // A narrow grid that `diff` has saved must give a solver the same large numbers again.
  if (read.grid.cols() <= 2 && std::ranges::max(read.grid.cells()) >= Alphabet::first_named)
    plain = read_plain_integers(bytes, options.threads);
  const bool alike =
      plain && plain->grid.rows() == read.grid.rows() && plain->grid.cols() == read.grid.cols();
  return std::move(alike ? *plain : read);
}

}  // namespace quartics::io
