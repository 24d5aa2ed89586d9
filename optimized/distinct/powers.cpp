// A power holds the quartics of its root that are no larger, and each stands last in its bottom right corner.
// So a group of powers is taken from the tallest down, and each counts for all heights from its own on.
#include "optimized/distinct/powers.hpp"

#include <algorithm>
#include <atomic>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

/// The pillars of one width whose roots are rotations of one another. A phase tells those apart.
struct ThinGroup {
  Pass pass;
  std::vector<std::uint64_t> feet;  // of the last pillar of each phase, in reading order; 0 for none
  std::vector<int> phases;          // those that have one

  static std::uint64_t key(const Pillars& pillars, RootName name) {
    return 2 * name.name + pillars.across / 4;
  }
  int least_down(const Pillars& pillars) const { return least_exponent(pillars.root, pass); }

  void clear() {
    for (; !phases.empty(); phases.pop_back()) feet[phases.back()] = 0;
  }

  void add(const Pillars& pillars, RootName name, Steps& steps) {
    const auto [row, col, height, width] = pillars.root;
    if (std::ssize(feet) < width) feet.resize(width);
    for (int shift = 0; shift < pillars.count; ++shift, ++steps) {
      const int phase = name.phase + shift < width ? name.phase + shift : name.phase + shift - width;
      if (feet[phase] == 0) phases.push_back(phase);
      feet[phase] = std::max(feet[phase], reading_order(row + pillars.down * height, col + shift, pass));
    }
  }

  /// Counts, and perhaps lists, the quartics that are `down` roots tall.
  std::size_t report(const Pillars& any, int down, std::vector<Quartic>* list) const {
    const Size root{any.root.height, any.root.width};
    const Size size{down * root.height, any.across * root.width};
    for (std::size_t k = 0; list != nullptr && k < phases.size(); ++k) {
      const Cell foot{static_cast<int>(feet[phases[k]] >> 32), static_cast<int>(feet[phases[k]])};
      list->push_back(
          pass == Pass::upright
              ? Quartic{foot.row - size.height, foot.col, size.height, size.width, root.height, root.width}
              : Quartic{foot.row, foot.col - size.height, size.width, size.height, root.width, root.height});
    }
    return phases.size();
  }
};

/// The tilings of one root.
struct ThickGroup {
  std::vector<Cell> corners;  // for each y, the last corner of a tiling that is 2y + 6 or 2y + 7 roots wide
  std::int64_t white_cells = 0;
  std::int64_t quartics = 0;

  static std::uint64_t key(const Tiling&, RootName name) { return pair_key(name.phase, name.name); }
  static int least_down(const Tiling&) { return 6; }

  void clear() { *this = {}; }

  void add(const Tiling& tiling, RootName, Steps&) {
    QUARTICS_BRANCH("thick/several-rectangles-of-a-root", !corners.empty());
    const int widest = tiling.across / 2 - 3;
    if (std::ssize(corners) <= widest) corners.resize(widest + 1);
    corners[widest] = std::max(corners[widest], tiling.corner());
    white_cells += (tiling.down - 4) * (tiling.across - 4);
  }

  std::size_t report(const Tiling& any, int down, std::vector<Quartic>* list) {
    const auto [row, col, height, width] = any.root;
    Cell last{};  // of a tiling that is this wide or wider
    for (int y = counted(corners.size()) - 1; list != nullptr && y >= 0; --y) {
      last = std::max(last, corners[y]);
      const Size size{down * height, (2 * y + 6) * width};
      list->push_back(
          {last.row - size.height, last.col - size.width, size.height, size.width, height, width});
    }
    quartics += std::ssize(corners);
    QUARTICS_LEMMA("3.4", quartics <= white_cells, row, col);
    return corners.size();
  }
};

template <class Power, class Group>
std::uint64_t distinct_in_groups(std::span<const Power> powers, std::span<const RootName> names,
                                 const Group& empty, std::vector<Quartic>* list, Work& work) {
  struct Ranked {
    std::uint64_t key;
    int down;  // even
    int place;
  };
  const int count = counted(powers.size());
  std::vector<Ranked> order = room_for<Ranked>(count, work.threads);
  for (int k = 0; k < count; ++k) order.push_back({Group::key(powers[k], names[k]), powers[k].down & ~1, k});
  work.steps += radix_sort(order, [](const Ranked& each) { return ~static_cast<unsigned>(each.down); });
  work.steps += radix_sort(order, [](const Ranked& each) { return each.key; });

  std::atomic<std::uint64_t> distinct = 0;
  const auto groups_from = [&](Range range, Steps& steps) {
    std::vector<Quartic> quartics;
    std::uint64_t found = 0;
    int next = range.begin;
    while (next > 0 && next < range.end && order[next].key == order[next - 1].key) ++next;
    for (Group group = empty; next < range.end; group.clear()) {
      const Ranked& tallest = order[next];
      for (int down = tallest.down; down >= group.least_down(powers[tallest.place]); down -= 2) {
        for (; next < count && order[next].key == tallest.key && order[next].down == down; ++next, ++steps)
          group.add(powers[order[next].place], names[order[next].place], steps);
        found += group.report(powers[tallest.place], down, list != nullptr ? &quartics : nullptr);
      }
    }
    distinct += found;
    steps += found;
    return quartics;
  };
  const int each = std::max(count_pieces(work.tuning.items_per_task, 8), count / 64);
  const std::vector<Quartic> quartics = work.collect<Quartic>(count, each, groups_from);
  if (list != nullptr) list->insert(list->end(), quartics.begin(), quartics.end());
  return distinct;
}

}  // namespace

std::uint64_t distinct_thin(std::span<const Pillars> pillars, std::span<const RootName> names, Pass pass,
                            std::vector<Quartic>* list, Work& work) {
  return distinct_in_groups(pillars, names, ThinGroup{pass}, list, work);
}

std::uint64_t distinct_thick(std::span<const Tiling> tilings, std::span<const RootName> names,
                             std::vector<Quartic>* list, Work& work) {
  return distinct_in_groups(tilings, names, ThickGroup{}, list, work);
}

}  // namespace quartics::optimized
