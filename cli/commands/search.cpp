#include <sstream>

#include "cli/commands/commands.hpp"
#include "cli/output/ending.hpp"
#include "cli/output/json.hpp"
#include "cli/output/outputs.hpp"
#include "cli/output/progress_line.hpp"

namespace quartics::cli {
namespace {

/// What the value is known to be.
std::string standing_of(const SearchOptions& options, bool finished, std::uint64_t grids) {
  const std::string counted = std::to_string(grids) + (grids == 1 ? " grid" : " grids");
  if (!options.exhaustive || !finished) return "a lower bound, after " + counted;
  if (options.shard.count == 1) return "the maximum, after " + counted + " up to symmetry";
  return "the maximum of shard " + std::to_string(options.shard.index) + '/' +
         std::to_string(options.shard.count) + ", after " + counted + " up to symmetry";
}

search::Budget budget_of(const SearchOptions& options) {
  search::Budget budget{.rounds = options.rounds.value_or(search::no_end)};
  if (options.seconds || !options.rounds)
    budget.time = Seconds(options.seconds.value_or(usual_search_seconds));
  return budget;
}

}  // namespace

Status run_search(const SearchOptions& options, const CommonOptions& common, const Console& console) {
  if (common.algorithm) throw Error("search takes no --algorithm");
  const search::Contest& contest = options.contest;
  Outputs outputs({{"--save", options.save}}, {}, common, console);
  Ending ending(console);
  std::optional<search::Record> record;

  const auto work = [&] {
    ProgressLine line(console);
    const search::Observer keep = [&](const search::Record& latest) {
      const bool is_new = !record || latest.value > record->value;
      ending.update([&] {
        if (is_new) record = latest;
        record->grids = latest.grids;
        if (is_new && options.save) outputs.draft(*options.save, to_text(latest.grid));
        if (!options.exhaustive && line.is_due())
          line.show(counted_in_words(latest.value, contest.problem) + " after " +
                    std::to_string(latest.grids) + " grids");
      });
    };
    if (!options.exhaustive) {
      search::climb_for_record(contest, budget_of(options), options.seed, keep);
    } else if (!search::enumerate_for_record(contest, options.shard, common.thread_count(), keep)) {
      throw Error("no grid was counted: --shard leaves none");
    }
  };
  const auto conclude = [&](const Unfinished& unfinished) {
    if (!record) return Status::trouble;
    const std::optional<std::string> saved_in = outputs.save(options.save, record->grid);
    std::ostringstream text;
    if (common.json()) {
      write_record_json(text, contest, *record, options.exhaustive && options.shard.count == 1 && !unfinished,
                        unfinished.cause);
    } else {
      text << counted_in_words(record->value, contest.problem) << ": "
           << standing_of(options, !unfinished, record->grids) << '\n'
           << shown(record->grid, saved_in);
    }
    outputs.print(text.str());
    return outputs.finish(Status::fine);
  };
  return ending.run(work, conclude);
}

}  // namespace quartics::cli
