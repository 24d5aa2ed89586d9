#include "cli/io/text/encoding.hpp"
#include "cli/io/text/fields.hpp"
#include "cli/io/text/guesses.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/number.hpp"
#include "cli/io/text/rows.hpp"
#include "core/grid.hpp"

namespace quartics::io {
namespace {

/// Ends a reading by value, at the first token that has none.
struct NotANumber {
  std::string where;
};

/// A token and its line, for a message.
std::string cite(std::int64_t line, std::string_view token) {
  constexpr std::size_t longest = 40;
  return at_line(line) + (token.size() > longest ? "a long token" : "\"" + std::string(token) + "\"");
}

enum class Comparison { by_value, by_value_unless_grouped, by_text };

class TokenReader {
 public:
  static constexpr const char* advice = "--input chars reads each character as a cell";

  TokenReader(const Lines& lines, char separator, const ReadOptions& options)
      : lines_(lines),
        separator_(separator),
        options_(options),
        final_separators_(has_final_separators(lines, separator)) {}

  /// Throws NotANumber when the tokens cannot be compared in this way.
  KeyedGrid grid(Comparison comparison) {
    comparison_ = comparison;
    alphabet_ = {};
    std::optional<Symbol> pad;
    if (options_.pad) pad = resolve(*options_.pad, std::nullopt);
    return {assemble(lines_, *this, options_.skip_cols, pad),
            {.text = [alphabet = std::move(alphabet_)](Symbol symbol) {
              return symbol < Alphabet::first_named ? std::to_string(symbol) : alphabet.spelling_of(symbol);
            }}};
  }

  /// The first number whose decimal mark might set off thousands, or nothing.
  const std::string& grouped() const { return grouped_; }

  /// A line of tabs is a row of empty cells when tabs separate them.
  bool is_row(std::string_view line) const {
    return !is_blank_line(line) || (separator_ == '\t' && line.find('\t') != line.npos);
  }
  std::int64_t width(std::string_view line) const { return count_fields(cells_of(line), separator_); }

  template <class Emit>
  void read(std::string_view line, std::int64_t number, Emit emit) {
    Fields fields(cells_of(line), separator_);
    for (std::int64_t col = 0; !fields.done(); ++col) {
      const std::string_view token = fields.next();
      if (col >= options_.skip_cols) emit(symbol(token, number));
    }
    if (fields.stray_quote() && separator_ != blanks) {
      throw Error(at_line(number) + "a quote is not closed at the end of its cell; " + advice);
    }
  }

 private:
  std::string_view cells_of(std::string_view line) const {
    return final_separators_ ? without_final(line, separator_) : line;
  }

  std::optional<Symbol> own_symbol(std::string_view token) const {
    const std::optional<Symbol> value =
        comparison_ == Comparison::by_text ? std::nullopt : plain_integer(token);
    return value < Alphabet::first_named ? value : std::nullopt;
  }

  Symbol symbol(std::string_view token, std::int64_t line) {
    if (const auto value = own_symbol(token)) return *value;
    return alphabet_.of_spelling(token, [&] { return resolve(token, line); });
  }

  /// The pad has no line, and need not be a number.
  Symbol resolve(std::string_view token, std::optional<std::int64_t> line) {
    if (comparison_ == Comparison::by_text) return alphabet_.of_name(normalised(token));
    const std::optional<std::string> number = canonical_number(token, separator_ != ',');
    if (!number) {
      if (line && !token.empty()) throw NotANumber{cite(*line, token)};
      return alphabet_.of_name(token);
    }
    if (line && looks_grouped(token, separator_ == ';' ? '.' : ',')) {
      if (grouped_.empty()) grouped_ = cite(*line, token);
      if (comparison_ == Comparison::by_value_unless_grouped) return alphabet_.of_name(token);
    }
    const std::optional<Symbol> value = own_symbol(*number);
    return value ? *value : alphabet_.of_name(*number);
  }

