#include "cli/command_line.hpp"

#include <cerrno>
#include <cstring>
#include <exception>
#include <ostream>

#include "cli/options/arguments.hpp"
#include "cli/output/ending.hpp"
#include "core/lemma.hpp"

namespace quartics::cli {
namespace {

/// A stream keeps no cause of failure, but nothing has failed since its write did, so errno has it.
void finish_output(std::ostream& out) {
  if (!out.flush()) throw Error(std::string("cannot write the output: ") + std::strerror(errno));
}

}  // namespace

int run(const std::vector<std::string>& args, std::ostream& out, std::ostream& err, bool err_is_terminal,
        const std::string& program) {
  const Console console{.out = out, .err = err, .terminal = err_is_terminal, .program = program};
  try {
    const Status status = dispatch(args, console);
    finish_output(out);
    return static_cast<int>(status);
  } catch (const LemmaViolation& violation) {
    console.tell(violation.what());
    return static_cast<int>(Status::finding);
  } catch (const std::exception& error) {
    console.tell(message_of(error));
  }
  return static_cast<int>(Status::trouble);
}

}  // namespace quartics::cli
