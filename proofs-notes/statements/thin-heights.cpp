// The heights of thin quartics from the runs of V^b_j, in place of the three cases.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thin/sought_quartics.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// One height for each run of V^b_j. Unless `BothSides`, the last 2^b columns are not consulted.
template <bool BothSides>
void heights_from_runs(const Subject& subject, Evidence& evidence) {
  for_each_search(subject, {}, [&](const Search& search) {
    const auto runs_at = [&](const paper::Site& side) {
      return squares_at(subject.transposed(), search.set.b, side.at());
    };
    const int squares = count_squares(subject.transposed(), search.set.b, search.set.a, search.left().at());
    compare(search, evidence, [&](int width) {
      std::vector<int> heights;
      for (const definitions::Run& left : runs_at(search.left())) {
        for (const definitions::Run& right : runs_at(BothSides ? search.right(width) : search.left())) {
          if (left.period != right.period) continue;
          const int height = tallest_height(search, left.period, std::min(left.end, right.end));
          if (search.admits(height)) heights.push_back(height);
        }
      }
      evidence.bounded(std::ssize(heights), 2, squares, search.at(), [&] {
        return search.candidates(heights) +
               Objects{horizontal_letters("w", search.at(), search.set.a, width)};
      });
      return heights;
    });
  });
}

}  // namespace

Check heights_check() {
  return {.id = "thin-heights",
          .title = "Heights from the runs of the columns",
          .run = heights_from_runs<true>,
          .weakened = with_bound(heights_from_runs<true>, 1),
          .bound = "2",
          .corrupted = heights_from_runs<false>};
}

}  // namespace quartics::checks::thin
