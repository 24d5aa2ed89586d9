#include "cli/output/ending.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <exception>
#include <new>
#include <sstream>
#include <system_error>
#include <thread>

#include <unistd.h>

#include "core/system/system.hpp"

namespace quartics::cli {
namespace {

constexpr std::array caught_signals = {SIGINT, SIGTERM, SIGHUP};

std::atomic<int> first_signal = 0;
std::atomic<std::time_t> time_of_first_signal = 0;
std::atomic<int> waking_pipe = -1;

void die_by(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

/// `timeout` and schedulers send a signal twice at once. One that comes later is from somebody who will not
/// wait.
void note_signal(int signal) {
  const int saved_errno = errno;
  if (int none = 0; first_signal.compare_exchange_strong(none, signal)) {
    time_of_first_signal = std::time(nullptr);
    [[maybe_unused]] const auto written = ::write(waking_pipe, "!", 1);
  } else if (time_of_first_signal != 0 && std::time(nullptr) - time_of_first_signal > 2) {
    die_by(signal);
  }
  errno = saved_errno;
}

/// While it lives, the first of the caught signals is passed to `answer` on another thread. Where the system
/// has no thread or pipe to spare, they act as before.
class SignalWatch {
 public:
  explicit SignalWatch(const std::function<void(int)>& answer) {
    if (open_pipe(ends_) != 0) return;
    try {
      thread_ = std::thread([this, answer] {
        char byte = 0;
        while (::read(ends_[0], &byte, 1) < 0 && errno == EINTR) {
        }
        if (first_signal != 0) answer(first_signal);
      });
    } catch (const std::system_error&) {
      return;
    }
    first_signal = 0;
    waking_pipe = ends_[1];
    struct sigaction noting {};
    noting.sa_handler = note_signal;
    noting.sa_flags = SA_RESTART;
    for (std::size_t k = 0; k < caught_signals.size(); ++k) {
      ::sigaction(caught_signals[k], nullptr, &before_[k]);
      const bool under_nohup = caught_signals[k] == SIGHUP && before_[k].sa_handler == SIG_IGN;
      if (!under_nohup) ::sigaction(caught_signals[k], &noting, nullptr);
    }
  }
  SignalWatch(const SignalWatch&) = delete;

  ~SignalWatch() {
    for (std::size_t k = 0; k < caught_signals.size() && thread_.joinable(); ++k)
      ::sigaction(caught_signals[k], &before_[k], nullptr);
    ::close(ends_[1]);
    if (thread_.joinable()) thread_.join();
    ::close(ends_[0]);
  }

 private:
  std::array<int, 2> ends_ = {-1, -1};
  std::array<struct sigaction, caught_signals.size()> before_{};
  std::thread thread_;
};

}  // namespace

Status Ending::run(const std::function<void()>& work, const Conclude& conclude) {
  const SignalWatch watch([&](int signal) { answer(signal, conclude); });
  std::exception_ptr thrown;
  Unfinished unfinished;
  try {
    work();
  } catch (const std::exception& error) {
    thrown = std::current_exception();
    unfinished = {message_of(error), true};
  }
  Status status = Status::trouble;
  update([&] {
    concluded_ = true;
    status = conclude(unfinished);
  });
  if (thrown) std::rethrow_exception(thrown);
  return status;
}

void Ending::update(const std::function<void()>& change) {
  while (first_signal != 0) ::pause();  // until `answer` ends the process
  const std::lock_guard lock(mutex_);
  change();
}

void Ending::answer(int signal, const Conclude& conclude) {
  const std::lock_guard lock(mutex_);
  if (concluded_) return;
  const std::string cause = std::string("stopped by ") + (signal == SIGINT    ? "SIGINT"
                                                          : signal == SIGTERM ? "SIGTERM"
                                                                              : "SIGHUP");
  console_.wipe();
  console_.tell(cause);
  try {
    if (conclude({cause}) == Status::finding) ::_exit(static_cast<int>(Status::finding));
  } catch (const std::exception& error) {
    console_.tell(message_of(error));
  }
  die_by(signal);
  ::_exit(128 + signal);  // the first process of a container outlives its own signals
}

std::string message_of(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) == nullptr) return error.what();
  return "out of memory: the grid or its quartics need more than this process may have";
}

void tell_if_shrinking_ran_out(Seconds limit, const Stopwatch& watch, const Console& console) {
  if (limit == Seconds(0) || watch.elapsed() < limit) return;
  console.tell((std::ostringstream() << "shrinking stopped after " << limit.count()
                                     << " s; --shrink-seconds gives it longer")
                   .str());
}

}  // namespace quartics::cli
