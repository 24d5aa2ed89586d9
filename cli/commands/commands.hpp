// The commands, each with its own options and in its own .cpp file. They throw Error on bad input.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/load_and_solve.hpp"
#include "cli/options/grid_options.hpp"
#include "cli/render/selection.hpp"
#include "harness/differential/solver_protocol.hpp"
#include "harness/growth/ladder.hpp"
#include "harness/search/records.hpp"
#include "proofs-notes/audit/catalogue.hpp"

namespace quartics::cli {

struct CountOptions {
  std::string file;
  bool stats = false;
};
Status run_count(const CountOptions& options, const CommonOptions& common, const Console& console);

struct ListOptions {
  std::string file;
};
Status run_list(const ListOptions& options, const CommonOptions& common, const Console& console);

struct RunsOptions {
  std::string file;
  bool count = false;
};
Status run_runs(const RunsOptions& options, const CommonOptions& common, const Console& console);

inline constexpr Seconds usual_shrink_time{30};
inline constexpr double usual_search_seconds = 10;

struct DiffOptions {
  SourceOptions source;
  Problem problem = Problem::quartics;
  /// In place of the table of that problem.
  std::optional<std::vector<Algorithm>> contenders;
  std::optional<std::string> against;
  /// In seconds.
  double timeout = 10;
  std::optional<std::string> save;
  bool batch = false;
  std::optional<double> minutes;
  std::optional<std::string> junit;
  std::optional<std::string> export_folder;
  Seconds shrink_time = usual_shrink_time;

  differential::Protocol protocol() const {
    return batch ? differential::Protocol::batch : differential::Protocol::single;
  }
};
Status run_diff(const DiffOptions& options, const CommonOptions& common, const Console& console);

struct AuditOptions {
  SourceOptions source;
  std::vector<checks::Check> checks = audit::all_checks();
  std::vector<std::string> only;
  bool as_printed = false;
  /// A variant of what `only` names.
  std::optional<std::int64_t> bound;
  bool weakened = false;
  bool no_limit = false;
  std::optional<std::string> save;
  std::optional<std::string> html;
  /// The id to search for, and the budgets of the search.
  std::optional<std::string> maximize;
  std::optional<double> seconds;
  std::optional<std::uint64_t> rounds;
  Seconds shrink_time = usual_shrink_time;
};
Status run_audit(const AuditOptions& options, const CommonOptions& common, const Console& console);

struct ExplainOptions {
  std::string file;
  Cell at;
  Size shape;
};
Status run_explain(const ExplainOptions& options, const CommonOptions& common, const Console& console);

struct GrowthOptions {
  std::string against;
  /// None means the usual ones.
  std::vector<std::string> families;
  double max_exponent = growth::Rules().max_exponent;
  int size = growth::Rules().largest_side;
  /// In seconds.
  double timeout = growth::Rules().timeout.count();
  double minutes = 4;
  std::uint64_t seed = 1;
  std::optional<double> worst_minutes;
  std::optional<std::string> save;
  std::optional<std::string> plot;
  std::optional<std::string> junit;
};
Status run_growth(const GrowthOptions& options, const CommonOptions& common, const Console& console);

struct SearchOptions {
  search::Contest contest;
  bool exhaustive = false;
  search::Shard shard;
  std::optional<double> seconds;
  std::optional<std::uint64_t> rounds;
  std::uint64_t seed = 1;
  std::optional<std::string> save;
};
Status run_search(const SearchOptions& options, const CommonOptions& common, const Console& console);

struct ShowOptions {
  std::string file;
  bool size_line = false;
};
Status run_show(const ShowOptions& options, const CommonOptions& common, const Console& console);
/// As `show` and `generate` do.
void print_grid(const Grid& grid, bool size_line, const CommonOptions& common, std::ostream& out);

struct GenerateOptions {
  bool list = false;
  std::string family;
  /// 0 when not given.
  int rows = 0;
  int cols = 0;
  std::uint64_t seed = 1;
  generators::Damage damage = generators::Damage::none;
  /// With `only_case`, the grid is that case of `diff`. Its seed and damage are those above.
  SourceOptions cases;
  bool size_line = false;
};
Status run_generate(const GenerateOptions& options, const CommonOptions& common, const Console& console);

enum class View { quartics, runs, heat_map, anchor };

struct RenderOptions {
  std::string file;
  std::string output;
  View view = View::quartics;
  render::Selection selection;
  bool bare = false;
  std::vector<Fragment> marks;
};
Status run_render(const RenderOptions& options, const CommonOptions& common, const Console& console);

}  // namespace quartics::cli
