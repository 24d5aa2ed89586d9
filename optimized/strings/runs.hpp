// The runs of a 1D string (section 2).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// S[start .. end) has `period` as its least period, holds it at least twice and cannot be extended.
struct Run {
  int start = 0;
  int end = 0;
  int period = 0;

  int length() const { return end - start; }
  auto operator<=>(const Run&) const = default;
};

/// Orders the runs of one string by period, and then by start.
inline constexpr auto period_and_start = [](const Run& run) { return pair_key(run.period, run.start); };

/// The strings here are the meta-strings of level 1: the columns of a row `top` and a row `bottom`.
using Row = std::span<const Symbol>;

/// Every run, by period and then by start.
/// Time: O(n log n). That stands in for the paper's O(n), and is paid at level 1 alone: the runs of the
/// taller meta-strings come from stacking.
std::vector<Run> lyndon_runs(Row top, Row bottom, Steps& steps);

/// The same, quicker for most strings. It gives up when a symbol takes more than 16 bits, or when long
/// periods take more than their share of comparisons, as they do in a long periodic stretch. Time: O(n log
/// n).
std::optional<std::vector<Run>> shifted_runs(Row top, Row bottom, const Tuning& tuning, Steps& steps);

/// For each of `runs`, where in its first period the least rotation of its root starts.
/// Requires: they are runs of the string, by increasing start, and there is one.
/// Time: O(n + runs · log n).
std::vector<int> least_rotations(Row top, Row bottom, std::span<const Run> runs, Steps& steps);

}  // namespace quartics::optimized
