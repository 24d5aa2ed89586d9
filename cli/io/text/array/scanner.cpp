#include "cli/io/text/array/scanner.hpp"

#include <algorithm>

#include "cli/io/text/array/notations.hpp"

namespace quartics::io {
namespace {

constexpr std::size_t longest_name = 64;

constexpr bool is_quote(char byte) { return byte == '"' || byte == '\''; }

/// Julia writes a fraction as 1//2. Maxima wraps a line with a backslash.
constexpr bool ends_word(std::string_view text) {
  if (text.starts_with("//")) return text.size() == 2 || !is_digit(text[2]);
  return has(" \t\n,;[]{}()", text[0]) || text.starts_with("/*") || text.starts_with("\u00a0") ||
         text.starts_with("\\\n");
}

/// The length of the brackets that the text begins with, and of all between them. 0 unless they close on this
/// line.
std::size_t group_size(std::string_view text) {
  std::size_t size = 0;
  for (std::int64_t open = 0; size < text.size() && text[size] != '\n';) {
    open += has("([{", text[size]) ? 1 : has(")]}", text[size]) ? -1 : 0;
    if (++size; open <= 0) return size > 1 ? size : 0;
  }
  return 0;
}

bool is_wrapper(std::string_view name) {
  name.remove_prefix(name.rfind('.') + 1);
  name = name.substr(0, name.find_last_not_of("0123456789_") + 1);
  return std::ranges::any_of(notations(),
                             [&](auto& notation) { return std::ranges::count(notation.wrappers, name) > 0; });
}

std::size_t comment_size(std::string_view text) {
  for (const Notation& notation : notations()) {
    if (notation.comments.empty() || !text.starts_with(notation.comments[0])) continue;
    return std::min(text.find(notation.comments[1], 2), text.size()) + notation.comments[1].size();
  }
  return 0;
}

constexpr bool is_string_prefix(std::string_view word) {
  return word == "b" || word == "u" || word == "U" || word == "L" || word == "u8";
}

}  // namespace

/// `#` and `%` are cells in a row that opens and closes on their line, as in Java's [#, ., #].
bool ArrayScanner::at_line_comment() {
  if (rest_.starts_with("//")) return true;
  if (!rest_.starts_with('#') && !rest_.starts_with('%')) return false;
  if (opened_on_line_ == 0) return true;
  if (from_closer_.size() >= rest_.size())
    from_closer_ = rest_.substr(std::min(rest_.find_first_of("]})\n"), rest_.size()));
  return from_closer_.empty() || from_closer_[0] == '\n';
}

void ArrayScanner::skip_padding() {
  while (!rest_.empty()) {
    if (is_blank(rest_[0]) || rest_.starts_with("\u00a0")) {
      rest_.remove_prefix(is_blank(rest_[0]) ? 1 : 2);
    } else if (const std::size_t size = rest_.substr(1).starts_with('*') ? comment_size(rest_) : 0) {
      line_ += std::ranges::count(take(ArrayToken::bare, size).text, '\n');
    } else if (rest_.starts_with("\\\n")) {
      rest_.remove_prefix(2), ++line_;
    } else if (at_line_comment()) {
      take(ArrayToken::bare, rest_.find('\n'));
    } else {
      return;
    }
  }
}

/// A quote is escaped by a backslash, or by doubling it as in MATLAB.
ArrayToken ArrayScanner::string() {
  std::size_t at = 1;
  for (; at < rest_.size() && rest_[at] != '\n'; ++at) {
    const bool doubled = at + 1 < rest_.size() && rest_[at] == rest_[0] && rest_[at + 1] == rest_[0];
    if (doubled || (rest_[at] == '\\' && !rest_.substr(at).starts_with("\\\n"))) {
      ++at;
    } else if (rest_[at] == rest_[0]) {
      return take(ArrayToken::quoted, at + 1);
    }
  }
  return take(ArrayToken::open_quote, at);
}

/// A word takes in the brackets that it touches, as in 0*Z(2), Mod(1, 3) and (x+1)/2.
ArrayToken ArrayScanner::word() {
  std::size_t size = std::max<std::size_t>(1, group_size(rest_));
  while (size < rest_.size()) {
    const std::string_view name = rest_.substr(0, rest_[size] == '[' ? size + 1 : size);
    if ((rest_[size] == '(' || rest_[size] == '[') && size < longest_name && is_wrapper(name))
      return take(ArrayToken::call, size);
    if (is_quote(rest_[size]) && is_string_prefix(name)) {
      rest_.remove_prefix(size);
      return string();
    }
    const std::size_t more = ends_word(rest_.substr(size)) ? group_size(rest_.substr(size)) : 1;
    if (more == 0) break;
    size += more;
  }
  return take(is_elision(rest_.substr(0, size)) ? ArrayToken::dots : ArrayToken::bare, size);
}

ArrayToken ArrayScanner::next() {
  skip_padding();
  if (rest_.empty()) return take(ArrayToken::end, 0);
  const char first = rest_[0];
  if (first == ',' || first == ';') return take(first == ',' ? ArrayToken::comma : ArrayToken::semicolon, 1);
  if (first == '\n') {
    opened_on_line_ = 0;
    const ArrayToken line_end{ArrayToken::newline, take_front(rest_, 1), line_++};
    io::take(rest_, &Notation::continuations);
    return line_end;
  }
  const std::string_view after = rest_.substr(first == '(' ? group_size(rest_) : 0);
  const bool operand = !after.empty() && has("*/^", after[0]) && !ends_word(after);
  if (operand || !has("([{)]}", first)) return is_quote(first) ? string() : word();
  const bool opens = has("([{", first);
  opened_on_line_ = std::max(0, opened_on_line_ + (opens ? 1 : -1));
  return take(opens ? ArrayToken::open : ArrayToken::close, 1);
}

}  // namespace quartics::io
