// What an audit found, for people.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

#include "proofs-notes/audit/findings.hpp"
#include "proofs-notes/audit/maximize.hpp"

namespace quartics::audit {

/// The lines that stand for a grid in a report.
using GridText = std::function<std::string(const Grid&)>;

/// Each witness, then a table of verdicts, then the bounds that were never at risk, the stand-ins, and the
/// checks that left out any grid.
void write_findings(std::ostream& out, const std::vector<Finding>& findings, const GridText& text_of);

/// One line on the quantity, then the grid.
void write_peak(std::ostream& out, const checks::Check& check, const Peak& peak, const GridText& text_of);

}  // namespace quartics::audit
