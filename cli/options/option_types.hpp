// The kinds of value that an option can take, each with its own message for a wrong one.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <CLI/App.hpp>
#include <quartics/quartics.hpp>

#include "cli/options/numbers.hpp"

namespace quartics::cli {

inline CLI::Option* add_text(CLI::App& app, const std::string& name, const std::string& placeholder,
                             const std::string& help, const std::function<void(const std::string&)>& take) {
  return app.add_option_function<std::string>(name, take, help)->type_name(placeholder);
}

/// Decimal only: CLI11's own conversion reads 010 as eight and lets -1 wrap around.
template <class Number, class Target>
CLI::Option* add_number(CLI::App& app, const std::string& name, Target& target, Number least,
                        const std::string& help, Number most = std::numeric_limits<Number>::max()) {
  return add_text(app, name, "N", help, [name, &target, least, most](const std::string& text) {
    const std::optional<Number> number = whole_number<Number>(text);
    if (!number || *number < least || *number > most) {
      throw Error(name + " takes a whole number from " + std::to_string(least) + " to " +
                  std::to_string(most) + ", not '" + text + "'");
    }
    target = *number;
  });
}

/// The value of the option `name`: as many numbers as `least` has, each at least its entry there, in a `form`
/// such as HxW.
template <class Value, std::size_t count>
Value numbers_in(const std::string& text, const std::string& name, const std::string& form, char separator,
                 std::array<int, count> least) {
  const auto numbers = whole_numbers<count>(text, separator);
  if (!std::ranges::equal(numbers, least, std::greater_equal()))
    throw Error(name + " takes " + form + ", with positions from 0 and lengths from 1, not '" + text + "'");
  return std::apply([](auto... number) { return Value{number...}; }, numbers);
}

template <class Value, class Target, std::size_t count>
CLI::Option* add_numbers(CLI::App& app, const std::string& name, const std::string& form, char separator,
                         Target& target, std::array<int, count> least, const std::string& help) {
  return add_text(app, name, form, help, [=, &target](const std::string& text) {
    target = numbers_in<Value>(text, name, form, separator, least);
  });
}

template <class Target>
CLI::Option* add_word(CLI::App& app, const std::string& name, const std::string& placeholder, Target& target,
                      const std::string& help) {
  return add_text(app, name, placeholder, help, [&target](const std::string& text) { target = text; });
}

/// Each use of the option adds one word.
inline CLI::Option* add_word_list(CLI::App& app, const std::string& name, const std::string& placeholder,
                                  std::vector<std::string>& target, const std::string& help) {
  const auto take = [&target](const std::vector<std::string>& words) {
    target.insert(target.end(), words.begin(), words.end());
  };
  return app.add_option_function<std::vector<std::string>>(name, take, help)
      ->type_name(placeholder)
      ->allow_extra_args(false);
}

/// A decimal number that is not negative.
inline std::optional<double> amount_in(const std::string& text) {
  char* end = nullptr;  // libc++ has no std::from_chars for doubles
  const double amount = std::strtod(text.c_str(), &end);
  const bool valid = !text.empty() && *end == 0 && amount >= 0 && text.find_first_of(" xX") == text.npos;
  return valid ? std::optional(amount) : std::nullopt;
}

template <class Target>
CLI::Option* add_time(CLI::App& app, const std::string& name, const std::string& unit, Target& target,
                      const std::string& help) {
  return add_text(app, name, unit == "seconds" ? "SECONDS" : "MINUTES", help,
                  [name, unit, &target](const std::string& text) {
                    const double time = amount_in(text).value_or(0);
                    if (time == 0)
                      throw Error(name + " takes a positive number of " + unit + ", not '" + text + "'");
                    target = time;
                  });
}

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value, class Target>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Target& target, const Choices<Value>& choices,
                        const std::string& help) {
  std::string words;
  for (const auto& choice : choices) words += (words.empty() ? "" : "|") + choice.first;
  return add_text(app, name, words, help, [name, &target, choices, words](const std::string& text) {
    for (const auto& choice : choices) {
      if (choice.first != text) continue;
      target = choice.second;
      return;
    }
    throw Error(name + " takes " + words + ", not '" + text + "'");
  });
}

}  // namespace quartics::cli
