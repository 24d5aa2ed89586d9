#include "harness/differential/solver_protocol.hpp"

#include <atomic>
#include <cstddef>
#include <memory>
#include <sstream>
#include <utility>

#include "harness/differential/answers.hpp"
#include "harness/differential/process.hpp"
#include "harness/differential/program_text.hpp"

namespace quartics::differential {
namespace {

std::string input_of(std::span<const Question> questions, Protocol protocol) {
  std::string input = protocol == Protocol::batch ? std::to_string(questions.size()) + '\n' : "";
  for (const Question& question : questions) {
    const Grid& grid = *question.grid;
    input += std::to_string(grid.rows()) + ' ' + std::to_string(grid.cols()) + '\n' + to_text(grid);
  }
  return input;
}

Breakdown breakdown_of(const Execution& execution, Seconds timeout, std::size_t most_output) {
  using End = Execution::End;
  std::ostringstream cause;
  if (execution.end == End::timed_out) {
    cause << "timed out after " << timeout.count() << " s";
  } else if (execution.end == End::flooded) {
    cause << "flooded its output with more than " << most_output << " bytes";
  } else if (execution.end == End::signalled) {
    cause << "crashed with signal " << execution.code;
  } else {
    cause << "exited with status " << execution.code;
    if (execution.signal() != 0) {
      cause << ", the shell's sign of a crash with signal " << execution.signal();
    }
  }
  return {cause.str(), execution.end == End::flooded ? "flooded" : cause.str(),
          execution.end == End::timed_out ? timeout : Seconds(0), quoted_errors(execution.errors)};
}

bool has_size(const Answer& answer, std::uint64_t distinct) {
  if (const auto* list = std::get_if<std::vector<Fragment>>(&answer)) return list->size() == distinct;
  const auto* count = std::get_if<std::uint64_t>(&answer);
  return count != nullptr && *count == distinct;
}

class Program {
 public:
  Program(std::string command, Seconds timeout, Protocol protocol,
          std::function<void(std::string&)> edit_errors)
      : command_(std::move(command)),
        timeout_(timeout),
        protocol_(protocol),
        edit_errors_(std::move(edit_errors)) {}

  /// As `Solver::solve_batch`. Requires: there is one question, unless the protocol has batches.
  std::vector<Answer> ask(std::span<const Question> questions) {
    std::size_t most_output = 4'000'000;
    for (const Question& question : questions) most_output += 100 * question.distinct;
    Execution execution = execute(command_, input_of(questions, protocol_), timeout_, most_output,
                                  [&](std::string_view output) { return headway(output, questions); });
    if (edit_errors_) edit_errors_(execution.errors);
    if (execution.waited_in_vain) leaves_a_process_ = true;
    if (execution.succeeded() && protocol_ == Protocol::single && trimmed(execution.output).empty())
      return {Silence{quoted_errors(execution.errors)}};
    std::vector<Answer> answers = parse(execution.output, questions.size());
    if (execution.succeeded()) return answers;
    // The last answer may be cut off, and so may the one before a line that is.
    answers.pop_back();
    if (!answers.empty() && !execution.output.ends_with('\n')) answers.pop_back();
    answers.emplace_back(breakdown_of(execution, timeout_, most_output));
    return answers;
  }

 private:
  std::vector<Answer> parse(std::string_view output, std::size_t grids) const {
    return protocol_ == Protocol::batch ? parse_batch(output, grids) : std::vector{parse_answer(output)};
  }

  Headway headway(std::string_view output, std::span<const Question> questions) const {
    const std::vector<Answer> answers = parse(output, questions.size());
    const bool all =
        answers.size() == questions.size() && has_size(answers.back(), questions.back().distinct);
    return {std::min(answers.size(), questions.size()) - 1, all || leaves_a_process_};
  }

  std::string command_;
  Seconds timeout_;
  Protocol protocol_;
  std::function<void(std::string&)> edit_errors_;
  /// Once something has held the output open for a whole timeout, it is not waited for again.
  std::atomic<bool> leaves_a_process_ = false;
};

}  // namespace

std::string solver_input(const Grid& grid, Protocol protocol) {
  const Question question{&grid};
  return input_of({&question, 1}, protocol);
}

Solver program_solver(const std::string& command, Seconds timeout, Protocol protocol,
                      std::function<void(std::string&)> edit_errors) {
  const auto program = std::make_shared<Program>(command, timeout, protocol, std::move(edit_errors));
  Solver solver{"solver", [program](const Grid& grid, std::uint64_t distinct) {
                  const Question question{&grid, distinct};
                  return std::move(program->ask({&question, 1}).back());
                }};
  if (protocol == Protocol::batch)
    solver.solve_batch = [program](std::span<const Question> questions) { return program->ask(questions); };
  return solver;
}

}  // namespace quartics::differential
