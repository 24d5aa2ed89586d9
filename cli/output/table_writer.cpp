#include "cli/output/table_writer.hpp"

#include <array>
#include <charconv>
#include <cstddef>
#include <ostream>

namespace quartics::cli {

TableWriter::TableWriter(std::ostream& out, OutputFormat format, std::span<const std::string_view> columns)
    : out_(out), json_(format == OutputFormat::json) {
  for (const std::string_view column : columns) {
    const bool first = leads_.empty();
    if (json_) {
      leads_.emplace_back(first ? "\n{\"" : ",\"").append(column).append("\":");
    } else {
      buffer_.append(first ? "" : "\t").append(column);
      leads_.emplace_back(first ? "\n" : "\t");
    }
  }
  if (json_) buffer_ += '[';
}

void TableWriter::add(std::span<const Field> row) {
  constexpr std::size_t chunk = 1 << 16;
  if (json_ && !empty_) buffer_ += ',';
  empty_ = false;
  for (std::size_t column = 0; column < row.size(); ++column) {
    buffer_ += leads_[column];
    std::visit([this](auto value) { this->append(value); }, row[column]);
  }
  if (json_) buffer_ += '}';
  if (buffer_.size() >= chunk) {
    out_ << buffer_;
    buffer_.clear();
  }
}

void TableWriter::finish() {
  if (json_) buffer_ += empty_ ? "]" : "\n]";
  out_ << buffer_ << '\n';
}

void TableWriter::append(int number) {
  std::array<char, 11> digits{};
  buffer_.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr - digits.data());
}

void TableWriter::append(std::string_view word) {
  const std::string_view quote = json_ ? "\"" : "";
  buffer_.append(quote).append(word).append(quote);
}

}  // namespace quartics::cli
