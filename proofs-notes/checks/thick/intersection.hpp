// The intersection of chains for two neighbours on the skyline, by definition and by Lemma 4.13.
#pragma once

#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"

namespace quartics::checks::thick {

/// S_{k-1} and S_k.
struct Neighbours {
  Root wider;
  Root taller;
};

/// Calls `visit(site, neighbours)` for all neighbours on every skyline, in reading order.
template <class Visit>
void for_each_neighbours(const Subject& subject, Visit visit) {
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    for (std::size_t k = 1; k < skyline.size(); ++k) visit(site, Neighbours{skyline[k - 1], skyline[k]});
  });
}

/// The classes of the roots that span the taller horizontally and the wider vertically, largest first.
/// Requires: `cubes` finds R^{3,3}.
std::vector<Point> spanning_both(const Site& site, const CornerRoots& cubes, Neighbours pair);

/// S', S, and the roots R_1, R_2, … that span both.
Objects neighbours_and_roots(const Site& site, const CornerRoots& cubes, Neighbours pair);

/// The two things that Lemma 4.13 leaves open (erratum E17).
struct Reading {
  /// Periods are those of this many copies of a skyline root.
  int copies = 2;
  /// How far (a, b) stays below the height class of the wider root and the width class of the taller.
  int margin = 1;
};

/// The classes that meet the conditions of Lemma 4.13, largest first.
std::vector<Point> meeting_conditions(const Site& site, Neighbours pair, Reading reading = {});

}  // namespace quartics::checks::thick
