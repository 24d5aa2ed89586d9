// The extreme thick quartics of each root, as strings and as fragments.
#pragma once

#include <cstdint>
#include <map>
#include <set>

#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/checks/subject.hpp"
#include "proofs-notes/definitions/assign.hpp"

namespace quartics::checks::combinatorics {

enum class Counting { strings, fragments };

/// BR_R. Two of its members are equal strings exactly when they have one size.
struct Powers {
  std::vector<Quartic> fragments;
  std::set<Root> sizes;

  std::int64_t count(Counting what) const {
    return what == Counting::strings ? std::ssize(sizes) : std::ssize(fragments);
  }
  /// Those that are counted.
  Objects members(Counting what) const {
    std::set<Root> seen;
    return numbered_quartics(fragments, [&](const Quartic& q) {
      return seen.insert({q.height, q.width}).second || what == Counting::fragments;
    });
  }
};

inline std::map<definitions::RootString, Powers> thick_by_root(const Subject& subject) {
  std::map<definitions::RootString, Powers> by_root;
  for (const Quartic& q : subject.extreme()) {
    if (!q.thick()) continue;
    const Position at{q.row, q.col};
    Powers& powers = by_root[definitions::root_string(subject.grid(), at, {q.root_height, q.root_width})];
    powers.fragments.push_back(q);
    powers.sizes.insert({q.height, q.width});
  }
  return by_root;
}

}  // namespace quartics::checks::combinatorics
