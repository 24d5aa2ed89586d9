// The colours of the pixels that the PNG and netpbm readers have made into symbols.
#include <optional>

#include "cli/io/formats.hpp"
#include "core/grid.hpp"

namespace quartics::io {

Key key_of_pixels(const std::shared_ptr<Alphabet>& alphabet, PixelType type) {
  if (type.channels > 4) return {};
  const auto sample = [=](Symbol symbol, int channel) {
    const int bits = type.white > 255 ? 16 : 8;
    const std::uint64_t pixel = alphabet->value_of(symbol, type.channels * bits / 8);
    return pixel >> (type.channels - 1 - channel) * bits & ((1U << bits) - 1);
  };
  const bool has_alpha = type.channels % 2 == 0 && type.may_have_alpha;
  Key key{.colour = [=](Symbol symbol) {
    const auto scaled = [&](int channel) { return sample(symbol, channel) * 255 / type.white; };
    const std::uint64_t alpha = has_alpha ? scaled(type.channels - 1) : 255;
    Colour colour = 0;
    for (int channel = 0; channel < 3; ++channel) {
      colour = colour << 8 | (255 - (255 - scaled(type.channels < 3 ? 0 : channel)) * alpha / 255);
    }
    return colour;
  }};
  if (has_alpha) key.invisible = [=](Symbol symbol) { return sample(symbol, type.channels - 1) == 0; };
  return key;
}

KeyedGrid with_invisible_colours(KeyedGrid image, const ReadOptions& options, Notes& notes) {
  if (!image.key.invisible) return image;
  std::optional<Symbol> first;
  bool differ = false;
  for_each_cell({0, 0, image.grid.rows(), image.grid.cols()}, [&](int row, int col) {
    Symbol& cell = image.grid(row, col);
    if (cell == first || !image.key.invisible(cell)) return;
    differ = first.has_value();
    if (!first) first = cell;
    if (options.merge_transparent) cell = *first;
  });
  if (differ && !options.merge_transparent) {
    notes.emplace_back(
        "fully transparent pixels hide different colours, and are read as different symbols; "
        "--merge-transparent makes them one");
  }
  return image;
}

}  // namespace quartics::io
