#include "tests/mutation/trial/trial.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <memory>
#include <new>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/differential/mismatch.hpp"
#include "harness/differential/solver_protocol.hpp"
#include "tests/mutation/trial/switch.hpp"

namespace quartics::mutation {
namespace {

/// That of `diff`, or less where it is far more than the algorithm needs.
Seconds time_limit(const Baseline& baseline) {
  return std::min(Seconds(10), Seconds(1) + 200 * baseline.time);
}

/// What a scanning process leaves behind, however it ends.
struct Trace {
  std::size_t at = 0;
  bool changes_steps = false;
};

class Trial {
 public:
  Trial(int number, const Algorithm& algorithm, const std::vector<Baseline>& baselines)
      : number_(number), algorithm_(algorithm), baselines_(baselines) {}

  Fate run(const std::string& program) {
    const auto unmap = [](Trace* trace) { ::munmap(trace, sizeof(Trace)); };
    void* const page =
        ::mmap(nullptr, sizeof(Trace), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (page == MAP_FAILED) throw std::bad_alloc();
    const std::unique_ptr<Trace, decltype(unmap)> trace(new (page) Trace, unmap);
    for (; is_open(Form::count) || is_open(Form::list); ++trace->at) {
      const pid_t child = ::fork();
      if (child < 0) throw Error("cannot start a process");
      if (child == 0) scan(*trace);
      ::waitpid(child, nullptr, 0);
      if (trace->at >= baselines_.size()) break;
      for (const Form form : {Form::count, Form::list}) {
        if (is_open(form) && is_wrong_afresh(baselines_[trace->at], form, program))
          fate_.exposed_by[static_cast<int>(form)] = trace->at;
      }
    }
    fate_.reached =
        std::ranges::any_of(baselines_, [&](const Baseline& each) { return each.reaches[number_]; });
    fate_.changes_steps = trace->changes_steps;
    return fate_;
  }

 private:
  bool is_open(Form form) const { return !fate_.exposed_by[static_cast<int>(form)]; }

  /// Ends with `trace.at` on the first grid that looks wrong.
  [[noreturn]] void scan(Trace& trace) const noexcept {
    ::dup2(::open("/dev/null", O_WRONLY), STDERR_FILENO);
    chosen = Number{number_};
    while (trace.at < baselines_.size() && looks_right(baselines_[trace.at], trace)) ++trace.at;
    std::_Exit(0);
  }

  bool looks_right(const Baseline& baseline, Trace& trace) const {
    if (!baseline.reaches[number_]) return true;
    ::alarm(static_cast<unsigned>(std::ceil(time_limit(baseline).count())));
    const Grid& grid = *baseline.grid;
    const auto has_count = [&](const Result& result) {
      return !is_open(Form::count) || result.distinct() == baseline.digest.count;
    };
    if (is_open(Form::list)) {
      const Result result = algorithm_.find(grid, {.threads = 1});
      if (!has_count(result) || !baseline.digest.has_list_of(grid, result)) return false;
      trace.changes_steps |= result.steps != baseline.digest.steps;
      // Counting alone differs from listing in a few lines, which small grids reach.
      if (!is_open(Form::count) || grid.cells().size() > 150) return true;
    }
    return has_count(algorithm_.find(grid, {.threads = 1, .count_only = true}));
  }

  bool is_wrong_afresh(const Baseline& baseline, Form form, const std::string& program) const {
    const std::string command = "QUARTICS_MUTANT=" + std::to_string(number_) + " exec " + program + " play " +
                                algorithm_.name + (form == Form::count ? " count" : " list");
    const differential::Answer answer = differential::program_solver(command, time_limit(baseline))
                                            .solve(*baseline.grid, baseline.digest.count);
    return differential::mismatch_of("", answer, algorithm_.find(*baseline.grid, {.threads = 1}),
                                     *baseline.grid)
        .has_value();
  }

  int number_;
  const Algorithm& algorithm_;
  const std::vector<Baseline>& baselines_;
  Fate fate_;
};

}  // namespace

Baseline::Baseline(const Grid& on, const Algorithm& algorithm, int mutants) : grid(&on) {
  reached.fill(Reached::no);
  const auto start = std::chrono::steady_clock::now();
  const Result result = algorithm.find(on, {.threads = 1});
  time = std::chrono::steady_clock::now() - start;
  digest = Digest(on, result);
  for (int number = 0; number < mutants; ++number) reaches.push_back(reached.at(number) == Reached::yes);
}

Fate try_mutant(int number, const Algorithm& algorithm, const std::vector<Baseline>& baselines,
                const std::string& program) {
  return Trial(number, algorithm, baselines).run(program);
}

}  // namespace quartics::mutation
