// What one input reached, or many.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>

namespace quartics::fuzz {

class Tally {
 public:
  /// A name is a kind, a space and an id, such as "branch thick/intersection".
  void count(const std::string& name, std::uint64_t times = 1);
  void peak(const std::string& name, std::int64_t value);
  void add(const Tally& other);

  /// One line for each name: "count" or "peak", the name and the number, between tabs.
  std::string text() const;

  /// Sets one counter for each name with the logarithm of its count, and one for each with its exact peak.
  /// An input that takes a branch twice as often, or comes closer to a bound, is thus new to the fuzzer.
  void mark(std::span<std::uint8_t> counters) const;

 private:
  std::map<std::string, std::uint64_t> counts_;
  std::map<std::string, std::int64_t> peaks_;
};

}  // namespace quartics::fuzz
