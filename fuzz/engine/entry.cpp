#include "fuzz/engine/entry.hpp"

#include <chrono>
#include <cstdlib>
#include <iostream>

#include "core/system/whole_files.hpp"
#include "fuzz/engine/pacer.hpp"
#include "fuzz/targets.hpp"

namespace quartics::fuzz {
namespace {

// libFuzzer clears this section before each input, and reads it afterwards as it does edge counters.
__attribute__((used, section("__libfuzzer_extra_counters"))) std::uint8_t extra_counters[1 << 12];

using Clock = std::chrono::steady_clock;

class SavedTally {
 public:
  ~SavedTally() { save(); }

  void add(const Tally& seen) {
    total_.add(seen);
    if (Clock::now() >= due_) save();
  }

  /// A failed write is no fault of the target, so it must not end in a crash.
  void save() try {
    if (path_ != nullptr) write_file(path_, total_.text());
    due_ = Clock::now() + std::chrono::milliseconds(200);
  } catch (const Error& error) {
    std::cerr << "error: " << error.what() << '\n';
    std::_Exit(2);
  }

 private:
  const char* path_ = std::getenv("QUARTICS_FUZZ_TALLY");
  Clock::time_point due_;
  Tally total_;
};

Clock::time_point end_of_turn() {
  const char* const milliseconds = std::getenv("QUARTICS_FUZZ_MILLISECONDS");
  return milliseconds == nullptr ? Clock::time_point::max()
                                 : Clock::now() + std::chrono::milliseconds(std::atoll(milliseconds));
}

}  // namespace

void fuzz_one(const char* name, const std::uint8_t* data, std::size_t size) {
  static SavedTally saved;
  static Pacer pacer(report_hang);
  static const Clock::time_point end = end_of_turn();
  if (Clock::now() > end) {
    saved.save();
    std::_Exit(0);
  }
  const Target& chosen = target(name);
  const Outcome outcome = pacer.paced([&] { return judge(chosen, chosen.decode({data, size})); });
  outcome.seen.mark(extra_counters);
  if (outcome.failure) std::cerr << "FINDING: " << *outcome.failure << '\n';
  saved.add(outcome.seen);
  if (!outcome.failure) return;
  saved.save();
  std::abort();
}

}  // namespace quartics::fuzz
