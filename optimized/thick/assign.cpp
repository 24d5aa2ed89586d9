#include "optimized/thick/assign.hpp"

#include "core/lemma.hpp"
#include "optimized/bounds.hpp"
#include "optimized/thick/chains.hpp"

namespace quartics::optimized {
namespace {

/// The corner up to which the neighbours of skyline[k] strictly dominate what lies under it.
RootClass covered_by_neighbours(const Skyline& skyline, std::size_t k) {
  return {k > 0 ? skyline[k - 1].a : 0, k + 1 < skyline.size() ? skyline[k + 1].b : 0};
}

}  // namespace

void add_staircase(const Anchor& anchor, const Skyline& skyline, ClassSet& classes, Steps& steps) {
  for (std::size_t k = 0; k < skyline.size(); ++k, ++steps) {
    const RootClass top = skyline[k];
    const RootClass from = covered_by_neighbours(skyline, k);
    classes.add(top.a, bits_between(from.b, top.b + 1));
    for (Bits lower = anchor.heights.classes() & bits_between(from.a, top.a); lower != 0; ++steps) {
      classes.add({pop_least(lower), top.b});
    }
  }
}

void add_chains(const Anchor& anchor, const Skyline& skyline, ClassSet& classes, Steps& steps) {
  for (std::size_t k = 0; k < skyline.size(); ++k, ++steps) {
    const RootClass top = skyline[k];
    const RootClass from = covered_by_neighbours(skyline, k);
    for_each_in_chain(anchor.heights, anchor.widths, top.a, top.b, from.a, steps, [&](int a, int b) {
      QUARTICS_BRANCH("thick/chain-at-cutoff", k > 0 && a == from.a);
      classes.add({a, b});
    });
    for_each_in_chain(anchor.widths, anchor.heights, top.b, top.a, from.b, steps, [&](int b, int a) {
      classes.add({a, b});
    });
  }
}

void add_intersections(const Anchor& anchor, const Skyline& skyline, const MeetingTable& table,
                       ClassSet& classes, Steps& steps) {
  if (skyline.size() < 2) return;
  const PathCodes heights(anchor.heights, steps);
  const PathCodes widths(anchor.widths, steps);
  for (std::size_t k = 1; k < skyline.size(); ++k) {
    mark_intersection(table, heights, widths, skyline[k - 1], skyline[k], classes, steps);
  }
  QUARTICS_BRANCH("thick/intersection", classes.heights() != 0);
}

const ClassSet& AssignFinder::roots_at(const Anchor& anchor, Steps& steps) {
  find_anchored(anchor, anchored_, steps);
  if (tuning_.skip_lone_roots && anchored_.at_most_one()) return anchored_;
  find_skyline(anchored_, skyline_, steps);
  candidates_.clear();
  add_intersections(anchor, skyline_, table_, candidates_, steps);
  add_staircase(anchor, skyline_, candidates_, steps);
  add_chains(anchor, skyline_, candidates_, steps);

  verified_.clear();
  for (Bits heights = candidates_.heights(); heights != 0; ++steps) {
    const int a = pop_least(heights);
    verified_.add(a, candidates_.widths_of(a) & anchored_.widths_of(a));
  }
  if constexpr (checked_build) check_assign(anchor, anchored_, skyline_, candidates_, verified_);
  return verified_;
}

}  // namespace quartics::optimized
