#include "harness/growth/meter.hpp"

#include <cstdio>
#include <sstream>
#include <string_view>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/system/system.hpp"

namespace quartics::growth {
namespace {

constexpr std::string_view mark = "\nquartics meter: ";

std::int64_t microseconds(const timeval& time) {
  return std::int64_t{time.tv_sec} * 1'000'000 + time.tv_usec;
}

}  // namespace

int run_meter(const char* command) {
  constexpr int cannot_run = 126;
  const pid_t child = ::fork();
  if (child == 0) {
    ::execl("/bin/sh", "sh", "-c", command, nullptr);
    ::_exit(cannot_run);
  }
  int status = 0;
  if (child < 0 || ::waitpid(child, &status, 0) < 0) {
    std::perror("cannot run the solver");
    return cannot_run;
  }
  rusage usage{};
  ::getrusage(RUSAGE_CHILDREN, &usage);
  const std::string line = std::string(mark) +
                           std::to_string(microseconds(usage.ru_utime) + microseconds(usage.ru_stime)) + ' ' +
                           std::to_string(usage.ru_maxrss * bytes_in_a_unit_of_rusage()) + '\n';
  std::fputs(line.c_str(), stderr);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

std::optional<Usage> take_usage(std::string& errors) {
  const std::size_t start = errors.rfind(mark);
  if (start == std::string::npos) return std::nullopt;
  std::istringstream line(errors.substr(start + mark.size()));
  Usage usage;
  if (!(line >> usage.seconds >> usage.peak_bytes)) return std::nullopt;
  usage.seconds /= 1e6;
  errors.erase(start, errors.find('\n', start + 1) + 1 - start);
  return usage;
}

}  // namespace quartics::growth
