// The pictures of `quartics render`.
#pragma once

#include <span>

#include "cli/render/page.hpp"
#include "cli/render/selection.hpp"
#include "optimized/explain_anchor.hpp"

namespace quartics::render {

/// These two show only the part of the grid that the filter's `within` names.
/// Requires: it lies inside the grid.
Drawing draw_quartics(const Subject& subject, const Result& result, const Selection& selection);
Drawing draw_runs(const Subject& subject, std::span<const Run2D> runs, const Selection& selection);

/// How many distinct quartics there are of each height and width.
Drawing draw_heat_map(const Subject& subject, const Result& result, const Filter& filter);

/// Each R^{5,5} at the anchor, and the points g(R) with their skyline.
Drawing draw_anchor(const Subject& subject, const optimized::AnchorRoots& anchor);

}  // namespace quartics::render
