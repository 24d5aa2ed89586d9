// What an executable check of one statement of the paper is.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proofs-notes/checks/evidence.hpp"
#include "proofs-notes/checks/subject.hpp"

namespace quartics::checks {

/// For the checks whose premises need large grids, and which stay quick on them.
constexpr std::int64_t cells_for_rare_premises = 350 * 350;

/// One form of a statement, as code.
struct Procedure {
  using Run = void (*)(const Subject&, Evidence&);

  // NOLINTNEXTLINE(google-explicit-constructor): a function is a procedure
  Procedure(Run function = nullptr) : run(function) {}

  Run run;
  /// In place of the statement's own.
  std::optional<std::int64_t> bound;
};

inline Procedure with_bound(Procedure::Run run, std::int64_t bound) {
  Procedure procedure(run);
  procedure.bound = bound;
  return procedure;
}

/// What it means that a printed text is violated.
struct Failure {
  /// Goes between the id of the check and the word "violated".
  std::string_view sentence;
  /// Follows that word in a table.
  std::string_view label;
};

constexpr Failure failure_of_statement{"is", ""};
constexpr Failure failure_of_proof{"stands, but a step of its proof is", " in a proof step"};

/// A statement with one erratum left uncorrected.
struct Misprint {
  std::string_view erratum;  // "E7"
  Procedure run;
  /// Where the kind of the erratum would overstate it.
  std::optional<Failure> failure = {};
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
  std::string bound = {};
  std::vector<Misprint> misprints = {};
  /// The largest grid on which the check takes no more than some seconds.
  std::int64_t most_cells = 128 * 128;
  /// A second false form, for a check that has a bound and also tests a step.
  Procedure corrupted = {};
  /// It runs a substitute for a result that the paper only cites.
  bool stand_in = false;
  /// How `run` differs from the statement when a user asked for a variant: "with the bound 3".
  std::string variant = {};
};

}  // namespace quartics::checks
