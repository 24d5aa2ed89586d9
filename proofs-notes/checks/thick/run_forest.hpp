// The forest of runs in the proof of Lemma 4.7, its special pointers and its sweep.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"

namespace quartics::checks::thick {

/// A period, and the levels [low, high] at which it has an active run: I_h.
struct Candidate {
  int period = 0;
  int low = 0;
  int high = 0;

  auto operator<=>(const Candidate&) const = default;
};

/// Its nodes are the runs of H^a_row, for every a, that hold their period `before` + 3 times. A node is
/// active where it holds `before` periods before the position and 3 from it on.
class RunForest {
 public:
  static constexpr int none = -1;

  struct Node : LevelRun {
    int parent = none;
    /// The lowest ancestor with another period.
    int special = none;
    int active_children = 0;
  };

  /// Stands before position 0. Runs are deactivated `early` positions too soon (erratum E6 has 1).
  RunForest(const Subject& subject, int row, int before, int early = 0);

  /// Requires: positions do not decrease from call to call.
  /// Time: O(log log n) for each run that is activated or deactivated.
  void advance_to(int position);

  const Node& operator[](int node) const { return nodes_[node]; }
  /// The leaves of the active subforest.
  const std::set<int>& leaves() const { return leaves_; }

  /// The levels from the tail of the node's special pointer, inclusive, to its head, exclusive.
  Candidate under_pointer(int node) const;

  /// What each special pointer gives on the way up from the leaves. A walk ends with the first pointer of a
  /// class that an earlier walk has met.
  /// Time: O(log n).
  std::vector<Candidate> traverse() const;

 private:
  struct Event {
    int position = 0;
    bool activates = false;
    /// Orders deactivations bottom-up and activations top-down.
    int turn = 0;
    int node = 0;

    auto operator<=>(const Event&) const = default;
  };

  void link(Node& node) const;
  void apply(const Event& event);

  std::vector<Node> nodes_;
  std::vector<Event> events_;
  std::size_t applied_ = 0;
  std::set<int> leaves_;
};

/// One candidate for each period, by rising period: the longest interval that a pointer gave (erratum E20).
std::vector<Candidate> merged(std::vector<Candidate> traversed);

/// The forest of every row.
std::vector<RunForest> run_forests(const Subject& subject, int before);

}  // namespace quartics::checks::thick
