// An input of a fuzzer stands for the grid, or the file, that it stood for in each release.
#include <cstdint>
#include <fstream>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "fuzz/targets.hpp"
#include "tests/release/tables.hpp"

namespace quartics::fuzz {
namespace {

std::vector<std::uint8_t> from_hex(const std::string& hex) {
  std::vector<std::uint8_t> bytes;
  for (std::size_t at = 0; at < hex.size(); at += 2)
    bytes.push_back(std::stoi(hex.substr(at, 2), nullptr, 16));
  return bytes;
}

/// The file, or the grid as `generate` prints it.
std::string text_of(const Specimen& specimen) {
  const Grid* const grid = std::get_if<Grid>(&specimen);
  return grid != nullptr ? to_text(*grid) : std::get<std::string>(specimen);
}

TEST(Release, ItsFuzzerInputsStandForTheSameSpecimens) {
  std::set<std::string> names;
  for (const auto& file : release::tables("fuzz_inputs.tsv")) {
    std::ifstream table(file);
    std::string name, input;
    std::getline(table, name);
    for (std::uint64_t expected = 0; table >> name >> input >> expected; names.insert(name)) {
      EXPECT_EQ(release::checksum(text_of(target(name).decode(from_hex(input)))), expected)
          << name << ' ' << input;
    }
    EXPECT_TRUE(table.eof()) << file;
  }
  EXPECT_GE(names.size(), 13U);
}

}  // namespace
}  // namespace quartics::fuzz
