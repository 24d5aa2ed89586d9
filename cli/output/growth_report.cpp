#include "cli/output/growth_report.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

#include "cli/output/json.hpp"
#include "cli/output/junit.hpp"
#include "cli/output/picture_file.hpp"
#include "cli/render/views/plot.hpp"

namespace quartics::cli {
namespace {

using growth::Outcome;
using growth::Verdict;

std::string with_decimals(double number, int decimals) {
  return (std::ostringstream() << std::fixed << std::setprecision(decimals) << number).str();
}

std::string exponent_of(const Outcome& outcome) {
  return outcome.curve.exponent ? with_decimals(*outcome.curve.exponent, 2) : "-";
}

std::string table_line(int name_width, const std::vector<std::string>& fields) {
  std::ostringstream line;
  line << std::left << std::setw(name_width) << fields.front() << std::right;
  for (std::size_t k = 1; k + 1 < fields.size(); ++k) line << std::setw(12) << fields[k];
  line << "  " << fields.back() << '\n';
  return line.str();
}

/// The figures are those of its largest grid.
std::vector<std::string> fields_of(const Outcome& outcome) {
  const growth::Curve& curve = outcome.curve;
  const std::string verdict(name_of(outcome.verdict));
  if (curve.points.empty()) return {outcome.series.name, "-", "-", "-", "-", "-", verdict};
  const growth::Point& last = curve.points.back();
  return {outcome.series.name,
          exponent_of(outcome),
          (curve.exponent ? std::to_string(curve.first_side) + '-' : "") + std::to_string(last.side),
          in_three_digits(last.seconds),
          in_three_digits(last.optimal_seconds),
          in_three_digits(static_cast<double>(last.peak_bytes) / last.side / last.side),
          verdict};
}

render::Drawing plot_of(const std::vector<Outcome>& outcomes, double max_exponent) {
  render::Plot plot{.title = "Processor seconds by the side of the grid",
                    .legend = {"the solver, less its start-up", "optimal",
                               (std::ostringstream() << "the limit, n^" << max_exponent).str()}};
  for (const Outcome& outcome : outcomes) {
    render::Panel& panel = plot.panels.emplace_back(render::Panel{
        outcome.series.name + ": " +
        (outcome.curve.exponent ? "n^" + exponent_of(outcome) : std::string(name_of(outcome.verdict)))});
    for (const growth::Point& point : outcome.curve.points) {
      const double net = point.seconds - outcome.curve.start_up_seconds;
      panel.curves[0].push_back({1.0 * point.side, net});
      panel.curves[1].push_back({1.0 * point.side, point.optimal_seconds});
      if (point.side != outcome.curve.first_side) continue;
      const double last_side = outcome.curve.points.back().side;
      panel.curves[2] = {{1.0 * point.side, net},
                         {last_side, net * std::pow(last_side / point.side, max_exponent)}};
    }
  }
  return render::draw_plot(plot);
}

}  // namespace

std::string in_three_digits(double number) {
  return with_decimals(number, number >= 100   ? 0
                               : number >= 10  ? 1
                               : number >= 1   ? 2
                               : number >= 0.1 ? 3
                                               : 4);
}

GrowthReport::GrowthReport(const GrowthOptions& options, const std::vector<growth::Series>& all,
                           const CommonOptions& common, const Console& console)
    : options_(options),
      console_(console),
      json_(common.json()),
      outputs_({{"--plot", options.plot}, {"--junit", options.junit}, {"--save", options.save}}, {}, common,
               console),
      name_width_(6) {
  for (const growth::Series& series : all) {
    outcomes_.push_back({series, {.doubt = "the run ended first"}});
    name_width_ = std::max(name_width_, static_cast<int>(series.name.size()));
  }
}

void GrowthReport::finish(std::size_t k, const Outcome& outcome) {
  if (options_.save && outcome.fault && !has_wrong_answer())
    outputs_.draft(*options_.save, to_text(outcome.fault->grid));
  outcomes_[k] = outcome;
  if (options_.junit) outputs_.draft(*options_.junit, junit());
  if (json_) return;
  if (k == 0)
    outputs_.print(table_line(
        name_width_, {"family", "exponent", "sides", "seconds", "optimal", "bytes/cell", "verdict"}));
  outputs_.print(table_line(name_width_, fields_of(outcome)));
}

void GrowthReport::update(const growth::Slowest& slowest) {
  if (options_.save && (!slowest_ || slowest_->grid != slowest.grid))
    outputs_.draft(*options_.save, to_text(slowest.grid));
  slowest_ = slowest;
}

std::size_t GrowthReport::count(Verdict verdict) const {
  return std::ranges::count(outcomes_, verdict, &Outcome::verdict);
}

const Outcome* GrowthReport::first_wrong() const {
  const auto wrong = std::ranges::find(outcomes_, Verdict::wrong, &Outcome::verdict);
  return wrong == outcomes_.end() ? nullptr : &*wrong;
}

/// In one line. Requires: it does not pass.
std::string GrowthReport::cause_of(const Outcome& outcome) const {
  if (outcome.fault)
    return "at side " + std::to_string(outcome.fault->grid.rows()) + ", " +
           in_one_line(outcome.fault->mismatch);
  if (outcome.verdict == Verdict::undecided) return outcome.curve.doubt;
  return (std::ostringstream() << "the time grows like n^" << exponent_of(outcome) << ", and the limit is n^"
                               << options_.max_exponent)
      .str();
}

/// What follows the cause.
std::string GrowthReport::details_of(const Outcome& outcome) const {
  if (!outcome.fault) return "";
  const std::string side = std::to_string(outcome.fault->grid.rows());
  std::vector<std::string> words = {"quartics", "generate", outcome.series.family,
                                    "--rows",   side,       "--cols",
                                    side,       "--seed",   std::to_string(options_.seed)};
  if (outcome.series.damage != generators::Damage::none)
    words.insert(words.end(), {"--damage", std::string(name_of(outcome.series.damage))});
  return outcome.fault->mismatch.detail + "\nrepeat with: " + shell_command(words) + " | " +
         shell_command({"quartics", "diff", "-", "--against", options_.against, "--timeout",
                        (std::ostringstream() << options_.timeout).str()});
}

std::string GrowthReport::junit() const {
  using State = JunitCase::State;
  std::vector<JunitCase> cases;
  for (const Outcome& outcome : outcomes_) {
    JunitCase& tested = cases.emplace_back(JunitCase{.name = outcome.series.name, .time = outcome.took});
    for (const growth::Point& point : outcome.curve.points)
      tested.output += "side " + std::to_string(point.side) + ": " + in_three_digits(point.seconds) + " s\n";
    tested.output += "exponent: " + exponent_of(outcome);
    if (outcome.verdict == Verdict::passes) continue;
    tested.state = outcome.verdict == Verdict::undecided ? State::error : State::failure;
    tested.type = name_of(outcome.verdict);
    tested.message = cause_of(outcome);
    tested.details = tested.message + details_of(outcome);
  }
  if (slowest_ && slowest_->mismatch)
    cases.push_back({.name = "the search for the slowest grid",
                     .state = State::failure,
                     .type = "wrong",
                     .message = in_one_line(*slowest_->mismatch),
                     .details = slowest_->description});
  return junit_xml("growth", cases, watch_.elapsed());
}

std::string GrowthReport::conclusion(const std::optional<std::string>& saved_in) const {
  std::ostringstream text;
  const Outcome* const wrong = first_wrong();
  for (const Outcome& outcome : outcomes_) {
    if (outcome.verdict != Verdict::passes)
      text << outcome.series.name << ": " << cause_of(outcome) << details_of(outcome) << '\n';
    if (&outcome == wrong && saved_in) text << pointer_to(*saved_in) << '\n';
  }
  if (slowest_) {
    text << (slowest_->mismatch ? "the last of " : "the slowest of ") << slowest_->rounds << " grids of side "
         << slowest_->grid.rows() << ": " << slowest_->description << "\n  ";
    if (slowest_->mismatch) {
      text << in_one_line(*slowest_->mismatch) << slowest_->mismatch->detail;
    } else {
      text << "solver takes " << in_three_digits(slowest_->seconds) << " s, and optimal "
           << in_three_digits(slowest_->optimal_seconds) << " s";
    }
    text << "\n  " << (saved_in ? pointer_to(*saved_in) : "--save FILE writes the grid") << '\n';
  }
  text << outcomes_.size() << (outcomes_.size() == 1 ? " family: " : " families: ") << count(Verdict::passes)
       << " within n^" << options_.max_exponent << ", " << count(Verdict::too_steep) << " too steep, "
       << count(Verdict::wrong) << " wrong, " << count(Verdict::undecided) << " undecided\n";
  return text.str();
}

Status GrowthReport::conclude(const Unfinished& unfinished) {
  std::optional<std::string> saved_in;
  if (slowest_) saved_in = outputs_.save(options_.save, slowest_->grid);
  if (const Outcome* const wrong = first_wrong())
    saved_in = outputs_.save(options_.save, wrong->fault.value().grid);
  if (options_.junit) outputs_.write(*options_.junit, junit());
  if (options_.plot)
    outputs_.write(*options_.plot, picture_bytes(plot_of(outcomes_, options_.max_exponent),
                                                 picture_format("--plot", *options_.plot)));
  if (json_) {
    std::ostringstream text;
    write_growth_json(text, outcomes_, slowest_, options_.max_exponent, unfinished.cause);
    outputs_.print(text.str());
  } else {
    outputs_.print(conclusion(saved_in));
  }
  if (has_wrong_answer() || count(Verdict::too_steep) > 0 || (slowest_ && slowest_->mismatch))
    return outputs_.finish(Status::finding);
  if (count(Verdict::undecided) == 0) return outputs_.finish(Status::fine);
  if (!unfinished) console_.tell("not every family reached sizes that decide, so this is no pass");
  return outputs_.finish(Status::trouble);
}

}  // namespace quartics::cli
