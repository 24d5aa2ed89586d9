// How a user's solver grows on some families, and the grid on which it is slowest.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/generators/damage.hpp"
#include "harness/growth/ladder.hpp"
#include "harness/growth/trial.hpp"

namespace quartics::growth {

/// A family, perhaps damaged.
struct Series {
  /// From a name such as "ruler" or "fibonacci+diagonal". Throws Error for an unknown one.
  explicit Series(std::string written);

  Grid grid(int side, std::uint64_t seed) const;

  std::string name;
  std::string family;
  generators::Damage damage = generators::Damage::none;
};

/// Between them they are hard for each way to solve the problem that we know.
std::vector<std::string> usual_series();

/// A grid on which the solver gave no right answer.
struct Fault {
  Grid grid;
  differential::Mismatch mismatch;
};

enum class Verdict { passes, too_steep, wrong, undecided };
std::string_view name_of(Verdict verdict);

struct Outcome {
  Series series;
  Curve curve;
  Verdict verdict = Verdict::undecided;
  std::optional<Fault> fault;
  Seconds took{0};
};

struct Slowest {
  /// The name of a series, or a texture in words.
  std::string description;
  Grid grid;
  /// With the start-up.
  double seconds = 0;
  double optimal_seconds = 0;
  std::uint64_t rounds = 0;
  /// A wrong answer on that grid, which ends the search.
  std::optional<differential::Mismatch> mismatch;
};

class Examiner {
 public:
  /// Requires: the command is as for `try_solver`.
  Examiner(std::string command, Rules rules, std::uint64_t seed)
      : command_(std::move(command)), rules_(rules), seed_(seed) {}

  /// The time of the rules is for all series together, of which `left` are to come, this one included.
  /// `observe` is told how things stand after each run.
  Outcome examine(const Series& series, std::size_t left, const std::function<void(const Outcome&)>& observe);

  /// A climb over textures, which starts from the series. All its grids have one side, the least at which one
  /// of the `outcomes` took long enough to tell.
  Slowest find_slowest(const std::vector<Outcome>& outcomes, Seconds time,
                       const std::function<void(const Slowest&)>& observe) const;

 private:
  std::string command_;
  Rules rules_;
  std::uint64_t seed_;
  StartUp start_up_;
  Stopwatch watch_;
};

}  // namespace quartics::growth
