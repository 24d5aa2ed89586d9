#include "harness/differential/batch.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/parallel.hpp"
#include "core/progress.hpp"

namespace quartics::differential {
namespace {

struct Fault {
  std::size_t question;
  Mismatch mismatch;
};

/// Output cannot be trusted to show the grid at fault: a crash loses what was buffered, and an answer that is
/// left out shifts the others. So a grid is blamed only when it fails on its own.
class Tracer {
 public:
  explicit Tracer(const Solver& solver) : solver_(solver) {}

  void add(const Grid& grid, const Result& expected) {
    questions_.push_back({&grid, expected.distinct()});
    expected_.push_back(&expected);
  }

  /// Among the questions [begin, end).
  std::optional<Fault> find_fault(std::size_t begin, std::size_t end) const {
    std::optional<Fault> fault = ask(begin, end);
    if (!fault || end - begin == 1) return fault;
    if (auto alone = ask(fault->question, fault->question + 1)) return alone;

    // Parts that pass cost a start each, and one that hangs costs a timeout. So there are many.
    constexpr std::size_t parts = 16;
    const std::size_t each = (end - begin + parts - 1) / parts;
    const Stopwatch watch;
    for (std::size_t first = begin; first < end; first += each) {
      if (auto in_part = find_fault(first, std::min(first + each, end))) return in_part;
    }
    // A solver that holds its answers back until the end may just have had more grids than fit in one
    // timeout.
    if (fault->mismatch.timed_out() && watch.elapsed() > fault->mismatch.waited / 4) return std::nullopt;
    fault->mismatch.flaky = "that was in a batch of " + std::to_string(end - begin) +
                            " grids, and it is right on this one alone; it may keep state from grid to grid";
    return fault;
  }

 private:
  std::optional<Fault> ask(std::size_t begin, std::size_t end) const {
    const std::vector<Answer> answers =
        solver_.solve_batch(std::span(questions_).subspan(begin, end - begin));
    for (std::size_t k = 0; k < answers.size(); ++k) {
      const std::size_t at = std::min(begin + k, end - 1);
      if (auto mismatch =
              mismatch_of(solver_.name, answers[k], *expected_[at], *questions_[at].grid, solver_.match))
        return Fault{at, std::move(*mismatch)};
    }
    return std::nullopt;
  }

  const Solver& solver_;
  std::vector<Question> questions_;
  std::vector<const Result*> expected_;
};

}  // namespace

std::vector<Comparison> compare_batch(std::span<const Grid> grids, std::span<const Algorithm> algorithms,
                                      int threads, const Solver& solver) {
  std::vector<Expectation> expectations(grids.size());
  {
    const ProgressListener algorithms_muted;
    for_each_range(static_cast<int>(grids.size()), 1, threads, [&](Range range) {
      expectations[range.task] = expectation_of(grids[range.task], algorithms, 1, solver);
    });
  }
  Tracer tracer(solver);
  std::vector<Comparison> comparisons;
  std::vector<std::size_t> asked;
  for (std::size_t k = 0; k < grids.size() && (k == 0 || comparisons.back().mismatches.empty()); ++k) {
    comparisons.push_back(std::move(expectations[k].comparison));
    if (const std::optional<Result>& expected = expectations[k].result) {
      tracer.add(grids[k], *expected);
      asked.push_back(k);
    }
  }
  const Stopwatch watch;
  if (std::optional<Fault> fault = asked.empty() ? std::nullopt : tracer.find_fault(0, asked.size())) {
    comparisons.resize(asked[fault->question] + 1);
    comparisons.back().mismatches.push_back(std::move(fault->mismatch));
  }
  const Seconds share = watch.elapsed() / comparisons.size();
  for (Comparison& comparison : comparisons) comparison.took += share;
  return comparisons;
}

}  // namespace quartics::differential
