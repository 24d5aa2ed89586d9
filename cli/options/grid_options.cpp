#include "cli/options/grid_options.hpp"

#include <algorithm>
#include <filesystem>
#include <limits>
#include <sstream>
#include <string_view>

#include "cli/options/numbers.hpp"
#include "cli/output/outputs.hpp"
#include "core/grid.hpp"
#include "harness/generators/suite.hpp"

namespace quartics::cli {
namespace {

using differential::Source;

constexpr std::uint64_t no_end = std::numeric_limits<std::uint64_t>::max();

/// Whether the name alone gives the same grid a second time.
bool can_be_named(const std::string& file, const io::ReadOptions& input) {
  return input == io::ReadOptions{} && !file.starts_with('-') && !file.starts_with("/dev/") &&
         std::filesystem::is_regular_file(file);
}

Source file_source(const std::vector<std::string>& files, const CommonOptions& common,
                   const Console& console) {
  return {files.size(),
          [files, &common, &console](std::uint64_t k) { return load_input(files[k], common, console).grid; },
          [files, &common](std::uint64_t k) {
            const std::string stem =
                files[k] == "-" ? "input" : std::filesystem::path(files[k]).stem().string();
            differential::Label label{
                files[k], {}, files[k], files.size() == 1 ? stem : std::to_string(k) + '-' + stem};
            if (can_be_named(files[k], common.input)) label.arguments = {files[k]};
            return label;
          }};
}

Source whole_source(const SourceOptions& options, const CommonOptions& common, const Console& console) {
  if (options.family) {
    const std::uint64_t cases = options.only_case ? no_end : options.cases.value_or(TestPlan().cases);
    return differential::family_source(*options.family, options.greatest_side(), cases, options.seed,
                                       options.damage);
  }
  if (options.exhaustive) {
    const auto [rows, cols] = whole_numbers<2>(*options.exhaustive, 'x');
    if (rows < 1 || cols < 1)
      throw Error("--exhaustive takes a shape such as 4x6, not '" + *options.exhaustive + "'");
    return differential::exhaustive_source(rows, cols, options.alphabet);
  }
  if (options.files.empty()) throw Error("a FILE, --family or --exhaustive is required, or --suite");
  return file_source(options.files, common, console);
}

Source suite_case(std::uint64_t number, int size) {
  const std::size_t cases = generators::suite().size();
  if (number >= cases) throw Error("--case must be below " + std::to_string(cases));
  Source source = differential::suite_source(size, number, cases);
  if (source.count == 0) throw Error("case " + std::to_string(number) + " has a side over the --size");
  return source;
}

std::string shell_word(const std::string& word) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./";
  if (!word.empty() && word.find_first_not_of(plain) == std::string::npos) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

/// A shell command that prints the grid.
std::string printing(const Grid& grid) {
  std::vector<std::string> words = {"printf", "%s\\n"};
  std::istringstream lines(to_text(grid));
  for (std::string line; std::getline(lines, line);) words.push_back(line);
  return shell_command(words);
}

}  // namespace

std::string shell_command(const std::vector<std::string>& words) {
  std::string command;
  for (const std::string& word : words) command += (command.empty() ? "" : " ") + shell_word(word);
  return command;
}

search::Shard shard_in(const std::string& text) {
  const auto [index, count] = whole_numbers<2>(text, '/');
  if (index < 0 || index >= count)
    throw Error("--shard takes I/N with I from 0 to N - 1, not '" + text + "'");
  return {index, count};
}

Source open_source(const SourceOptions& options, const CommonOptions& common, const Console& console) {
  const int suite_size = options.size.value_or(TestPlan::suite().size);
  if (options.only_case) {
    if (options.suite) return suite_case(*options.only_case, suite_size);
    const Source whole = whole_source(options, common, console);
    if (*options.only_case >= whole.count) throw Error("--case must be below " + std::to_string(whole.count));
    return differential::every_nth(whole, *options.only_case, whole.count);
  }
  const auto [shard, shards] = shard_in(options.shard);
  if (options.suite) return differential::suite_source(suite_size, shard, shards);
  return differential::every_nth(whole_source(options, common, console), shard, shards);
}

SourceOptions endless(SourceOptions options) {
  if (!options.names_grids()) options.family = "all";
  if (!options.cases) options.cases = no_end;
  return options;
}

std::vector<std::string> source_arguments(const SourceOptions& options, const CommonOptions& common,
                                          std::uint64_t cases) {
  if (!std::ranges::all_of(options.files,
                           [&](const std::string& file) { return can_be_named(file, common.input); }))
    return {};
  std::vector<std::string> words = options.files;
  const auto add = [&](const char* option, std::string_view value) {
    words.insert(words.end(), {option, std::string(value)});
  };
  if (options.suite) words.emplace_back("--suite");
  if (options.family) {
    add("--family", *options.family);
    add("--seed", std::to_string(options.seed));
    add("--cases", std::to_string(options.cases == no_end ? cases * shard_in(options.shard).count
                                                          : options.cases.value_or(TestPlan().cases)));
  }
  if (options.exhaustive) {
    add("--exhaustive", *options.exhaustive);
    add("--alphabet", std::to_string(options.alphabet));
  }
  if (options.size) add("--size", std::to_string(*options.size));
  if (options.damage != generators::Damage::none) add("--damage", name_of(options.damage));
  if (options.shard != SourceOptions().shard) add("--shard", options.shard);
  return words;
}

std::string repeating_command(const std::string& command, const differential::Label& label,
                              const Grid& smallest, const std::optional<std::string>& saved_in,
                              const std::vector<std::string>& flags) {
  std::vector<std::string> words = {"quartics", command};
  words.insert(words.end(), label.arguments.begin(), label.arguments.end());
  if (label.arguments.empty()) words.insert(words.end(), {"-", "--input", "tokens"});
  words.insert(words.end(), flags.begin(), flags.end());
  if (!label.arguments.empty()) return shell_command(words);
  if (saved_in && is_kept(*saved_in) && is_too_large_to_show(smallest))
    return shell_command(words) + " <" + shell_word(*saved_in);
  return printing(smallest) + " | " + shell_command(words);
}

}  // namespace quartics::cli
