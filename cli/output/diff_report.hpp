// What a run of `diff` leaves: its report and its files, at any moment.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/diff_findings.hpp"
#include "cli/output/diff_junit.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/outputs.hpp"

namespace quartics::cli {

class DiffReport {
 public:
  /// A case with a mismatch, and how far it has been shrunk.
  struct Failed {
    differential::Label label;
    differential::GridReport found;
    differential::Counterexample smallest;
    Seconds shrinking{0};
  };

  /// Throws Error for an output that cannot be written. Requires: the arguments outlive it.
  DiffReport(const DiffOptions& options, const differential::Source& source, const CommonOptions& common,
             const Console& console);

  /// Takes the next case of the source. The first mismatch goes to disk at once.
  void add(const differential::Comparison& comparison, const std::function<Grid()>& grid);

  /// The first, and with --junit all of them.
  std::vector<Failed>& failures() { return failures_; }

  /// Writes the files as they would be now.
  void draft() const;

  /// As Ending::Conclude.
  Status conclude(const Unfinished& unfinished);

 private:
  void prepare_export() const;
  void export_case(const std::string& stem, const differential::Comparison& comparison, const Grid& grid);
  std::string repeating(const Failed& failed, const std::optional<std::string>& saved_in) const;
  std::string junit_xml(const std::string& error) const;
  void print_conclusion(const std::optional<std::string>& saved_in);
  Status verdict() const;

  const DiffOptions& options_;
  const differential::Source& source_;
  const CommonOptions& common_;
  const Console& console_;
  Outputs outputs_;
  bool exporting_;
  Stopwatch watch_;
  DiffFindings findings_;
  JunitReport junit_{options_.problem};
  std::vector<Failed> failures_;
};

}  // namespace quartics::cli
