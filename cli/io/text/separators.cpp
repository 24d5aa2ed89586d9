// Separators that the reader of tokens does not know: bars, no-break spaces, and a mark at the end of each
// row.
#include <algorithm>
#include <optional>

#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

using Rewritten = std::optional<std::string>;

/// The size of the no-break or typographic space that the text begins with, or 0.
std::size_t odd_space_size(std::string_view text) {
  constexpr std::string_view spaces = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000";
  const std::size_t size = text[0] == '\xc2' ? 2 : text[0] == '\xe2' || text[0] == '\xe3' ? 3 : 0;
  return has(spaces, text.substr(0, size)) ? size : 0;
}

bool is_numeric_row(std::string_view line, char separator) {
  return census(line, separator).has_numbers_alone(2);
}

/// Among other separators, such a space may be inside a cell, as in 12 000.
Rewritten with_plain_spaces(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const std::string_view text = lines.text();
  if (!has(text, '\xc2') && !has(text, "\xe2\x80") && !has(text, "\u3000")) return {};
  const char separator = separator_of(lines);
  const bool has_cells =
      separator != blanks || (count_fields(lines.back(), blanks) > 1 && is_rectangular(lines, blanks));
  const auto in_cell = [&](std::size_t at) {
    return at < text.size() && !is_blank(text[at]) && text[at] != separator && text[at] != '\n';
  };
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t size = odd_space_size(text.substr(at));
    const bool inner = size > 0 && at > 0 && in_cell(at - 1) && in_cell(at + size);
    const std::string_view after = text.substr(at + size, 4);
    const auto digits = std::ranges::find_if_not(after, is_digit) - after.begin();
    const bool splits = inner && separator == blanks && is_digit(text[at - 1]) && digits != 0 && digits != 3;
    const bool stays = size == 0 || (has_cells && inner && !splits);
    plain += stays ? text[at] : ' ';
    at += stays ? 1 : size;
  }
  const Lines spaced = filled(Lines(plain));
  if (plain == text || spaced.empty()) return {};
  if (options.format == Format::tokens || is_numeric_row(spaced.back(), blanks)) return plain;
  if (separator != blanks) return is_rectangular(spaced, separator) ? Rewritten(plain) : std::nullopt;
  if (count_fields(spaced.back(), blanks) < 2 || !is_rectangular(spaced, blanks)) return {};
  if (!has_even_edge(lines)) return plain;
  const bool table = has_letter_or_digit(plain);
  notes.emplace_back(table ? "no-break spaces are read as separators; if they are cells, use --input chars"
                           : "no-break spaces are read as cells; if they separate cells, use --input tokens");
  return table ? Rewritten(plain) : std::nullopt;
}

/// Rows such as "1 2 3;", or MATLAB's "1 2;3 4" with no brackets.
Rewritten without_row_marks(const Lines& lines, char mark, const ReadOptions& options, Notes& notes) {
  if (!has(lines.text(), mark)) return {};
  std::string plain;
  const bool one_line = mark == ';' && options.format == Format::guess && lines.size() == 1 &&
                        trimmed_right(lines.front()).find(mark) + 1 < trimmed_right(lines.front()).size();
  if (one_line) {
    plain = lines.front();
    std::ranges::replace(plain, mark, '\n');
    if (!filled(Lines(plain)).all([](auto line) { return is_numeric_row(line, blanks); })) return {};
  }
  for (Lines rest = lines; !one_line && !rest.empty();) {
    std::string_view line = trimmed_right(rest.pop_front());
    if (line.ends_with(mark)) {
      line.remove_suffix(1);
      if (line.empty() || line.ends_with('\t') || line.ends_with(',')) return {};
    } else if (!line.empty() && !plain.empty() && !rest.empty()) {
      return {};
    }
    if (has(line, mark)) return {};
    plain.append(line) += '\n';
  }
  const Lines rows = filled(Lines(plain));
  if (rows.empty()) return {};
  const char separator = separator_of(rows);
  const bool numeric = is_numeric_row(rows.back(), separator);
  if (!numeric && (count_fields(rows.back(), separator) < 2 || !is_rectangular(rows, separator))) return {};
  if (one_line)
    notes.emplace_back("semicolons are read as ends of rows; if they separate cells, use --input tokens");
  if (!numeric && options.format == Format::guess && has_even_edge(lines) && rows.any(has_stroke)) return {};
  return plain;
}

