// What an executable check of one statement of the paper is.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/stop.hpp"
#include "proofs-notes/checks/subject.hpp"

namespace quartics::checks {

struct Violation {
  definitions::Position at;
  /// What was found there, as a phrase for people.
  std::string detail;
};

/// For the checks whose premises need large grids, and which stay quick on them.
constexpr std::int64_t cells_for_rare_premises = 350 * 350;

/// What a check saw on one grid.
class Evidence {
 public:
  /// The premise occurred at `at`, and the conclusion `holds` or not. `detail()` gives the phrase for a
  /// failure, and is called for the first one only.
  template <class Detail>
  void instance(bool holds, definitions::Position at, Detail detail) {
    stop_if_due();
    if (instances_++ == 0) example_ = at;
    if (!holds && !violation_) violation_ = Violation{at, detail()};
  }

  /// The premise occurred at `at`, and the conclusion is `quantity <= bound`. The quantity counts some of the
  /// `candidates`, so the instance is at risk when they are above the bound.
  void bounded(std::int64_t quantity, std::int64_t bound, std::int64_t candidates, definitions::Position at) {
    bound = std::min(bound, cap_);
    if (candidates > bound) ++at_risk_;
    if (!bound_ || quantity > observed_) observed_ = quantity, bound_ = bound, example_ = at;
    instance(quantity <= bound, at,
             [&] { return std::to_string(quantity) + " is above " + std::to_string(bound); });
  }

  /// Lowers the bounds that follow to this one.
  void cap(std::int64_t bound) { cap_ = bound; }

  std::uint64_t instances() const { return instances_; }
  std::uint64_t at_risk() const { return at_risk_; }
  /// The greatest bounded quantity, and the bound where it occurred.
  std::int64_t observed() const { return observed_; }
  std::optional<std::int64_t> bound() const { return bound_; }
  /// Where it occurred, or else the first instance.
  definitions::Position example() const { return example_; }
  const std::optional<Violation>& violation() const { return violation_; }

 private:
  std::uint64_t instances_ = 0;
  std::uint64_t at_risk_ = 0;
  std::int64_t observed_ = 0;
  std::optional<std::int64_t> bound_;
  std::int64_t cap_ = std::numeric_limits<std::int64_t>::max();
  definitions::Position example_;
  std::optional<Violation> violation_;
};

using Procedure = void (*)(const Subject&, Evidence&);

/// The procedure with its bound lowered to `Bound`.
template <Procedure Run, int Bound>
void capped(const Subject& subject, Evidence& evidence) {
  evidence.cap(Bound);
  Run(subject, evidence);
}

/// A statement with one erratum left uncorrected.
struct Misprint {
  std::string_view erratum;  // "E7"
  Procedure run;
};

struct Check {
  /// The paper's number, or a short name for an unnumbered step.
  std::string_view id;
  std::string_view title;
  /// The statement with every erratum corrected.
  Procedure run;
  /// The same code with a weakened premise, a lowered bound or a corrupted step. The tests require it to be
  /// violated, which shows that the check can fail. Where there is a bound, it must fail on that.
  Procedure weakened;
  /// The bound as a formula, when the check calls `Evidence::bounded`.
  std::string_view bound = {};
  std::vector<Misprint> misprints = {};
  /// The largest grid on which the check takes no more than some seconds.
  std::int64_t most_cells = 128 * 128;
  /// A second false form, for a check that has a bound and also tests a step.
  Procedure corrupted = nullptr;
  /// It runs a substitute for a result that the paper only cites.
  bool stand_in = false;
};

}  // namespace quartics::checks
