// Telling a picture, whose cells are characters, from a table, whose cells are tokens.
#include <algorithm>

#include "cli/io/text/array/notations.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

std::int64_t count_of(std::string_view signs, std::string_view text) {
  return std::ranges::count_if(text, [&](char byte) { return has(signs, byte); });
}

/// Lines of one token each are rows of characters, unless they are numbers that cannot be.
bool is_column_of_numbers(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const auto is_integer = [](auto line) {
    line = trimmed(line);
    return plain_integer(line) && (line.size() == 1 || line[0] != '0');
  };
  const auto is_signed_or_decimal = [](auto line) {
    return is_digit(trimmed(line).back()) && has_any(line, "-.");
  };
  if (options.pad || options.skip_cols > 0) return false;
  if (!lines.all([](auto line) { return is_number(trimmed(line), false); })) return false;
  const bool integers = lines.all(is_integer);
  const std::size_t width = trimmed(lines.front()).size();
  const bool even = lines.all([&](auto line) { return trimmed(line).size() == width; });
  if (even)
    return (integers && width == 1) ||
           lines.all([](auto line) { return has(line, '.') && has_any(line, "eE"); });
  if (!integers && !lines.any(is_signed_or_decimal)) return false;
  notes.emplace_back("read as one column of numbers; for a ragged picture of digits, use --pad SYMBOL");
  return true;
}

/// Whether the pieces between the separators look like stretches of a picture, and not like its cells.
bool looks_drawn(const Lines& lines, char separator) {
  if (lines.any([&](auto line) { return line.starts_with('"') && has(line, std::string{'"', separator}); }))
    return false;
  const std::int64_t first_size = count_characters(field_of(lines.front(), separator));
  bool uneven = false;
  bool empty = false;
  bool runs = false;  // such as "TT" and "T."
  bool plain = true;  // numbers and single letters alone
  const auto is_stroke = [&](std::string_view piece) {
    const std::int64_t size = count_characters(piece);
    uneven = uneven || size != first_size;
    empty = empty || size == 0;
    if (size == 0 || is_number(piece, true)) return false;
    const auto signs = std::ranges::count_if(
        piece, [](char byte) { return is_ascii(byte) && byte != ' ' && !is_letter_or_digit(byte); });
    runs = runs || (size > 1 && (piece.find_first_not_of(piece[0]) == piece.npos || 2 * signs >= size));
    plain = plain && size == 1 && signs == 0 && !has(piece, ' ');
    return signs > 1 && 2 * signs >= size;  // such as ".#."
  };
  return lines.any([&](auto line) { return any_field(line, separator, is_stroke); }) ||
         (uneven && (runs || (empty && !plain)));
}

}  // namespace

bool has_stroke(std::string_view line) {
  return any_field(line, blanks,
                   [](auto token) { return count_characters(token) > 1 && !has_letter_or_digit(token); });
}

bool has_separators_as_tiles(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const char separator = separator_of(lines);
  if ((separator != ',' && separator != ';') || (!options.pad && !has_even_edge(lines))) return false;
  const auto has_numbers_alone = [&](auto line) { return census(line, separator).has_numbers_alone(); };
  if (2 * lines.count(has_numbers_alone) >= lines.size()) return false;
  const std::string marks = separator == ',' ? "commas" : "semicolons";
  const bool drawn = looks_drawn(lines, separator);
  Lines rows = lines;
  if (has_final_separators(lines, separator) && lines.size() > 1 && !drawn) rows.pop_back();
  if (options.pad || is_rectangular(rows, separator)) {
    if (drawn) notes.push_back(marks + " are read as separators; if they are cells, use --input chars");
    return false;
  }
  if (!drawn)
    notes.push_back(marks +
                    " are read as cells, since the rows have unequal numbers of them; if they separate "
                    "cells, use --input tokens");
  return true;
}

void note_unexplained(const Lines& lines, std::optional<char> separator, Notes& notes) {
  const bool single = lines.size() == 1;
  const auto has_marks = [&](std::string_view line) {
    const bool digits = 3 * count_of("0123456789", line) >= count_characters(line);
    if (digits && has(line, "\xe2\x8e")) return true;  // a piece of a tall bracket
    if (single) return has_any(line, "([{<&\\|:=") && has_letter_or_digit(line);
    if (!separator && has(line, ", ") && has_any(line, "([{") && has_letter_or_digit(line)) return true;
    if (!separator) return digits && has_any(line, "([{<&:\"");  // a picture has signs of its own
    return any_field(line, *separator, [](std::string_view token) {
      const bool unbalanced = token.size() > 1 && count_of("([{", token) != count_of(")]}", token);
      return unbalanced || token == "&" || token.ends_with("\\\\") || (token != "..." && is_elision(token));
    });
  };
  if (lines.count(has_marks) <= (separator ? 0 : lines.size() / 2)) return;
  const std::string cells = separator ? "tokens; --input tokens" : "characters; --input chars";
  notes.push_back("no known notation explains the signs, so the text is read as " +
                  (single ? "one row of " + cells : cells) +
                  " confirms that, and `quartics show` prints the cells");
}

bool holds_tokens(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const auto is_unbroken = [](auto line) { return !has_any(trimmed(line), " \t"); };
  if (lines.all(is_unbroken)) return is_column_of_numbers(lines, options, notes);
  const auto has_numbers = [&](auto line) { return census(line, blanks).words == 0 && !is_unbroken(line); };
  if (has_numbers(lines.front()) && has_numbers(lines.back())) return true;
  if (is_rectangular(lines, blanks)) {
    if (has_stroke(lines.front()))
      notes.emplace_back("read as tokens; if spaces are cells, use --input chars");
    return true;
  }
  if (has_even_edge(lines)) {
    notes.emplace_back("read as characters, spaces included; if spaces separate cells, use --input tokens");
    return false;
  }
  return !lines.any(has_stroke);
}

}  // namespace quartics::io
