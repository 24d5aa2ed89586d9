// The reader of each format. They throw Error without the name of the file, which `read_bytes` adds.
#pragma once

#include <string_view>

#include "cli/io/cells.hpp"
#include "cli/io/read.hpp"

namespace quartics::io {

constexpr std::string_view png_magic = "\x89PNG";
constexpr std::string_view npy_magic = "\x93NUMPY";

constexpr bool has_pnm_magic(std::string_view bytes) {
  return bytes.size() > 1 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '7';
}

/// The format that a file's first bytes announce, or `guess` for text.
/// Throws Error, naming the format, for one that is not read.
Format recognise(std::string_view bytes);

KeyedGrid read_png(std::string_view bytes, Notes& notes);
KeyedGrid read_pnm(std::string_view bytes, Notes& notes);
KeyedGrid read_npy(std::string_view bytes, Notes& notes);

/// Applies --skip-rows and --skip-cols.
KeyedGrid without_skipped(KeyedGrid read, const ReadOptions& options);

/// Characters, tokens or a printed array. Unlike the others, it applies the options itself.
KeyedGrid read_text(std::string_view bytes, const ReadOptions& options, Notes& notes);

/// Grey, grey and alpha, RGB or RGB and alpha. A sample takes two bytes when `white` is above 255.
struct PixelType {
  int channels = 1;
  int white = 255;
  /// False where a second or fourth channel is something else, as in CMYK.
  bool may_have_alpha = true;
};

/// Shows each pixel over white. A type with more than four channels has no colours.
/// Requires: the symbols come from `alphabet->of_bytes`.
Key key_of_pixels(const std::shared_ptr<Alphabet>& alphabet, PixelType type);

/// Editors leave any colour under a fully transparent pixel. If those differ, this merges them when asked,
/// and otherwise notes the option.
KeyedGrid with_invisible_colours(KeyedGrid image, const ReadOptions& options, Notes& notes);

}  // namespace quartics::io
