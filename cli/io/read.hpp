// Grids from files. docs/formats.md says what is read, and how.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/io/symbol_key.hpp"

namespace quartics::io {

enum class Format { guess, chars, tokens, png, pnm, npy, array };

struct ReadOptions {
  Format format = Format::guess;
  /// Rows to leave out at the top: lines, in a text.
  int skip_rows = 0;
  /// Cells to leave out at the start of each row.
  int skip_cols = 0;
  /// The symbol that fills the short rows of a text.
  std::optional<std::string> pad;
  /// The most threads to use; 0 means one for each core.
  int threads = 1;
  /// Take no line or column of a text for a title, a size or a label.
  bool keep_labels = false;
  /// Make all fully transparent pixels one symbol.
  bool merge_transparent = false;
  /// The text is CSV by RFC 4180, with this between its fields.
  std::optional<std::string> separator;

  bool operator==(const ReadOptions&) const = default;
};

struct Input {
  Grid grid;
  Key key;
  /// What was left out or assumed, for standard error.
  std::vector<std::string> notes;
};

/// The grid in a file, or on standard input when `path` is "-". Throws Error, which names the file.
/// Time: linear in the size of the file and of the grid.
Input read_file(const std::string& path, const ReadOptions& options = {});

/// The same for the contents of a file, which messages call `name`.
Input read_bytes(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

}  // namespace quartics::io
