// Prose above and below a grid: titles, comments and footers.
#include <algorithm>

#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

constexpr int longest_footer = 16;

/// Two different letters side by side. A row of tiles is more often a run of one.
bool has_word(std::string_view line) {
  const auto differ = [](char x, char y) { return is_letter(x) && is_letter(y) && x != y; };
  return std::ranges::adjacent_find(line, differ) != line.end();
}

bool is_comment(std::string_view line) { return line.starts_with("# ") && has_word(line); }

/// "Author: X" and "; 12", as in collections of Sokoban levels.
bool is_tagged(std::string_view line) {
  if (line.starts_with(';'))
    return line.size() > 2 && line[1] == ' ' && is_letter_or_digit(line[2]) && line.rfind(';') == 0;
  const std::string_view key = line.substr(0, line.find(':'));
  const std::string_view rest = line.substr(key.size());
  return (rest == ":" || rest.starts_with(": ")) && is_letter(line[0]) && has_word(key) &&
         std::ranges::all_of(key, [](char byte) { return is_letter_or_digit(byte) || byte == ' '; });
}

bool is_mostly_text(std::string_view line) {
  line = trimmed(line);
  const std::int64_t text =
      std::ranges::count_if(line, [](char byte) { return is_letter_or_digit(byte) || byte == ' '; });
  if (line.starts_with(';')) return text > 0 && text + 1 >= std::ssize(line);
  return (has_word(line) || plain_integer(line)) && 2 * text > std::ssize(line);
}

void skip_to(Lines& lines, const Lines& rest, Notes& notes) {
  const std::string tail = " is skipped as a caption; --keep-labels reads it as rows";
  if (rest.number() > lines.number())
    notes.push_back(at_line(rest.number()) + "the grid begins here; the text above" + tail);
  if (rest.text().data() + rest.text().size() < lines.text().data() + lines.text().size())
    notes.push_back(at_line(rest.number() + rest.size() - 1) + "the grid ends here; the text below" + tail);
  lines = rest;
}

/// Whether the first line, which is as wide as the numbers below it, holds a few single words as a row of a
/// sparse sheet does. A spreadsheet has its title in the first cell, above full rows or an empty one.
bool is_sparse_row(const Lines& lines, char separator) {
  const std::string_view line = lines.front();
  const Census found = census(line, separator);
  if (found.words == 0 || found.empty == 0) return false;
  if (any_field(line, separator, [](auto token) { return has(token, ' '); })) return false;
  if (field_of(line, separator).empty()) return found.empty > 1;
  const Lines rest = lines.after_front();
  if (census(rest.front(), separator).numbers == 0) return false;
  return rest.count([&](auto row) { return row.ends_with(separator); }) % rest.size() != 0 ||
         rest.any([&](auto row) { return census(without_final(row, separator), separator).empty > 0; });
}

/// Takes the lines above the first row of numbers alone, unless they could be rows themselves.
bool take_lines_above_numbers(Lines& lines, char separator, std::int64_t cols, int skip_cols) {
  int rows_of_names = 0;
  for (; !lines.empty(); lines.pop_front()) {
    const std::string_view line = lines.front();
    const Census found = census(line, separator, skip_cols);
    if (found.has_numbers_alone()) return rows_of_names <= 1;
    if (found.numbers > found.words && !line.starts_with('#') && is_number(field_of(line, separator), true))
      return false;
    if (found.size() == cols && is_sparse_row(lines, separator)) return false;
    if (found.size() != cols || found.words == 0 || found.empty > found.words + found.numbers) continue;
    if (line.starts_with("# ") && separator != blanks) continue;
    if (found.numbers > 0 || !has_distinct_names(line, separator)) return false;
    if (!line.starts_with('#')) ++rows_of_names;
  }
  return false;
}

