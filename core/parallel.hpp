// Loops whose pieces run side by side.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>

#include "core/system/system.hpp"

namespace quartics {

/// The items [begin, end), which are piece number `task` of a loop.
struct Range {
  int task;
  int begin;
  int end;
};

constexpr int count_pieces(int items, int each) { return (items + each - 1) / each; }

constexpr Range piece(int task, int items, int each) {
  return {task, task * each, task * each + std::min(each, items - task * each)};
}

using Task = std::function<void(int)>;

/// Calls `run(task)` for each task of [0, tasks), on the team of this thread or else on a new one of
/// `threads`. Rethrows the exception of the first task that has one.
void run_in_threads(int tasks, int threads, const Task& run);

/// While it lives, all loops of this thread, and the loops within those, share up to `threads` threads, or
/// one for each core when that is 0. They start when a loop needs them and end with the team, so nothing is
/// left to trouble a `fork` or a `pthread_exit`. A team within a team changes nothing.
class ThreadTeam {
 public:
  explicit ThreadTeam(int threads);
  ThreadTeam(const ThreadTeam&) = delete;
  ThreadTeam& operator=(const ThreadTeam&) = delete;
  ~ThreadTeam();

 private:
  friend void run_in_threads(int tasks, int threads, const Task& run);
  class Crew;

  std::unique_ptr<Crew> crew_;
};

/// While it lives, `run_in_threads` on this thread leaves its loops to this function. That is how a benchmark
/// measures each task.
class LoopRunner {
 public:
  explicit LoopRunner(std::function<void(int, const Task&)> run);
  LoopRunner(const LoopRunner&) = delete;
  LoopRunner& operator=(const LoopRunner&) = delete;
  ~LoopRunner();

 private:
  friend void run_in_threads(int tasks, int threads, const Task& run);

  std::function<void(int, const Task&)> run_;
  const LoopRunner* outer_;
};

/// Calls `run(range)` for [0, items) in pieces of `each`. One thread or one piece costs nothing extra.
template <class Run>
void for_each_range(int items, int each, int threads, Run run) {
  const int tasks = count_pieces(items, each);
  const auto run_task = [&](int task) { run(piece(task, items, each)); };
  if (threads != 1 && tasks > 1) return run_in_threads(tasks, threads, run_task);
  for (int task = 0; task < tasks; ++task) run_task(task);
}

}  // namespace quartics
