// What a check records about one grid.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/stop.hpp"
#include "proofs-notes/checks/objects.hpp"

namespace quartics::checks {

/// One occurrence of a premise.
struct Instance {
  Cell at;
  Objects objects;
};

struct Violation : Instance {
  /// What was found there, as a phrase for people.
  std::string detail;
};

class Evidence {
 public:
  Evidence() = default;
  /// For a grid of this size. With `own_bound`, that number stands in for each bound of the check.
  Evidence(Size grid, std::optional<std::int64_t> own_bound) : grid_(grid), own_bound_(own_bound) {}

  /// The premise occurred at `at`, and the conclusion `holds` or not. `detail()` gives the phrase for a
  /// failure, and `objects()` what the statement speaks of there. They are called only for what is kept.
  template <class Detail, class Named>
  void instance(bool holds, Cell at, Detail detail, Named objects) {
    stop_if_due();
    if (instances_++ == 0) example_ = within_grid(at, objects());
    if (!holds && !violation_) violation_ = Violation{within_grid(at, objects()), detail()};
  }

  /// The premise occurred at `at`, and the conclusion is `quantity <= bound`. The quantity counts some of the
  /// `candidates`, so the instance is at risk when they are above the bound.
  template <class Named>
  void bounded(std::int64_t quantity, std::int64_t bound, std::int64_t candidates, Cell at, Named objects) {
    bound = own_bound_.value_or(bound);
    if (candidates > bound) ++at_risk_;
    instance(
        quantity <= bound, at,
        [&] { return std::to_string(quantity) + " is above " + std::to_string(bound); }, objects);
    if (bound_ && quantity <= observed_) return;
    observed_ = quantity;
    bound_ = bound;
    example_ = within_grid(at, objects());
  }

  std::uint64_t instances() const { return instances_; }
  std::uint64_t at_risk() const { return at_risk_; }
  /// The greatest bounded quantity, and the bound where it occurred.
  std::int64_t observed() const { return observed_; }
  std::optional<std::int64_t> bound() const { return bound_; }
  /// Where it occurred, or else the first instance.
  const Instance& example() const { return example_; }
  const std::optional<Violation>& violation() const { return violation_; }

 private:
  /// A false form can speak of a rectangle that leaves the grid. Only the part inside is kept.
  Instance within_grid(Cell at, const Objects& objects) const;

  Size grid_;
  std::optional<std::int64_t> own_bound_;
  std::uint64_t instances_ = 0;
  std::uint64_t at_risk_ = 0;
  std::int64_t observed_ = 0;
  std::optional<std::int64_t> bound_;
  Instance example_;
  std::optional<Violation> violation_;
};

}  // namespace quartics::checks
