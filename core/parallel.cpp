// The caller takes tasks too, and waits only for helpers that have one in hand. A barrier that spins, as in
// GCC's OpenMP, loses a whole time slice whenever Linux wakes a helper on the caller's core.
#include "core/parallel.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <list>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "core/stop.hpp"
#include "core/system/helper_thread.hpp"
#include "core/system/memory.hpp"

namespace quartics {
namespace {

thread_local int depth_of_loops = 0;
thread_local const LoopRunner* loop_runner = nullptr;

}  // namespace

class ThreadTeam::Crew {
  struct Loop {
    const Task& run;
    int tasks;
    /// The number of loops around it.
    int depth;
    int taken = 0;
    int in_hand = 0;
    /// Of the first task that has one.
    std::exception_ptr failure;
    int failed_task = tasks;

    bool ended() const { return taken == tasks && in_hand == 0; }
  };

 public:
  /// The one that this thread belongs to.
  static inline thread_local Crew* current = nullptr;

  explicit Crew(int threads) : most_helpers_(threads - 1) {}

  ~Crew() {
    Lock lock(mutex_);
    dismissed_ = true;
    announce();
  }

  void run(int tasks, const Task& task) {
    Loop loop{task, tasks, depth_of_loops};
    Lock lock(mutex_);
    hire(tasks - 1);
    open_.push_back(&loop);
    announce();
    while (loop.taken < loop.tasks) take_task(loop, lock);
    // A task of a loop further out might keep this thread long after its own loop has ended.
    while (!loop.ended()) help_or_wait(loop.depth, lock);
    if (loop.failure) std::rethrow_exception(loop.failure);
    if (stopped_) throw Stopped{};
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  void hire(int wanted) try {
    for (; wanted > 0 && std::ssize(helpers_) < most_helpers_; --wanted)
      helpers_.emplace_back([this] { serve(); });
  } catch (const std::system_error&) {
    most_helpers_ = 0;  // those that there are will do
  }

  void serve() {
    current = this;
    const StopCondition with_the_others([this] { return stopped_.load(); });
    for (Lock lock(mutex_); !dismissed_;) help_or_wait(0, lock);
  }

  void help_or_wait(int least_depth, Lock& lock) {
    const auto found =
        std::ranges::find_if(open_, [=](const Loop* loop) { return loop->depth >= least_depth; });
    found != open_.end() ? take_task(**found, lock) : wait_for_change(lock);
  }

  /// After a failure, the tasks that nobody has taken are dropped.
  void take_task(Loop& loop, Lock& lock) {
    const int task = loop.taken++;
    if (loop.taken == loop.tasks) std::erase(open_, &loop);
    ++loop.in_hand;
    lock.unlock();
    const int outer_depth = std::exchange(depth_of_loops, loop.depth + 1);
    std::exception_ptr failure = failure_of([&] { loop.run(task); });
    depth_of_loops = outer_depth;
    lock.lock();
    --loop.in_hand;
    if (failure && task < loop.failed_task) {
      loop.failure = std::move(failure);
      loop.failed_task = task;
      loop.taken = loop.tasks;
      std::erase(open_, &loop);
    }
    if (loop.ended()) announce();
  }

  /// A StopCondition holds on one thread, but stops the whole team.
  template <class Act>
  std::exception_ptr failure_of(Act act) try {
    act();
    return nullptr;
  } catch (const Stopped&) {
    stopped_ = true;
    return std::current_exception();
  } catch (...) {
    return std::current_exception();
  }

  void announce() {
    ++changes_;
    has_changed_.notify_all();
  }

  /// Or for a while. Most waits are shorter than falling asleep and waking is, so it spins at first.
  void wait_for_change(Lock& lock) {
    const std::uint64_t seen = changes_;
    lock.unlock();
    failure_of(stop_if_due);
    for (const Stopwatch spin; changes_ == seen && spin.elapsed() < std::chrono::microseconds(500);)
      std::this_thread::yield();
    lock.lock();
    has_changed_.wait_for(lock, std::chrono::milliseconds(50), [&] { return changes_ != seen; });
  }

  int most_helpers_;
  std::mutex mutex_;
  std::condition_variable has_changed_;
  std::atomic<std::uint64_t> changes_ = 0;
  std::atomic<bool> stopped_ = false;
  bool dismissed_ = false;
  std::vector<Loop*> open_;          // those with a task that nobody has taken, oldest first
  std::list<HelperThread> helpers_;  // last, so that they are joined while the rest is still there
};

ThreadTeam::ThreadTeam(int threads) {
  if (threads == 1 || Crew::current != nullptr) return;
  constexpr int plenty = 256;
  const int cores = usable_cores();
  crew_ = std::make_unique<Crew>(
      std::min({threads > 0 ? threads : cores, std::max(plenty, cores), most_threads()}));
  Crew::current = crew_.get();
}

ThreadTeam::~ThreadTeam() {
  if (crew_) Crew::current = nullptr;
}

void run_in_threads(int tasks, int threads, const Task& run) {
  if (loop_runner != nullptr) return loop_runner->run_(tasks, run);
  const ThreadTeam team(threads);
  if (threads != 1 && tasks > 0) return ThreadTeam::Crew::current->run(tasks, run);
  for (int task = 0; task < tasks; ++task) run(task);
}

LoopRunner::LoopRunner(std::function<void(int, const Task&)> run)
    : run_(std::move(run)), outer_(std::exchange(loop_runner, this)) {}

LoopRunner::~LoopRunner() { loop_runner = outer_; }

}  // namespace quartics
