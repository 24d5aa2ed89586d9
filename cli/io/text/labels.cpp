// The names of rows and columns that pandas, R and spreadsheets write.
#include <unordered_set>

#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

using Names = std::unordered_set<std::string>;

/// Labels that count up by one after a common prefix, such as 0, 1, 2 or V1, V2, V3.
struct Numbering {
  std::string prefix;
  Symbol first = 0;
  Symbol count = 0;
  bool broken = false;

  /// Tells whether the labels still count up.
  bool add(std::string_view label) {
    const std::size_t digits = label.find_last_not_of("0123456789") + 1;
    const std::optional<Symbol> number = plain_integer(label.substr(digits));
    if (count == 0) prefix = label.substr(0, digits), first = number.value_or(0);
    broken = broken || label.substr(0, digits) != prefix || number != first + count ||
             is_number(prefix + "0", true) != prefix.empty();
    ++count;
    return !broken;
  }

  bool holds(Symbol least) const { return !broken && count >= least; }
  bool from_zero(Symbol least) const { return holds(least) && prefix.empty() && first == 0; }
};

/// Of the remaining tokens, less an empty one at the end.
Numbering numbering_of(Fields fields) {
  Numbering numbering;
  while (!fields.done() && !numbering.broken) {
    const std::string_view label = fields.next();
    if (!label.empty() || !fields.done()) numbering.add(label);
  }
  return numbering;
}

Numbering numbering_of_rows(const Lines& lines, char separator) {
  Numbering numbering;
  lines.all([&](auto line) { return is_blank_line(line) || numbering.add(field_of(line, separator)); });
  return numbering;
}

/// Whether the tokens in this column are distinct, and not empty.
bool has_distinct_column(const Lines& lines, char separator, int col) {
  Names seen = {""};
  return lines.all(
      [&](auto line) { return is_blank_line(line) || seen.insert(field_of(line, separator, col)).second; });
}

enum class Index { absent, possible, certain };

/// Whether some program would have written the first row and the first column as labels.
Index index_of(const Lines& lines, char separator) {
  const std::string_view top = lines.front();
  const Lines rest = filled(lines.after_front());
  if (rest.empty()) return Index::absent;
  // The corner stands above the labels of the rows. R's write.table and a printed table have no field there.
  const bool has_corner = count_fields(rest.front(), separator) != count_fields(top, separator) + 1;
  Fields labels(top, separator);
  const std::string corner(has_corner ? labels.next() : "");
  const bool empty_corner = has_corner && corner.empty();
  if (labels.done() || is_number(corner, true) || !has_distinct_names(top, separator)) return Index::absent;
  const bool empty_end =
      has_final_separators(lines, separator) || lines.all([](auto line) { return line.ends_with("\"\""); });
  if (census(top, separator).empty > (empty_corner ? 1 : 0) + (empty_end ? 1 : 0)) return Index::absent;

  const Numbering cols = numbering_of(labels);
  const Numbering rows = numbering_of_rows(rest, separator);
  const bool distinct_rows = has_distinct_column(rest, separator, 0);
  const bool named = census(top, separator).numbers == 0;
  const bool quoted = top.starts_with('"') && rest.front().starts_with('"');
  const bool printed = separator == blanks && is_blank(top[0]);
  const bool possible =
      rest.size() >= 2 && (empty_corner ? distinct_rows : rows.holds(3) && rows.prefix.empty());
  const auto verdict = [&](bool certain) {
    return certain ? Index::certain : possible ? Index::possible : Index::absent;
  };
  if (!corner.empty()) return verdict(cols.from_zero(3) && distinct_rows);  // id,0,1,2
  if (!has_corner && !quoted && !printed)
    return verdict(cols.holds(3) && rows.holds(3));  // or a short first row

  // ,0,1 above 0,x,y and 1,y,x, as pandas has by default.
  const bool both_from_zero = cols.from_zero(1) && rows.from_zero(1);
  // ,a,b above x,5,6 and y,7,8.
  const bool words_over_numbers = named && is_numeric(rest, separator, 1) &&
                                  census(rest.front(), separator, 1).numbers > 0 &&
                                  (distinct_rows || !is_numeric(rest, separator, 0));
  // ,a,b above 4,x,y and 5,y,x; or ,c1,c2 above r1,x,y and r2,y,x.
  const bool numbered_rows =
      rows.holds(named || cols.holds(2) ? 2 : 3) && (rows.prefix.empty() || cols.holds(2));
  // ,0,1,2 as in pandas, or "","V1" as in R, above rows with distinct labels.
  const bool programs_columns =
      cols.from_zero(3) || (quoted && (cols.holds(1) || !recurs_below(top, rest, separator)));
  return verdict(both_from_zero || words_over_numbers || numbered_rows ||
                 (programs_columns && distinct_rows));
}

}  // namespace

