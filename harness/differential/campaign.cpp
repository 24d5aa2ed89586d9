#include "harness/differential/campaign.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/grid.hpp"
#include "core/progress.hpp"
#include "harness/differential/in_order.hpp"

namespace quartics::differential {
namespace {

class Walk {
 public:
  Walk(const Source& source, const Course& course) : source_(source), course_(course) {}

  Campaign side_by_side(const Judge& judge, int threads) && {
    struct Case {
      std::uint64_t number;
      Comparison comparison;
    };
    run_in_order(
        static_cast<int>(std::min<std::uint64_t>(threads, source_.count)),
        [&](std::uint64_t k) { return may_start(k) ? std::optional(Case{k}) : std::nullopt; },
        [&](Case& each) {
          show_progress(each.number);
          const ProgressListener algorithms_muted;
          each.comparison = judge(source_.grid(each.number));
        },
        [&](Case& each) { return enter(std::move(each.comparison)); });
    return std::move(campaign_);
  }

  Campaign in_batches(const BatchJudge& judge) && {
    while (!campaign_.failure && may_start(campaign_.summary.cases())) {
      for (Comparison& comparison : judge(batch_from(campaign_.summary.cases())))
        enter(std::move(comparison));
    }
    return std::move(campaign_);
  }

 private:
  /// Takes the comparison of the next case, and returns whether it passed.
  bool enter(Comparison comparison) {
    const std::uint64_t k = campaign_.summary.cases();
    campaign_.summary.add(comparison);
    if (course_.observe) course_.observe(k, comparison);
    if (comparison.verdict() != Verdict::disagree) return true;
    campaign_.failure = Failure{source_.label(k), source_.grid(k), std::move(comparison)};
    return false;
  }

  /// Against the clock, a batch grows from a few grids, and holds no more than the pace so far leaves time
  /// for.
  std::vector<Grid> batch_from(std::uint64_t first) const {
    show_progress(first);
    auto most = static_cast<double>(source_.count - first);
    if (course_.time) {
      const double room = std::min(3.0, *course_.time / watch_.elapsed() - 1);
      most = std::min(most, first == 0 ? 8 : std::max(1.0, room * static_cast<double>(first)));
    }
    std::vector<Grid> grids;
    for (std::size_t cells = 0;
         static_cast<double>(grids.size()) < most && !is_full_batch(grids.size(), cells);)
      cells += grids.emplace_back(source_.grid(first + grids.size())).cells().size();
    return grids;
  }

  bool may_start(std::uint64_t k) const {
    return k < source_.count && (k == 0 || !course_.time || watch_.elapsed() < *course_.time);
  }

  void show_progress(std::uint64_t k) const {
    const auto whole = [](auto number) { return static_cast<std::int64_t>(std::min<double>(number, 1e18)); };
    report_progress(course_.time
                        ? Progress{"seconds", whole(watch_.elapsed().count()), whole(course_.time->count())}
                        : Progress{"grids", whole(k), whole(source_.count)});
  }

  const Source& source_;
  const Course& course_;
  Stopwatch watch_;
  Campaign campaign_;
};

}  // namespace

void Summary::add(const Comparison& comparison) {
  ++(comparison.verdict() == Verdict::not_compared ? skipped : compared);
  if (comparison.thick > 0) ++with_thick;
  if (comparison.verdict() == Verdict::disagree) ++disagreed;
  for (const std::string& name : comparison.skipped) ++too_large_for[name];
}

Campaign run_campaign(const Source& source, const Judge& judge, int threads, const Course& course) {
  return Walk(source, course).side_by_side(judge, threads);
}

Campaign run_campaign(const Source& source, const BatchJudge& judge, const Course& course) {
  return Walk(source, course).in_batches(judge);
}

}  // namespace quartics::differential
