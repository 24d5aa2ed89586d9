// Every check, and the choice that `--only` makes among them.
#pragma once

#include <string>
#include <vector>

#include "proofs-notes/checks/check.hpp"

namespace quartics::audit {

/// In the paper's order.
std::vector<checks::Check> all_checks();

/// The checks that `ids` name, in their own order; all of them when `ids` is empty. The id of an erratum
/// names each check that has it, without the other misprints. Throws Error for an id that names nothing, and
/// for an erratum that has no check, whose entry the message then gives.
std::vector<checks::Check> selected(const std::vector<checks::Check>& checks,
                                    const std::vector<std::string>& ids);

/// The check with this bound in place of its own, or in its weakened form. Neither has a misprint.
checks::Check with_own_bound(checks::Check check, std::int64_t bound);
checks::Check weakened(checks::Check check);

/// The check with this id. Throws Error unless there is one and it has a bound.
checks::Check bounded_check(const std::vector<checks::Check>& checks, const std::string& id);

}  // namespace quartics::audit
