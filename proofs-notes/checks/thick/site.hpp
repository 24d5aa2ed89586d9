// One position of a grid, with the queries that section 4.4 asks there, answered from the definitions.
#pragma once

#include <string>
#include <vector>

#include "proofs-notes/checks/objects.hpp"
#include "proofs-notes/checks/subject.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::thick {

using definitions::Point;
using definitions::point_of;
using definitions::Position;
using definitions::Root;
using definitions::Run;

/// One of the kinds of dominance.
using Order = bool (*)(Point upper, Point lower);

using paper::turned;

std::string phrase(Root root);
std::string phrase(Point point);

/// Whether the run holds `before` periods before the position and `after` periods from it on.
constexpr bool surrounds(const Run& run, int position, int before, int after) {
  return run.start + before * run.period <= position && position + after * run.period <= run.end;
}

/// Queries read the meta-strings H_i of this row, from this column. `turned()` gives those on V_j.
/// Requires, throughout: the fragment asked about lies inside the grid.
class Site {
 public:
  Site(const Subject& subject, Position at) : Site(subject, subject.transposed(), at) {}

  const Subject& subject() const { return *subject_; }
  Position at() const { return at_; }
  Site turned() const { return {*transposed_, *subject_, paper::turned(at_)}; }
  Site moved(int down, int across) const {
    return {*subject_, *transposed_, {at_.row + down, at_.col + across}};
  }

  /// The same position, for the steps of the paper's own algorithm.
  paper::Site for_steps(paper::Context& context) const { return subject_->site(at_, context); }

  /// per(H^level_i[j .. j + length)).
  int period(int level, int length) const;
  /// The lengths of the primitive U for which U^(before + after) occurs in H^level_i at j - before · |U|.
  std::vector<int> powers(int level, int before, int after) const;
  /// β(H^level_i, j) of Lemma 4.8, for k = `before`.
  Bits classes(int level, int before) const;

  /// Whether the block `s` with its corner here spans the block `t` horizontally.
  bool spans(Root s, Root t) const;

 private:
  Site(const Subject& subject, const Subject& transposed, Position at)
      : subject_(&subject), transposed_(&transposed), at_(at) {}

  const Subject* subject_;
  const Subject* transposed_;
  Position at_;
};

/// The roots that no other dominates, in their order.
std::vector<Root> undominated(const std::vector<Root>& roots);

/// Calls `visit(site)` for every position, in reading order.
template <class Visit>
void for_each_site(const Subject& subject, Visit visit) {
  for (int row = 0; row < subject.grid().rows(); ++row) {
    for (int col = 0; col < subject.grid().cols(); ++col) visit(Site(subject, {row, col}));
  }
}

/// Calls `visit(site, skyline)` for every anchor that has roots. The skyline is by falling width.
template <class Visit>
void for_each_skyline(const Subject& subject, Visit visit) {
  for_each_site(subject, [&](const Site& site) {
    const std::vector<Root>& roots = subject.anchored(site.at());
    if (!roots.empty()) visit(site, undominated(roots));
  });
}

}  // namespace quartics::checks::thick
