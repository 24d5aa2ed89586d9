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
                     std::span<const Quartic> list) {
  if (list.empty()) return;
  const std::size_t shown = std::min<std::size_t>(list.size(), 10);
  out << "  " << algorithm << ' ' << verb << ' ' << list.size() << ":\n";
  for (const Quartic& q : list.first(shown)) out << "    " << in_words(q) << '\n';
  if (shown < list.size()) out << "    and " << list.size() - shown << " more\n";
}

void write_verdict(std::ostream& out, const Comparison& comparison) {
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
  const auto distinct = comparison.thin + comparison.thick;
  out << distinct << (distinct == 1 ? " quartic (" : " quartics (") << comparison.thin << " thin, "
      << comparison.thick << " thick)";
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const GridReport& report) {
  const Comparison& comparison = report.comparison;
  out << report.name << " (" << report.rows << " x " << report.cols << "): ";
  write_verdict(out, comparison);
  if (!comparison.skipped.empty()) out << "; too large for " << joined(comparison.skipped);
  out << '\n';
  for (const Mismatch& mismatch : comparison.mismatches) {
    write_first_few(out, mismatch.algorithm, "missed", mismatch.missed);
    write_first_few(out, mismatch.algorithm, "invented", mismatch.invented);
    if (!mismatch.cause.empty())
      out << "  " << mismatch.algorithm << ' ' << mismatch.cause << mismatch.detail << '\n';
    if (!mismatch.flaky.empty()) out << "  " << mismatch.algorithm << " is flaky: " << mismatch.flaky << '\n';
  }
  return out;
}

std::ostream& operator<<(std::ostream& out, const Summary& summary) {
  out << summary.cases() << (summary.cases() == 1 ? " case: " : " cases: ") << summary.compared
      << " compared, " << summary.skipped << " skipped, " << summary.with_thick << " with thick quartics, "
      << summary.disagreed << " with a mismatch";
  for (const auto& [name, cases] : summary.too_large_for) out << "; " << cases << " too large for " << name;
  return out << '\n';
}

GridReport report_of(const Counterexample& smallest) {
  const char* const name = smallest.comparison.flaky() ? "flaky"
                           : smallest.minimal          ? "shrunk"
                                                       : "partly shrunk";
  return {name, smallest.grid.rows(), smallest.grid.cols(), smallest.comparison};
}

std::ostream& operator<<(std::ostream& out, const Counterexample& smallest) {
  return out << report_of(smallest) << smallest.grid;
}

}  // namespace quartics::differential
