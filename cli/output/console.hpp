// Where a command writes, and how it ends.
#pragma once

#include <chrono>
#include <ostream>
#include <string>
#include <string_view>

namespace quartics::cli {

enum class Status {
  fine = 0,
  finding = 1,  ///< a disagreement or a violated statement
  trouble = 2,  ///< wrong usage, bad input, a limit or a failed write
};

struct Console {
  std::ostream& out;
  std::ostream& err;
  /// Whether `err` is a terminal, the only place for progress.
  bool terminal = false;
  /// Work that ends sooner shows no progress.
  std::chrono::milliseconds patience{500};
  /// What starts `quartics` again; empty where the command runs inside another program.
  std::string program;

  /// One line on `err`, under the program's name.
  void tell(std::string_view message) const { err << "quartics: " << message << '\n'; }

  /// Takes a line of progress off the terminal.
  void wipe() const {
    if (terminal) err << "\r\033[K\r" << std::flush;
  }
};

}  // namespace quartics::cli
