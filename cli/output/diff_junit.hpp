// A run of `diff` as JUnit test cases.
#pragma once

#include <string>
#include <vector>

#include "harness/differential/campaign.hpp"

namespace quartics::cli {

/// A test case for each family or file, in the order in which they first come up.
class JunitReport {
 public:
  explicit JunitReport(Problem problem) : problem_(problem) {}

  void add(const std::string& group, const differential::Comparison& comparison);
  /// `details` may be any bytes.
  void fail(const std::string& group, const differential::Mismatch& mismatch, std::string details,
            Seconds shrinking);
  /// The run was cut short, which a test case of its own then reports as an error.
  void break_off(const std::string& cause) { error_ = cause; }
  /// Some case of the group was never run, so it cannot be said to pass.
  void leave_out(const std::string& group);

  std::string xml(Seconds time) const;

 private:
  struct TestCase {
    std::string name;
    differential::Summary summary;
    std::string message;
    std::string details;
    bool cut_short = false;
    Seconds time{0};
  };
  TestCase& test_case(const std::string& group);

  Problem problem_;
  std::vector<TestCase> cases_;
  std::string error_;
};

}  // namespace quartics::cli
