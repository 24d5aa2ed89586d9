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
  std::int64_t line;
  std::string token;
};

/// A token and its line, for a message.
std::string cite(std::int64_t line, std::string_view token) {
  constexpr std::size_t longest = 40;
  return at_line(line) + (token.size() > longest ? "a long token" : "\"" + std::string(token) + "\"");
}

enum class Comparison { by_value, by_value_unless_grouped, by_text };

constexpr const char* or_characters = "--input chars reads each character as a cell";

/// A line of tabs is a row of empty cells when tabs separate them.
bool is_row_of_tokens(std::string_view line, char separator) {
  return !is_blank_line(line) || (separator == '\t' && has(line, '\t'));
}

/// Throws NotANumber when the tokens cannot be compared in this way. `grouped` gets the first number whose
/// decimal mark might set off thousands.
KeyedGrid grid_of_tokens(const Lines& lines, char separator, const ReadOptions& options,
                         Comparison comparison, std::string& grouped) {
  const auto alphabet = std::make_shared<Alphabet>();
  const auto resolve = [&](std::string_view token, std::optional<std::int64_t> line) {
    if (comparison == Comparison::by_text) return alphabet->of_name(normalised(token));
    const std::optional<std::string> number = canonical_number(token, separator != ',');
    if (!number && line && !token.empty()) throw NotANumber{*line, std::string(token)};
    if (line && looks_grouped(token, separator == ';' ? '.' : ',')) {
      if (grouped.empty()) grouped = cite(*line, token);
      if (comparison == Comparison::by_value_unless_grouped) return alphabet->of_name(token);
    }
    return number ? symbol_of_number(*number, *alphabet) : alphabet->of_name(token);
  };
  const auto symbol = [&](std::string_view token, std::int64_t line) {
    const std::optional<Symbol> own = comparison == Comparison::by_text ? std::nullopt : own_symbol(token);
    return own ? *own : alphabet->of_spelling(token, [&] { return resolve(token, line); });
  };
  const auto is_row = [&](auto line) { return is_row_of_tokens(line, separator); };
  const auto split = [&, final = has_final_separators(lines, separator)](auto line, auto number, auto visit) {
    Fields fields(final ? without_final(line, separator) : line, separator);
    while (!fields.done()) visit(fields.next());
    if (fields.stray_quote() && separator != blanks)
      throw Error(at_line(number) + "a quote is not closed at the end of its cell; " + or_characters);
  };
  std::optional<Symbol> pad;
  if (options.pad) pad = resolve(*options.pad, std::nullopt);  // it has no line, and need not be a number
  return {assemble(lines, is_row, split, symbol, options.skip_cols, pad, or_characters),
          {.text = std::bind_front(&Alphabet::text_of, alphabet)}};
}

/// A spreadsheet saves a title as one word and empty cells. Above a grid of words, it may just as well be a
/// row.
bool begins_like_a_title(const Lines& lines, char separator) {
  const Census first = census(lines.front(), separator);
  return first.words == 1 && first.numbers == 0 && first.empty > census(lines.back(), separator).empty &&
         !recurs_below(lines.front(), lines.after_front(), separator);
}

/// Where RFC 4180 would give another grid.
void note_strict_reading(const Lines& lines, char separator, Notes& notes) {
  const std::string_view first = lines.front();
  const bool decimal_commas =
      !any_field(first, separator, [](auto token) { return std::ranges::count(token, ',') != 1; });
  if (separator != ',' && !has(first, '"') && has(first, ',') && !decimal_commas &&
      is_rectangular(lines, ',')) {
    notes.emplace_back(
        "commas are read as part of the cells; if they alone separate cells, use --separator ,");
  } else if (has_final_separators(lines, separator) && is_rectangular(lines, separator) &&
             (separator != '\t' || census(first, separator).empty > 1)) {
    const std::string name = separator == ',' ? "," : separator == ';' ? "';'" : "tab";
    notes.push_back(
        "the separator that ends each row is ignored; for an empty last column, use --separator " + name);
  }
}

