// Decimal numbers, compared exactly: nothing passes through a floating-point type.
#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include "cli/io/cells.hpp"

namespace quartics::io {

/// The value of a token of digits alone, if it fits the type.
template <class Unsigned = Symbol>
std::optional<Unsigned> plain_integer(std::string_view token, int base = 10) {
  Unsigned value = 0;
  const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), value, base);
  if (error != std::errc() || end != token.data() + token.size()) return {};
  return value;
}

/// The same for an integer that is its own symbol.
inline std::optional<Symbol> own_symbol(std::string_view token) {
  const std::optional<Symbol> value = plain_integer(token);
  return value < Alphabet::first_named ? value : std::nullopt;
}

/// Requires: `number` is canonical.
inline Symbol symbol_of_number(std::string_view number, Alphabet& alphabet) {
  const std::optional<Symbol> own = own_symbol(number);
  return own ? *own : alphabet.of_name(number);
}

/// One spelling for each value, itself a number: `1`, `01`, `1.0` and `10e-1` all give "1". Integers of up
/// to ten digits are written out. Nothing when the token is not a number; NaN and infinity are numbers.
std::optional<std::string> canonical_number(std::string_view token, bool decimal_comma);

inline bool is_number(std::string_view token, bool decimal_comma) {
  return plain_integer(token) || canonical_number(token, decimal_comma);
}

/// Whether `mark` could set off thousands in this number, as in 12,000.
bool looks_grouped(std::string_view number, char mark);

}  // namespace quartics::io
