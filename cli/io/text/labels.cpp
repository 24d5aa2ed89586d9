// The names of rows and columns that pandas, R and spreadsheets write.
#include <algorithm>
#include <optional>
#include <string>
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

  void add(std::string_view label) {
    const std::size_t digits = label.find_last_not_of("0123456789") + 1;
    const std::optional<Symbol> number = plain_integer(label.substr(digits));
    if (count == 0) prefix = label.substr(0, digits), first = number.value_or(0);
    broken = broken || label.substr(0, digits) != prefix || number != first + count ||
             is_number(prefix + "0", true) != prefix.empty();
    ++count;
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

/// Calls `visit` with the token in this column of each row, until it returns false.
template <class Visit>
bool all_in_column(const Lines& lines, char separator, int col, Visit visit) {
  return lines.all([&](auto line) {
    Fields fields(line, separator);
    for (int skipped = 0; skipped < col && !fields.done(); ++skipped) fields.next();
    return is_blank_line(line) || visit(fields.done() ? std::string_view() : fields.next());
  });
}

Numbering numbering_of_rows(const Lines& lines, char separator) {
  Numbering numbering;
  all_in_column(lines, separator, 0, [&](auto label) {
    numbering.add(label);
    return !numbering.broken;
  });
  return numbering;
}

bool has_distinct_column(const Lines& lines, char separator, int col) {
  Names seen;
  return all_in_column(lines, separator, col,
                       [&](auto label) { return !label.empty() && seen.emplace(label).second; });
}

/// The first row, seen as labels of the columns above a column of labels.
class Header {
 public:
  /// What stands above the labels of the rows. R's write.table and a printed table have no field there.
  enum class Corner { missing, empty, word, number };

  Header(const Lines& lines, char separator)
      : line_(lines.front()), rest_(filled(lines.after_front())), separator_(separator) {
    Fields labels(line_, separator);
    if (rest_.empty() || count_fields(rest_.front(), separator) != count_fields(line_, separator) + 1) {
      const std::string_view first = labels.next();
      corner_ = first.empty() ? Corner::empty : is_number(first, true) ? Corner::number : Corner::word;
    }
    plausible_ =
        !rest_.empty() && !labels.done() && corner_ != Corner::number && has_distinct_names(line_, separator);
    const bool ends_empty = plausible_ && (has_final_separators(lines, separator) ||
                                           lines.all([](auto line) { return line.ends_with("\"\""); }));
    const int unnamed = (corner_ == Corner::empty ? 1 : 0) + (ends_empty ? 1 : 0);
    plausible_ = plausible_ && census(line_, separator).empty <= unnamed;
    if (!plausible_) return;
    columns_ = numbering_of(labels);
    rows_ = numbering_of_rows(rest_, separator);
  }

  /// Whether some program would have written this row and the first column as labels.
  bool is_index() const {
    if (!plausible_) return false;
    if (corner_ == Corner::word) return columns_.from_zero(3) && distinct_rows();  // id,0,1,2
    if (corner_ == Corner::missing && !quoted() && !printed()) return columns_.holds(3) && rows_.holds(3);
    return both_count_from_zero() || words_over_numbers() || numbered_rows() || programs_columns();
  }

  bool may_be_index() const {
    if (!plausible_ || rest_.size() < 2) return false;
    return corner_ == Corner::empty ? distinct_rows() : rows_.holds(3) && rows_.prefix.empty();
  }

 private:
  bool quoted() const { return line_.starts_with('"') && rest_.front().starts_with('"'); }
  bool printed() const { return separator_ == blanks && is_blank(line_[0]); }
  bool named() const { return census(line_, separator_).numbers == 0; }
  bool distinct_rows() const { return has_distinct_column(rest_, separator_, 0); }

  /// ,0,1 above 0,x,y and 1,y,x, as pandas has by default.
  bool both_count_from_zero() const { return columns_.from_zero(1) && rows_.from_zero(1); }
  /// ,a,b above x,5,6 and y,7,8.
  bool words_over_numbers() const {
    return named() && is_numeric(rest_, separator_, 1) && census(rest_.front(), separator_, 1).numbers > 0 &&
           (!is_numeric(rest_, separator_, 0) || distinct_rows());
  }
  /// ,a,b above 4,x,y and 5,y,x; or ,c1,c2 above r1,x,y and r2,y,x.
  bool numbered_rows() const {
    return rows_.holds(named() || columns_.holds(2) ? 2 : 3) && (rows_.prefix.empty() || columns_.holds(2));
  }
  /// ,0,1,2 as in pandas, or "","V1" as in R, above rows with distinct labels.
  bool programs_columns() const {
    const bool of_r = quoted() && (columns_.holds(1) || !recurs_below(line_, rest_, separator_));
    return (columns_.from_zero(3) || of_r) && distinct_rows();
  }

  std::string_view line_;
  Lines rest_;
  char separator_;
  Corner corner_ = Corner::missing;
  bool plausible_ = false;
  Numbering columns_;
  Numbering rows_;
};

}  // namespace

bool has_distinct_names(std::string_view line, char separator) {
  Names names;
  for (Fields fields(line, separator); !fields.done();) {
    const std::string_view name = fields.next();
    if (!name.empty() && !names.emplace(name).second) return false;
  }
  return true;
}

bool recurs_below(std::string_view header, const Lines& rest, char separator) {
  Names names;
  for (Fields fields(header, separator); !fields.done();) names.emplace(fields.next());
  names.erase("");
  return !rest.all([&](auto line) {
    for (Fields fields(line, separator); !fields.done();) {
      if (names.contains(std::string(fields.next()))) return false;
    }
    return true;
  });
}

bool take_index_row(Lines& lines, char separator, Notes& notes) {
  if (!Header(lines, separator).is_index()) return false;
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
  for (Fields fields(rest.front(), separator); !fields.done();) {
    const std::string_view cell = fields.next();
    if (!cell.empty() && is_digit(cell.back()) && !is_number(cell, true)) return;  // cells are numbered too
  }
  if (recurs_below(lines.front(), rest, separator)) return;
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
  if (skip_cols == 0 && Header(lines, separator).may_be_index())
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
