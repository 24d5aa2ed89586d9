// What every reader needs to fill a grid: room for the cells, and a symbol for each value.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <quartics/quartics.hpp>

#include "core/numbering.hpp"

namespace quartics::io {

using Notes = std::vector<std::string>;

/// An empty vector with room for a grid. Throws Error, with the size, when the grid is over the
/// limit or there is no memory to work on it.
std::vector<Symbol> room_for_cells(std::int64_t rows, std::int64_t cols);

/// Throws Error when fewer bytes are `present` than the header of a grid of this shape makes `needed`.
void require_bytes(std::int64_t rows, std::int64_t cols, std::uint64_t needed, std::uint64_t present);

/// Requires: at most 8 bytes.
inline std::uint64_t big_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

/// Symbols for values of any size. An integer below `first_named` is its own symbol.
class Alphabet {
 public:
  static constexpr Symbol first_named = Symbol{1} << 31;

  /// The symbol of `name`, new if the name is.
  Symbol of_name(std::string_view name) {
    return of_spelling(name, [&] { return first_named + shortest_.size(); });
  }

  /// The symbol of a big-endian value. Requires: all values of one alphabet have the same length.
  Symbol of_bytes(std::string_view bytes) {
    if (bytes.size() <= sizeof(Symbol)) return big_endian(bytes);
    if (bytes.size() > 8) return of_name(bytes);
    const std::uint64_t value = big_endian(bytes);
    return value < first_named ? value : first_named + wide_.number_of(value);
  }

  /// The symbol of a value with several spellings. `resolve` finds it, once for each spelling.
  Symbol of_spelling(std::string_view spelling, std::invocable auto resolve) {
    const auto known = symbols_->find(spelling);
    return known != symbols_->end() ? known->second : learn(spelling, resolve());
  }

  /// The shortest spelling of a named symbol, or the digits of another.
  std::string text_of(Symbol symbol) const {
    return symbol < first_named ? std::to_string(symbol) : *shortest_.at(symbol - first_named);
  }

  /// Undoes `of_bytes` for values of this size. Requires: at most 8 bytes.
  std::uint64_t value_of(Symbol symbol, std::size_t size) const {
    return size <= sizeof(Symbol) || symbol < first_named ? symbol : wide_.value_of(symbol - first_named);
  }

 private:
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  Symbol learn(std::string_view spelling, Symbol symbol);

  using Symbols = std::unordered_map<std::string, Symbol, Hash, std::equal_to<>>;
  std::unique_ptr<Symbols> symbols_ =
      std::make_unique<Symbols>();  // not copied, since `shortest_` points into it
  std::vector<const std::string*> shortest_;
  Numbering wide_;
};

}  // namespace quartics::io
