#include "fuzz/tally.hpp"

#include <algorithm>
#include <bit>
#include <functional>

namespace quartics::fuzz {

void Tally::count(const std::string& name, std::uint64_t times) {
  if (times > 0) counts_[name] += times;
}

void Tally::peak(const std::string& name, std::int64_t value) {
  if (value > 0) peaks_[name] = std::max(peaks_[name], value);
}

void Tally::add(const Tally& other) {
  for (const auto& [name, times] : other.counts_) count(name, times);
  for (const auto& [name, value] : other.peaks_) peak(name, value);
}

std::string Tally::text() const {
  std::string lines;
  for (const auto& [name, times] : counts_) lines += "count\t" + name + "\t" + std::to_string(times) + "\n";
  for (const auto& [name, value] : peaks_) lines += "peak\t" + name + "\t" + std::to_string(value) + "\n";
  return lines;
}

void Tally::mark(std::span<std::uint8_t> counters) const {
  const auto set = [&](const std::string& name, std::uint64_t offset) {
    counters[(std::hash<std::string>{}(name) + offset) % counters.size()] = 1;
  };
  constexpr int widest_count = 64;
  for (const auto& [name, times] : counts_) set(name, std::bit_width(times));
  for (const auto& [name, value] : peaks_) set(name, widest_count + value);
}

}  // namespace quartics::fuzz
