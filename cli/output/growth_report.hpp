// What a run of `growth` leaves: its table, its plot and its files, at any moment.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/outputs.hpp"
#include "harness/growth/growth.hpp"

namespace quartics::cli {

/// 0.0123, 1.23 or 1234.
std::string in_three_digits(double number);

class GrowthReport {
 public:
  /// Throws Error for an output that cannot be written. Requires: the options and the console outlive it.
  GrowthReport(const GrowthOptions& options, const std::vector<growth::Series>& all,
               const CommonOptions& common, const Console& console);

  /// How series number k stands, and how it ends. A series that has ended gets its line at once.
  void update(std::size_t k, const growth::Outcome& so_far) { outcomes_[k] = so_far; }
  void finish(std::size_t k, const growth::Outcome& outcome);
  void update(const growth::Slowest& slowest);

  const std::vector<growth::Outcome>& outcomes() const { return outcomes_; }
  bool has_wrong_answer() const { return first_wrong() != nullptr; }

  /// As Ending::Conclude.
  Status conclude(const Unfinished& unfinished);

 private:
  std::size_t count(growth::Verdict verdict) const;
  const growth::Outcome* first_wrong() const;
  std::string cause_of(const growth::Outcome& outcome) const;
  std::string details_of(const growth::Outcome& outcome) const;
  std::string junit() const;
  std::string conclusion(const std::optional<std::string>& saved_in) const;

  const GrowthOptions& options_;
  const Console& console_;
  bool json_;
  Outputs outputs_;
  Stopwatch watch_;
  int name_width_ = 0;
  std::vector<growth::Outcome> outcomes_;
  std::optional<growth::Slowest> slowest_;
};

}  // namespace quartics::cli
