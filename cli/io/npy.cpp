// NumPy's .npy, versions 1 to 3, after numpy.lib.format.
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstdlib>

#include "cli/io/formats.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/lines.hpp"
#include "cli/io/text/number.hpp"
#include "core/grid.hpp"

namespace quartics::io {
namespace {

[[noreturn]] void fail(const std::string& cause) { throw Error("bad .npy file: " + cause); }

/// Removes the magic string, the version and the header from `bytes`, and returns the header.
std::string_view take_header(std::string_view& bytes) {
  const auto take = [&](std::size_t size) {
    if (bytes.size() < size) fail("the file is truncated in its header");
    return take_front(bytes, size);
  };
  if (!bytes.starts_with(npy_magic)) fail("it does not begin with NumPy's signature");
  const char version = take(npy_magic.size() + 2)[npy_magic.size()];
  if (version < 1 || version > 3) fail("only versions 1 to 3 of the format are read");
  const std::string_view length = take(version == 1 ? 2 : 4);
  return take(big_endian(std::string(length.rbegin(), length.rend())));
}

/// The header, which is a Python dictionary, from the value of `key` on, less its opening quote.
std::string_view value_of(std::string_view header, const std::string& key) {
  if (!has(header, key)) fail("the header has no " + key);
  header.remove_prefix(header.find(key) + key.size());
  take_run(header, "'\": \t\n");
  return header;
}

std::array<std::int64_t, 2> shape_of(std::string_view header) {
  std::string_view text = value_of(header, "shape");
  std::vector<std::int64_t> sides;
  for (take_run(text, "( "); !text.starts_with(')'); take_run(text, "L, ")) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), sides.emplace_back());
    if (error != std::errc()) fail("the shape is not a tuple of 64-bit integers");
    text.remove_prefix(end - text.data());
  }
  if (sides.size() != 2)
    throw Error("the array has " + std::to_string(sides.size()) + " dimensions, but a grid has 2");
  return {sides[0], sides[1]};
}

bool is_column_major(std::string_view header) {
  const std::string_view value = value_of(header, "fortran_order");
  if (!value.starts_with("True") && !value.starts_with("False")) fail("fortran_order is not True or False");
  return value.starts_with("True");
}

constexpr Symbol longest_string = 1 << 20;

/// An element is one number, two when it is complex, or one for each character of a string.
struct Type {
  char kind = 0;
  bool little_endian = false;
  std::size_t number_size = 0;
  std::size_t numbers = 1;

  std::size_t size() const { return numbers * number_size; }
  bool floating() const { return kind == 'f' || kind == 'c'; }
};

Type type_of(std::string_view header) {
  constexpr std::string_view known[] = {"b1", "i1", "i2", "i4",  "i8",  "u1", "u2",  "u4",  "u8",
                                        "f2", "f4", "f8", "f12", "f16", "c8", "c16", "c24", "c32"};
  std::string_view name = value_of(header, "descr");
  const bool little_endian =
      name.starts_with('<') || (!name.starts_with('>') && std::endian::native == std::endian::little);
  take_run(name, "<>|=");
  name = name.substr(0, name.find_first_of("'\""));
  if (name.starts_with('U') || name.starts_with('S')) {
    const Symbol length = plain_integer(name.substr(1)).value_or(0);
    if (length < 1 || length > longest_string) fail("strings must have from 1 to 2^20 characters");
    return {name[0], little_endian, name[0] == 'U' ? sizeof(char32_t) : 1, length};
  }
  if (std::ranges::find(known, name) == std::end(known))
    throw Error(
        "the array's type (dtype) is not numeric, boolean or a string: objects, dates and records are not "
        "read");
  const std::size_t numbers = name[0] == 'c' ? 2 : 1;
  return {name[0], little_endian, std::stoul(std::string(name.substr(1))) / numbers, numbers};
}

/// The bytes of one number, the most significant first.
using Number = std::span<char>;

/// Fills `number` with the least significant bytes of the one that is stored at `stored`.
void load(Number number, const char* stored, const Type& type) {
  for (std::size_t size = number.size(), i = 0; i < size; ++i)
    number[i] = stored[type.little_endian ? size - 1 - i : type.number_size - size + i];
}

/// x87's 80-bit numbers are stored in 12 or 16 bytes, and the rest is whatever was in memory.
constexpr std::size_t x87_size = 10;

/// Whether these top bytes begin a quadruple of ordinary size, or are all zero, or begin an infinity or a
/// NaN.
bool is_likely_quadruple(std::uint64_t top) {
  constexpr int bias = 0x3fff;
  constexpr int range_of_double = 1074;
  const int exponent = static_cast<int>(top >> 48 & 0x7fff);
  return top << 1 == 0 || std::abs(exponent - bias) <= range_of_double ||
         (exponent == 0x7fff && top << 17 == 0);
}

