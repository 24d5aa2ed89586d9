// "Generation of chains": the roots that span a skyline root.
#include "reference/paper/thick/chains.hpp"

#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

/// Whether all five rows of copies of `root` repeat across the whole of the R^{5,5} of `top`.
bool crosses(const Site& site, Root root, Root top) {
  const Position at = site.at();
  const Fragment band{at.row - 2 * root.height, at.col - 2 * top.width, 5 * root.height, 5 * top.width};
  return top.width % root.width == 0 && site.subject().periods().is_power(band, root);
}

/// The blocks that the step generates. It names only the class of each height.
std::vector<Root> generated_chain(const Site& site, Root top) {
  paper::Context context;
  std::vector<Root> chain;
  for (const paper::Link link : horizontal_chain(site.for_steps(context), top)) {
    for (const int height : site.turned().powers(floor_log(top.width), 0, 3)) {
      if (floor_log(height) == link.p) chain.push_back({height, link.q});
    }
  }
  return chain;
}

Objects root_under(const Site& site, Root root, Root top) {
  return {block("R", site.at(), root), block("S", site.at(), top),
          horizontal_span("span", site.at(), root, top), power("S", site.at(), top, 2)};
}

enum class Claim { misses_none, all_span, misses_none_without_tallest };

void compare_chain(const Site& site, const CornerRoots& spanning, Root top, Claim claim, Evidence& evidence) {
  if (top.height == 1 || top.width == 1) return;
  std::vector<Root> chain = generated_chain(site, top);
  if (claim == Claim::all_span) {
    for (const Root root : chain) {
      evidence.instance(
          site.spans(root, top), site.at(), [] { return "a generated block does not span its root"; },
          [&] { return root_under(site, root, top); });
    }
    return;
  }
  if (claim == Claim::misses_none_without_tallest && !chain.empty()) chain.erase(chain.begin());
  for (const Root root : spanning.at(site.at())) {
    if (!site.spans(root, top)) continue;
    evidence.instance(
        std::ranges::count(chain, root) == 1, site.at(), [] { return "a chain misses a root"; },
        [&] { return root_under(site, root, top); });
  }
}

/// The shorter way of optimized/ follows fifth powers, and so needs more than Lemma 3.8 states.
void check_crossing(const Site& site, Root top, Evidence& evidence) {
  for (const Root root : site.subject().assign()[site.at().row][site.at().col]) {
    if (!strictly_dominates(point_of(top), point_of(root))) continue;
    evidence.instance(
        crosses(site, root, top) || crosses(site.turned(), turned(root), turned(top)), site.at(),
        [&] { return "five copies of " + phrase(root) + " do not cross " + phrase(top); },
        [&] { return root_under(site, root, top); });
  }
}

template <Claim claim>
void check_chains(const Subject& subject, Evidence& evidence) {
  const CornerRoots spanning(subject, 3, 4);
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    for (const Root top : skyline) {
      compare_chain(site, spanning, top, claim, evidence);
      if (claim == Claim::misses_none) check_crossing(site, top, evidence);
    }
  });
}

}  // namespace

Check chains_step() {
  return {"chains",
          "The cubes of one meta-string list every root that spans a skyline root",
          check_chains<Claim::misses_none>,
          check_chains<Claim::misses_none_without_tallest>,
          {},
          {{"E18", check_chains<Claim::all_span>}}};
}

}  // namespace quartics::checks::thick
