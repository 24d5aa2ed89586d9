#include <csignal>
#include <iostream>

#include <fcntl.h>
#include <unistd.h>

#include "cli/command_line.hpp"

namespace {

/// A standard stream that is closed would share its number with the next file that is opened. It gets a file
/// on which each use fails.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

int main(int argc, char** argv) {
  fill_closed_streams();
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then a failed write like any other
  return quartics::cli::run({argv + 1, argv + argc}, std::cout, std::cerr, isatty(STDERR_FILENO) != 0);
}
