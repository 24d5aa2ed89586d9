#include "optimized/bounds.hpp"

#include <algorithm>
#include <map>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

bool is_strictly_under(RootClass root, RootClass top) { return root.a < top.a && root.b < top.b; }

bool on_horizontal_chain(const Anchor& anchor, RootClass root, RootClass top) {
  return anchor.widths.ancestor(top.b, root.a + 1) == root.b;
}

bool on_vertical_chain(const Anchor& anchor, RootClass root, RootClass top) {
  return anchor.heights.ancestor(top.a, root.b + 1) == root.a;
}

/// Requires: `root` is anchored, and strictly under `top`.
bool spans(const Anchor& anchor, RootClass root, RootClass top) {
  return (on_horizontal_chain(anchor, root, top) && has(anchor.heights.levels(root.a), top.b + 1)) ||
         (on_vertical_chain(anchor, root, top) && has(anchor.widths.levels(root.b), top.a + 1));
}

int size_of(const ClassSet& classes) {
  int size = 0;
  classes.for_each([&](RootClass) { ++size; });
  return size;
}

/// Lemma 3.8 says which anchored roots can be in assign(i, j). None of them may be missing.
void check_none_lost(const Anchor& anchor, const ClassSet& anchored, const Skyline& skyline,
                     const ClassSet& verified) {
  anchored.for_each([&](RootClass root) {
    const auto allows = [&](RootClass top) {
      return !is_strictly_under(root, top) || spans(anchor, root, top);
    };
    if (std::ranges::all_of(skyline, allows))
      QUARTICS_LEMMA("3.8", verified.contains(root), anchor.row, anchor.col);
  });
}

}  // namespace

// Dilworth: two chains suffice unless some root has one neighbour of an antichain on each side.
void check_two_chains(const ClassSet& roots, int row, int col) {
  roots.for_each([&](RootClass top) {
    roots.for_each([&](RootClass middle) {
      if (!is_strictly_under(middle, top)) return;
      bool wider = false, taller = false;
      roots.for_each([&](RootClass other) {
        if (!is_strictly_under(other, top)) return;
        wider |= other.a < middle.a && other.b > middle.b;
        taller |= other.a > middle.a && other.b < middle.b;
      });
      const bool two_chains_under_each_root = !(wider && taller);
      QUARTICS_LEMMA("3.12", two_chains_under_each_root, row, col);
    });
  });
}

void check_assign(const Anchor& anchor, const ClassSet& anchored, const Skyline& skyline,
                  const ClassSet& candidates, const ClassSet& verified) {
  if (skyline.empty()) return;
  check_two_chains(verified, anchor.row, anchor.col);
  check_none_lost(anchor, anchored, skyline, verified);
  for (const RootClass top : skyline) {
    candidates.for_each([&](RootClass root) {
      if (!is_strictly_under(root, top)) return;
      const bool across = on_horizontal_chain(anchor, root, top);
      const bool down = on_vertical_chain(anchor, root, top);
      QUARTICS_LEMMA("3.10", across || down, anchor.row, anchor.col);
      QUARTICS_BRANCH("thick/horizontal-chain", across && verified.contains(root));
      QUARTICS_BRANCH("thick/vertical-chain", down && verified.contains(root));
    });
  }
  const int side = 1 + std::max(skyline.back().a, skyline.front().b);
  const int most_points = side < 3 ? side * side : 6 * side - 9;
  QUARTICS_BOUND("3.11", size_of(candidates), most_points, anchor.row, anchor.col);
  QUARTICS_BOUND("3.12", size_of(verified), most_points, anchor.row, anchor.col);
  QUARTICS_BRANCH("thick/below-the-skyline", size_of(verified) > std::ssize(skyline));
  QUARTICS_BRANCH("thick/verification-rejects", size_of(verified) < size_of(candidates));
}

void check_extreme_occurrences(std::vector<Quartic> extreme, int rows, int cols) {
  const auto position = [](const Quartic& q) { return pair_key(q.row, q.col); };
  radix_sort(extreme, position);
  const int aspect_ratios = floor_log(rows) + floor_log(cols) - 1;

  std::map<std::pair<int, int>, int> thin_in_set;
  for (std::size_t k = 0; k < extreme.size(); ++k) {
    const Quartic& q = extreme[k];
    int& thin = thin_in_set[{floor_log(q.height), floor_log(q.width)}];
    if (!q.thick()) {
      ++thin;
      QUARTICS_BOUND("3.2", thin, 4, q.row, q.col);  // the paper has 10; its note shows 4
    }
    if (k + 1 < extreme.size() && position(extreme[k + 1]) == position(q)) continue;
    QUARTICS_BOUND("3.1", thin_in_set.size(), 2 * aspect_ratios, q.row, q.col);
    thin_in_set.clear();
  }
}

}  // namespace quartics::optimized
