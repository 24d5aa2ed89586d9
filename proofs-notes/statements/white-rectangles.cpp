// Section 4.4.2: from the assigned occurrences of R^{5,5} to the thick quartics.
#include <map>

#include "proofs-notes/checks/thick/site.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/statements/all.hpp"
#include "reference/paper/thick/white_rectangles.hpp"

namespace quartics::checks::thick {
namespace {

/// The last place of each size of quartic.
using LastPlaces = std::map<Size, Position>;

std::map<definitions::RootString, LastPlaces> thick_quartics(const Subject& subject) {
  std::map<definitions::RootString, LastPlaces> by_root;
  for (const Quartic& q : subject.extreme()) {
    if (!q.thick()) continue;
    const Position at{q.row, q.col};
    by_root[definitions::root_string(subject.grid(), at, {q.root_height, q.root_width})]
           [{q.height, q.width}] = at;
  }
  return by_root;
}

Objects root_and_quartics(Root root, Position first, const LastPlaces& quartics) {
  Objects objects = {block("R", first, root), power("R", first, root, 5)};
  for (const auto& [size, at] : quartics)
    objects.push_back(block(indexed("Q", objects.size() - 1), at, size));
  return objects;
}

template <int... Printed>
void check_white_rectangles(const Subject& subject, Evidence& evidence) {
  paper::Context context{paper::Errata{Printed...}};
  paper::WhiteRectangles rectangles(subject.grid().cols(), context);
  auto expected = thick_quartics(subject);
  for (const auto& entry : definitions::occ_5x5(subject.grid(), subject.assign())) {
    const Root root = entry.first.size;
    LastPlaces composed;
    for (const Quartic& q : rectangles.quartics({root, entry.second}))
      composed[{q.height, q.width}] = {q.row, q.col};
    evidence.instance(
        composed == expected[entry.first], entry.second.front(),
        [&] { return "the sweep gives wrong quartics for the root " + phrase(root); },
        [&] { return root_and_quartics(root, entry.second.front(), expected[entry.first]); });
  }
}

}  // namespace

Check white_rectangles_step() {
  return {"white-rectangles",
          "The white rectangles of a root are its thick quartics",
          check_white_rectangles<>,
          check_white_rectangles<23>,
          {},
          {{"E23", check_white_rectangles<23>}}};
}

}  // namespace quartics::checks::thick
