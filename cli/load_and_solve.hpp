// From a file to its quartics, with the notes, warnings and progress that the user sees on the way.
#pragma once

#include <string>
#include <vector>

#include "cli/options/common_options.hpp"
#include "cli/output/console.hpp"
#include "core/grid.hpp"

namespace quartics::cli {

/// Reads a file, or standard input for "-", and passes on the reader's notes.
io::Input load_input(const std::string& file, const CommonOptions& common, const Console& console);

/// Throws Error unless the grid holds the fragment, which the message calls `what`.
void require_inside(const Grid& grid, const Fragment& part, const std::string& what);

/// Runs the chosen algorithm, with a watch on its memory and with progress.
Result solve(const Grid& grid, const CommonOptions& common, const Console& console, bool count_only);

/// Likewise finds the 2D runs.
std::vector<Run2D> solve_runs(const Grid& grid, const CommonOptions& common, const Console& console);

}  // namespace quartics::cli