/// Whether long doubles are x87's, and not IEEE quadruples, which go by the same name. In x87's, the top
/// bit of the mantissa is set exactly when the exponent is not 0. Where that leaves both possible, they are
/// x87's zeros unless the padding reads as sensible quadruples.
bool holds_x87(std::string_view data, const Type& type) {
  if (!type.floating() || type.number_size <= x87_size) return false;
  bool unlike_quadruples = type.number_size == 12;
  std::string whole(type.number_size, '\0');
  for (std::size_t at = 0; at < data.size(); at += whole.size()) {
    load(whole, &data[at], type);
    const std::uint64_t x87_top = big_endian({&whole[whole.size() - x87_size], 3});
    const bool normal = (x87_top & 0x7fff00) != 0;
    if (normal != ((x87_top & 0x80) != 0)) return false;
    unlike_quadruples = unlike_quadruples || normal || !is_likely_quadruple(big_endian({whole.data(), 8}));
  }
  return unlike_quadruples;
}

/// Makes -0 into 0, and every NaN into the same one.
void canonicalise_float(Number number) {
  const int exponent_bits = number.size() == 2 ? 5 : number.size() == 4 ? 8 : number.size() == 8 ? 11 : 15;
  const unsigned exponent = 0x7fff >> (15 - exponent_bits) << (15 - exponent_bits);
  const unsigned top = big_endian({number.data(), 2}) & 0x7fff;
  bool fraction = (top & ~exponent) != 0;
  for (std::size_t i = 2; i < number.size(); ++i) {
    fraction |= (number[i] & (i == 2 && number.size() == x87_size ? 0x7f : 0xff)) != 0;
  }
  if ((top & exponent) == 0 && !fraction) number[0] = 0;
  if ((top & exponent) == exponent && fraction) std::ranges::fill(number, '\xff');
}

Alphabet read_elements(std::string_view data, const Type& type, std::vector<Symbol>& cells) {
  const std::size_t size = holds_x87(data, type) ? x87_size : type.number_size;
  Alphabet alphabet;
  // A batch at a time, since the look-ups wait for memory less when nothing lies between them.
  for (std::string batch; !data.empty();) {
    const std::string_view stored = take_front(data, 1024 * type.size());
    batch.resize(stored.size() / type.number_size * size);
    for (std::size_t part = 0; part * size < batch.size(); ++part) {
      const Number number(&batch[part * size], size);
      load(number, &stored[part * type.number_size], type);
      if (type.floating()) canonicalise_float(number);
    }
    for (std::string_view rest = batch; !rest.empty();) {
      const Symbol symbol = alphabet.of_bytes(take_front(rest, type.numbers * size));
      cells.push_back(type.kind == 'b' ? symbol != 0 : symbol);
    }
  }
  return alphabet;
}

/// Without its padding, and with a blank for what cannot be shown.
std::string text_of_string(const Alphabet& alphabet, Symbol symbol, const Type& type) {
  std::string bytes = type.size() > 8 ? alphabet.text_of(symbol) : "";
  for (std::size_t left = type.size() - bytes.size(); left > 0; --left)
    bytes += static_cast<char>(alphabet.value_of(symbol, type.size()) >> 8 * (left - 1));
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const auto point = static_cast<char32_t>(big_endian(take_front(rest, type.number_size)));
    if (point != 0) text += in_utf8(std::max(point, U' ')).value_or(" ");
  }
  return text;
}

/// Floats have no text.
Key key_of_elements(Alphabet alphabet, const Type& type) {
  if (type.floating()) return {};
  return {.text = [names = std::make_shared<Alphabet>(std::move(alphabet)), type](Symbol symbol) {
    if (type.kind == 'U' || type.kind == 'S') return text_of_string(*names, symbol, type);
    const std::uint64_t value = names->value_of(symbol, type.size());
    const int unused = 64 - 8 * static_cast<int>(type.size());
    return type.kind == 'i' ? std::to_string(static_cast<std::int64_t>(value << unused) >> unused)
                            : std::to_string(value);
  }};
}

}  // namespace

KeyedGrid read_npy(std::string_view bytes, Notes& notes) {
  const std::string_view header = take_header(bytes);
  const Type type = type_of(header);
  const bool column_major = is_column_major(header);
  const auto [rows, cols] = shape_of(header);
  require_shape(rows, cols);
  const std::size_t size = rows * cols * type.size();
  require_bytes(rows, cols, size, bytes.size());
  if (bytes.substr(size).starts_with(npy_magic)) {
    notes.emplace_back("the file holds several arrays; only the first is read");
  } else if (bytes.size() > size) {
    fail("there is more data than the header's shape calls for");
  }
  std::vector<Symbol> cells = room_for_cells(rows, cols);
  Key key = key_of_elements(read_elements(bytes.substr(0, size), type, cells), type);
  return {column_major ? transposed(Grid(cols, rows, std::move(cells))) : Grid(rows, cols, std::move(cells)),
          std::move(key)};
}

}  // namespace quartics::io
