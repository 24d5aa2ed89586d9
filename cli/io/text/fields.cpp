#include "cli/io/text/fields.hpp"

#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

/// Enough of a file to tell its separator.
constexpr int sampled_lines = 64;
constexpr std::size_t sampled_bytes = 1 << 16;

}  // namespace

bool Fields::take_quoted() {
  unquoted_.clear();
  std::size_t at = 1;
  for (; at < rest_.size(); ++at) {
    if (rest_[at] == '"' && !rest_.substr(++at).starts_with('"')) {
      while (at < rest_.size() && !separates(rest_[at]) && pads(rest_[at])) ++at;
      if (at < rest_.size() && !separates(rest_[at])) break;
      advance(at);
      return true;
    }
    unquoted_ += rest_[at];
  }
  stray_quote_ = true;
  return false;
}

Census census(std::string_view line, char separator, int skipped) {
  Census found;
  Fields fields(line, separator);
  while (skipped-- > 0 && !fields.done()) fields.next();
  while (!fields.done()) {
    const std::string_view token = fields.next();
    ++(token.empty() ? found.empty : is_number(token, separator != ',') ? found.numbers : found.words);
  }
  return found;
}

std::int64_t count_fields(std::string_view line, char separator) {
  std::int64_t count = 0;
  for (Fields fields(line, separator); !fields.done(); fields.next()) ++count;
  return count;
}

bool is_rectangular(const Lines& lines, char separator) {
  const std::int64_t cols = count_fields(lines.front(), separator);
  return lines.all([&](auto line) { return is_blank_line(line) || count_fields(line, separator) == cols; });
}

bool is_numeric(const Lines& lines, char separator, int skip_cols) {
  return lines.all([&](auto line) { return census(line, separator, skip_cols).words == 0; });
}

char separator_of(std::string_view line) {
  line = trimmed_right(line.substr(0, sampled_bytes));
  const std::string first = field_of(line, blanks);
  if (first == "[,1]" || (first.starts_with('[') && first.ends_with(",]") && is_digit(first[1])))
    return blanks;   // R's labels
  std::string bare;  // without quoted text, and without the blanks after a comma or a semicolon
  bool quoted = false;
  for (const char byte : line) {
    if (byte == '"') quoted = !quoted;
    const bool padding = is_blank(byte) && (bare.ends_with(',') || bare.ends_with(';'));
    if (!padding && (!quoted || byte == '"')) bare += byte;
  }
  if (has(trimmed(bare), ' ') && census(bare, blanks).words == 0) return blanks;  // "1,5 2,5"
  for (const char separator : {'\t', ';', ','}) {
    if (has(bare, separator)) return separator;
  }
  return quoted && has(line, ',') ? ',' : blanks;
}

char separator_of(Lines lines) {
  std::string votes;
  while (!lines.empty() && votes.size() < sampled_lines) {
    if (const std::string_view line = lines.pop_front(); !is_blank_line(line)) votes += separator_of(line);
  }
  for (const char separator : {'\t', ';', ','}) {
    if (2 * std::ranges::count(votes, separator) >= std::ssize(votes)) return separator;
  }
  return blanks;
}

}  // namespace quartics::io
