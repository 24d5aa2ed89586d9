// Running a shell command that may misbehave in any way.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "harness/differential/solver.hpp"

namespace quartics::differential {

struct Execution {
  enum class End { exited, signalled, timed_out, flooded };
  End end = End::exited;
  /// The exit status, or the number of the signal.
  int code = 0;
  std::string output;
  /// Standard error, without the middle of a very long one.
  std::string errors;
  /// Whether the shell ended in time, and the rest of the time went by in waiting for more output.
  bool waited_in_vain = false;

  bool succeeded() const { return end == End::exited && code == 0; }
  /// The signal that ended the shell or, by the shell's account, its command; otherwise 0.
  int signal() const {
    return end == End::signalled ? code : end == End::exited && code > 128 ? code - 128 : 0;
  }
};

/// What the output so far amounts to.
struct Headway {
  /// Each new answer starts the timeout anew.
  std::size_t answers = 0;
  /// Whether nothing more is expected.
  bool complete = true;
};

/// Runs `command` under /bin/sh in a process group of its own, with no signal ignored or blocked, and with a
/// large stack. Output that other processes deliver after the shell has ended is awaited until they close it,
/// or until it is complete. The whole group is then killed, as it is after `timeout`, after `most_output`
/// bytes, and when this process dies for any reason. Time for which this process is suspended does not count.
/// Throws Error when the system cannot start it, and may throw Stopped.
Execution execute(const std::string& command, std::string_view input, Seconds timeout,
                  std::size_t most_output, const std::function<Headway(std::string_view)>& headway = {});

}  // namespace quartics::differential