/// A line of a Markdown or SQL table, such as |---|:-:| or +---+---+.
bool is_rule(std::string_view line) { return has(line, "--") && has_only(line, "-+|:= "); }

/// The cells of a line between bars, with tabs between them.
std::string between_bars(std::string_view line, bool framed) {
  line = trimmed(line);
  if (framed && line.size() > 1) line = line.substr(1, line.size() - 2);
  std::string cells;
  for (std::size_t bar = 0; bar != line.npos; line.remove_prefix(bar + 1)) {
    bar = line.find('|');
    cells.append(trimmed(line.substr(0, bar))).append(bar == line.npos ? "" : "\t");
  }
  return cells;
}

/// Bars are also the walls of mazes, so lines of one length stay a picture unless they hold small numbers.
Rewritten with_tabs_for_bars(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const std::string_view text = lines.text();
  if (!has_any(lines.back(), "|+") || has(text, '\t')) return {};
  const auto is_row = [](auto line) { return has(line, '|') && !is_rule(line); };
  if (2 * lines.count([&](auto line) { return is_row(line) || is_rule(line); }) <= lines.size()) return {};
  const bool framed = lines.all([&](auto line) {
    return !is_row(line) || (trimmed(line).starts_with('|') && trimmed(line).ends_with('|'));
  });
  std::string plain;
  struct {
    std::int64_t all = 0;
    std::int64_t named = 0;  // with a letter or a digit, and no blank among numbers
    bool single = true;
    bool small_numbers = true;
  } cells;
  std::optional<std::int64_t> bars;
  for (Lines rest = lines; !rest.empty(); plain += '\n') {
    const std::string_view line = rest.pop_front();
    if (!is_row(line)) {
      if (!is_rule(line)) plain += line;
      continue;
    }
    const std::string row = between_bars(line, framed);
    const std::int64_t count = std::ranges::count(row, '\t');
    if (count == 0 || (bars.value_or(count) != count && !options.pad)) return {};
    if (separator_of(line) != blanks && !is_numeric_row(row, '\t')) return {};
    bars = count;
    for (Fields fields(row, '\t'); !fields.done();) {
      const std::string_view cell = fields.next();
      if (cell.empty()) continue;
      ++cells.all;
      cells.named += has_letter_or_digit(cell) && !is_numeric_row(cell, blanks) ? 1 : 0;
      cells.single &= count_characters(cell) == 1;
      cells.small_numbers &= cell.size() <= 2 && is_number(cell, true);
    }
    plain += row;
  }
  if (cells.all == 0 || (!cells.single && 2 * cells.named <= cells.all)) return {};
  if (options.format == Format::tokens) return plain;
  const bool padded = lines.all([&](auto line) { return !is_row(line) || has(line, " | "); });
  const bool picture = has_even_edge(lines) || (options.pad && cells.named < cells.all);
  if (!picture || (padded && cells.named == cells.all)) return plain;
  notes.emplace_back(cells.small_numbers
                         ? "bars are read as separators; if they are cells, use --input chars"
                         : "bars are read as cells; if they separate cells, use --input tokens");
  return cells.small_numbers ? Rewritten(plain) : std::nullopt;
}

}  // namespace

Lines with_plain_separators(Lines lines, const ReadOptions& options, std::string& storage, Notes& notes) {
  const auto take = [&](Rewritten text) {
    if (text) lines = filled(Lines(storage = std::move(*text), lines.number()));
  };
  take(with_plain_spaces(lines, options, notes));
  take(with_tabs_for_bars(lines, options, notes));
  for (const char mark : {';', ','}) take(without_row_marks(lines, mark, options, notes));
  return lines;
}

}  // namespace quartics::io