  Lines lines_;
  char separator_;
  const ReadOptions& options_;
  bool final_separators_;
  Comparison comparison_ = Comparison::by_value;
  Alphabet alphabet_;
  std::string grouped_;
};

/// A spreadsheet saves a title as one word and empty cells. Above a grid of words, it may just as well be a
/// row.
bool begins_like_a_title(const Lines& lines, char separator) {
  const Census first = census(lines.front(), separator);
  return first.words == 1 && first.numbers == 0 && first.empty > census(lines.back(), separator).empty &&
         !recurs_below(lines.front(), lines.after_front(), separator);
}

/// 1.000 may be 1 or 1000. That is an error when the grid also holds a 1, unless the user chose tokens.
void check_grouping(TokenReader& reader, const Grid& grid, Notes& notes) {
  const std::string doubt = reader.grouped() + " may have a decimal mark or a thousands separator";
  if (alphabet_size(reader.grid(Comparison::by_value_unless_grouped).grid) != alphabet_size(grid)) {
    throw Error(doubt +
                "; save the numbers without thousands separators, or use --input tokens to read decimals");
  }
  notes.push_back(doubt + "; it is read as a decimal");
}

/// Where RFC 4180 would give another grid.
void note_strict_reading(const Lines& lines, char separator, Notes& notes) {
  const std::string_view first = lines.front();
  bool decimal_commas = true;
  for (Fields fields(first, separator); !fields.done();)
    decimal_commas &= std::ranges::count(fields.next(), ',') == 1;
  if (separator != ',' && first.find('"') == first.npos && count_fields(first, ',') > 1 && !decimal_commas &&
      is_rectangular(lines, ',')) {
    notes.emplace_back(
        "commas are read as part of the cells; if they alone separate cells, use --separator ,");
  } else if (has_final_separators(lines, separator) && is_rectangular(lines, separator) &&
             (separator != '\t' || census(first, separator).empty > 1)) {
    notes.push_back(
        std::string(
            "the separator that ends each row is ignored; for an empty last column, use --separator ") +
        (separator == ','   ? ","
         : separator == ';' ? "';'"
                            : "tab"));
  }
}

}  // namespace

KeyedGrid read_csv(const Lines& lines, const ReadOptions& options, Notes& notes) {
  // Each field is put in quotes, with a CR for each LF within it, and is then a token.
  const std::string& separator = *options.separator;
  const char between = separator == "," ? ',' : '\t';
  Lines body = lines;
  body.trim([](auto line) { return line.empty(); });
  if (!body.empty()) take_wrapping(body);
  std::string rows;
  for (std::string_view rest = body.text(); !rest.empty();) {
    for (; rest[0] == '\n'; rest.remove_prefix(1)) rows += '\n';
    for (bool more = true; more; rows += more ? between : '\n') {
      bool quoted = rest.starts_with('"');
      rest.remove_prefix(quoted ? 1 : 0);
      for (rows += '"'; !rest.empty() && (quoted || (rest[0] != '\n' && !rest.starts_with(separator)));
           rest.remove_prefix(1)) {
        if (quoted && rest[0] == '"' && !rest.starts_with("\"\"")) {
          quoted = !(rest.size() == 1 || rest[1] == '\n' || rest.substr(1).starts_with(separator));
          if (quoted) break;
          continue;
        }
        if (quoted && rest[0] == '"') rest.remove_prefix(1);
        rows.append(rest[0] == '"' ? 2 : 1, rest[0] == '\n' ? '\r' : rest[0]);
      }
      if (quoted)
        throw Error(at_line(body.number() + std::ranges::count(rows, '\n')) +
                    "a quote is not closed at the end of its cell");
      rows += '"';
      more = rest.starts_with(separator);
      rest.remove_prefix(std::min(rest.size(), more ? separator.size() : 1));
    }
  }
  Lines records(rows, body.number());
  records.skip(options.skip_rows);
  if (filled(records).empty()) throw Error("there are no cells, or --skip-rows leaves none");
  if (count_fields(filled(records).front(), between) == 1)
    notes.emplace_back("the separator is not in the first row, so the grid has one column");
  ReadOptions strict = options;
  strict.format = Format::tokens;
  return read_tokens(filled(records), between, strict, notes);
}

bool has_final_separators(Lines lines, char separator) {
  if (separator == blanks) return false;
  const auto ends_in_one = [&](auto line) {
    const std::size_t last = line.find_last_not_of(separator == '\t' ? " " : " \t");
    return last == line.npos || line[last] == separator;
  };
  if (count_fields(lines.back(), separator) + 1 == count_fields(lines.front(), separator)) lines.pop_back();
  return lines.all(ends_in_one);
}

std::string_view without_final(std::string_view line, char separator) {
  while (!line.empty() && is_blank(line.back()) && (line.back() != '\t' || separator != '\t'))
    line.remove_suffix(1);
  if (line.ends_with(separator)) line.remove_suffix(1);
  return line;
}

KeyedGrid read_tokens(const Lines& lines, char separator, const ReadOptions& options, Notes& notes) {
  TokenReader reader(lines, separator, options);
  if (options.format == Format::guess) note_strict_reading(lines, separator, notes);
  if (!lines.all([&](auto line) { return reader.is_row(line); })) {
    notes.emplace_back("empty lines between the rows are skipped");
  }
  try {
    KeyedGrid read = reader.grid(Comparison::by_value);
    if (!reader.grouped().empty() && options.format == Format::guess)
      check_grouping(reader, read.grid, notes);
    return read;
  } catch (const NotANumber& token) {
    const Census last = census(lines.back(), separator, options.skip_cols);
    if (last.numbers > last.words) {
      notes.push_back(token.where + " is not a number, so cells compare as text; --skip-rows N and " +
                      "--skip-cols N leave out labels");
    }
    if (!options.keep_labels && begins_like_a_title(lines, separator)) {
      notes.push_back(at_line(lines.number()) + "read as a row; if it is a title, use --skip-rows N");
    }
    return reader.grid(Comparison::by_text);
  }
}

}  // namespace quartics::io
