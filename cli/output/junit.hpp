// The JUnit XML that CI services read.
#pragma once

#include <span>
#include <string>

#include "harness/differential/mismatch.hpp"

namespace quartics::cli {

/// Its texts may be any bytes.
struct JunitCase {
  enum class State { passed, failure, error, skipped };

  std::string name;
  Seconds time{0};
  State state = State::passed;
  /// The next three are for a case that has not passed.
  std::string type;
  std::string message;
  std::string details;
  std::string output;
};

std::string junit_xml(const std::string& command, std::span<const JunitCase> cases, Seconds time);

/// Who went wrong, and how.
std::string in_one_line(const differential::Mismatch& mismatch);

}  // namespace quartics::cli
