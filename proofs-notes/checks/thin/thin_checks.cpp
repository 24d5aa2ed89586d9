#include "proofs-notes/checks/check.hpp"

namespace quartics::checks {

std::vector<Check> thin_checks() { return {}; }

}  // namespace quartics::checks
