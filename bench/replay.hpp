// The tasks of a run, measured one after another, and what they would take on more cores.
#pragma once

#include <algorithm>
#include <ctime>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "core/parallel.hpp"

namespace quartics::bench {

/// A task works for `seconds[0]`, runs the tasks of `loops[0]`, works for `seconds[1]`, and so on.
struct MeasuredTask {
  std::vector<double> seconds;
  std::vector<std::vector<MeasuredTask>> loops;
};

/// Runs `run` on this thread alone, and takes the processor time of each task of each of its loops.
inline MeasuredTask measured(const std::function<void()>& run) {
  const auto now = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
  };
  MeasuredTask task;
  double since = now();
  const LoopRunner runner([&](int tasks, const Task& run_task) {
    task.seconds.push_back(now() - since);
    std::vector<MeasuredTask>& loop = task.loops.emplace_back();
    for (int k = 0; k < tasks; ++k) loop.push_back(measured([&] { run_task(k); }));
    since = now();
  });
  run();
  task.seconds.push_back(now() - since);
  return task;
}

/// Hands out tasks by the rules of core/parallel.cpp. Cores do not slow each other down, and waking takes no
/// time.
class Replay {
 public:
  static double seconds(const MeasuredTask& whole, int cores) {
    Replay replay;
    replay.cores_.resize(cores);
    replay.start(replay.cores_[0], whole, none);
    while (!replay.cores_[0].frames.empty()) replay.next_event();
    return replay.now_;
  }

 private:
  static constexpr int none = -1;
  static constexpr double idle = std::numeric_limits<double>::infinity();

  struct Loop {
    const std::vector<MeasuredTask>* tasks;
    int depth;
    std::size_t taken = 0;
    std::size_t done = 0;
  };
  /// A task that a core has in hand.
  struct Frame {
    const MeasuredTask* task;
    int of_loop;
    std::size_t piece = 0;
    int waits_for = none;
  };
  struct Core {
    std::vector<Frame> frames;
    double busy_until = idle;
  };

  void start(Core& core, const MeasuredTask& task, int of_loop) {
    core.frames.push_back({&task, of_loop});
    core.busy_until = now_ + task.seconds[0];
  }

  void next_event() {
    Core& core = *std::ranges::min_element(cores_, {}, &Core::busy_until);
    now_ = std::exchange(core.busy_until, idle);
    Frame& frame = core.frames.back();
    if (frame.piece < frame.task->loops.size()) {
      frame.waits_for = static_cast<int>(loops_.size());
      loops_.push_back(
          {&frame.task->loops[frame.piece], frame.of_loop == none ? 0 : loops_[frame.of_loop].depth + 1});
    } else {
      if (frame.of_loop != none) ++loops_[frame.of_loop].done;
      core.frames.pop_back();
    }
    find_work(core);
    for (Core& other : cores_) find_work(other);
  }

  void find_work(Core& core) {
    if (core.busy_until != idle) return;
    const int own = core.frames.empty() ? none : core.frames.back().waits_for;
    if (own != none && loops_[own].done == loops_[own].tasks->size()) {
      Frame& frame = core.frames.back();
      core.busy_until = now_ + frame.task->seconds[++frame.piece];
      return;
    }
    const auto is_open = [&](const Loop& loop) {
      return loop.taken < loop.tasks->size() && (own == none || loop.depth >= loops_[own].depth);
    };
    const auto loop =
        own != none && is_open(loops_[own]) ? loops_.begin() + own : std::ranges::find_if(loops_, is_open);
    if (loop != loops_.end())
      start(core, (*loop->tasks)[loop->taken++], static_cast<int>(loop - loops_.begin()));
  }

  double now_ = 0;
  std::vector<Core> cores_;
  std::vector<Loop> loops_;
};

}  // namespace quartics::bench
