// Whether several algorithms give the same list of quartics for one grid.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

namespace quartics::differential {

/// How one algorithm's result departs from the reference's. A quartic reported at the wrong occurrence or
/// with the wrong root is both missed and invented; one reported twice is invented once.
struct Mismatch {
  std::string algorithm;
  std::vector<Quartic> missed;
  std::vector<Quartic> invented;
  /// What is wrong when nothing is missed or invented; otherwise empty.
  std::string cause;
};

enum class Verdict { agree, disagree, not_compared };

struct Comparison {
  /// The algorithms that afford the grid. The first is the reference.
  std::vector<std::string> eligible;
  /// The algorithms for which the grid is too large.
  std::vector<std::string> skipped;
  std::vector<Mismatch> mismatches;
  /// The reference's counts; 0 when nothing was compared.
  std::uint64_t thin = 0;
  std::uint64_t thick = 0;

  /// It takes two to agree.
  Verdict verdict() const {
    if (eligible.size() < 2) return Verdict::not_compared;
    return mismatches.empty() ? Verdict::agree : Verdict::disagree;
  }
};

/// Compares the whole list of each algorithm that affords `grid` with that of the first one that does, so
/// the most trusted goes first. Runs nothing when fewer than two afford it. `threads` is as in Options.
Comparison compare(const Grid& grid, std::span<const Algorithm> algorithms, int threads = 0);

}  // namespace quartics::differential
