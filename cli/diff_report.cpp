#include "cli/diff_report.hpp"

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <span>
#include <string_view>

namespace quartics::cli {
namespace {

/// "a", "a and b", "a, b and c".
std::string in_words(const std::vector<std::string>& names) {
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
  for (const Quartic& q : list.first(shown)) {
    out << "    " << q.height << " x " << q.width << " at row " << q.row << ", column " << q.col << ", root "
        << q.root_height << " x " << q.root_width << '\n';
  }
  if (shown < list.size()) out << "    and " << list.size() - shown << " more\n";
}

void write_verdict(std::ostream& out, const differential::Comparison& comparison) {
  using differential::Verdict;
  if (comparison.verdict() == Verdict::not_compared) {
    out << "not compared, since that takes two algorithms";
    return;
  }
  out << in_words(comparison.eligible);
  if (comparison.verdict() == Verdict::agree) {
    out << " agree on ";
  } else {
    out << " disagree; " << comparison.eligible.front() << " finds ";
  }
  const auto distinct = comparison.thin + comparison.thick;
  out << distinct << (distinct == 1 ? " quartic (" : " quartics (") << comparison.thin << " thin, "
      << comparison.thick << " thick)";
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const DiffReport& report) {
  const differential::Comparison& comparison = report.comparison;
  out << report.file << " (" << report.rows << " x " << report.cols << "): ";
  write_verdict(out, comparison);
  if (!comparison.skipped.empty()) out << "; too large for " << in_words(comparison.skipped);
  out << '\n';
  for (const differential::Mismatch& mismatch : comparison.mismatches) {
    write_first_few(out, mismatch.algorithm, "missed", mismatch.missed);
    write_first_few(out, mismatch.algorithm, "invented", mismatch.invented);
    if (!mismatch.cause.empty()) out << "  " << mismatch.algorithm << ' ' << mismatch.cause << '\n';
  }
  return out;
}

}  // namespace quartics::cli
