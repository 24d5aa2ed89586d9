#include <ostream>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"
#include "core/grid.hpp"
#include "harness/generators/families.hpp"

namespace quartics::cli {
namespace {

void print_families(const CommonOptions& common, std::ostream& out) {
  if (common.json()) return write_families_json(out);
  for (const auto& family : generators::families()) out << family.name << '\t' << family.description << '\n';
}

Grid member_of_family(const GenerateOptions& options) {
  if (options.family.empty())
    throw Error("generate needs a FAMILY or --case; generate --list names the families");
  if (options.rows == 0 || options.cols == 0) throw Error("generate needs --rows and --cols");
  return generators::generate(options.family, options.rows, options.cols, options.seed, options.damage);
}

Grid numbered_case(const GenerateOptions& options, const CommonOptions& common, const Console& console) {
  SourceOptions cases = options.cases;
  cases.suite = !cases.family && !cases.exhaustive;
  cases.seed = options.seed;
  cases.damage = options.damage;
  return open_source(cases, common, console).grid(0);
}

}  // namespace

Status run_generate(const GenerateOptions& options, const CommonOptions& common, const Console& console) {
  if (options.list) {
    print_families(common, console.out);
  } else {
    print_grid(options.cases.only_case ? numbered_case(options, common, console) : member_of_family(options),
               options.size_line, common, console.out);
  }
  return Status::fine;
}

}  // namespace quartics::cli
