#include "cli/output/diff_junit.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "cli/output/junit.hpp"
#include "harness/differential/report.hpp"

namespace quartics::cli {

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
  using State = JunitCase::State;
  std::vector<JunitCase> all;
  for (TestCase each : cases_) {
    each.summary.problem = problem_;
    JunitCase& tested = all.emplace_back(JunitCase{
        .name = each.name, .time = each.time, .output = (std::ostringstream() << each.summary).str()});
    if (each.summary.disagreed > 0) {
      tested = {tested.name,  tested.time,  State::failure, "mismatch",
                each.message, each.details, tested.output};
    } else if (each.cut_short || each.summary.skipped > 0) {
      tested.state = State::skipped;
      tested.message =
          each.cut_short ? "the run ended before all its cases were tried" : "not every grid was compared";
    }
  }
  if (!error_.empty())
    all.push_back({.name = "the whole run", .state = State::error, .type = "unfinished", .message = error_});
  return junit_xml("diff", all, time);
}

}  // namespace quartics::cli
