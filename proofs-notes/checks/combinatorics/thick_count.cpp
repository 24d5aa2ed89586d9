// 3.4 and 3.12: occurrences of R^{5,5} pay for the thick quartics, and few are assigned to one anchor.
#include <map>
#include <set>

#include "proofs-notes/checks/combinatorics/parts.hpp"
#include "proofs-notes/checks/combinatorics/roots.hpp"
#include "proofs-notes/definitions/assign.hpp"

namespace quartics::checks::combinatorics {
namespace {

enum class Counting { strings, fragments };

/// BR_R. Two of its members are equal strings exactly when they have one size.
struct Powers {
  Position first;
  std::int64_t fragments = 0;
  std::set<Root> sizes;

  std::int64_t count(Counting what) const {
    return what == Counting::strings ? std::ssize(sizes) : fragments;
  }
};

std::map<definitions::RootString, Powers> thick_by_root(const Subject& subject) {
  std::map<definitions::RootString, Powers> by_root;
  for (const Quartic& q : subject.extreme()) {
    if (!q.thick()) continue;
    const Position at{q.row, q.col};
    Powers& powers = by_root[definitions::root_string(subject.grid(), at, {q.root_height, q.root_width})];
    if (powers.fragments++ == 0) powers.first = at;
    powers.sizes.insert({q.height, q.width});
  }
  return by_root;
}

template <Counting What>
void paid_by_occurrences(const Subject& subject, Evidence& evidence) {
  auto occurrences = definitions::occ_5x5(subject.grid(), subject.assign());
  for (const auto& [root, powers] : thick_by_root(subject)) {
    evidence.bounded(powers.count(What), std::ssize(occurrences[root]), powers.first);
  }
}

template <Counting What>
void theorem(const Subject& subject, Evidence& evidence) {
  if (subject.extreme().empty()) return;
  const Grid& grid = subject.grid();
  const int most_assigned = points_a_side * floor_log(std::max(grid.rows(), grid.cols()));
  std::int64_t assigned = 0;
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& roots) {
    evidence.bounded(std::ssize(roots), most_assigned, anchor);
    assigned += std::ssize(roots);
  });
  std::int64_t thick = 0;
  std::int64_t thin = std::ssize(subject.extreme());
  for (const auto& [root, powers] : thick_by_root(subject)) {
    thick += powers.count(What);
    thin -= powers.fragments;
  }
  const std::int64_t most = most_thin(grid) + most_assigned * std::ssize(grid.cells());
  evidence.instance(thick <= assigned && thin + thick <= most, {}, [&] {
    return std::to_string(thin) + " thin and " + std::to_string(thick) + " thick are counted, against " +
           std::to_string(assigned) + " assigned occurrences";
  });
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

Check few_quartics() {
  return {"3.12",
          "Few roots at an anchor, and few quartics",
          theorem<Counting::strings>,
          theorem<Counting::fragments>,
          "10 log n",
          {{"E13", theorem<Counting::fragments>}}};
}

}  // namespace quartics::checks::combinatorics
