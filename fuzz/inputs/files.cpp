#include <algorithm>
#include <array>
#include <string_view>

#include <zlib.h>

#include "cli/io/formats.hpp"
#include "fuzz/inputs/inputs.hpp"
#include "harness/generators/random.hpp"

namespace quartics::fuzz {
namespace {

/// The first bytes of an input, which choose a header, and the rest.
struct Parts {
  static constexpr std::size_t choosing = 12;

  explicit Parts(Bytes bytes)
      : random(0, bytes.first(std::min(bytes.size(), choosing))),
        body(raw_file(bytes.subspan(std::min(bytes.size(), choosing)))),
        headless(random.chance(1, 4)) {}

  template <class Item, std::size_t count>
  Item one_of(const std::array<Item, count>& items) {
    return items[random.below(count)];
  }
  std::string side() { return std::to_string(random.below(6)); }

  generators::Random random;
  std::string body;
  /// The body has to bring its own header.
  bool headless;
};

std::string four_bytes(std::uint32_t value) {
  return {char(value >> 24), char(value >> 16), char(value >> 8), char(value)};
}

const Bytef* zlib_bytes(const std::string& text) { return reinterpret_cast<const Bytef*>(text.data()); }

std::string png_chunk(const std::string& type, const std::string& data) {
  const std::string checked = type + data;
  return four_bytes(data.size()) + checked + four_bytes(crc32(0, zlib_bytes(checked), checked.size()));
}

std::string deflated(const std::string& data) {
  uLongf size = compressBound(data.size());
  std::string packed(size, '\0');
  compress2(reinterpret_cast<Bytef*>(packed.data()), &size, zlib_bytes(data), data.size(), Z_NO_COMPRESSION);
  return packed.substr(0, size);
}

/// A printable byte stands for itself, and any other for one of the words.
std::string spelled(Bytes bytes, const std::array<const char*, 32>& words) {
  std::string text;
  for (const std::uint8_t byte : bytes)
    text += byte >= ' ' && byte <= '~' ? std::string(1, char(byte)) : words[byte % words.size()];
  return text;
}

}  // namespace

std::string raw_file(Bytes bytes) { return {bytes.begin(), bytes.end()}; }

std::string array_file(Bytes bytes) {
  return spelled(bytes,
                 {"[",   "]",      "[",          "]",  "{",   "}",   "(",  ")",  ",",       ", ",   " ",
                  "\n",  ";",      "0 ",         "1 ", "1.0", "0x1", "'",  "\"", "'ab'",    "True", "None",
                  "...", "array(", "a[2][2] = ", "//", "/*",  "*/",  "# ", "\\", "\\ud83d", "+2j"});
}

std::string notation_file(Bytes bytes) {
  return spelled(bytes, {"[",
                         "]",
                         "]\n[",
                         "\n",
                         " ",
                         ", ",
                         "0 ",
                         "1",
                         " + ",
                         "|",
                         "[-+-]\n",
                         "⎡",
                         "⎤\n",
                         "⎢ ⎥\n",
                         "[,1]",
                         "[1,] ",
                         "2×2 M:\n",
                         "\\begin{array}{cc}",
                         "\\end{array}",
                         " & ",
                         "\\\\",
                         "\\hline",
                         "\\cr",
                         "matrix(",
                         "Mod(",
                         "Bool[",
                         "(* ",
                         "*)",
                         "(%o1)",
                         "Out[1]=",
                         "1//2",
                         "┌ "});
}

std::string png_file(Bytes bytes) {
  Parts parts(bytes);
  std::string file = std::string(io::png_magic) + "\r\n\x1a\n";
  if (parts.headless) return file + parts.body;
  std::string header = four_bytes(parts.random.below(12));
  header += four_bytes(parts.random.below(12));
  header += parts.one_of(std::array<char, 5>{8, 1, 2, 4, 16});  // the depth
  header += parts.one_of(std::array<char, 5>{0, 2, 3, 4, 6});   // the colour type
  header += {0, 0, char(parts.random.below(2))};                // the last is the interlacing
  file += png_chunk("IHDR", header);
  const std::string pixels = parts.body + std::string(1200, '\0');  // enough for the largest header
  if (const int colours = parts.random.below(17)) file += png_chunk("PLTE", pixels.substr(1, 3 * colours));
  if (const int alphas = parts.random.below(7)) file += png_chunk("tRNS", pixels.substr(2, alphas));
  return file + png_chunk("IDAT", deflated(pixels)) + png_chunk("IEND", "");
}

std::string pnm_file(Bytes bytes) {
  Parts parts(bytes);
  const int kind = parts.random.between(1, 7);
  std::string file = "P" + std::to_string(kind) + "\n";
  if (parts.headless) return file + parts.body;
  const std::string width = parts.side();
  const std::string height = parts.side();
  const std::string greatest = parts.one_of(std::array{"255", "1", "9", "256", "65535"});
  if (kind == 7) {
    file += "WIDTH " + width + "\nHEIGHT " + height + "\nDEPTH " + parts.side() + "\nMAXVAL " + greatest +
            "\nENDHDR";
  } else {
    file += width + " " + height + (kind % 3 == 1 ? "" : " " + greatest);
  }
  return file + "\n" + parts.body;
}

std::string npy_file(Bytes bytes) {
  Parts parts(bytes);
  const std::string magic(io::npy_magic);
  if (parts.headless) return magic + parts.body;
  std::string header = "{'descr': '";
  header += parts.one_of(std::array{'<', '>', '|'});
  header += parts.one_of(
      std::array{"u1", "b1", "i2", "i4", "u8", "f2", "f4", "f8", "f16", "c8", "c16", "c32", "U1"});
  header += std::string("', 'fortran_order': ") + parts.one_of(std::array{"False", "True"});
  header += ", 'shape': (" + parts.side();
  header += ", " + parts.side() + "), }\n";
  if (const std::size_t flaw = parts.random.below(256); flaw < header.size())
    header[flaw] = char(parts.random.below(256));
  return magic + std::string{1, 0, char(header.size()), 0} + header + parts.body;
}

}  // namespace quartics::fuzz
