// Section 4.3.2: the candidate widths of a canonical set.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thin/sought_quartics.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

using paper::CandidateWidth;

template <bool FourthPower>
void widths(const Subject& subject, Evidence& evidence) {
  for_each_search(subject, {}, [&](const Search& search) {
    std::vector<CandidateWidth> found = candidate_widths(search);
    if (!FourthPower)
      std::erase_if(found, [](CandidateWidth each) { return each.width == 4 * each.root_width; });
    evidence.bounded(std::ssize(found), 2, count_squares(subject, search.set.a, search.set.b, search.at()),
                     search.at(),
                     [&] { return found.empty() ? Objects{position(search.at())} : search.squares(); });
    for (const Quartic& quartic : search.sought) {
      evidence.instance(
          std::ranges::count(found, quartic.width, &CandidateWidth::width) == 1, search.at(),
          [&] { return "the width of the quartic of " + size_text(quartic) + " is missed"; },
          [&] { return Objects{block("Q", quartic)} + search.squares(); });
    }
  });
}

/// The limit of Lemma 3.2, applied to all thin quartics that occur and not to the extreme ones alone.
void few_occur(const Subject& subject, Evidence& evidence) {
  for_each_search(subject, {}, [&](const Search& search) {
    std::vector<Size> occurring;
    for (const CandidateWidth each : candidate_widths(search)) {
      for (int height = 1 << search.set.a; search.admits(height); height += 2) {
        if (search.occurs(height, each.width)) occurring.push_back({height, each.width});
      }
    }
    evidence.bounded(std::ssize(occurring), 10, std::ssize(occurring), search.at(),
                     [&] { return numbered_blocks("Q", search.at(), occurring); });
  });
}

}  // namespace

Check widths_check() {
  return {.id = "thin-widths",
          .title = "Candidate widths of a canonical set",
          .run = widths<true>,
          .weakened = with_bound(widths<true>, 1),
          .bound = "2",
          .misprints = {{"E19", few_occur}},
          .corrupted = widths<false>};
}

}  // namespace quartics::checks::thin
