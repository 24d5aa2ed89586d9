// The runs of one string that have a square of one class at the position where a sweep stands.
#pragma once

#include <array>
#include <vector>

#include "core/lemma.hpp"
#include "optimized/strings/runs.hpp"

namespace quartics::optimized {

/// A run that has started is *open* in class k while it still holds 2^k symbols and two periods, if its
/// period is below 2^k. Where a square of class k starts, its run is open in that class.
struct OpenRun : Run {
  /// The first position at which it is no longer open.
  int closing = 0;
};

/// Adds the run to the list for each class in which it is open at `position`, the lowest first.
inline void add_open_classes(const Run& run, int position, std::vector<OpenRun>& list) {
  for (int room = 2 * run.period; position + room <= run.end; room = 2 << floor_log(room))
    list.push_back({run, run.end - room + 1});
}

/// The places, in the caller's list, of two runs that include all the open ones. Place 0 holds an empty run.
///
/// Two are enough. At most two open runs have 2·period ≥ 2^k (Proposition 2.3), and at most one has a
/// shorter period u (Lemma 2.1). Beside two longer ones v < w it would have u + v ≤ w < 2^k (Lemma 2.2), and
/// then v would not be primitive (Lemma 2.1).
struct OpenRuns {
  std::uint64_t both = 0;

  int earlier() const { return static_cast<int>(both >> 32); }
  int latest() const { return static_cast<int>(both); }
  std::array<int, 2> places() const { return {earlier(), latest()}; }

  /// Adds a run that is open at `position`, where the sweep stands.
  void add(int place, const OpenRun* list, int position) {
    const bool latest_stays = list[latest()].closing > position;
    QUARTICS_LEMMA("2.3", !latest_stays || list[earlier()].closing <= position, position);
    both = pair_key(latest_stays ? latest() : earlier(), place);
  }
};

}  // namespace quartics::optimized
