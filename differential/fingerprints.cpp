#include "differential/fingerprints.hpp"

namespace quartics::differential {
namespace {

constexpr std::uint64_t prime = (std::uint64_t{1} << 61) - 1;
constexpr std::uint64_t down_base = 0x1243f6a8885a308d;
constexpr std::uint64_t across_base = 0x0b7e151628aed2a6;

/// x · y + z modulo the prime.
std::uint64_t multiply_add(std::uint64_t x, std::uint64_t y, std::uint64_t z) {
  return static_cast<std::uint64_t>((static_cast<__uint128_t>(x) * y + z) % prime);
}

std::vector<std::uint64_t> powers_of(std::uint64_t base, int greatest) {
  std::vector<std::uint64_t> powers = {1};
  for (int i = 0; i < greatest; ++i) powers.push_back(multiply_add(powers.back(), base, 0));
  return powers;
}

}  // namespace

Fingerprints::Fingerprints(const Grid& grid)
    : down_powers_(powers_of(down_base, grid.rows())),
      across_powers_(powers_of(across_base, grid.cols())),
      corners_(grid.rows() + 1, std::vector<std::uint64_t>(grid.cols() + 1)) {
  for (int row = 0; row < grid.rows(); ++row) {
    std::uint64_t prefix = 0;
    for (int col = 0; col < grid.cols(); ++col) {
      prefix = multiply_add(prefix, across_base, grid(row, col));
      corners_[row + 1][col + 1] = multiply_add(corners_[row][col + 1], down_base, prefix);
    }
  }
}

std::uint64_t Fingerprints::of(const Fragment& part) const {
  const auto above = [&](int row) {
    return multiply_add(prime - corners_[row][part.col], across_powers_[part.width],
                        corners_[row][part.col + part.width]);
  };
  return multiply_add(prime - above(part.row), down_powers_[part.height], above(part.row + part.height));
}

}  // namespace quartics::differential
