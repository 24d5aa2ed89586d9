#include "harness/growth/growth.hpp"

#include <array>
#include <map>
#include <utility>

#include "harness/generators/families.hpp"

namespace quartics::growth {

Series::Series(std::string written) : name(std::move(written)), family(name.substr(0, name.find('+'))) {
  generators::family(family);
  if (family == name) return;
  std::string known;
  for (const generators::Damage kind : generators::damages) {
    if (name.substr(family.size() + 1) == generators::name_of(kind)) damage = kind;
    known.append(known.empty() ? "" : ", ").append(generators::name_of(kind));
  }
  if (damage == generators::Damage::none)
    throw Error("unknown damage in '" + name + "'; the kinds are " + known);
}

Grid Series::grid(int side, std::uint64_t seed) const {
  return generators::generate(family, side, side, seed, damage);
}

std::vector<std::string> usual_series() {
  return {"unary", "noise", "fibonacci", "staircase", "sixth-powers", "ruler", "fibonacci+diagonal", "dust"};
}

std::string_view name_of(Verdict verdict) {
  constexpr std::array names = {"passes", "too steep", "wrong", "undecided"};
  return names[static_cast<std::size_t>(verdict)];
}

Outcome Examiner::examine(const Series& series, std::size_t left,
                          const std::function<void(const Outcome&)>& observe) {
  Rules rules = rules_;
  // Most series need less than their share, so each may take up to twice that.
  rules.time = (rules_.time - watch_.elapsed()) * 2 / (left + 1);
  Outcome outcome{series};
  if (rules.time <= Seconds(0)) {
    outcome.curve.doubt = "the --minutes were used up";
    return outcome;
  }
  const Stopwatch watch;
  std::map<int, Reference> references;
  const auto measure = [&](int side) {
    Grid grid = series.grid(side, seed_);
    const Reference& reference = references.try_emplace(side, grid).first->second;
    Trial trial = try_solver(command_, rules.timeout, grid, reference);
    if (trial.mismatch) throw Fault{std::move(grid), std::move(*trial.mismatch)};
    return Point{side, trial.usage.seconds, trial.usage.peak_bytes, reference.seconds};
  };
  const auto keep = [&](const Curve& curve) {
    outcome.curve = curve;
    outcome.took = watch.elapsed();
    observe(outcome);
  };
  try {
    outcome.curve = climb_ladder({measure, [&] { return watch.elapsed(); }, keep}, rules, start_up_);
    if (const std::optional<double> exponent = outcome.curve.exponent)
      outcome.verdict = *exponent > rules.max_exponent ? Verdict::too_steep : Verdict::passes;
  } catch (Fault& fault) {
    outcome.verdict = Verdict::wrong;
    outcome.curve.doubt.clear();
    outcome.fault = std::move(fault);
  }
  outcome.took = watch.elapsed();
  return outcome;
}

}  // namespace quartics::growth