/// Takes a field of RFC 4180 off the text, up to one of `ends`. Returns it as a token in quotes, with a CR
/// for each LF within it; or nothing if its quote is not closed.
std::optional<std::string> take_field(std::string_view& text, const std::string& ends) {
  std::string token;
  while (text.starts_with('"') && has(text.substr(1), '"')) token += take_front(text, text.find('"', 1) + 1);
  const std::string_view bare = take_front(text, text.find_first_of(ends));
  if (!bare.empty() && (!token.empty() || bare[0] == '"')) return {};
  std::ranges::replace(token, '\n', '\r');
  if (!token.empty()) return token;
  for (const char byte : bare) token.append(byte == '"' ? 2 : 1, byte);
  return '"' + token + '"';
}

}  // namespace

KeyedGrid read_csv(const Lines& lines, const ReadOptions& options, Notes& notes) {
  const std::string ends = *options.separator + '\n';
  const char between = ends[0] == ',' ? ',' : '\t';
  Lines body = lines;
  body.trim([](auto line) { return line.empty(); });
  if (!body.empty()) take_wrapping(body);
  std::string rows;
  for (std::string_view rest = body.text(); !rest.empty();) {
    rows += take_run(rest, "\n");
    for (bool more = true; more; rows += more ? between : '\n') {
      const std::optional<std::string> token = take_field(rest, ends);
      if (!token)
        throw Error(at_line(body.number() + std::ranges::count(rows, '\n')) +
                    "a quote is not closed at the end of its cell");
      rows += *token;
      more = take_front(rest, 1) == *options.separator;
    }
  }
  const Lines records = filled(after_skipped(Lines(rows, body.number()), options));
  if (count_fields(records.front(), between) == 1)
    notes.emplace_back("the separator is not in the first row, so the grid has one column");
  ReadOptions strict = options;
  strict.format = Format::tokens;
  return read_tokens(records, between, strict, notes);
}

bool has_final_separators(Lines lines, char separator) {
  if (separator == blanks) return false;
  if (count_fields(lines.back(), separator) + 1 == count_fields(lines.front(), separator)) lines.pop_back();
  return lines.all([&](auto line) {
    return is_blank_line(line) || has(line.substr(without_final(line, separator).size()), separator);
  });
}

std::string_view without_final(std::string_view line, char separator) {
  while (!line.empty() && is_blank(line.back()) && (line.back() != '\t' || separator != '\t'))
    line.remove_suffix(1);
  if (line.ends_with(separator)) line.remove_suffix(1);
  return line;
}

KeyedGrid read_tokens(const Lines& lines, char separator, const ReadOptions& options, Notes& notes) {
  if (options.format == Format::guess) note_strict_reading(lines, separator, notes);
  if (!lines.all([&](auto line) { return is_row_of_tokens(line, separator); }))
    notes.emplace_back("empty lines between the rows are skipped");
  std::string grouped;
  const auto compared = [&](Comparison how) {
    return grid_of_tokens(lines, separator, options, how, grouped);
  };
  try {
    KeyedGrid read = compared(Comparison::by_value);
    if (grouped.empty() || options.format != Format::guess) return read;
    // 1.000 may be 1 or 1000. That is an error when the grid also holds a 1.
    const std::string doubt = grouped + " may have a decimal mark or a thousands separator; ";
    if (alphabet_size(compared(Comparison::by_value_unless_grouped).grid) != alphabet_size(read.grid))
      throw Error(doubt +
                  "save the numbers without thousands separators, or use --input tokens to read decimals");
    notes.push_back(doubt + "it is read as a decimal");
    return read;
  } catch (const NotANumber& word) {
    // A fraction, or the dot that GAP prints for 0, is no label.
    const bool entry = word.token == "." || (has(word.token, '/') && has_only(word.token, "-0123456789/"));
    if (const Census last = census(lines.back(), separator, options.skip_cols);
        last.numbers > last.words && !entry) {
      notes.push_back(cite(word.line, word.token) +
                      " is not a number, so cells compare as text; --skip-rows N and " +
                      "--skip-cols N leave out labels");
    }
    if (!options.keep_labels && begins_like_a_title(lines, separator)) {
      notes.push_back(at_line(lines.number()) + "read as a row; if it is a title, use --skip-rows N");
    }
    return compared(Comparison::by_text);
  }
}

}  // namespace quartics::io
