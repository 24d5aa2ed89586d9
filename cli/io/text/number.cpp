#include "cli/io/text/number.hpp"

#include <algorithm>
#include <cctype>

#include "cli/io/text/lines.hpp"

namespace quartics::io {
namespace {

/// Leaves room in 64 bits to add the length of any token.
constexpr std::size_t max_exponent_digits = 18;

bool take_one_of(std::string_view& text, std::string_view bytes) {
  return !take_front(text, !text.empty() && has(bytes, text[0]) ? 1 : 0).empty();
}

/// Removes a sign, if there is one, and tells whether it was a minus.
bool take_sign(std::string_view& text) { return !take_one_of(text, "+") && take_one_of(text, "-"); }

std::string_view take_digits(std::string_view& text) {
  return take_front(text, std::ranges::find_if_not(text, is_digit) - text.begin());
}

/// The power of ten in the end of a number, which is empty or like "e-07".
std::optional<std::int64_t> exponent_of(std::string_view text) {
  if (text.empty()) return 0;
  if (!take_one_of(text, "eE")) return {};
  const std::int64_t sign = take_sign(text) ? -1 : 1;
  const auto value = plain_integer<std::uint64_t>(text);
  if (!value || text.size() > max_exponent_digits) return {};
  return sign * static_cast<std::int64_t>(*value);
}

bool is_spelled(std::string_view token, std::string_view lower) {
  return std::ranges::equal(token, lower, {}, [](unsigned char byte) { return std::tolower(byte); });
}

}  // namespace

std::optional<std::string> canonical_number(std::string_view token, bool decimal_comma) {
  const std::string sign = take_sign(token) ? "-" : "";
  if (is_spelled(token, "nan")) return "nan";
  if (is_spelled(token, "inf") || is_spelled(token, "infinity")) return sign + "inf";
  std::string digits(take_digits(token));
  std::string_view fraction;
  if (take_one_of(token, decimal_comma ? ".," : ".")) fraction = take_digits(token);
  digits += fraction;
  const std::optional<std::int64_t> exponent = exponent_of(token);
  if (digits.empty() || !exponent) return {};

  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return "0";
  const std::size_t significant = digits.find_last_not_of('0') + 1;
  const std::int64_t power = *exponent - std::ssize(fraction) + std::int64_t(digits.size() - significant);
  digits.resize(significant);
  if (power >= 0 && std::ssize(digits) + power <= 10) return sign + digits.append(power, '0');
  return sign + digits + "e" + std::to_string(power);
}

bool looks_grouped(std::string_view number, char mark) {
  take_sign(number);
  const std::string_view lead = take_digits(number);
  return !lead.empty() && lead.size() <= 3 && lead[0] != '0' && take_one_of(number, {&mark, 1}) &&
         take_digits(number).size() == 3 && number.empty();
}

}  // namespace quartics::io
