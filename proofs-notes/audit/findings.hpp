// How a statement fared on many grids.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/differential/grid_source.hpp"
#include "proofs-notes/audit/trial.hpp"

namespace quartics::audit {

/// From the least telling to the most.
enum class Verdict { skipped, vacuous, holds, violated };

std::string_view name_of(Verdict verdict);

/// The first grid that violated a form of a statement.
struct Witness {
  differential::Label found_in;
  Specimen shown;
  checks::Violation violation;
  /// The shell command that finds it again; the command line fills this in.
  std::string repeat;
};

/// A position at which a premise occurred.
struct Example {
  std::string found_in;
  std::shared_ptr<const Grid> grid;
  checks::Instance instance;
};

/// One form of a statement: corrected, or with one erratum left in.
struct Form {
  /// Empty for the corrected form.
  std::string_view erratum;
  checks::Procedure procedure;
  /// "proof", and what a violation of this form means. The corrected form has no kind.
  std::string_view kind = {};
  checks::Failure failure = checks::failure_of_statement;

  std::uint64_t grids = 0;
  std::uint64_t instances = 0;
  std::uint64_t at_risk = 0;
  /// The peak of the bounded quantity, and the bound on the first grid that reached it.
  std::int64_t observed = 0;
  std::optional<std::int64_t> bound;
  std::optional<Witness> witness;
  /// The first grid with the peak, or else with an instance.
  std::optional<Example> example;

  /// Returns whether the grid is a better example.
  bool add(const checks::Evidence& evidence);
  Verdict verdict() const;
  /// Every misprint is known to fail, so one that these grids did not violate is "not reached".
  bool unreached() const { return !erratum.empty() && !witness && grids > 0; }
  /// The verdict for a table: "holds", "violated in a proof step", "not reached".
  std::string verdict_text() const;
  /// A misprint needs only one witness, so it is not run after that.
  bool settled() const { return witness && !erratum.empty(); }
};

struct Finding {
  explicit Finding(const checks::Check& audited);

  checks::Check check;
  /// The corrected form, then each misprint.
  std::vector<Form> forms;
  /// The grids that were too large for the check.
  std::uint64_t skipped = 0;

  /// Whether it has a bound that could not have failed on these grids.
  bool never_at_risk() const { return !check.bound.empty() && corrected().at_risk == 0; }
  const Form& corrected() const { return forms.front(); }
  /// The first misprint with the most telling verdict. Requires: the check has a misprint.
  const Form& as_printed() const;
};

/// "3.9 stands, but a step of its proof is violated as printed (E14)", or "3.2 is violated with the bound 3".
std::string violation_text(const checks::Check& check, const Form& form);

/// A command whose grids have the premise of each of these checks. Requires: there is one.
std::string reaching_command(const std::vector<checks::Check>& checks);

/// The bound that was `seen` at a peak. Without one, it is the formula if that is a number, and otherwise 0.
std::int64_t numeric_bound(const checks::Check& check, std::optional<std::int64_t> seen);

}  // namespace quartics::audit
