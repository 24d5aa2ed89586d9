// What a run of `audit` leaves: its report and its files, at any moment.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/outputs.hpp"
#include "proofs-notes/audit/findings.hpp"

namespace quartics::cli {

class AuditReport {
 public:
  /// For an audit of `planned` grids. Throws Error for an output that cannot be written.
  /// Requires: there is a check, and the options and the console outlive it.
  AuditReport(const AuditOptions& options, const std::vector<checks::Check>& checks, std::uint64_t planned,
              const CommonOptions& common, const Console& console);

  std::vector<audit::Finding>& findings() { return findings_; }

  /// The number that are done.
  std::uint64_t grids() const { return findings_.front().corrected().grids + findings_.front().skipped; }

  /// Those with a witness, in the order of their claim to the time for shrinking: the one that --save writes,
  /// and then the smallest first.
  std::vector<audit::Form*> violated_forms();

  /// Writes the files as they would be now, if the exit status has just become 1.
  void draft_first_violation();

  /// As Ending::Conclude.
  Status conclude(const Unfinished& unfinished);

 private:
  audit::Form* deciding_form();
  void add_repeating_commands(const std::optional<std::string>& saved_in);
  std::string page(const std::string& cause) const;
  std::string shortfall(const std::string& cause) const;
  Status verdict() const;

  const AuditOptions& options_;
  const CommonOptions& common_;
  const Console& console_;
  Outputs outputs_;
  std::vector<audit::Finding> findings_;
  std::uint64_t planned_;
  bool drafted_ = false;
};

}  // namespace quartics::cli
