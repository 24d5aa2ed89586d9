#include "cli/output/junit.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <utility>

#include "cli/render/canvas/text.hpp"
#include "harness/differential/program_text.hpp"
#include "harness/differential/report.hpp"

namespace quartics::cli {
namespace {

std::string xml_lines(std::string_view text) {
  std::string safe;
  while (!text.empty()) safe += render::xml_text(differential::take_line(text)) + '\n';
  return safe;
}

std::string in_one_line(const differential::Mismatch& mismatch) {
  const std::string cause = mismatch.cause.empty()
                                ? "missed " + std::to_string(mismatch.missed.size()) + " and invented " +
                                      std::to_string(mismatch.invented.size())
                                : mismatch.cause;
  return mismatch.algorithm + (mismatch.flaky.empty() ? " " : " is flaky, and ") + cause;
}

std::string time_attribute(Seconds time) {
  return (std::ostringstream() << R"(time=")" << std::fixed << std::setprecision(3) << time.count() << '"')
      .str();
}

std::string opening_tag(const std::string& name, Seconds time) {
  return R"(    <testcase classname="quartics.diff" name=")" + render::xml_text(name) + "\" " +
         time_attribute(time) + ">\n";
}

}  // namespace

JunitReport::TestCase& JunitReport::test_case(const std::string& group) {
  const auto found =
      std::find_if(cases_.rbegin(), cases_.rend(), [&](const TestCase& each) { return each.name == group; });
  return found != cases_.rend() ? *found : cases_.emplace_back(TestCase{group});
}

void JunitReport::add(const std::string& group, const differential::Comparison& comparison) {
  TestCase& tested = test_case(group);
  tested.summary.add(comparison);
  tested.time += comparison.took;
}

void JunitReport::fail(const std::string& group, const differential::Mismatch& mismatch, std::string details,
                       Seconds shrinking) {
  TestCase& failed = test_case(group);
  failed.message = in_one_line(mismatch);
  failed.time += shrinking;
  failed.details = std::move(details);
}

void JunitReport::leave_out(const std::string& group) { test_case(group).cut_short = true; }

std::string JunitReport::xml(Seconds time) const {
  std::ostringstream body;
  int failures = 0;
  int skipped = 0;
  for (const TestCase& each : cases_) {
    body << opening_tag(each.name, each.time);
    if (each.summary.disagreed > 0) {
      ++failures;
      body << R"(      <failure type="mismatch" message=")" << render::xml_text(each.message) << "\">"
           << xml_lines(each.details) << "</failure>\n";
    } else if (each.cut_short || each.summary.skipped > 0) {
      ++skipped;
      body << R"(      <skipped message=")"
           << (each.cut_short ? "the run ended before all its cases were tried"
                              : "not every grid was compared")
           << "\"/>\n";
    }
    std::ostringstream summary;
    summary << each.summary;
    body << "      <system-out>" << xml_lines(summary.str()) << "</system-out>\n    </testcase>\n";
  }
  const int errors = error_.empty() ? 0 : 1;
  if (errors > 0) {
    body << opening_tag("the whole run", {}) << R"(      <error type="unfinished" message=")"
         << render::xml_text(error_) << "\"/>\n    </testcase>\n";
  }
  std::ostringstream totals;
  totals << R"(name="quartics diff" tests=")" << cases_.size() + errors << R"(" failures=")" << failures
         << R"(" errors=")" << errors << "\" " << time_attribute(time);
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites " + totals.str() + ">\n  <testsuite " +
         totals.str() + " skipped=\"" + std::to_string(skipped) + "\">\n" + body.str() +
         "  </testsuite>\n</testsuites>\n";
}

}  // namespace quartics::cli
