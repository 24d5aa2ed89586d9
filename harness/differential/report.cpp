#include "harness/differential/report.hpp"

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <span>
#include <string_view>

#include "core/grid.hpp"

namespace quartics::differential {
namespace {

/// "a", "a and b", "a, b and c".
std::string joined(const std::vector<std::string>& names) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i > 0) text += i + 1 < names.size() ? ", " : " and ";
    text += names[i];
  }
  return text;
}

void write_first_few(std::ostream& out, const std::string& algorithm, std::string_view verb,
                     std::span<const Quartic> list, Problem problem) {
  if (list.empty()) return;
  const std::size_t shown = std::min<std::size_t>(list.size(), 10);
  out << "  " << algorithm << ' ' << verb << ' ' << list.size() << ":\n";
  for (const Quartic& q : list.first(shown)) out << "    " << in_words(q, problem) << '\n';
  if (shown < list.size()) out << "    and " << list.size() - shown << " more\n";
}

void write_verdict(std::ostream& out, const Comparison& comparison, Problem problem) {
  if (comparison.verdict() == Verdict::not_compared) {
    out << "not compared, since that takes two algorithms";
    return;
  }
  if (comparison.verdict() == Verdict::agree) {
    out << joined(comparison.eligible) << " agree on ";
  } else if (comparison.reference.empty()) {
    out << joined(comparison.eligible) << " give no result";
    return;
  } else if (comparison.mismatches.size() == 1 && comparison.mismatches.front().timed_out()) {
    out << comparison.mismatches.front().algorithm << " gives no answer in time; " << comparison.reference
        << " finds ";
  } else {
    out << joined(comparison.eligible) << " disagree; " << comparison.reference << " finds ";
  }
  out << counted_in_words(comparison.thin + comparison.thick, problem);
  if (problem == Problem::quartics)
    out << " (" << comparison.thin << " thin, " << comparison.thick << " thick)";
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const GridReport& report) {
  const Comparison& comparison = report.comparison;
  out << report.name << " (" << report.rows << " x " << report.cols << "): ";
  write_verdict(out, comparison, report.problem);
  if (!comparison.skipped.empty()) out << "; too large for " << joined(comparison.skipped);
  out << '\n';
  for (const Mismatch& mismatch : comparison.mismatches) {
    write_first_few(out, mismatch.algorithm, "missed", mismatch.missed, report.problem);
    write_first_few(out, mismatch.algorithm, "invented", mismatch.invented, report.problem);
    if (!mismatch.cause.empty())
      out << "  " << mismatch.algorithm << ' ' << mismatch.cause << mismatch.detail << '\n';
    if (!mismatch.flaky.empty()) out << "  " << mismatch.algorithm << " is flaky: " << mismatch.flaky << '\n';
  }
  return out;
}

std::ostream& operator<<(std::ostream& out, const Summary& summary) {
  out << summary.cases() << (summary.cases() == 1 ? " case: " : " cases: ") << summary.compared
      << " compared, " << summary.skipped << " skipped, ";
  if (summary.problem == Problem::quartics) out << summary.with_thick << " with thick quartics, ";
  out << summary.disagreed << " with a mismatch";
  for (const auto& [name, cases] : summary.too_large_for) out << "; " << cases << " too large for " << name;
  return out << '\n';
}

GridReport report_of(const Counterexample& smallest, Problem problem) {
  const char* const name = smallest.comparison.flaky() ? "flaky"
                           : smallest.minimal          ? "shrunk"
                                                       : "partly shrunk";
  return {name, smallest.grid.rows(), smallest.grid.cols(), smallest.comparison, problem};
}

std::ostream& operator<<(std::ostream& out, const Counterexample& smallest) {
  return out << report_of(smallest) << smallest.grid;
}

}  // namespace quartics::differential
