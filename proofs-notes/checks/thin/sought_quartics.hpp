// Section 4.3.2: a step's answer against BR(i, j), for the canonical sets that Lemma 4.5 gives.
#pragma once

#include <set>
#include <utility>
#include <vector>

#include "proofs-notes/checks/check.hpp"
#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "reference/paper/thin/canonical_sets.hpp"
#include "reference/paper/thin/thin_quartics.hpp"

namespace quartics::checks::thin {

/// One canonical set at one position, with its extreme quartics P^{2y,2} and P^{2y,4}.
struct Search : paper::Task {
  const Subject& subject;
  std::vector<Quartic> sought;

  Position at() const { return site.at(); }

  bool occurs(int height, int width) const {
    return subject.periods().is_power({at().row, at().col, height, width}, {height / 2, width / 2});
  }

  /// The rectangle of this size, with G.
  Objects with_g(std::string name, Size size) const {
    return {block(std::move(name), at(), size), vertical_letters("G", at(), set.b, g_height())};
  }
  /// The square of H^a_i for each candidate width.
  Objects squares() const {
    Objects objects;
    for (const paper::CandidateWidth candidate : candidate_widths(*this)) {
      const std::string name =
          indexed("U", objects.size() + 1) + '^' + std::to_string(candidate.width / candidate.root_width);
      objects.push_back(horizontal_letters(name, at(), set.a, candidate.width));
    }
    return objects;
  }
  /// A candidate of each height, in the columns of V^b_j.
  Objects candidates(const std::vector<int>& heights) const {
    Objects objects;
    for (const int height : heights)
      objects.push_back(vertical_letters(indexed("h", objects.size() + 1), at(), set.b, height));
    return objects;
  }
  /// The search for those sought that have this vertical period, or those that lack it.
  Search with_period(int period, bool has_it) const {
    Search narrowed = *this;
    std::erase_if(narrowed.sought, [&](const Quartic& q) {
      return subject.periods().has_vertical_period({q.row, q.col, q.height, q.width}, period) != has_it;
    });
    return narrowed;
  }
};

/// Skips the positions where BR(i, j) is empty, and the sets with nothing to find and no width to try.
template <class Visit>
void for_each_search(const Subject& subject, const paper::Errata& printed, Visit visit) {
  paper::Context context{printed};
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    if (extreme.empty()) return;
    const paper::Site site = subject.site(at, context);
    for (const Point set : paper::canonical_sets(site)) {
      Search search{{site, set}, subject};
      for (const Quartic& quartic : extreme) {
        if (canonical_set(quartic) == set && quartic.width <= 4 * quartic.root_width)
          search.sought.push_back(quartic);
      }
      if (!search.sought.empty() || !candidate_widths(search).empty()) visit(search);
    }
  });
}

/// `heights(width)` must give only quartics, and every sought one.
template <class Heights>
void compare(const Search& search, Evidence& evidence, Heights heights) {
  std::set<std::pair<int, int>> reported;
  for (const paper::CandidateWidth candidate : candidate_widths(search)) {
    const int width = candidate.width;
    for (const int height : heights(width)) {
      if (!search.admits(height)) continue;
      reported.emplace(height, width);
      evidence.instance(
          search.occurs(height, width), search.at(),
          [&] { return "the reported " + size_text({.height = height, .width = width}) + " is no quartic"; },
          [&] {
            return search.with_g("reported", {height, width});
          });
    }
  }
  for (const Quartic& quartic : search.sought) {
    evidence.instance(
        reported.contains({quartic.height, quartic.width}), search.at(),
        [&] { return "the quartic of " + size_text(quartic) + " is missed"; },
        [&] {
          return search.with_g("Q", {quartic.height, quartic.width});
        });
  }
}

/// The same for candidate heights, which are verified first.
inline void compare_verified(const Search& search, Evidence& evidence, const std::vector<int>& candidates,
                             bool (*verified)(const paper::Task&, Size) = paper::is_quartic) {
  compare(search, evidence, [&](int width) {
    std::vector<int> heights = candidates;
    std::erase_if(heights, [&](int h) { return !search.admits(h) || !verified(search, {h, width}); });
    return heights;
  });
}

}  // namespace quartics::checks::thin
