// Moments that endings_test.py cannot choose from outside.
#include "cli/output/ending.hpp"

#include <csignal>
#include <cstdlib>
#include <iostream>
#include <new>

#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

TEST(Ending, SignalsDuringTheReportChangeNothing) {
  std::ostringstream said;
  const Console console{.out = said, .err = said};
  int reports = 0;
  const auto conclude = [&](const Unfinished& unfinished) {
    std::raise(SIGTERM);
    std::raise(SIGTERM);  // as `timeout` does
    ++reports;
    return unfinished ? Status::trouble : Status::fine;
  };
  EXPECT_EQ(Ending(console).run([] {}, conclude), Status::fine);
  EXPECT_EQ(reports, 1);
  EXPECT_EQ(said.str(), "");
}

TEST(Ending, RunningOutOfMemoryIsReportedAndThrownAgain) {
  std::ostringstream said;
  const Console console{.out = said, .err = said};
  Unfinished told;
  const auto conclude = [&](const Unfinished& unfinished) {
    told = unfinished;
    return Status::trouble;
  };
  EXPECT_THROW(Ending(console).run([] { throw std::bad_alloc(); }, conclude), std::bad_alloc);
  EXPECT_TRUE(told.is_error);
  EXPECT_THAT(told.cause, HasSubstr("out of memory"));
}

/// Ends the process with 7 from within the report, or with 8 from a change that follows the signal.
void signal_before_a_change(int signal) {
  std::signal(signal, SIG_DFL);
  const Console console{.out = std::cerr, .err = std::cerr};
  Ending ending(console);
  const auto work = [&] {
    std::raise(signal);
    ending.update([] { std::_Exit(8); });
  };
  ending.run(work, [](const Unfinished& unfinished) -> Status {
    std::cerr << "report: " << unfinished.cause;
    std::exit(7);
  });
}

TEST(EndingDeathTest, NoChangeComesBetweenASignalAndTheReport) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(signal_before_a_change(SIGINT), testing::ExitedWithCode(7), "report: stopped by SIGINT");
  EXPECT_EXIT(signal_before_a_change(SIGTERM), testing::ExitedWithCode(7), "report: stopped by SIGTERM");
  EXPECT_EXIT(signal_before_a_change(SIGHUP), testing::ExitedWithCode(7), "report: stopped by SIGHUP");
}

}  // namespace
}  // namespace quartics::cli
