// The tokens of an array as code prints it. Comments are left out.
#pragma once

#include <cstdint>
#include <string_view>

#include "cli/io/text/lines.hpp"

namespace quartics::io {

struct ArrayToken {
  enum Kind { open, close, comma, semicolon, newline, bare, quoted, open_quote, call, dots, end };

  Kind kind = end;
  /// A quoted string has its quotes but no prefix. A call is a wrapper's name before its bracket.
  std::string_view text;
  std::int64_t line = 0;
};

/// Time: linear in the text, over all calls.
class ArrayScanner {
 public:
  explicit ArrayScanner(const Lines& lines) : rest_(lines.text()), line_(lines.number()) {}

  ArrayToken next();

  /// What follows the last token.
  std::string_view rest() const { return rest_; }

 private:
  ArrayToken take(ArrayToken::Kind kind, std::size_t size) { return {kind, take_front(rest_, size), line_}; }
  void skip_padding();
  bool at_line_comment();
  ArrayToken string();
  ArrayToken word();

  std::string_view rest_;
  std::int64_t line_;
  int opened_on_line_ = 0;
  /// The text from the closing bracket or the line end that was last looked for.
  std::string_view from_closer_ = rest_;
};

}  // namespace quartics::io
