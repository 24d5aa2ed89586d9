// A long run gets its report however it ends: by itself, by an exception, or by SIGINT, SIGTERM or SIGHUP.
#pragma once

#include <exception>
#include <functional>
#include <mutex>
#include <string>

#include "cli/output/console.hpp"
#include "core/stop.hpp"

namespace quartics::cli {

/// Why a run did not get to its end; empty when it did.
struct Unfinished {
  std::string cause;
  /// An exception, and not a signal.
  bool is_error = false;

  explicit operator bool() const { return !cause.empty(); }
};

/// A signal is answered on a thread of its own, since the work may be in a step that takes hours. So the work
/// makes each change to what the report reads through `update`.
class Ending {
 public:
  /// Writes the report and the files.
  using Conclude = std::function<Status(const Unfinished&)>;

  explicit Ending(const Console& console) : console_(console) {}

  /// Runs `work`, and then `conclude` exactly once. What `work` throws is thrown again afterwards. After a
  /// signal the process ends: with status 1 if that is the conclusion, and otherwise by the signal. Requires:
  /// one call at a time in the whole process.
  Status run(const std::function<void()>& work, const Conclude& conclude);

  /// Makes the change, unless a signal has come.
  void update(const std::function<void()>& change);

 private:
  void answer(int signal, const Conclude& conclude);

  const Console& console_;
  std::mutex mutex_;
  bool concluded_ = false;
};

/// The message for an exception that ends a command.
std::string message_of(const std::exception& error);

/// Tells the user if shrinking, which `watch` has timed, used up the time that it had.
void tell_if_shrinking_ran_out(Seconds limit, const Stopwatch& watch, const Console& console);

}  // namespace quartics::cli
