// The tables of checksums that the releases left.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <vector>

namespace quartics::release {

/// The 64-bit FNV-1a hash.
inline std::uint64_t checksum(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

/// The file of this name in the folder of each release that has one.
inline std::vector<std::filesystem::path> tables(std::string_view name) {
  std::vector<std::filesystem::path> found;
  for (const auto& folder : std::filesystem::directory_iterator(QUARTICS_SOURCE_DIR "/tests/release")) {
    if (std::filesystem::exists(folder.path() / name)) found.push_back(folder.path() / name);
  }
  return found;
}

}  // namespace quartics::release
