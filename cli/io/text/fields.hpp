// Cutting a line into tokens.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "cli/io/text/lines.hpp"

namespace quartics::io {

/// The separator that stands for any run of spaces and tabs.
constexpr char blanks = ' ';

/// The tokens of one line, without their quotes and the blanks around them.
class Fields {
 public:
  Fields(std::string_view line, char separator)
      : rest_(separator == blanks ? trimmed(line) : line), separator_(separator), done_(rest_.empty()) {}

  bool done() const { return done_; }

  /// The next token, which may lie in this object and is valid until the next call. Empty once `done()`.
  std::string_view next() & {
    while (!rest_.empty() && pads(rest_[0])) rest_.remove_prefix(1);
    if (rest_.starts_with('"') && take_quoted()) return unquoted_;
    std::size_t size = 0;
    while (size < rest_.size() && !separates(rest_[size])) ++size;
    const std::string_view token = trimmed_right({rest_.data(), size});
    advance(size);
    return token;
  }

  /// Whether a token began with a quote that was not closed at its end. Such a quote stays in the token.
  bool stray_quote() const { return stray_quote_; }

 private:
  bool separates(char byte) const { return byte == separator_ || (byte == '\t' && separator_ == blanks); }
  bool pads(char byte) const { return byte == ' ' || (byte == '\t' && separator_ != '\t'); }

  /// Moves past the separator at `end`, or to the end of the line.
  void advance(std::size_t end) {
    done_ = end == rest_.size();
    rest_.remove_prefix(done_ ? end : end + 1);
  }

  bool take_quoted();

  std::string_view rest_;
  char separator_;
  bool done_;
  bool stray_quote_ = false;
  std::string unquoted_;
};

/// Whether `test` holds for a token of the line. It sees them in order, up to the first such.
bool any_field(std::string_view line, char separator, auto test) {
  for (Fields fields(line, separator); !fields.done();) {
    if (test(fields.next())) return true;
  }
  return false;
}

/// The token in a column, or an empty one if the line is too short.
inline std::string field_of(std::string_view line, char separator, int col = 0) {
  Fields fields(line, separator);
  while (col-- > 0) fields.next();
  return std::string(fields.next());
}

/// How many tokens of each kind a line has.
struct Census {
  std::int64_t numbers = 0;
  std::int64_t words = 0;
  std::int64_t empty = 0;

  std::int64_t size() const { return numbers + words + empty; }
  bool has_numbers_alone(int least = 1) const { return words == 0 && numbers >= least; }
};

/// The census of the tokens after the first `skipped`.
Census census(std::string_view line, char separator, int skipped = 0);

std::int64_t count_fields(std::string_view line, char separator);

/// Whether every line that is not blank has as many tokens as the first.
bool is_rectangular(const Lines& lines, char separator);

/// Whether no token after the first `skip_cols` of a line is a word.
bool is_numeric(const Lines& lines, char separator, int skip_cols);

/// The separator of one line: a tab, a semicolon, a comma or else `blanks`.
char separator_of(std::string_view line);

/// The separator of most of the first lines.
char separator_of(Lines lines);

}  // namespace quartics::io
