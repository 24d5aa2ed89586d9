// Running checks on many grids.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "harness/differential/grid_source.hpp"
#include "proofs-notes/audit/findings.hpp"

namespace quartics::audit {

/// Is given each change to the findings, and must make it. So it can take a lock first, or look afterwards.
using Updater = std::function<void(const std::function<void()>& change)>;

/// Adds each grid to the findings, in order and as one change, with its witnesses as they were found. The
/// result does not depend on `threads`, the number of grids in hand at once. The source is read in order, by
/// one thread at a time. Requires: threads > 0.
void examine(std::vector<Finding>& findings, const differential::Source& source, int threads,
             const Updater& update);

/// The same, from a fresh finding for each check.
std::vector<Finding> examine(const std::vector<checks::Check>& checks, const differential::Source& source,
                             int threads);

/// Shrinks a witness against the procedure, as `shrunk` does. An exception never stands in for a false
/// conclusion.
void shrink_witness(
    Witness& witness, checks::Procedure procedure,
    const Updater& update = [](const auto& change) { change(); });

}  // namespace quartics::audit
