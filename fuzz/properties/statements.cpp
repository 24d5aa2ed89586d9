#include "fuzz/properties/properties.hpp"
#include "proofs-notes/audit/catalogue.hpp"
#include "proofs-notes/audit/trial.hpp"

namespace quartics::fuzz {

void check_statements(const Grid& grid, Tally& seen) {
  static const std::vector<checks::Check> catalogue = audit::all_checks();
  const checks::Subject subject(grid);
  for (const checks::Check& check : catalogue) {
    const checks::Evidence evidence = audit::attempt(check.run, subject).evidence;
    const std::string name = "check " + std::string(check.id);
    seen.count(name, evidence.instances());
    seen.peak(name, evidence.observed());
    if (const auto& violation = evidence.violation()) throw Failure(name + " is violated", violation->detail);
  }
}

}  // namespace quartics::fuzz
