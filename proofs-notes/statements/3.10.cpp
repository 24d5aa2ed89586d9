// Corollary 3.10: the roots that span a block fall into two chains.
#include "proofs-notes/checks/combinatorics/spanned_blocks.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

template <Roots Which>
void chains(const Subject& subject, Evidence& evidence) {
  for (const Spanned& t : blocks_over_cubes(subject, Which)) {
    if (t.either_way.size() < 2) continue;
    bool holds = true;
    for_each_pair(t.either_way, [&](Root r, Root s) { holds &= point_of(r) != point_of(s); });
    const auto require_chain = [&](Root r, Root s) { holds &= comparable(r, s); };
    for_each_pair(t.horizontally, require_chain);
    for_each_pair(t.vertically, require_chain);
    evidence.instance(
        holds, t.corner,
        [&] { return "the roots that span " + size_text(t.root) + " do not fall into the chains"; },
        [&] { return Objects{block("T", t.corner, t.root)} + numbered_blocks("S", t.corner, t.either_way); });
  }
}

}  // namespace

Check two_chains() {
  return {"3.10", "The spanning roots make two chains", chains<Roots::primitive>, chains<Roots::all>};
}

}  // namespace quartics::checks::combinatorics
