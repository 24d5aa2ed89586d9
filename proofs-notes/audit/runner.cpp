#include "proofs-notes/audit/runner.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/grid.hpp"
#include "harness/differential/in_order.hpp"

namespace quartics::audit {
namespace {

/// One form to try on the grid of a job.
struct Task {
  Form* form = nullptr;
  Trial trial;
};

struct Job {
  std::uint64_t number = 0;
  std::shared_ptr<const Grid> grid;
  std::vector<Task> tasks;
  /// Those whose checks cannot afford the grid.
  std::vector<Finding*> left_out;
};

void add_tasks(Finding& finding, Job& job) {
  if (!affords(finding.check, *job.grid)) return job.left_out.push_back(&finding);
  for (Form& form : finding.forms) {
    if (!form.settled()) job.tasks.push_back({&form});
  }
}

void enter(const Job& job, const Task& task, const differential::Source& source) {
  Form& form = *task.form;
  if (form.settled()) return;
  if (form.add(task.trial.evidence) && form.erratum.empty())
    form.example = Example{source.label(job.number).name, job.grid, task.trial.evidence.example()};
  const std::optional<checks::Violation>& violation = task.trial.evidence.violation();
  if (violation && !form.witness)
    form.witness = Witness{source.label(job.number), {starting_with_zero(*job.grid), task.trial}, *violation};
}

}  // namespace

void examine(std::vector<Finding>& findings, const differential::Source& source, int threads,
             const Updater& update) {
  const auto plan = [&](std::uint64_t number) -> std::optional<Job> {
    if (number >= source.count) return std::nullopt;
    Job job{number, std::make_shared<Grid>(source.grid(number))};
    for (Finding& finding : findings) add_tasks(finding, job);
    return job;
  };
  const auto work = [](Job& job) {
    const checks::Subject subject(*job.grid);
    for (Task& task : job.tasks) task.trial = attempt(task.form->procedure, subject);
  };
  const auto enter_all = [&](const Job& job) {
    update([&] {
      for (const Task& task : job.tasks) enter(job, task, source);
      for (Finding* finding : job.left_out) ++finding->skipped;
    });
    return true;
  };
  differential::run_in_order(static_cast<int>(std::min<std::uint64_t>(threads, source.count)), plan, work,
                             enter_all);
}

std::vector<Finding> examine(const std::vector<checks::Check>& checks, const differential::Source& source,
                             int threads) {
  std::vector<Finding> findings(checks.begin(), checks.end());
  examine(findings, source, threads, [](const auto& change) { change(); });
  return findings;
}

void shrink_witness(Witness& witness, checks::Procedure procedure, const Updater& update) {
  const Specimen found = witness.shown;
  const auto wanted = [&](const Trial& trial) {
    return trial.violated() && trial.threw == found.trial.threw;
  };
  const auto show = [&](const Specimen& smaller) {
    update([&] {
      witness.shown = smaller;
      witness.violation = smaller.trial.evidence.violation().value_or(witness.violation);
    });
  };
  show(shrunk(found, procedure, wanted, show));
}

}  // namespace quartics::audit
