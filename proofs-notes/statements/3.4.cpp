// Lemma 3.4: occurrences of R^{5,5} pay for the thick quartics.
#include "proofs-notes/checks/combinatorics/thick_by_root.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

template <Counting What>
void paid_by_occurrences(const Subject& subject, Evidence& evidence) {
  auto occurrences = definitions::occ_5x5(subject.grid(), subject.assign());
  for (const auto& entry : thick_by_root(subject)) {
    const Powers& powers = entry.second;
    const std::vector<Position>& corners = occurrences[entry.first];
    const Root root = entry.first.size;
    evidence.bounded(
        powers.count(What), std::ssize(corners), std::ssize(powers.fragments), corners.front(), [&] {
          return Objects{power("R", corners.front(), root, 5), block("R", corners.front(), root)} +
                 powers.members(What);
        });
  }
}

}  // namespace

Check occurrences_pay() {
  return {"3.4",
          "Occurrences of R^{5,5} pay for thick quartics",
          paid_by_occurrences<Counting::strings>,
          paid_by_occurrences<Counting::fragments>,
          "|occ_5x5(R)|",
          {{"E13", paid_by_occurrences<Counting::fragments>}}};
}

}  // namespace quartics::checks::combinatorics
