// The 0/1 encoding of the period classes of a skyline root, read off the forest of cubes.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/site.hpp"
#include "proofs-notes/statements/all.hpp"
#include "reference/paper/thick/intersections.hpp"

namespace quartics::checks::thick {
namespace {

/// Whether `classes` reaches the level `needed`, and is right at every level that it has.
bool describes(const std::vector<int>& classes, const Site& site, Root root, int needed) {
  for (int level = 0; level < std::ssize(classes); ++level) {
    if (classes[level] != floor_log(site.period(level, 2 * root.width))) return false;
  }
  return needed < std::ssize(classes);
}

template <bool Masked, int... Printed>
void check_encoding(const Subject& subject, Evidence& evidence) {
  paper::Context context{paper::Errata{Printed...}};
  std::vector<paper::RunForest> forests = run_forests(subject.site({}, context), 0);
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    const std::vector<paper::Candidate> cubes = forests[site.at().row].candidates(site.at().col);
    int needed = 0;  // Lemma 4.13 reads the levels up to the height class of the wider neighbour
    for (const Root root : skyline) {
      const std::vector<int> classes =
          paper::decoded(Masked ? code_of(root, cubes, context.printed)
                                : std::ranges::find(cubes, root.width, &paper::Candidate::period)->leaf_code);
      evidence.instance(
          describes(classes, site, root, root.width > 1 ? needed : 0), site.at(),
          [&] { return "the code of the root " + phrase(root) + " is wrong or too short"; },
          [&] {
            return Objects{block("S", site.at(), root), anchored_power("S", site.at(), root),
                           horizontal_letters("highest strip", site.at(),
                                              std::max(needed, floor_log(root.height) + 1), 2 * root.width)};
          });
      needed = floor_log(root.height);
    }
  });
}

}  // namespace

Check encoding_step() {
  return {"encoding",
          "One word from the forest of cubes holds the period class of every level",
          check_encoding<true>,
          check_encoding<false>,
          {},
          {{"E21", check_encoding<true, 21>}}};
}

}  // namespace quartics::checks::thick
