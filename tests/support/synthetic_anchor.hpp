// Made-up anchors. A real one with k roots on its skyline needs a grid of side 2^k, so the steps that must
// take O(log n) time, and not O(log² n), are tested on these.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "core/bits.hpp"
#include "harness/generators/random.hpp"

namespace quartics::testing {

/// (a, b): the classes of a height and a width.
using Classes = std::pair<int, int>;

/// The active runs of one line at all levels (Lemma 4.7), with the period 2^c for the class c.
class SyntheticForest {
 public:
  /// The levels [low, high] have a run of this class, which must be greater than all before it. Below `low`
  /// its periods are those of the last class added. Requires: `low` is at most `levels_of_last()`.
  void add(int node, int low, int high) {
    last_.resize(low);
    last_.resize(high + 1, node);
    paths_[node] = last_;
  }

  int levels_of_last() const { return static_cast<int>(last_.size()); }

  /// For each class, the class of the period that its run has at each level up to its highest.
  const std::map<int, std::vector<int>>& paths() const { return paths_; }
  int ancestor(int node, int level) const { return paths_.at(node).at(level); }
  int low(int node) const {
    return static_cast<int>(std::ranges::find(paths_.at(node), node) - paths_.at(node).begin());
  }
  int high(int node) const { return static_cast<int>(paths_.at(node).size()) - 1; }
  bool active(int node, int level) const {
    return paths_.contains(node) && low(node) <= level && level <= high(node);
  }

 private:
  std::map<int, std::vector<int>> paths_;
  std::vector<int> last_;
};

struct SyntheticAnchor {
  /// By rising height.
  std::vector<Classes> skyline;
  SyntheticForest heights;
  SyntheticForest widths;

  /// The A + B of the note on `dominated`.
  int extent() const { return skyline.back().first + skyline.front().second; }

  bool strictly_dominated(Classes point) const {
    return std::ranges::any_of(
        skyline, [&](Classes top) { return point.first < top.first && point.second < top.second; });
  }

  /// What the skyline dominates, but not strictly.
  std::set<Classes> staircase() const {
    std::set<Classes> points;
    for (const auto& [top_a, top_b] : skyline) {
      for (int a = 0; a <= top_a; ++a) points.insert({a, top_b});
      for (int b = 0; b <= top_b; ++b) points.insert({top_a, b});
    }
    std::erase_if(points, [&](Classes point) { return strictly_dominated(point); });
    return points;
  }

  /// The points under skyline[k - 1] and skyline[k] at which the periods of both meet (Lemma 4.13).
  std::set<Classes> intersection(std::size_t k) const {
    std::set<Classes> points;
    for (int a = 0; a < skyline[k - 1].first; ++a) {
      const int b = widths.ancestor(skyline[k].second, a + 1);
      if (b < skyline[k].second && heights.ancestor(skyline[k - 1].first, b + 1) == a) points.insert({a, b});
    }
    return points;
  }
};

namespace synthetic {

/// Each class that is present has its runs from some level up to the top one. `partner` maps the class of
/// each skyline root to that of its other side, and such a class must be present at the level above its
/// partner. In `steep` cases of 100 a class starts just above the one before, which makes the paths deep and
/// shared.
inline SyntheticForest forest(const std::map<int, int>& partner, int classes, int steep,
                              generators::Random& random) {
  SyntheticForest made;
  int next_low = 0;
  for (int node = 0; node <= partner.rbegin()->first; ++node) {
    if (!partner.contains(node) && !random.chance(steep, 100)) continue;
    const int latest =
        std::min(made.levels_of_last(), partner.contains(node) ? partner.at(node) + 1 : classes);
    const int low = random.chance(steep, 100) ? std::min(next_low, latest) : random.between(0, latest);
    made.add(node, low, classes);
    next_low = std::max(low, 1) + 1;
  }
  return made;
}

}  // namespace synthetic

/// `points` roots on a skyline whose classes are below `classes`. With `steep` 100 and as many points as
/// classes, the skyline is the anti-diagonal, and each intersection is the whole diagonal under it.
inline SyntheticAnchor synthetic_anchor(int points, int classes, int steep, generators::Random& random) {
  const auto some_classes = [&] {
    std::set<int> chosen;
    while (std::ssize(chosen) < points) chosen.insert(random.between(0, classes - 1));
    return std::vector(chosen.begin(), chosen.end());
  };
  const std::vector<int> as = some_classes();
  const std::vector<int> bs = some_classes();
  SyntheticAnchor anchor;
  std::map<int, int> b_of_a, a_of_b;
  for (int k = 0; k < points; ++k) {
    const auto [a, b] = anchor.skyline.emplace_back(as[k], bs[points - 1 - k]);
    b_of_a[a] = b;
    a_of_b[b] = a;
  }
  anchor.heights = synthetic::forest(b_of_a, classes, steep, random);
  anchor.widths = synthetic::forest(a_of_b, classes, steep, random);
  return anchor;
}

/// Calls `visit(anchor)` for seeded anchors of every size up to this many classes.
template <class Visit>
void for_each_synthetic_anchor(int most_classes, Visit visit) {
  generators::Random random(23);
  for (int classes = 1; classes <= most_classes; ++classes) {
    for (const int steep : {100, 95, 80, 50, 0}) {
      for (int round = 0; round < 12; ++round)
        visit(synthetic_anchor(round < 4 ? classes : random.between(1, classes), classes, steep, random));
    }
  }
}

}  // namespace quartics::testing
