// The options that choose the grids of a command: files, the suite, a family, or all grids of a shape.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/load_and_solve.hpp"
#include "harness/differential/grid_source.hpp"
#include "harness/search/records.hpp"

namespace quartics::cli {

struct SourceOptions {
  std::vector<std::string> files;
  /// The next two are absent when not given.
  std::optional<std::string> family;
  std::optional<std::string> exhaustive;
  bool suite = false;
  std::optional<int> size;
  std::optional<std::uint64_t> cases;
  std::uint64_t seed = TestPlan().seed;
  generators::Damage damage = generators::Damage::none;
  int alphabet = 2;
  std::string shard = "0/1";
  std::optional<std::uint64_t> only_case;

  bool names_grids() const { return !files.empty() || family || exhaustive || suite; }
  /// Of a family or a search.
  int greatest_side() const { return size.value_or(TestPlan().size); }
};

/// A run on a source with no case has not passed.
inline constexpr const char* no_grid_left = "no grid was tested: --shard or --size leaves none";

/// From the value of --shard. Throws Error for a wrong one.
search::Shard shard_in(const std::string& text);

/// Throws Error on wrong usage. A source of files reads each when asked, so ask once and from one thread.
/// Requires: `common` and `console` outlive the source.
differential::Source open_source(const SourceOptions& options, const CommonOptions& common,
                                 const Console& console);

/// These options with no end to the cases of a family unless --cases sets one, and with all families where
/// they name no grids.
SourceOptions endless(SourceOptions options);

/// The arguments that select the same grids again, but only the first `cases` of endless ones. Empty when
/// none can.
std::vector<std::string> source_arguments(const SourceOptions& options, const CommonOptions& common,
                                          std::uint64_t cases);

/// The words, each quoted where a shell needs it.
std::string shell_command(const std::vector<std::string>& words);

/// The shell command that runs `quartics COMMAND` with `flags` on the labelled case alone. A case that no
/// arguments select again is stood in for by its shrunk grid, or by the file that holds a large one.
std::string repeating_command(const std::string& command, const differential::Label& label,
                              const Grid& smallest, const std::optional<std::string>& saved_in,
                              const std::vector<std::string>& flags);

}  // namespace quartics::cli
