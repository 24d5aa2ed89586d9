#pragma once

#include <cstdint>
#include <vector>

namespace quartics {

/// Numbers 64-bit values from 0, as they first appear. It takes 16 to 32 bytes for each.
class Numbering {
 public:
  /// Time: O(1) on average. Requires: fewer than 2^31 values.
  std::uint32_t number_of(std::uint64_t value) {
    std::uint32_t& slot = slot_of(value);
    if (slot != 0) return slot - 1;
    values_.push_back(value);
    slot = values_.size();
    if (2 * values_.size() > slots_.size()) grow();
    return values_.size() - 1;
  }

  std::uint64_t value_of(std::uint32_t number) const { return values_.at(number); }

 private:
  std::size_t home_of(std::uint64_t value) const {
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
    value = (value ^ value >> 32) * odd;
    return (value ^ value >> 29) * odd >> 32 & (slots_.size() - 1);
  }

  std::uint32_t& slot_of(std::uint64_t value) {
    std::size_t at = home_of(value);
    while (slots_[at] != 0 && values_[slots_[at] - 1] != value) at = (at + 1) & (slots_.size() - 1);
    return slots_[at];
  }

  void grow() {
    slots_.assign(2 * slots_.size(), 0);
    for (std::uint32_t count = 0; const std::uint64_t value : values_) {
      std::size_t at = home_of(value);
      while (slots_[at] != 0) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = ++count;
    }
  }

  std::vector<std::uint64_t> values_;
  /// A number plus 1, or 0 for a free slot. Their count is a power of two.
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(16);
};

}  // namespace quartics
