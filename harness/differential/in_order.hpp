// Numbered jobs that run side by side, and whose results are taken in the order of their numbers.
#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <utility>

#include "core/parallel.hpp"

namespace quartics::differential {

/// For k = 0, 1, ...: `plan(k)` gives an optional job, `work(job)` does it, and `enter(job)` says whether to
/// go on. Only `work` runs on several threads at once, and each of the others is called in order. After a job
/// that is missing, an entry that says no, or an exception, nothing more is planned.
/// With no `threads` nothing is done.
template <class Plan, class Work, class Enter>
void run_in_order(int threads, Plan plan, Work work, Enter enter) {
  using Job = typename decltype(plan(std::uint64_t{0}))::value_type;
  std::mutex mutex;
  std::uint64_t planned = 0;
  std::uint64_t entered = 0;
  std::map<std::uint64_t, Job> waiting;
  bool planning = true;
  bool entering = true;
  run_in_threads(threads, threads, [&](int) {
    std::unique_lock lock(mutex);
    try {
      while (planning && entering) {
        const std::uint64_t k = planned++;
        auto job = plan(k);
        if (!job) break;
        lock.unlock();
        work(*job);
        lock.lock();
        waiting.emplace(k, std::move(*job));
        while (entering && waiting.contains(entered)) {
          entering = enter(waiting.extract(entered).mapped());
          ++entered;
        }
      }
    } catch (...) {
      if (!lock) lock.lock();
      planning = false;
      throw;
    }
    planning = false;
  });
}

}  // namespace quartics::differential
