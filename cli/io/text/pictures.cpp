// Telling a picture, whose cells are characters, from a table, whose cells are tokens.
#include <algorithm>

#include "cli/io/text/encoding.hpp"
#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

std::int64_t count_of(std::string_view signs, std::string_view text) {
  return std::ranges::count_if(text, [&](char byte) { return signs.find(byte) != signs.npos; });
}

/// Lines of one token each are rows of characters, unless they are numbers that cannot be.
bool is_column_of_numbers(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const auto is_integer = [](auto line) {
    line = trimmed(line);
    return plain_integer(line) && (line.size() == 1 || line[0] != '0');
  };
  const auto is_signed_or_decimal = [](auto line) {
    return is_digit(trimmed(line).back()) && line.find_first_of("-.") != line.npos;
  };
  if (options.pad || options.skip_cols > 0) return false;
  if (!lines.all([](auto line) { return is_number(trimmed(line), false); })) return false;
  const bool integers = lines.all(is_integer);
  const std::size_t width = trimmed(lines.front()).size();
  const bool even = lines.all([&](auto line) { return trimmed(line).size() == width; });
  if (even) return integers && width == 1;
  if (!integers && lines.count(is_signed_or_decimal) == 0) return false;
  notes.emplace_back("read as one column of numbers; for a ragged picture of digits, use --pad SYMBOL");
  return true;
}

/// How much the pieces between the separators look like stretches of a picture, and not like its cells.
class Pieces {
 public:
  Pieces(const Lines& lines, char separator) {
    lines.all([&](auto line) {
      quoted_ = quoted_ || (line.starts_with('"') && line.find(std::string{'"', separator}) != line.npos);
      for (Fields fields(line, separator); !fields.done();) add(fields.next());
      return true;
    });
  }

  bool look_drawn() const { return !quoted_ && (strokes_ || (uneven_ && (runs_ || (empty_ && !plain_)))); }

 private:
  void add(std::string_view piece) {
    const std::int64_t size = count_characters(piece);
    uneven_ = uneven_ || (size_ >= 0 && size != size_);
    size_ = size;
    empty_ = empty_ || size == 0;
    if (size == 0 || is_number(piece, true)) return;
    const auto signs = std::ranges::count_if(
        piece, [](char byte) { return is_ascii(byte) && byte != ' ' && !is_letter_or_digit(byte); });
    const bool words =
        std::ranges::all_of(piece, [](char byte) { return is_letter_or_digit(byte) || !is_ascii(byte); });
    strokes_ = strokes_ || (size > 1 && 2 * signs >= size && signs > 1);
    runs_ = runs_ || (size > 1 && piece.find_first_not_of(piece[0]) == piece.npos) ||
            (size > 1 && 2 * signs >= size);
    plain_ = plain_ && words && size == 1;
  }

  std::int64_t size_ = -1;
  bool quoted_ = false;
  bool uneven_ = false;
  bool empty_ = false;
  bool strokes_ = false;  // such as ".#."
  bool runs_ = false;     // such as "TT" and "T."
  bool plain_ = true;     // numbers and single letters alone
};

}  // namespace

bool has_stroke(std::string_view line) {
  for (Fields fields(line, blanks); !fields.done();) {
    const std::string_view token = fields.next();
    if (count_characters(token) > 1 && std::ranges::none_of(token, is_letter_or_digit)) return true;
  }
  return false;
}

bool has_separators_as_tiles(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const char separator = separator_of(lines);
  if ((separator != ',' && separator != ';') || (!options.pad && !has_even_edge(lines))) return false;
  const auto has_numbers_alone = [&](auto line) {
    const Census found = census(line, separator);
    return found.words == 0 && found.numbers > 0;
  };
  if (2 * lines.count(has_numbers_alone) >= lines.size()) return false;
  const std::string marks = separator == ',' ? "commas" : "semicolons";
  const bool drawn = Pieces(lines, separator).look_drawn();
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
    if (digits && line.find("\xe2\x8e") != line.npos) return true;  // a piece of a tall bracket
    if (single) return count_of("([{<&\\|:=", line) > 0 && std::ranges::any_of(line, is_letter_or_digit);
    if (!separator) return digits && count_of("([{<&:", line) > 0;  // a picture has signs of its own
    for (Fields fields(line, *separator); !fields.done();) {
      const std::string_view token = fields.next();
      const bool unbalanced = token.size() > 1 && count_of("([{", token) != count_of(")]}", token);
      if (unbalanced || token == "&" || token.ends_with("\\\\")) return true;
    }
    return false;
  };
  if (lines.count(has_marks) <= (separator ? 0 : lines.size() / 2)) return;
  const std::string cells = separator ? "tokens; --input tokens" : "characters; --input chars";
  notes.push_back("no known notation explains the signs, so the text is read as " +
                  (single ? "one row of " + cells : cells) +
                  " confirms that, and `quartics show` prints the cells");
}

bool holds_tokens(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const auto is_unbroken = [](auto line) {
    return trimmed(line).find(' ') == line.npos && trimmed(line).find('\t') == line.npos;
  };
  if (lines.all(is_unbroken)) return is_column_of_numbers(lines, options, notes);
  if (census(lines.front(), blanks).words == 0 && census(lines.back(), blanks).words == 0 &&
      !is_unbroken(lines.front()) && !is_unbroken(lines.back())) {
    return true;
  }
  if (is_rectangular(lines, blanks)) {
    if (has_stroke(lines.front()))
      notes.emplace_back("read as tokens; if spaces are cells, use --input chars");
    return true;
  }
  if (has_even_edge(lines)) {
    notes.emplace_back("read as characters, spaces included; if spaces separate cells, use --input tokens");
    return false;
  }
  return lines.count(has_stroke) == 0;
}

}  // namespace quartics::io
