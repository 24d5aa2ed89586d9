// Lemma 4.7: the heights that a root can have at an anchor, one for each class. Along a row, the widths.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// A sweep along the meta-strings of one line, at all levels from 1 up together. At each position it knows
/// the active runs: those that anchor a fifth power there. Active runs of one class have one period
/// (Lemma 4.6), so the paper's forest is held with one node for each class: the node's levels are the
/// interval I_h, and its special pointer leads to `ancestor(node, lowest_level(node) - 1)`.
class CandidatePeriods {
 public:
  /// Stands at `position`. Time: O(runs before it).
  CandidatePeriods(const LineRuns& line, int position, Steps& steps);

  /// Requires: positions do not decrease from call to call.
  /// Time: O(length · levels) for a whole sweep.
  void advance_to(int position, Steps& steps) {
    if (next_change_ <= position) apply_changes(position, steps);
  }

  /// The first later position at which anything changes.
  int next_change() const { return next_change_; }

  /// The classes that have a candidate.
  Bits classes() const { return classes_; }
  /// β(S, position) of Lemma 4.8, for k = 2 and the meta-string S at `level`.
  Bits classes_at(int level) const { return classes_at_[level]; }

  /// These require that `node` is one of `classes()`.
  int period(int node) const { return nodes_[node].period; }
  Bits levels(int node) const { return nodes_[node].levels; }
  int lowest_level(int node) const { return std::countr_zero(levels(node)); }

  /// The class of the period that the fifth power of `node` has at `level`. It is the greatest class up to
  /// `node` that is active there: a run with a period in between would overlap too much (Lemma 2.1).
  /// Requires: `level` is at least 1, and no higher than the levels of `node`.
  int ancestor(int node, int level) const { return floor_log(classes_at(level) & bits_between(0, node + 1)); }

 private:
  struct Node {
    int period = 0;
    Bits levels = 0;
  };

  void toggle(int period, Bits levels, Steps& steps);
  void apply_changes(int position, Steps& steps);

  int next_change_ = 0;
  Bits classes_ = 0;
  std::span<const AnchorEvent> events_;  // those still ahead
  std::array<Bits, max_levels> classes_at_{};
  std::array<Node, max_levels> nodes_{};
};

/// A sweep for each line of some meta-strings, all standing at one position.
class ParallelSweeps {
 public:
  /// Time: O(runs before the position).
  ParallelSweeps(const Strips& meta, int position, Steps& steps);

  /// Requires: positions do not decrease from call to call.
  void advance_to(int position, Steps& steps) {
    for (CandidatePeriods& sweep : sweeps_) sweep.advance_to(position, steps);
    steps += sweeps_.size();
  }

  const CandidatePeriods& operator[](int line) const { return sweeps_[meta_.kind_of(line)]; }

 private:
  const Strips& meta_;
  std::vector<CandidatePeriods> sweeps_;  // one for each kind of line
};

}  // namespace quartics::optimized
