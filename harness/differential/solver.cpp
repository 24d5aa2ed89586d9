#include "harness/differential/solver.hpp"

#include <exception>
#include <new>
#include <typeinfo>

namespace quartics::differential {

std::variant<Result, Breakdown> outcome_of(const Algorithm& algorithm, const Grid& grid,
                                           const Options& options) {
  try {
    return algorithm.find(grid, options);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const Stopped&) {
    throw;
  } catch (const std::exception& error) {
    const std::string_view message = error.what();
    const std::string_view first_line = message.substr(0, message.find('\n'));
    return Breakdown{.cause = "threw: " + std::string(first_line),
                     .kind = typeid(error).name(),
                     .detail = std::string(message.substr(first_line.size()))};
  } catch (...) {
    return Breakdown{"threw something other than a std::exception", "threw"};
  }
}

Solver as_solver(const Algorithm& algorithm) {
  const auto solve = [algorithm](const Grid& grid, std::uint64_t) -> Answer {
    const auto outcome = outcome_of(algorithm, grid, {});
    if (const auto* breakdown = std::get_if<Breakdown>(&outcome)) return *breakdown;
    std::vector<Fragment> list;
    for (const Quartic& q : std::get<Result>(outcome).quartics)
      list.push_back({q.row, q.col, q.height, q.width});
    return list;
  };
  return {algorithm.name, solve, algorithm.affords};
}

}  // namespace quartics::differential
