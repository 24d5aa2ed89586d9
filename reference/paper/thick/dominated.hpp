// Section 4.4.1, "Computation of Dominated 2D Strings": a set G that holds g(assign(i, j)).
#pragma once

#include "reference/paper/thick/chains.hpp"
#include "reference/paper/thick/intersections.hpp"
#include "reference/paper/thick/skyline.hpp"

namespace quartics::paper {

/// `Where` is a `Site`, or anything that answers its queries: the tests make up skylines that no grid is
/// large enough to have. Requires: the skyline is that of the site and is not empty, and both outlive this
/// object.
template <class Where>
class Dominated {
 public:
  /// G starts as the points that a skyline point dominates along a row or a column, and none strictly.
  Dominated(const Where& site, const Skyline& skyline) : site_(site), skyline_(skyline) {
    for (std::size_t k = 0; k < skyline.size(); ++k) {
      const Point top = point_of(skyline[k]);
      const Point least = site.printed().has(10) ? Point{} : beyond_neighbours(k, 0);
      for (int a = least.a; a <= top.a; ++a, site.step()) points_.insert({a, top.b});
      for (int b = least.b; b < top.b; ++b, site.step()) points_.insert({top.a, b});
    }
  }

  const PointSet& points() const { return points_; }

  /// Reports the two chains of skyline[k] until a neighbour strictly dominates them, and the intersection
  /// with the root before it until a marked point. Requires: the cubes are those of the site.
  void process(std::size_t k, const Cubes& cubes, ChainTable& table) {
    report_chains(skyline_[k], beyond_neighbours(k, site_.printed().has(11) ? 1 : 0));
    if (k == 0) return;
    for (const std::vector<Point>* part : intersection(site_, cubes, skyline_[k - 1], skyline_[k], table)) {
      for (const Point point : *part) {
        site_.step();
        if (!marked_.insert(point)) return;
        points_.insert(point);
      }
    }
  }

  /// Reports both chains of the last root whole.
  void process_last() { report_chains(skyline_.back(), {}); }

 private:
  /// The least classes under skyline[k] that its neighbours do not strictly dominate, each plus `gap`.
  Point beyond_neighbours(std::size_t k, int gap) const {
    return {k > 0 ? point_of(skyline_[k - 1]).a + gap : 0,
            k + 1 < skyline_.size() ? point_of(skyline_[k + 1]).b + gap : 0};
  }

  void report_chains(Size s, Point least) {
    for (const Link link : horizontal_chain(site_, s, least.a)) points_.insert({link.p, floor_log(link.q)});
    for (const Link link : horizontal_chain(site_.turned(), turned(s), least.b))
      points_.insert({floor_log(link.q), link.p});
  }

  const Where& site_;
  const Skyline& skyline_;
  PointSet points_;
  PointSet marked_;
};

/// G, after each root has been processed.
template <class Where>
PointSet points_to_verify(const Where& site, const Skyline& skyline, const Cubes& cubes, ChainTable& table) {
  Dominated dominated(site, skyline);
  for (std::size_t k = 0; k + 1 < skyline.size(); ++k) dominated.process(k, cubes, table);
  dominated.process_last();
  return dominated.points();
}

}  // namespace quartics::paper
