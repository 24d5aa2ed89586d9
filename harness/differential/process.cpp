#include "harness/differential/process.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <initializer_list>
#include <optional>
#include <thread>
#include <utility>

#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/system/system.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX has it in no header

namespace quartics::differential {
namespace {

void require_no_error(int error) {
  if (error != 0) throw Error(std::string("cannot run the solver: ") + std::strerror(error));
}

template <class Number>
Number succeeded(Number result) {
  require_no_error(result < 0 ? errno : 0);
  return result;
}

/// An open file descriptor.
struct Handle {
  int number = -1;

  explicit Handle(int opened = -1) : number(opened) {}
  Handle(const Handle&) = delete;
  ~Handle() { close(); }
  void close() {
    if (number >= 0) ::close(std::exchange(number, -1));
  }
};

struct Pipe {
  Handle reader;
  Handle writer;

  Pipe() {
    std::array<int, 2> ends{};
    succeeded(open_pipe(ends));
    reader.number = ends[0];
    writer.number = ends[1];
  }

  bool open() const { return reader.number >= 0; }

  /// Appends some of what has arrived. Requires: poll has found the reader ready.
  void read_into(std::string& text) {
    std::array<char, 1 << 16> buffer;
    const auto size = succeeded(::read(reader.number, buffer.data(), buffer.size()));
    text.append(buffer.data(), size);
    if (size == 0) reader.close();
  }
};

/// /bin/sh -c COMMAND, killed and reaped at the end of its scope.
class Shell {
 public:
  /// `streams` become descriptors 0, 1 and so on. A `group` of 0 starts a new one.
  Shell(std::string command, pid_t group, std::initializer_list<int> streams) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int target = 0;
    for (const int stream : streams) posix_spawn_file_actions_adddup2(&actions, stream, target++);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    posix_spawnattr_setpgroup(&attributes, group);
    std::string name = "sh";
    std::string flag = "-c";
    const std::array<char*, 4> arguments = {name.data(), flag.data(), command.data(), nullptr};
    const auto hold = hold_descriptors();
    const int error = posix_spawn(&id_, "/bin/sh", &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    require_no_error(error);
    ::setpgid(id_, group);  // posix_spawn may return before the child has joined, as it does under qemu-user
  }
  Shell(const Shell&) = delete;

  /// The id cannot have been reused, since nothing else reaps the shell.
  ~Shell() {
    ::kill(-id_, SIGKILL);
    ::kill(id_, SIGKILL);
    ::waitpid(id_, nullptr, 0);
  }

  pid_t id() const { return id_; }

  /// Whether it has ended; if so, how is put in `execution`.
  bool ended(Execution& execution) const {
    siginfo_t info{};
    succeeded(::waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT));
    if (info.si_pid == 0) return false;
    execution.end = info.si_code == CLD_EXITED ? Execution::End::exited : Execution::End::signalled;
    execution.code = info.si_status;
    return true;
  }

 private:
  pid_t id_ = 0;
};

/// With SIGCHLD ignored, which a parent can hand down, the system would reap the shell and drop its status.
void keep_exit_statuses() {
  struct sigaction action {};
  if (::sigaction(SIGCHLD, nullptr, &action) == 0 && action.sa_handler == SIG_IGN)
    std::signal(SIGCHLD, SIG_DFL);
}

/// A shell command, for the same line as the solver's, that raises the limit on the stack as judges do. The
/// limit stays finite, so that endless recursion is a crash and does not take the machine's memory. Each
/// thread of a solver reserves as much, so under a limit on the address space it gets only a share of that.
std::string raising_the_stack() {
  constexpr rlim_t ample = 512 << 20;
  rlimit stack{};
  rlimit space{};
  succeeded(::getrlimit(RLIMIT_STACK, &stack));
  succeeded(::getrlimit(RLIMIT_AS, &space));
  const rlim_t wanted = std::min({ample, stack.rlim_max, space.rlim_cur / 32});
  return wanted > stack.rlim_cur ? "ulimit -S -s " + std::to_string(wanted >> 10) + " 2>/dev/null; " : "";
}

/// The time for which this process has been awake. Its owner calls `tick` every millisecond or so, and so a
/// long gap is a suspension, as by Ctrl-Z, during which an answer may have lain unread.
class WakingTime {
 public:
  explicit WakingTime(Seconds longest_gap) : longest_gap_(longest_gap) {}

