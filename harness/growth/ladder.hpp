// Which sizes to time a solver on, and what exponent they show. docs/growth.md gives the rules and their
// reasons.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/stop.hpp"

namespace quartics::growth {

/// What the solver costs on a grid of a few cells.
class StartUp {
 public:
  void add(double seconds);

  /// The least of the readings; 0 before the first.
  double seconds() const { return readings_.empty() ? 0 : readings_.front(); }
  /// How much longer most of them took.
  double spread() const {
    return readings_.empty() ? 0 : readings_[(readings_.size() - 1) * 3 / 4] - seconds();
  }
  std::size_t readings() const { return readings_.size(); }

 private:
  std::vector<double> readings_;  // rising
};

struct Point {
  int side = 0;
  /// The least of its runs, with the start-up.
  double seconds = 0;
  std::uint64_t peak_bytes = 0;
  double optimal_seconds = 0;
};

struct Curve {
  /// By side.
  std::vector<Point> points;
  double start_up_seconds = 0;
  /// Absent when the points do not decide.
  std::optional<double> exponent;
  /// The exponent is that of the points from this side on.
  int first_side = 0;
  /// Why there is no exponent.
  std::string doubt;
};

struct Rules {
  double max_exponent = 2.6;
  int largest_side = 8192;
  /// No run is started that is likely to come near this.
  Seconds timeout{30};
  /// Nor one that is likely to end later than this, from the start.
  Seconds time{60};
};

struct Instruments {
  /// Runs the solver once on the square grid of this side. What it throws passes through.
  std::function<Point(int)> measure;
  /// The time since the start.
  std::function<Seconds()> clock;
  /// Is told how things stand after each run.
  std::function<void(const Curve&)> observe;
};

/// `start_up` gains readings, which serve the next family too.
Curve climb_ladder(const Instruments& instruments, const Rules& rules, StartUp& start_up);

}  // namespace quartics::growth
