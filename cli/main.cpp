#include <csignal>
#include <iostream>
#include <string_view>

#include <fcntl.h>
#include <unistd.h>

#include "cli/command_line.hpp"
#include "core/system/system.hpp"
#include "harness/growth/meter.hpp"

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
  if (argc == 3 && std::string_view(argv[1]) == quartics::cli::meter_flag)
    return quartics::growth::run_meter(argv[2]);
  fill_closed_streams();
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then a failed write like any other
  return quartics::cli::run({argv + 1, argv + argc}, std::cout, std::cerr, isatty(STDERR_FILENO) != 0,
                            quartics::own_program(argv[0]));
}
