// The lines of a text, with their numbers, in constant memory.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace quartics::io {

constexpr bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }
constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z'); }
constexpr bool is_letter_or_digit(char byte) { return is_letter(byte) || is_digit(byte); }

constexpr bool has(std::string_view text, auto part) { return text.find(part) != text.npos; }
constexpr bool has_any(std::string_view text, const char* set) {
  return text.find_first_of(set) != text.npos;
}
constexpr bool has_only(std::string_view text, const char* set) {
  return text.find_first_not_of(set) == text.npos;
}
constexpr bool has_letter_or_digit(std::string_view text) {
  return std::ranges::any_of(text, is_letter_or_digit);
}

/// Removes that many bytes from the front of the text, or all, and returns them.
constexpr std::string_view take_front(std::string_view& text, std::size_t size) {
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(taken.size());
  return taken;
}

/// The same for as many bytes as are in the set.
constexpr std::string_view take_run(std::string_view& text, std::string_view set) {
  return take_front(text, text.find_first_not_of(set));
}

constexpr std::string_view trimmed_right(std::string_view text) {
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  return trimmed_right(text);
}

/// How a message about a line begins.
inline std::string at_line(std::int64_t number) { return "line " + std::to_string(number) + ": "; }

/// A view of consecutive lines. `front`, `back` and the pops require that it is not empty.
class Lines {
 public:
  explicit Lines(std::string_view text, std::int64_t number = 1) : text_(text), number_(number) {}

  bool empty() const { return text_.empty(); }
  std::string_view text() const { return text_; }
  /// The number of the first line in the file, from 1.
  std::int64_t number() const { return number_; }

  std::string_view front() const { return text_.substr(0, text_.find('\n')); }
  std::string_view back() const {
    const std::string_view last = text_.substr(back_start());
    return last.substr(0, last.find('\n'));
  }

  std::string_view pop_front() {
    const std::string_view line = front();
    text_.remove_prefix(std::min(line.size() + 1, text_.size()));
    ++number_;
    return line;
  }
  /// Drops that many lines at the front, or all.
  void skip(int lines) {
    for (; lines > 0 && !empty(); --lines) pop_front();
  }
  void pop_back() { text_ = text_.substr(0, back_start()); }

  /// Drops the lines at both ends for which `unwanted` holds.
  void trim(auto unwanted) {
    while (!empty() && unwanted(front())) pop_front();
    while (!empty() && unwanted(back())) pop_back();
  }

  bool all(auto test) const {
    for (Lines rest = *this; !rest.empty();) {
      if (!test(rest.pop_front())) return false;
    }
    return true;
  }
  bool any(auto test) const { return !all(std::not_fn(test)); }

  std::int64_t count(auto test) const {
    std::int64_t found = 0;
    for (Lines rest = *this; !rest.empty();) found += test(rest.pop_front()) ? 1 : 0;
    return found;
  }

  std::int64_t size() const {
    return count([](std::string_view) { return true; });
  }

  Lines after_front() const {
    Lines rest = *this;
    rest.pop_front();
    return rest;
  }

 private:
  std::size_t back_start() const { return text_.substr(0, text_.size() - 1).rfind('\n') + 1; }

  std::string_view text_;
  std::int64_t number_;
};

constexpr bool is_blank_line(std::string_view line) { return trimmed_right(line).empty(); }

/// `lines` without the blank ones at its ends.
inline Lines filled(Lines lines) {
  lines.trim(is_blank_line);
  return lines;
}

}  // namespace quartics::io
