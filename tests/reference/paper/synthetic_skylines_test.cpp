// The set G and the intersections on skylines of up to 30 points: the right points, linear size and linear
// work.
#include <gtest/gtest.h>

#include "reference/paper/thick/dominated.hpp"
#include "tests/support/synthetic_anchor.hpp"

namespace quartics::paper {
namespace {

using testing::SyntheticAnchor;
using testing::SyntheticForest;
using Points = std::set<testing::Classes>;

constexpr int most_classes = 30;

/// Answers the queries of a `Site` from two forests, at one step each.
struct SyntheticSite {
  const SyntheticForest* along;
  const SyntheticForest* other;
  Context* context;

  int rows() const { return 1 << along->high(along->paths().begin()->first); }
  int cols() const { return rows(); }
  SyntheticSite turned() const { return {other, along, context}; }
  const Errata& printed() const { return context->printed; }
  void step(std::uint64_t count = 1) const { context->steps += count; }

  int period(int level, int length) const {
    step();
    return 1 << along->ancestor(floor_log(length / 2), level);
  }
  Bits cubes(int level) const {
    step();
    Bits classes = 0;
    for (const auto& entry : along->paths())
      classes |= along->active(entry.first, level) ? bit(entry.first) : 0;
    return classes;
  }
};

std::vector<Candidate> candidates_of(const SyntheticForest& forest) {
  std::vector<Candidate> candidates;
  for (const auto& [node, path] : forest.paths()) {
    Code code = 0;
    for (int level = 0; level < std::ssize(path); ++level) code |= Code{1} << (level + path[level]);
    candidates.push_back({1 << node, forest.low(node), forest.high(node), code});
  }
  return candidates;
}

/// G as the note on `dominated` defines it, with the last root's chains whole.
Points defined_g(const SyntheticAnchor& anchor) {
  Points points = anchor.staircase();
  const std::size_t last = anchor.skyline.size() - 1;
  for (std::size_t k = 0; k <= last; ++k) {
    const auto [top_a, top_b] = anchor.skyline[k];
    for (int a = k == 0 || k == last ? 0 : anchor.skyline[k - 1].first; a < top_a; ++a) {
      if (anchor.heights.active(a, top_b)) points.insert({a, anchor.widths.ancestor(top_b, a + 1)});
    }
    for (int b = k == last ? 0 : anchor.skyline[k + 1].second; b < top_b; ++b) {
      if (anchor.widths.active(b, top_a)) points.insert({anchor.heights.ancestor(top_a, b + 1), b});
    }
    if (k > 0) points.merge(anchor.intersection(k));
  }
  return points;
}

struct Outcome {
  Points g;
  /// The most pairs of pieces for one pair of neighbours, and the steps that went on anything else.
  std::uint64_t most_lookups = 0;
  std::uint64_t other_steps = 0;
};

Outcome run_steps(const SyntheticAnchor& anchor, const Errata& printed = {}) {
  Context context{printed};
  const SyntheticSite site{&anchor.widths, &anchor.heights, &context};
  const Cubes cubes{candidates_of(anchor.widths), candidates_of(anchor.heights)};
  Skyline skyline;
  for (const auto& [a, b] : anchor.skyline) skyline.push_back({1 << a, 1 << b});
  ChainTable table;
  Outcome outcome;
  for (const Point point : points_to_verify(site, skyline, cubes, table))
    outcome.g.insert({point.a, point.b});
  outcome.other_steps = context.steps;
  for (std::size_t k = 1; k + 1 < skyline.size(); ++k) {
    const std::uint64_t lookups = intersection(site, cubes, skyline[k - 1], skyline[k], table).size();
    outcome.most_lookups = std::max(outcome.most_lookups, lookups);
    outcome.other_steps -= lookups;
  }
  return outcome;
}

/// The bound of the note, and the last root's two chains.
std::size_t most_points(const SyntheticAnchor& anchor) { return 5 * anchor.extent() + 1; }

/// Each point costs a step, and so do each root's queries and the marked point that ends an intersection.
std::uint64_t most_steps(const SyntheticAnchor& anchor) {
  return most_points(anchor) + 6 * anchor.skyline.size();
}

TEST(SyntheticSkylines, GiveThePointsOfTheDefinitionInLinearSizeAndWork) {
  testing::for_each_synthetic_anchor(most_classes, [](const SyntheticAnchor& anchor) {
    if (::testing::Test::HasFailure()) return;
    SCOPED_TRACE(::testing::PrintToString(anchor.skyline));
    const Outcome outcome = run_steps(anchor);
    EXPECT_EQ(outcome.g, defined_g(anchor));
    EXPECT_LE(outcome.g.size(), most_points(anchor));
    EXPECT_LE(outcome.other_steps, most_steps(anchor));
    EXPECT_LE(outcome.most_lookups, 8U * 8U);  // a piece spans a quarter of the levels, or of the classes
  });
}

TEST(SyntheticSkylines, HaveIntersectionsThatOnlyTheMarksKeepLinear) {
  generators::Random random(1);
  const SyntheticAnchor anchor = testing::synthetic_anchor(most_classes, most_classes, 100, random);
  std::size_t in_all = 0;
  for (std::size_t k = 1; k < anchor.skyline.size(); ++k) in_all += anchor.intersection(k).size();
  EXPECT_GE(in_all, most_classes * most_classes / 5U);
}

TEST(SyntheticSkylines, StopAnIntersectionAtItsFirstMarkedPoint) {
  generators::Random random(1);
  const SyntheticAnchor anchor = testing::synthetic_anchor(most_classes, most_classes, 100, random);
  Context context{};
  const SyntheticSite site{&anchor.widths, &anchor.heights, &context};
  const Cubes cubes{candidates_of(anchor.widths), candidates_of(anchor.heights)};
  Skyline skyline;
  for (const auto& [a, b] : anchor.skyline) skyline.push_back({1 << a, 1 << b});
  ChainTable table;
  Dominated dominated(site, skyline);
  const std::size_t middle = skyline.size() / 2;
  const auto steps_for_it = [&] {
    context.steps = 0;
    dominated.process(middle, cubes, table);
    return context.steps;
  };
  const std::uint64_t unmarked = steps_for_it();
  ASSERT_GT(anchor.intersection(middle).size(), 1U);
  EXPECT_EQ(unmarked - steps_for_it(), anchor.intersection(middle).size() - 1);
}

TEST(SyntheticSkylines, ShowThatE10IsQuadratic) {
  generators::Random random(1);
  for (const int points : {20, 25, most_classes}) {
    const SyntheticAnchor anchor = testing::synthetic_anchor(points, points, 100, random);
    const Outcome printed = run_steps(anchor, {10, 11});
    EXPECT_EQ(std::ssize(printed.g), points * (points + 1) / 2);
    EXPECT_GT(printed.g.size(), most_points(anchor));
    EXPECT_GT(printed.other_steps, most_steps(anchor));
  }
}

}  // namespace
}  // namespace quartics::paper
