// The caller takes tasks too, and waits only for helpers that have one in hand. A barrier that spins, as in
// GCC's OpenMP, loses a whole time slice whenever Linux wakes a helper on the caller's core.
#include "core/parallel.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "core/memory.hpp"

namespace quartics {
namespace {

struct Loop {
  /// The loop whose task this thread is running.
  static inline thread_local Loop* current = nullptr;

  const std::function<void(int)>& run;
  std::vector<std::exception_ptr> failures;  // one for each task
  int places;                                // for helpers
  int helping = 0;
  Loop* outer = current;
  int& budget = outer != nullptr ? outer->budget : places;  // loops within loops share their helpers
  std::atomic<std::size_t> next = 0;

  void take_tasks() {
    Loop* const before = std::exchange(current, this);
    for (std::size_t task = next++; task < failures.size(); task = next++) {
      try {
        run(static_cast<int>(task));
      } catch (...) {
        failures[task] = std::current_exception();
        next = failures.size();
      }
    }
    current = before;
  }
};

/// Threads that last as long as the process, and serve the loops of all callers.
class Helpers {
 public:
  void run(Loop& loop) {
    std::unique_lock lock(mutex_);
    if (loop.outer == nullptr) hire(loop.places);
    open_.push_back(&loop);
    announce(lock);
    loop.take_tasks();
    lock.lock();
    std::erase(open_, &loop);
    // Its last tasks may have opened loops of their own.
    serve_until(lock, &loop, [&] { return loop.helping == 0; });
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  void hire(int wanted) try {
    const auto serve = [this] {
      Lock lock(mutex_);
      serve_until(lock, nullptr, [] { return false; });
    };
    for (; hired_ < wanted; ++hired_) std::thread(serve).detach();
  } catch (const std::system_error&) {  // those that there are will do
  }

  /// Unlocks.
  void announce(Lock& lock) {
    ++changes_;
    lock.unlock();
    has_changed_.notify_all();
  }

  /// Most waits are shorter than falling asleep and waking is.
  void wait_for_change(Lock& lock) {
    const std::uint64_t seen = changes_;
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(3);
    lock.unlock();
    while (changes_ == seen && std::chrono::steady_clock::now() < end) std::this_thread::yield();
    lock.lock();
    has_changed_.wait(lock, [&] { return changes_ != seen; });
  }

  /// Helps with the loops that tasks of `outer` open, or with any when that is null.
  template <class Done>
  void serve_until(Lock& lock, const Loop* outer, Done done) {
    while (!done()) {
      const auto found = std::ranges::find_if(open_, [&](const Loop* loop) {
        return outer != nullptr ? loop->outer == outer : loop->budget > 0;
      });
      if (found == open_.end()) {
        wait_for_change(lock);
        continue;
      }
      Loop& loop = **found;
      const int newcomers = outer == nullptr ? 1 : 0;
      loop.budget -= newcomers;
      ++loop.helping;
      lock.unlock();
      loop.take_tasks();
      lock.lock();
      std::erase(open_, &loop);
      loop.budget += newcomers;
      --loop.helping;
      announce(lock);
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable has_changed_;
  std::atomic<std::uint64_t> changes_ = 0;
  std::vector<Loop*> open_;
  int hired_ = 0;
};

}  // namespace

void run_in_threads(int tasks, int threads, const std::function<void(int)>& run) {
  static Helpers* const helpers = new Helpers;
  const int cores = usable_cores();
  Loop loop{run, std::vector<std::exception_ptr>(tasks),
            std::min({threads > 0 ? threads : cores, tasks, 4 * cores, most_threads()}) - 1};
  loop.places > 0 ? helpers->run(loop) : loop.take_tasks();
  for (const std::exception_ptr& failure : loop.failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace quartics
