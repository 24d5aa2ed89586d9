// The values in a printed array.
#include <utility>

#include "cli/io/text/array/parser.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/lines.hpp"
#include "cli/io/text/number.hpp"

namespace quartics::io {
namespace {

/// Escapes can spell more combining marks than normalising can afford.
constexpr std::size_t longest_normalised = 256;

constexpr std::pair<std::string_view, std::string_view> constants[] = {
    {"true", "true"},   {"True", "true"},    {"TRUE", "true"},       {"np.True_", "true"}, {"false", "false"},
    {"False", "false"}, {"FALSE", "false"},  {"np.False_", "false"}, {"null", "null"},     {"None", "null"},
    {"NULL", "null"},   {"nullptr", "null"}, {"nil", "null"},        {"--", "null"},       {"np.nan", "nan"},
    {"np.inf", "inf"},  {"-np.inf", "-inf"}};

/// Also in C's spellings, such as 0x1F, 7u and 1.5f.
std::optional<std::string> number_in_code(std::string_view token) {
  if (auto number = canonical_number(token, false)) return number;
  const bool hexadecimal = token.starts_with("0x") || token.starts_with("0X");
  token = token.substr(0, token.find_last_not_of(hexadecimal ? "uUlL" : "uUlLfF") + 1);
  if (!hexadecimal && !token.starts_with("0b")) return canonical_number(token, false);
  const auto value = plain_integer<std::uint64_t>(token.substr(2), hexadecimal ? 16 : 2);
  return value ? canonical_number(std::to_string(*value), false) : std::nullopt;
}

/// Takes \xNN, \uNNNN, \UNNNNNNNN or a pair of surrogates off the text, and returns it in UTF-8.
std::optional<std::string> take_code_point(std::string_view& text) {
  const std::size_t digits = text[1] == 'x' ? 2 : text[1] == 'u' ? 4 : text[1] == 'U' ? 8 : 0;
  std::size_t size = 2 + digits;
  auto point = size <= text.size() ? plain_integer<std::uint64_t>(text.substr(2, digits), 16) : std::nullopt;
  if (!point) return {};
  if (*point >> 10 == 0xd800 >> 10 && text.substr(size).starts_with("\\u")) {
    const std::uint64_t low = plain_integer<std::uint64_t>(text.substr(size + 2, 4), 16).value_or(0);
    if (low >> 10 != 0xdc00 >> 10) return {};
    point = 0x10000 + ((*point & 0x3ff) << 10 | (low & 0x3ff));
    size += 6;
  }
  std::optional<std::string> encoded = in_utf8(static_cast<char32_t>(*point));
  if (encoded) text.remove_prefix(size);
  return encoded;
}

/// A backslash that begins no known escape stays, as in Python and MATLAB.
std::string unescaped(std::string_view text, char quote) {
  const std::string_view escapes = quote == '"' ? "\\'\"ntr/" : "\\'\"ntr";
  constexpr std::string_view meanings = "\\'\"\n\t\r/";
  std::string result;
  while (!text.empty()) {
    const bool escape = text[0] == '\\' && text.size() > 1;
    if (escape && has(escapes, text[1])) {
      result += meanings[escapes.find(take_front(text, 2)[1])];
    } else if (const std::optional<std::string> character = escape ? take_code_point(text) : std::nullopt) {
      result += *character;
    } else {
      result += take_front(text, text[0] == quote ? 2 : 1)[0];
    }
  }
  return result;
}

}  // namespace

Symbol PrintedArray::of_bare(std::string_view token) {
  if (const std::optional<Symbol> value = own_symbol(token)) return *value;
  return alphabet.of_spelling(token, [&] {
    if (const auto number = number_in_code(token)) return symbol_of_number(*number, alphabet);
    for (const auto& [spelling, meaning] : constants) {
      if (token == spelling) return alphabet.of_name(meaning);
    }
    has_words = has_words || !(is_digit(token[0]) && token.ends_with('j'));
    has_signs = has_signs || !has_letter_or_digit(token);
    std::string word = normalised(token);
    if (!has_any(word, "'\"")) std::erase(word, ' ');  // Mod(1, 3) is Mod(1,3)
    return alphabet.of_name(word);
  });
}

Symbol PrintedArray::of_quoted(std::string_view token) {
  const std::string text = unescaped(token.substr(1, token.size() - 2), token[0]);
  return alphabet.of_name(string_mark + (text.size() <= longest_normalised ? normalised(text) : text));
}

}  // namespace quartics::io