bool has_distinct_names(std::string_view line, char separator) {
  Names names;
  return !any_field(line, separator, [&](auto name) { return !name.empty() && !names.emplace(name).second; });
}

bool recurs_below(std::string_view header, const Lines& rest, char separator) {
  Names names;
  for (Fields fields(header, separator); !fields.done();) names.emplace(fields.next());
  names.erase("");
  const auto is_name = [&](auto token) { return names.contains(std::string(token)); };
  return rest.any([&](auto line) { return any_field(line, separator, is_name); });
}

bool take_index_row(Lines& lines, char separator, Notes& notes) {
  if (index_of(lines, separator) != Index::certain) return false;
  notes.push_back(at_line(lines.number()) +
                  "this row and the first column are skipped as an index; --keep-labels reads them as cells");
  lines = filled(lines.after_front());
  return true;
}

void take_numbered_names(Lines& lines, char separator, Notes& notes) {
  const Numbering names = numbering_of(Fields(lines.front(), separator));
  if (!names.holds(lines.front().starts_with('"') ? 2 : 3) || names.prefix.empty()) return;
  const Lines rest = filled(lines.after_front());
  if (rest.empty() || count_fields(rest.front(), separator) != count_fields(lines.front(), separator)) return;
  const auto is_numbered = [](auto cell) {
    return !cell.empty() && is_digit(cell.back()) && !is_number(cell, true);
  };
  if (any_field(rest.front(), separator, is_numbered) || recurs_below(lines.front(), rest, separator)) return;
  notes.push_back(at_line(lines.number()) +
                  "skipped as the names of the columns; --keep-labels reads it as a row");
  lines = rest;
}

void note_possible_labels(const Lines& lines, char separator, int skip_cols, Notes& notes) {
  const std::string_view first = lines.front();
  const Lines rest = filled(lines.after_front());
  if (rest.empty()) return;
  const std::string as_row = at_line(lines.number()) + "read as a row; if ";
  const std::string skip = ", use --skip-rows " + std::to_string(lines.number());
  if (skip_cols == 0 && index_of(lines, separator) != Index::absent)
    return notes.push_back(as_row + "it and the first column are labels" + skip + " --skip-cols 1");
  const bool saved = separator != blanks || first.starts_with('"');
  if (saved && numbering_of(Fields(first, separator)).from_zero(3)) {
    notes.push_back(as_row + "it numbers the columns" + skip);
  } else if (saved && census(first, separator).words > 2 && has_distinct_names(first, separator) &&
             !has_distinct_names(rest.front(), separator) && !recurs_below(first, rest, separator)) {
    notes.push_back(as_row + "it names the columns" + skip);
  }
  const Numbering rows = numbering_of_rows(lines, separator);
  if (skip_cols == 0 && (saved || lines.number() > 1) && rows.holds(3) && rows.prefix.empty() &&
      (rows.count > 3 || lines.number() > 1) && count_fields(first, separator) > 2 &&
      !has_distinct_column(lines, separator, 1)) {
    notes.push_back("the first column is read as cells; if it numbers the rows, use " +
                    (lines.number() > 1 ? "--skip-rows " + std::to_string(lines.number() - 1) + " " : "") +
                    "--skip-cols 1");
  }
}

}  // namespace quartics::io
