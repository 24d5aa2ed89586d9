// From a grid that shows a fault to a small one that still does.
#pragma once

#include <functional>

#include <quartics/quartics.hpp>

namespace quartics::differential {

/// A grid that `fails`, and no longer does when it loses any one row or column or when any two of its symbols
/// merge; of more than 16 symbols, only neighbours in value are tried. It is the last grid for which `fails`
/// returned true, or else `grid`. Every grid that `fails` is asked about starts with the symbol 0, and none
/// is asked about twice. May throw Stopped. Requires: `grid` fails.
Grid shrink(Grid grid, std::function<bool(const Grid&)> fails);

}  // namespace quartics::differential
