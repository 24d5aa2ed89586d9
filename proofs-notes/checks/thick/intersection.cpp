#include "proofs-notes/checks/thick/intersection.hpp"

namespace quartics::checks::thick {
namespace {

/// The first condition of Lemma 4.13. The second is the same at the turned site.
bool width_condition(const Site& site, Neighbours pair, Point point, int copies) {
  return has(site.classes(point_of(pair.wider).a + 1, 0), point.b) &&
         floor_log(site.period(point.a + 1, copies * pair.taller.width)) == point.b;
}

std::vector<Root> roots_of_both(const Site& site, const CornerRoots& cubes, Neighbours pair) {
  std::vector<Root> roots;
  for (const Root root : cubes.at(site.at())) {
    if (site.spans(root, pair.taller) && site.turned().spans(turned(root), turned(pair.wider)))
      roots.insert(roots.begin(), root);
  }
  return roots;
}

}  // namespace

std::vector<Point> spanning_both(const Site& site, const CornerRoots& cubes, Neighbours pair) {
  std::vector<Point> points;
  for (const Root root : roots_of_both(site, cubes, pair)) points.push_back(point_of(root));
  return points;
}

Objects neighbours_and_roots(const Site& site, const CornerRoots& cubes, Neighbours pair) {
  return Objects{block("S'", site.at(), pair.wider), block("S", site.at(), pair.taller)} +
         numbered_blocks("R", site.at(), roots_of_both(site, cubes, pair));
}

std::vector<Point> meeting_conditions(const Site& site, Neighbours pair, Reading reading) {
  const Neighbours turned_pair{turned(pair.taller), turned(pair.wider)};
  std::vector<Point> points;
  for (int a = point_of(pair.wider).a - reading.margin; a >= 0; --a) {
    for (int b = point_of(pair.taller).b - reading.margin; b >= 0; --b) {
      if (width_condition(site, pair, {a, b}, reading.copies) &&
          width_condition(site.turned(), turned_pair, {b, a}, reading.copies)) {
        points.push_back({a, b});
      }
    }
  }
  return points;
}

}  // namespace quartics::checks::thick
