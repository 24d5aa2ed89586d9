// Rung k of the ladder is the side 2^(k/2). The *net* time of a run is its time less the start-up, and is
// *clear* when it stands out from the noise in that.
#include "harness/growth/ladder.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace quartics::growth {
namespace {

constexpr int tiny_side = 4;
constexpr int first_rung = 8;
/// The exponent is that of the last rungs, over which the side grows fourfold.
constexpr int rungs_in_a_fit = 4;
/// Below this side a cubic term can hide, so smaller grids can fail a solver but not pass it.
constexpr int least_side_to_pass = 512;
/// A fit that reaches either of these needs no larger grid.
constexpr int ample_side = 4096;
constexpr double ample_seconds = 1.5;

int side_of(int rung) { return static_cast<int>(std::lround(std::exp2(rung / 2.0))); }

struct Fit {
  int points = 0;
  int first_rung = 0;
  /// The rungs from the first point to the last.
  int span = 0;
  double slope = 0;

  bool is_sound() const { return points >= 3 && span >= 2; }
};

class Ladder {
 public:
  Ladder(const Instruments& instruments, const Rules& rules, StartUp& start_up)
      : instruments_(instruments), rules_(rules), start_up_(start_up) {}

  Curve run() {
    do {
      read_start_up();
    } while (start_up_.readings() < 5 && instruments_.clock() < rules_.time / 4);
    for (int rung = first_rung; side_of(rung) <= rules_.largest_side && rung > 0; rung = next_rung())
      measure(rung);
    // Noise only ever adds time, so the least of more runs is nearer the truth.
    for (int pass = 0;
         pass < 4 && !points_.empty() && wants_another_pass(pass) && has_time_for(cost_of_a_pass()); ++pass) {
      read_start_up();
      for (int rung = top(); rung >= std::max(top() - rungs_in_a_fit, first_rung); --rung) {
        if (!points_.contains(rung) || is_clear(rung)) measure(rung);
      }
    }
    return judged();
  }

 private:
  int top() const { return points_.rbegin()->first; }
  double net(int rung) const { return std::max(0.0, points_.at(rung).seconds - start_up_.seconds()); }
  double least_clear() const { return std::max({0.01, 4 * start_up_.spread(), start_up_.seconds() / 4}); }
  bool is_clear(int rung) const { return net(rung) >= least_clear(); }
  bool has_time_for(Seconds more) const { return instruments_.clock() + more <= rules_.time; }

  void read_start_up() {
    const Seconds before = instruments_.clock();
    start_up_.add(instruments_.measure(tiny_side).seconds);
    wait_to_start_ = instruments_.clock() - before;
  }

  void measure(int rung) {
    const Seconds before = instruments_.clock();
    const Point point = instruments_.measure(side_of(rung));
    waits_[rung] = instruments_.clock() - before;
    Point& kept = points_.try_emplace(rung, point).first->second;
    kept.seconds = std::min(kept.seconds, point.seconds);
    // No grid costs less than starting does.
    if (point.seconds < start_up_.seconds()) start_up_.add(point.seconds);
    instruments_.observe(so_far());
  }

  /// Least squares on the logarithms, over the last points that are clear.
  Fit fit() const {
    Fit line;
    double x = 0, y = 0, xx = 0, xy = 0;
    for (auto point = points_.rbegin();
         point != points_.rend() && point->first >= top() - rungs_in_a_fit && is_clear(point->first);
         ++point) {
      const double log_side = std::log(point->second.side);
      const double log_time = std::log(net(point->first));
      x += log_side;
      y += log_time;
      xx += log_side * log_side;
      xy += log_side * log_time;
      line = {line.points + 1, point->first, top() - point->first};
    }
    if (line.points > 1) line.slope = (line.points * xy - x * y) / (line.points * xx - x * x);
    return line;
  }

  bool is_high_enough() const {
    const Point& last = points_.at(top());
    const Fit line = fit();
    if (line.span < 3) return false;
    if (last.side < least_side_to_pass && line.slope < rules_.max_exponent + 0.5) return false;
    return last.side >= ample_side || std::max(net(top()), last.optimal_seconds) >= ample_seconds;
  }

  /// Or 0 when the climb is over. While runs are short it takes several rungs at once.
  int next_rung() {
    if (is_high_enough()) return 0;
    const double seconds = net(top()) + start_up_.spread();
    const double longest = std::max(seconds, points_.at(top()).optimal_seconds);
    int step = seconds < 0.01 && side_of(top()) <= 64             ? 4
               : longest < 0.4 && side_of(top()) < ample_side / 2 ? 2
                                                                  : 1;
    while (step > 1 && side_of(top() + step) > rules_.largest_side) --step;
    const double growth = std::exp2(step / 2.0 * std::clamp(fit().slope, 2.5, 6.0));
    if (side_of(top() + step) > rules_.largest_side) return 0;
    if (Seconds(start_up_.seconds() + growth * seconds) > rules_.timeout / 2) {
      limit_ = "a larger grid would come near the --timeout";
    } else if (!has_time_for(wait_to_start_ +
                             growth * std::max(waits_.at(top()) - wait_to_start_, Seconds(0)))) {
      limit_ = "the --minutes leave no time for a larger grid";
    } else {
      return top() + step;
    }
    return 0;
  }

  /// A failure is always measured twice, and so is anything near the limit.
  bool wants_another_pass(int pass) const {
    const Fit line = fit();
    if (!line.is_sound()) return pass == 0 && is_clear(top());
    const double above = line.slope - rules_.max_exponent;
    return above > -0.3 && (pass == 0 || above < 0.25);
  }

  /// Each rung down takes at most half as long.
  Seconds cost_of_a_pass() const { return 2 * waits_.at(top()) + rungs_in_a_fit * wait_to_start_; }

  Curve so_far() const {
    Curve curve{.start_up_seconds = start_up_.seconds(), .doubt = "the run ended first"};
    for (const auto& entry : points_) curve.points.push_back(entry.second);
    return curve;
  }

  Curve judged() const {
    Curve curve = so_far();
    const Fit line = fit();
    const std::string side = std::to_string(points_.empty() ? rules_.largest_side : side_of(top()));
    if (!line.is_sound()) {
      curve.doubt = "up to side " + side + ", too few runs stand out from the solver's start-up; " + limit_;
    } else if (side_of(top()) < least_side_to_pass && line.slope <= rules_.max_exponent) {
      curve.doubt = "it got to side " + side + ", and a pass takes " + std::to_string(least_side_to_pass) +
                    "; " + limit_;
    } else {
      curve.doubt.clear();
      curve.exponent = line.slope;
      curve.first_side = side_of(line.first_rung);
    }
    return curve;
  }

  const Instruments& instruments_;
  const Rules& rules_;
  StartUp& start_up_;
  std::map<int, Point> points_;   // by rung
  std::map<int, Seconds> waits_;  // what the latest run of each took on the clock, with all our own work
  Seconds wait_to_start_{0};
  std::string limit_ = "the --size or the memory allows no larger grid";
};

}  // namespace

void StartUp::add(double seconds) { readings_.insert(std::ranges::upper_bound(readings_, seconds), seconds); }

Curve climb_ladder(const Instruments& instruments, const Rules& rules, StartUp& start_up) {
  return Ladder(instruments, rules, start_up).run();
}

}  // namespace quartics::growth
