// The protocol of `diff --against`; docs/testing.md describes it.
#pragma once

#include <string>

#include "harness/differential/solver.hpp"

namespace quartics::differential {

/// One start of a program for each grid, or for many.
enum class Protocol { single, batch };

/// What a program reads when it is asked about this grid alone.
std::string solver_input(const Grid& grid, Protocol protocol);

/// The solver that runs a shell command. `timeout` is for each grid. `edit_errors` sees its standard error
/// first.
Solver program_solver(const std::string& command, Seconds timeout, Protocol protocol = Protocol::single,
                      std::function<void(std::string&)> edit_errors = {});

}  // namespace quartics::differential
