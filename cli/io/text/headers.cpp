// The headers that formats put above a grid.
#include "cli/io/text/array/notations.hpp"
#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

/// The number in a line like "height 49".
std::optional<Symbol> labelled_number(std::string_view line, std::string_view label) {
  if (!line.starts_with(label)) return {};
  return plain_integer(trimmed(line.substr(label.size())));
}

/// A first line that is the number of rows alone. Above digits, it could also begin a column of numbers.
void take_lone_size(Lines& lines, const ReadOptions& options, Notes& notes) {
  const std::string_view line = trimmed(lines.front());
  const Lines rest = filled(lines.after_front());
  const std::optional<Symbol> rows = plain_integer(line);
  if (!rows || *rows < 2 || rest.size() != *rows) return;
  const char separator = separator_of(rest);
  const bool table = count_fields(rest.front(), separator) > 1 && is_rectangular(rest, separator);
  const bool picture =
      has_even_edge(rest) && count_characters(trimmed_right(rest.front())) != std::ssize(line);
  if (!table && !picture) return;
  if (options.pad || (!table && is_numeric(rest, blanks, 0)))
    notes.push_back(at_line(lines.number()) + "read as the number of rows; --keep-labels reads it as a row");
  lines = rest;
}

}  // namespace

bool take_map_header(Lines& lines) {
  Lines rest = lines;
  if (!rest.pop_front().starts_with("type ")) return false;
  const auto rows = labelled_number(rest.pop_front(), "height ");
  const auto cols = labelled_number(rest.pop_front(), "width ");
  if (!rows || !cols || trimmed(rest.pop_front()) != "map") return false;
  rest = filled(rest);
  if (rest.empty() || rest.size() != *rows || count_characters(trimmed_right(rest.front())) != *cols) {
    throw Error(at_line(lines.number() + 1) + "the map is truncated, or is not the " + std::to_string(*rows) +
                " x " + std::to_string(*cols) + " that its header claims; --skip-rows " +
                std::to_string(lines.number() + 3) + " ignores the header");
  }
  lines = rest;
  return true;
}

bool take_life_comments(Lines& lines) {
  if (!lines.text().starts_with('!')) return false;
  Lines rest = lines;
  rest.trim([](auto line) { return line.starts_with('!') || is_blank_line(line); });
  if (rest.empty() || !has_only(rest.text(), ".Oo* \n")) return false;
  const std::size_t cols = rest.front().size();
  const auto is_row = [&](auto line) { return line.size() == cols && has_only(line, "!.Oo*"); };
  if (lines.all(is_row)) return false;
  lines = rest;
  return true;
}

void take_wrapping(Lines& lines) {
  Lines rest = lines;
  const std::string_view first = trimmed(rest.pop_front());
  if (rest.empty()) return;
  const bool fenced = first.starts_with("```") && trimmed(rest.back()) == "```" && !has_even_edge(lines);
  if (fenced) rest.pop_back();
  const bool declared = first == "sep=," || first == "sep=;" || first == "sep=";  // a tab has been trimmed
  if ((fenced || declared) && !filled(rest).empty()) lines = filled(rest);
}

void take_session(Lines& lines) {
  const Lines output = without_commands(lines);
  if (output.front().ends_with(" =") && output.after_front().text().starts_with("\n  ")) {
    lines = filled(output.after_front());
  } else if (!output.empty() && output.number() > lines.number() && is_letter(lines.text()[0])) {
    lines = output;  // a prompt of signs alone may be a cell
  }
}

void take_size_line(Lines& lines, const ReadOptions& options, Notes& notes) {
  if (options.keep_labels) return;
  const char own_separator = separator_of(lines.front());
  Fields size(lines.front(), own_separator);
  const auto rows = plain_integer(size.next());
  const auto cols = size.done() ? std::nullopt : plain_integer(size.next());
  if (rows && size.done() && !cols) return take_lone_size(lines, options, notes);
  if (!rows || !cols || count_fields(without_final(lines.front(), own_separator), own_separator) != 2) return;
  const Lines rest = filled(lines.after_front());
  if (rest.empty() || rest.size() != *rows) return;
  const char separator = separator_of(rest);
  const std::string_view row = without_final(rest.front(), separator);
  const std::int64_t tokens = count_fields(row, separator);
  if (tokens == 2 && separator == own_separator && is_numeric(rest, separator, 0)) {
    if (*cols != 2 || separator != blanks) return;
    notes.push_back(at_line(lines.number()) +
                    "read as the size of the grid; --keep-labels reads it as a row");
    lines = rest;
  } else if (tokens == *cols || count_characters(rest.front()) == *cols || count_characters(row) == *cols) {
    lines = rest;
  }
}

}  // namespace quartics::io
