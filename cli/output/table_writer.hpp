// Long tables, streamed as tab-separated text or as a JSON array of objects.
#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "cli/options/common_options.hpp"

namespace quartics::cli {

/// A number, or a word of the program's own. Words and column names are written without escaping.
using Field = std::variant<int, std::string_view>;

class TableWriter {
 public:
  TableWriter(std::ostream& out, OutputFormat format, std::span<const std::string_view> columns);

  /// Requires: one field for each column.
  void add(std::span<const Field> row);
  /// Closes the table and writes what is still held.
  void finish();

 private:
  void append(int number);
  void append(std::string_view word);

  std::ostream& out_;
  bool json_;
  bool empty_ = true;
  /// What precedes each field of a row.
  std::vector<std::string> leads_;
  std::string buffer_;
};

}  // namespace quartics::cli
