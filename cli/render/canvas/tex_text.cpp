#include "cli/render/canvas/tex_text.hpp"

#include <algorithm>
#include <array>
#include <iomanip>
#include <map>
#include <sstream>

#include <utf8proc.h>

#include "cli/render/canvas/text.hpp"

namespace quartics::render {
namespace {

bool is_letter(char32_t point) { return (point >= 'a' && point <= 'z') || (point >= 'A' && point <= 'Z'); }

/// An accented Latin letter, or nothing for any other character.
std::string accented(char32_t point) {
  static const std::map<utf8proc_int32_t, std::string> accents = {{0x300, "`"}, {0x301, "'"}, {0x302, "^"},
                                                                  {0x303, "~"}, {0x304, "="}, {0x308, "\""},
                                                                  {0x30c, "v"}, {0x327, "c"}};
  std::array<utf8proc_int32_t, 2> parts{};
  const auto count = utf8proc_decompose_char(utf8proc_int32_t(point), parts.data(), parts.size(),
                                             UTF8PROC_DECOMPOSE, nullptr);
  if (count != 2 || !is_letter(parts[0]) || !accents.contains(parts[1])) return "";
  return '\\' + accents.at(parts[1]) + '{' + (parts[0] == 'i' ? "\\i" : std::string(1, char(parts[0]))) + '}';
}

/// Those that the pictures' own headings and legends use.
const std::map<char32_t, std::string> signs = {
    {U'×', "$\\times$"},  {U'→', "$\\rightarrow$"}, {U'↓', "$\\downarrow$"}, {U'⌊', "$\\lfloor$"},
    {U'⌋', "$\\rfloor$"}, {U'…', "$\\ldots$"},      {U'²', "$^2$"},          {U'³', "$^3$"},
    {U'·', "$\\cdot$"},   {U'“', "\\symbol{34}"},   {U'”', "\\symbol{34}"}};

std::string tex_character(char32_t point) {
  if (is_letter(point) || (point >= '0' && point <= '9')) return {char(point)};
  if (point == ' ') return "\\ ";
  // The kern keeps signs such as ?` and -- from joining into one.
  if (point < 127) return "\\symbol{" + std::to_string(point) + "}\\kern0pt ";
  if (signs.contains(point)) return "\\makebox[.525em]{" + signs.at(point) + '}';
  if (std::string letter = accented(point); !letter.empty()) return letter;
  std::ostringstream code;
  code << "\\resizebox{" << 0.525 * std::max(1, columns_of(point)) << "em}{1ex}{U+" << std::hex
       << std::uppercase << std::setfill('0') << std::setw(4) << std::uint32_t{point} << '}';
  return code.str();
}

}  // namespace

std::string tex_text(std::string_view text) {
  std::string tex;
  for (const char32_t point : printable_points(text)) tex += tex_character(point);
  return tex;
}

}  // namespace quartics::render
