#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <memory>
#include <system_error>
#include <thread>

#include "core/stop.hpp"

namespace quartics::python {

/// `work()`, on a thread of its own. On a very large grid one step of an algorithm can take seconds between
/// two calls of `stop_if_due`. So when a StopCondition is due here, the work is told to stop and gets a
/// moment for that, and is then left to end alone. Requires: the work owns all that it uses, and none of that
/// is Python's.
template <class Work>
auto run_abandonably(Work work) {
  using namespace std::chrono_literals;
  const auto stopped = std::make_shared<std::atomic<bool>>(false);
  const auto task =
      std::make_shared<std::packaged_task<decltype(work())()>>([stopped, owned = std::move(work)] {
        const StopCondition abandoned([&] { return stopped->load(); });
        return owned();
      });
  auto result = task->get_future();
  std::thread thread;
  try {
    thread = std::thread([task] { (*task)(); });
  } catch (const std::system_error&) {  // there is no room for another stack
    (*task)();
    return result.get();
  }
  try {
    while (result.wait_for(20ms) != std::future_status::ready) stop_if_due();
  } catch (const Stopped&) {
    *stopped = true;
    result.wait_for(400ms) == std::future_status::ready ? thread.join() : thread.detach();
    throw;
  }
  thread.join();
  return result.get();
}

}  // namespace quartics::python
