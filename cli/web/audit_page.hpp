// An audit as one web page, with no script and no reference to another file.
#pragma once

#include <string>
#include <vector>

#include "proofs-notes/audit/findings.hpp"

namespace quartics::web {

/// `command` repeats the audit, or is empty. So is `shortfall`, unless it says why the audit is not whole.
std::string audit_page(const std::vector<audit::Finding>& findings, const std::string& command,
                       const std::string& shortfall);

}  // namespace quartics::web
