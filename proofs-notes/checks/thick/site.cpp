#include "proofs-notes/checks/thick/site.hpp"

#include <algorithm>

#include "proofs-notes/definitions/anchors.hpp"

namespace quartics::checks::thick {

std::string phrase(Root root) { return std::to_string(root.height) + "x" + std::to_string(root.width); }

std::string phrase(Point point) {
  return "(" + std::to_string(point.a) + ", " + std::to_string(point.b) + ")";
}

int Site::period(int level, int length) const {
  const Fragment part{at_.row, at_.col, 1 << level, length};
  int least = 1;
  while (!subject_->periods().has_horizontal_period(part, least)) ++least;
  return least;
}

std::vector<int> Site::powers(int level, int before, int after) const {
  std::vector<int> lengths;
  for (const Run& run : subject_->meta_runs(level)[at_.row]) {
    if (surrounds(run, at_.col, before, after)) lengths.push_back(run.period);
  }
  return lengths;
}

Bits Site::classes(int level, int before) const {
  Bits found = 0;
  for (const int length : powers(level, before, 3)) found |= bit(floor_log(length));
  return found;
}

bool Site::spans(Root s, Root t) const {
  return definitions::spans_horizontally(subject_->grid(), at_, s, t);
}

std::vector<Root> undominated(const std::vector<Root>& roots) {
  std::vector<Root> tops = roots;
  std::erase_if(tops, [&](Root root) {
    return std::ranges::any_of(
        roots, [&](Root other) { return strongly_dominates(point_of(other), point_of(root)); });
  });
  return tops;
}

}  // namespace quartics::checks::thick
