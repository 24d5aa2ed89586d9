// How equal roots are recognised, which the paper leaves unsaid.
#include <map>
#include <set>
#include <utility>

#include "optimized/distinct/root_names.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

template <bool WithPhase>
void check_root_names(const Subject& subject, Evidence& evidence) {
  const std::vector<Quartic>& extreme = subject.extreme();
  if (extreme.empty()) return;
  const auto root = [&](int k) {
    return Fragment{extreme[k].row, extreme[k].col, extreme[k].root_height, extreme[k].root_width};
  };
  optimized::Work work{{.grids_of_root_cells = 0}};
  const auto names =
      name_roots(subject.grid(), optimized::Strips(subject.grid(), work), extreme.size(), root, work);
  std::map<std::pair<int, int>, int> first_with_name;
  std::map<definitions::RootString, int> first_with_cells;
  for (int k = 0; k < std::ssize(extreme); ++k) {
    const auto [row, col, height, width] = root(k);
    const int by_name =
        first_with_name.try_emplace({names[k].name, WithPhase ? names[k].phase : 0}, k).first->second;
    const int by_cells =
        first_with_cells.try_emplace(definitions::root_string(subject.grid(), {row, col}, {height, width}), k)
            .first->second;
    evidence.instance(
        by_name == by_cells, {row, col}, [] { return "a root's name and its cells disagree"; },
        [&] {
          Objects roots = {{"P", root(k)}};
          for (const int other : std::set{by_name, by_cells}) {
            if (other != k) roots.push_back({"P" + std::string(roots.size(), '\''), root(other)});
          }
          return roots;
        });
  }
}

}  // namespace

Check root_names() {
  return {"root-names", "Equal roots by the names of runs", check_root_names<true>, check_root_names<false>};
}

}  // namespace quartics::checks::thick
