// The values in a printed array: one symbol for all the ways in which languages spell each.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/io/cells.hpp"
#include "cli/io/symbol_key.hpp"

namespace quartics::io {

class ArrayValues {
 public:
  /// A number, a boolean, a null, or else a word that stands for itself.
  Symbol of_bare(std::string_view token);

  /// No string equals a bare value. Requires: `token` has its quotes.
  Symbol of_quoted(std::string_view token);

  /// The text of a string, or nothing for a bare value.
  std::optional<std::string> string_of(Symbol symbol) const;

  /// Whether there was a word, and whether there was one with no letter or digit.
  bool has_words() const { return words_; }
  bool has_signs() const { return signs_; }

  Key key() &&;

 private:
  Symbol resolve(std::string_view token);

  Alphabet alphabet_;
  bool words_ = false;
  bool signs_ = false;
};

}  // namespace quartics::io