  void tick() { now_ += std::min(std::exchange(gap_, {}).elapsed(), longest_gap_); }
  Seconds now() const { return now_; }

 private:
  Seconds longest_gap_;
  Stopwatch gap_;
  Seconds now_{0};
};

/// Gathers what a shell prints, and decides when it is over.
class Watch {
 public:
  Watch(Pipe& output, Pipe& errors, Seconds timeout, const std::function<Headway(std::string_view)>& headway)
      : output_(output), errors_(errors), timeout_(timeout), headway_(headway) {}

  Execution until_over(const Shell& shell, std::size_t most_output) {
    // A process that the solver leaves behind may hold its streams open for good.
    constexpr std::chrono::milliseconds grace(50);
    bool ended = false;
    while (execution_.output.size() <= most_output) {
      stop_if_due();
      if (!ended && shell.ended(execution_)) {
        ended = true;
        heard_ = clock_.now();
      }
      if (ended && !output_.open() && !errors_.open()) return std::move(execution_);
      collect();
      if (ended && clock_.now() - heard_ > grace && nothing_to_wait_for()) return std::move(execution_);
      if (!out_of_time()) continue;
      execution_.waited_in_vain = ended;
      return cut_short(ended ? execution_.end : Execution::End::timed_out);
    }
    return cut_short(Execution::End::flooded);
  }

 private:
  /// Waits a moment for either stream.
  void collect() {
    constexpr std::size_t kept_at_each_end = 1 << 20;
    std::array<pollfd, 2> ready = {{{output_.reader.number, POLLIN}, {errors_.reader.number, POLLIN}}};
    const int arrived = ::poll(ready.data(), ready.size(), 1);
    clock_.tick();
    if (arrived <= 0) return;
    std::string& errors = execution_.errors;
    if (ready[1].revents != 0) errors_.read_into(errors);
    if (errors.size() > 3 * kept_at_each_end) errors.erase(kept_at_each_end, kept_at_each_end);
    if (ready[0].revents == 0) return;
    output_.read_into(execution_.output);
    heard_ = clock_.now();
    read_.reset();
  }

  const Headway& so_far() {
    if (!read_) read_ = headway_ ? headway_(execution_.output) : Headway{};
    return *read_;
  }

  bool nothing_to_wait_for() { return !output_.open() || !execution_.succeeded() || so_far().complete; }

  bool out_of_time() {
    if (clock_.now() - start_ <= timeout_) return false;
    if (so_far().answers <= answers_) return true;
    answers_ = so_far().answers;
    start_ = heard_;
    return false;
  }

  Execution cut_short(Execution::End end) {
    execution_.end = end;
    return std::move(execution_);
  }

  Pipe& output_;
  Pipe& errors_;
  Seconds timeout_;
  const std::function<Headway(std::string_view)>& headway_;
  Execution execution_;
  std::optional<Headway> read_;  // of the present output
  WakingTime clock_{std::min(timeout_ / 8, Seconds(0.25))};
  Seconds start_{0};  // of the present timeout
  Seconds heard_{0};
  std::size_t answers_ = 0;  // at `start_`
};

}  // namespace

Execution execute(const std::string& command, std::string_view input, Seconds timeout,
                  std::size_t most_output, const std::function<Headway(std::string_view)>& headway) {
  keep_exit_statuses();
  // A file, unlike a pipe, neither blocks nor raises SIGPIPE when nobody reads it.
  const Handle file(succeeded(open_scratch_file()));
  for (std::size_t done = 0; done < input.size();) {
    done += succeeded(::pwrite(file.number, input.data() + done, input.size() - done, done));
  }
  // The group's leader waits on a pipe that only this process holds open, so no signal handler is needed.
  const Pipe lifeline;
  const Shell leader("read -r line; kill -s KILL 0", 0, {lifeline.reader.number});
  Pipe output;
  Pipe errors;
  const Shell shell(raising_the_stack() + command, leader.id(),
                    {file.number, output.writer.number, errors.writer.number});
  output.writer.close();
  errors.writer.close();
  Execution execution = Watch(output, errors, timeout, headway).until_over(shell, most_output);
  // A scheduler signals each process of a job in turn. If ours is to come, the solver must not be blamed
  // first.
  if (execution.signal() == SIGTERM || execution.signal() == SIGINT || execution.signal() == SIGHUP)
    std::this_thread::sleep_for(std::chrono::milliseconds(250));
  return execution;
}

}  // namespace quartics::differential
