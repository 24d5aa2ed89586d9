// Decimal numbers as the command line gives them.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <string_view>

namespace quartics::cli {

template <class Number>
std::optional<Number> whole_number(std::string_view text) {
  const char* const end = text.data() + text.size();
  Number number = 0;
  const auto parsed = std::from_chars(text.data(), end, number);
  if (parsed.ec != std::errc{} || parsed.ptr != end) return std::nullopt;
  return number;
}

/// The numbers of "4x6" or "0/2"; -1 stands for one that is missing or malformed.
template <std::size_t count>
std::array<int, count> whole_numbers(std::string_view text, char separator) {
  std::array<int, count> numbers{};
  for (int& number : numbers) {
    const std::string_view digits = &number == &numbers.back() ? text : text.substr(0, text.find(separator));
    number = whole_number<int>(digits).value_or(-1);
    text.remove_prefix(std::min(digits.size() + 1, text.size()));
  }
  return numbers;
}

}  // namespace quartics::cli
