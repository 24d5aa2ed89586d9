#include "cli/io/text/encoding.hpp"
#include "cli/io/text/layout.hpp"
#include "cli/io/text/rows.hpp"

namespace quartics::io {
namespace {

void for_each_character(std::string_view line, auto visit) {
  while (!line.empty()) {
    const bool alone = line.size() == 1 || (is_ascii(line[0]) && is_ascii(line[1]));
    const std::size_t size = alone ? 1 : first_character_size(line);
    visit(std::string_view(line.data(), size));
    line.remove_prefix(size);
  }
}

bool has_equal_widths(const Lines& lines, bool trim) {
  const auto width = [&](auto line) { return count_characters(trim ? trimmed_right(line) : line); };
  const std::int64_t first = width(lines.front());
  return lines.all([&](auto line) { return width(line) == first; });
}

/// An ASCII character is its own symbol.
Symbol symbol_of_character(std::string_view character, Alphabet& alphabet) {
  if (character.size() == 1) return character[0];
  return alphabet.of_spelling(character, [&] {
    const std::string normal = normalised(character);
    return normal.size() == 1 ? Symbol(normal[0]) : alphabet.of_name(normal);
  });
}

}  // namespace

std::int64_t count_characters(std::string_view line) {
  unsigned char all_bits = 0;
  for (const char byte : line) all_bits |= byte;
  if (all_bits < 0x80) return std::ssize(line);
  std::int64_t count = 0;
  for_each_character(line, [&](std::string_view) { ++count; });
  return count;
}

bool has_even_edge(const Lines& lines) {
  return has_equal_widths(lines, false) || has_equal_widths(lines, true);
}

KeyedGrid read_characters(Lines lines, const ReadOptions& options, Notes& notes) {
  // Blanks at the edges are cells in a picture that uses them elsewhere, and slips of the editor otherwise.
  const Lines inner = filled(lines);
  const bool final_blanks = inner.any([](auto line) { return trimmed_right(line).size() < line.size(); });
  const bool uses_blanks =
      options.format == Format::chars || inner.any([](auto line) { return has(trimmed_right(line), ' '); });
  const bool trim =
      final_blanks && has_equal_widths(inner, true) && !(uses_blanks && has_equal_widths(inner, false));
  if (trim)
    notes.emplace_back("blanks at the ends of lines are ignored; --input chars keeps a full column of them");
  const std::int64_t width = count_characters(inner.front());
  const bool blank_rows = !trim && (uses_blanks || final_blanks);
  lines.trim([&](auto line) { return is_blank_line(line) && !(blank_rows && std::ssize(line) == width); });

  const auto alphabet = std::make_shared<Alphabet>();
  std::optional<Symbol> pad;
  if (options.pad) {
    const std::string character = normalised(*options.pad);
    if (count_characters(character) != 1) throw Error("--pad must be one character, as the cells are");
    pad = symbol_of_character(character, *alphabet);
  }
  const auto is_row = [](auto) { return true; };
  const auto split = [&](auto line, auto, auto visit) {
    for_each_character(trim ? trimmed_right(line) : line, visit);
  };
  const auto symbol = [&](auto character, auto) { return symbol_of_character(character, *alphabet); };
  return {
      assemble(lines, is_row, split, symbol, options.skip_cols, pad, "--input tokens reads words or numbers"),
      {.text = [alphabet](Symbol cell) {
        return cell < Alphabet::first_named ? std::string(1, char(cell))
                                            : normalised(alphabet->text_of(cell));
      }}};
}

}  // namespace quartics::io