/// Whether a line above a picture made of digits is prose, and not one of its rows.
bool is_prose(std::string_view line, std::size_t cols) {
  return line.size() != cols &&
         (line.starts_with('#') || census(line, blanks).size() > 1 || std::ranges::none_of(line, is_digit));
}

}  // namespace

void take_captions(Lines& lines, Notes& notes) {
  const auto without = [&](auto unwanted) {
    Lines rest = lines;
    rest.trim([&](auto line) { return is_blank_line(line) || unwanted(line); });
    return rest.empty() ? lines : rest;
  };
  const auto is_marked = [](auto line) { return is_comment(line) || is_tagged(line); };
  Lines rest = without([&](auto line) { return is_marked(line) || is_mostly_text(line); });
  if (rest.size() < 2 || has_letter_or_digit(rest.text())) rest = without(is_marked);
  if (rest.text().size() == lines.text().size()) return;
  const char separator = separator_of(rest);
  if (has_even_edge(lines) ||
      (count_fields(rest.front(), separator) > 1 && is_rectangular(lines, separator))) {
    rest = without(is_comment);  // the others may be rows
    if (has(rest.text(), '#')) return;
  }
  skip_to(lines, rest, notes);
}

void take_title(Lines& lines, int skip_cols, Notes& notes) {
  const char separator = separator_of(lines.back());
  const Census last = census(lines.back(), separator, skip_cols);
  if (last.words > 0 || last.size() == 0) return;
  Lines rest = lines;
  if (last.size() + skip_cols == 1) {
    const std::size_t cols = lines.back().size();
    while (is_prose(rest.front(), cols)) rest.pop_front();
    if (rest.size() <= rest.number() - lines.number()) return;
  } else if (!take_lines_above_numbers(rest, separator, last.size(), skip_cols)) {
    return;
  }
  if (rest.number() > lines.number() && is_numeric(rest, separator, skip_cols)) skip_to(lines, rest, notes);
}

void take_footer(Lines& lines, const ReadOptions& options, Notes& notes) {
  const std::string_view last = trimmed(lines.back());
  if (last.starts_with('[') && last.ends_with(" columns]") && has(lines.text(), ".."))
    throw Error("the table was cut short with \"...\" when it was printed; save it with to_csv");
  const char separator = separator_of(lines);
  const auto has_words = [&](auto line) { return census(line, separator, options.skip_cols).words > 0; };
  Lines rest = lines;
  for (int taken = 0; !rest.empty() && (is_blank_line(rest.back()) || has_words(rest.back())); ++taken) {
    if (taken == longest_footer) return;
    rest.pop_back();
  }
  if (rest.text().size() == lines.text().size() || rest.size() < 2) return;
  const Census row = census(rest.back(), separator);
  const auto is_footer = [&](std::string_view line) {
    if (is_blank_line(line)) return true;
    if (row.size() == 1)
      return is_prose(line, rest.back().size()) && (!options.pad || line.starts_with("# "));
    const Census found = census(line, separator);
    return found.size() != row.size() &&
           (line.starts_with("# ") || (!options.pad && found.words >= found.numbers));
  };
  if (row.numbers == 0 || 2 * rest.count(has_words) > rest.size()) return;
  if (Lines(lines.text().substr(rest.text().size())).all(is_footer)) skip_to(lines, rest, notes);
}

void note_possible_captions(const Lines& lines, Notes& notes) {
  const auto is_caption = [](auto line) {
    return is_tagged(line) || (is_comment(line) && line.rfind('#') == 0);
  };
  const std::int64_t captions = lines.count(is_caption);
  if (captions == 0 || 2 * captions > lines.size()) return;
  Lines rest = lines;
  while (!is_caption(rest.front())) rest.pop_front();
  notes.push_back(
      at_line(rest.number()) + "read as a row; if it is a caption, remove it" +
      (rest.number() == lines.number() ? " or use --skip-rows " + std::to_string(rest.number()) : ""));
}

}  // namespace quartics::io
