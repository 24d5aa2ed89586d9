// Each position with the heights that Lemma 4.7 gives there.
#pragma once

#include <vector>

#include "proofs-notes/checks/thick/site.hpp"
#include "reference/paper/thick/skyline.hpp"

namespace quartics::checks::thick {

using paper::Candidate;

/// β*, from all the strips that cover a fifth power of this height.
inline Bits common_bits(const paper::Site& site, int height) {
  return common_classes(site, height, covering_strips(height, site.printed()));
}

/// R, its R^{5,5}, and the strips X_1, X_2, … that cover it.
inline Objects root_and_strips(Position anchor, Root root) {
  Objects objects = {block("R", anchor, root), anchored_power("R", anchor, root)};
  for (const int offset : paper::covering_strips(root.height, {})) {
    objects.push_back(horizontal_letters(indexed("X", objects.size() - 1),
                                         {anchor.row + offset, anchor.col - 2 * root.width},
                                         floor_log(5 * root.height), 5 * root.width));
  }
  return objects;
}

/// Calls `visit(site, candidates)` for every position, in reading order.
template <class Visit>
void for_each_candidates(const Subject& subject, const paper::Errata& printed, Visit visit) {
  paper::Context context{printed};
  std::vector<paper::RunForest> forests = run_forests(subject.site({}, context).turned(), 2);
  for_each_site(subject, [&](const Site& site) {
    visit(site.for_steps(context), forests[site.at().col].candidates(site.at().row));
  });
}

}  // namespace quartics::checks::thick
