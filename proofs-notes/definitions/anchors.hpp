// The roots at one position: which are anchored there, their skyline (Section 4.4), and which span which
// (Section 3.1).
#pragma once

#include <vector>

#include <quartics/quartics.hpp>

#include "proofs-notes/definitions/periods.hpp"
#include "proofs-notes/definitions/positions.hpp"

namespace quartics::definitions {

/// Every primitive R for which R^{5,5} occurs two heights above and two widths left of `anchor`, sorted.
/// Time: O(n²), and O(n) for each such power, primitive or not.
std::vector<Root> anchored_roots(const Periods& periods, Position anchor);

/// The anchored roots that no other dominates, by rising height and so by falling width.
/// Time: that of `anchored_roots`.
std::vector<Root> skyline(const Periods& periods, Position anchor);

/// Whether S spans T horizontally, for the blocks of these sizes whose top left corner is `corner`: S is
/// narrower than T, and the top 3 · height(S) rows of T^{2,2} exist and are a power of S.
/// Requires: both blocks lie inside the grid.
/// Time: O(height(S) · width(T)).
bool spans_horizontally(const Grid& grid, Position corner, Root s, Root t);

/// The same with rows and columns exchanged.
bool spans_vertically(const Grid& grid, Position corner, Root s, Root t);

}  // namespace quartics::definitions
