// Numbers in the files of /proc and /sys. On a system that lacks a file, nothing is found.
#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <limits>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace quartics {

/// More bytes than there can be. Two of these still add up.
constexpr std::uint64_t unlimited = std::numeric_limits<std::int64_t>::max();

/// What a file held at one moment.
class KernelFile {
 public:
  explicit KernelFile(const std::filesystem::path& file) {
    std::ifstream in(file);
    for (std::string line; std::getline(in, line);) lines_.push_back(line);
  }

  /// The number after `key` in the first line that starts with it.
  std::optional<std::uint64_t> number(std::string_view key = "") const {
    for (const std::string& line : lines_) {
      if (!line.starts_with(key)) continue;
      std::uint64_t number = 0;
      if (std::istringstream(line.substr(key.size())) >> number) return std::min(number, unlimited);
      break;
    }
    return std::nullopt;
  }

 private:
  std::vector<std::string> lines_;
};

inline std::uint64_t left_of(std::uint64_t limit, std::uint64_t used) {
  return limit - std::min(limit, used);
}

}  // namespace quartics
