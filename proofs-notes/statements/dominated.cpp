// "Computation of Dominated 2D Strings": the set G.
#include "reference/paper/thick/dominated.hpp"

#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

bool is_under(const std::vector<Root>& skyline, Point point) {
  return std::ranges::any_of(skyline, [&](Root top) { return strictly_dominates(point_of(top), point); });
}

/// The points that some skyline root dominates.
int count_dominated(const std::vector<Root>& skyline) {
  int count = 0, rows = 0;
  for (const Root top : skyline) {
    count += (point_of(top).a + 1 - rows) * (point_of(top).b + 1);
    rows = point_of(top).a + 1;
  }
  return count;
}

/// The paper's set R: whether the root spans each skyline root that strictly dominates it, and there is one.
bool spans_all_above(const Site& site, const std::vector<Root>& skyline, Root root) {
  return is_under(skyline, point_of(root)) && std::ranges::all_of(skyline, [&](Root top) {
           return !strictly_dominates(point_of(top), point_of(root)) || site.spans(root, top) ||
                  site.turned().spans(turned(root), turned(top));
         });
}

/// assign(i, j) and R.
std::vector<Root> wanted_roots(const Site& site, const CornerRoots& cubes, const std::vector<Root>& skyline) {
  std::vector<Root> wanted = site.subject().assign()[site.at().row][site.at().col];
  if (!is_under(skyline, {0, 0})) return wanted;
  for (const Root root : cubes.at(site.at())) {
    if (spans_all_above(site, skyline, root)) wanted.push_back(root);
  }
  return wanted;
}

template <bool WithChains, int... Printed>
void check_dominated(const Subject& subject, Evidence& evidence) {
  constexpr bool as_printed = sizeof...(Printed) > 0;
  const CornerRoots cubes(subject, 3, 3);
  paper::Context context{paper::Errata{Printed...}};
  paper::CubeForests forests(subject.site({}, context));
  paper::ChainTable table;
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    if (as_printed && skyline.size() == 1) return;  // both errata need two roots
    const int extent = point_of(skyline.back()).a + point_of(skyline.front()).b;
    const paper::Site steps = site.for_steps(context);
    const auto tops = [&] { return numbered_blocks("S", site.at(), skyline); };
    paper::Dominated g(steps, skyline);
    if (g.points().size() > extent + 1)
      return evidence.instance(
          false, site.at(), [] { return "G starts with two points on one diagonal"; }, tops);
    const paper::Cubes candidates = forests.at(site.at());
    for (std::size_t k = 0; WithChains && k < skyline.size(); ++k) g.process(k, candidates, table);
    // The corrected form shows that the paper's separate pass over the last root is not needed.
    paper::Dominated last(steps, skyline);
    if (as_printed) last.process_last();
    for (const Root root : wanted_roots(site, cubes, skyline)) {
      // That pass is for what spans the last root. It generates other blocks too, by erratum E18.
      const bool in_last =
          last.points().contains(point_of(root)) && is_under({skyline.back()}, point_of(root));
      if (g.points().contains(point_of(root)) || in_last) continue;
      return evidence.instance(
          false, site.at(), [&] { return "G lacks the root " + phrase(root); },
          [&] { return tops() + Objects{block("R", site.at(), root)}; });
    }
    evidence.bounded(g.points().size(), 4 * extent + 1, count_dominated(skyline), site.at(), tops);
  });
}

constexpr Failure after_e10{"gives right answers, but once E10 is corrected, its rule for the chains is",
                            " once E10 is corrected"};

}  // namespace

Check dominated_step() {
  return {.id = "dominated",
          .title = "G holds the classes of assign(i, j), and O(log n) in all",
          .run = check_dominated<true>,
          .weakened = with_bound(check_dominated<true>, 3),
          .bound = "4(A + B) + 1, for the greatest classes A and B on the skyline",
          .misprints = {{"E10", check_dominated<true, 10>}, {"E11", check_dominated<true, 11>, after_e10}},
          .corrupted = check_dominated<false>};
}

}  // namespace quartics::checks::thick
