#include "cli/output/junit.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "cli/render/canvas/text.hpp"
#include "harness/differential/program_text.hpp"

namespace quartics::cli {
namespace {

std::string xml_lines(std::string_view text) {
  std::string safe;
  while (!text.empty()) safe += render::xml_text(differential::take_line(text)) + '\n';
  return safe;
}

std::string time_attribute(Seconds time) {
  return (std::ostringstream() << R"(time=")" << std::fixed << std::setprecision(3) << time.count() << '"')
      .str();
}

void write_case(std::ostream& xml, const std::string& command, const JunitCase& tested) {
  using State = JunitCase::State;
  xml << R"(    <testcase classname="quartics.)" << command << R"(" name=")" << render::xml_text(tested.name)
      << "\" " << time_attribute(tested.time) << ">\n";
  if (tested.state != State::passed) {
    const char* const tag = tested.state == State::failure ? "failure"
                            : tested.state == State::error ? "error"
                                                           : "skipped";
    xml << "      <" << tag << (tested.type.empty() ? "" : " type=\"" + render::xml_text(tested.type) + '"')
        << " message=\"" << render::xml_text(tested.message) << '"';
    xml << (tested.details.empty() ? "/>\n" : '>' + xml_lines(tested.details) + "</" + tag + ">\n");
  }
  if (!tested.output.empty()) xml << "      <system-out>" << xml_lines(tested.output) << "</system-out>\n";
  xml << "    </testcase>\n";
}

}  // namespace

std::string in_one_line(const differential::Mismatch& mismatch) {
  const std::string cause = mismatch.cause.empty()
                                ? "missed " + std::to_string(mismatch.missed.size()) + " and invented " +
                                      std::to_string(mismatch.invented.size())
                                : mismatch.cause;
  return mismatch.algorithm + (mismatch.flaky.empty() ? " " : " is flaky, and ") + cause;
}

std::string junit_xml(const std::string& command, std::span<const JunitCase> cases, Seconds time) {
  using State = JunitCase::State;
  const auto count = [&](State state) { return std::ranges::count(cases, state, &JunitCase::state); };
  std::ostringstream totals;
  totals << R"(name="quartics )" << command << R"(" tests=")" << cases.size() << R"(" failures=")"
         << count(State::failure) << R"(" errors=")" << count(State::error) << "\" " << time_attribute(time);
  std::ostringstream xml;
  xml << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites " << totals.str() << ">\n  <testsuite "
      << totals.str() << " skipped=\"" << count(State::skipped) << "\">\n";
  for (const JunitCase& tested : cases) write_case(xml, command, tested);
  xml << "  </testsuite>\n</testsuites>\n";
  return xml.str();
}

}  // namespace quartics::cli
