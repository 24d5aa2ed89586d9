#include "core/parallel.hpp"

#include <atomic>
#include <csignal>
#include <latch>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include <gmock/gmock.h>

#include "core/stop.hpp"

namespace quartics {
namespace {

TEST(Parallel, VisitsEachItemOnceWithAnyNumberOfThreads) {
  for (const int threads : {0, 1, 3}) {
    std::vector<int> visits(100);
    for_each_range(100, 7, threads, [&](Range range) {
      for (int item = range.begin; item < range.end; ++item) visits[item] += range.task == item / 7 ? 1 : 9;
    });
    EXPECT_THAT(visits, ::testing::Each(1));
  }
}

TEST(Parallel, RunsTasksSideBySide) {
  std::latch both(2);
  run_in_threads(2, 2, [&](int) { both.arrive_and_wait(); });
  EXPECT_TRUE(both.try_wait());
}

TEST(Parallel, LendsAThreadThatIsDoneToALoopInsideAnotherTask) {
  std::latch outer(2), inner(2);
  run_in_threads(2, 2, [&](int task) {
    outer.arrive_and_wait();
    if (task == 1) run_in_threads(2, 2, [&](int) { inner.arrive_and_wait(); });
  });
  EXPECT_TRUE(inner.try_wait());
}

TEST(Parallel, LoopsWithinLoopsShareTheirThreads) {
  std::atomic<int> working = 0, excess = 0;
  run_in_threads(2, 2, [&](int) {
    run_in_threads(2000, 2, [&](int) {
      excess += ++working > 2 ? 1 : 0;
      std::this_thread::yield();
      --working;
    });
  });
  EXPECT_EQ(excess, 0);
}

TEST(Parallel, ALoopOfTwoTasksLeavesEveryThreadToTheLoopsWithin) {
  std::latch all(8);
  run_in_threads(2, 8, [&](int) { run_in_threads(4, 8, [&](int) { all.arrive_and_wait(); }); });
  EXPECT_TRUE(all.try_wait());
}

TEST(Parallel, HelpersEndWithTheCallAndTakeNoSignal) {
  static std::atomic<int> alive = 0;
  struct Mark {
    Mark() { ++alive; }
    ~Mark() { --alive; }
  };
  const std::thread::id caller = std::this_thread::get_id();
  std::latch all(4);
  std::atomic<int> deaf = 0;
  run_in_threads(4, 4, [&](int) {
    if (std::this_thread::get_id() != caller) {
      thread_local const Mark mark;
    }
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
    deaf += sigismember(&blocked, SIGUSR1) == 1 && sigismember(&blocked, SIGTERM) == 1 ? 1 : 0;
    all.arrive_and_wait();
  });
  EXPECT_EQ(deaf, 3);
  EXPECT_EQ(alive, 0);
}

TEST(Parallel, AChildThatIsForkedAfterACallHasThreadsOfItsOwn) {
  run_in_threads(4, 4, [](int) {});
  const auto needing_four = [] {
    std::latch all(4);
    run_in_threads(4, 4, [&](int) { all.arrive_and_wait(); });
    std::_Exit(7);
  };
  EXPECT_EXIT(needing_four(), ::testing::ExitedWithCode(7), "");
}

TEST(Parallel, AStopOnTheCallersThreadStopsTheHelpers) {
  const StopCondition at_once([] { return true; });
  std::latch both(2);
  const std::thread::id caller = std::this_thread::get_id();
  const auto endless_on_the_helper = [&](int) {
    both.arrive_and_wait();
    while (std::this_thread::get_id() != caller) stop_if_due();
  };
  EXPECT_THROW(run_in_threads(2, 2, endless_on_the_helper), Stopped);
}

TEST(Parallel, RethrowsTheFailureOfTheFirstTask) {
  const auto fail_from_five = [](int task) {
    if (task >= 5) throw std::runtime_error(std::to_string(task));
  };
  EXPECT_THAT([&] { run_in_threads(20, 3, fail_from_five); },
              ::testing::ThrowsMessage<std::runtime_error>("5"));
}

}  // namespace
}  // namespace quartics
