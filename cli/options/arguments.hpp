#pragma once

#include <string>
#include <vector>

#include "cli/output/console.hpp"

namespace quartics::cli {

/// Parses the command line and runs the command that it names. Throws Error on wrong usage.
Status dispatch(const std::vector<std::string>& args, const Console& console);

}  // namespace quartics::cli
