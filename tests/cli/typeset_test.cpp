#include "cli/web/typeset.hpp"

#include <gmock/gmock.h>

#include "cli/web/prose.hpp"

namespace quartics::web {
namespace {

TEST(Typeset, RaisesAndLowersWhatTheSignAppliesTo) {
  EXPECT_EQ(typeset("R^{5,5} < H^a_i[j]"), "R<sup>5,5</sup> &lt; H<sup>a</sup><sub>i</sub>[j]");
  EXPECT_EQ(typeset("H_(i+2^(a−1)), occ_5×5(R)"), "H<sub>i+2<sup>a−1</sup></sub>, occ<sub>5×5</sub>(R)");
  EXPECT_EQ(typeset("2^⌊log n⌋ 2^ℓ. ^ _"), "2<sup>⌊log n⌋</sup> 2<sup>ℓ</sup>. ^ _");
}

TEST(Prose, LinksATermOnceAndLeavesCodeAlone) {
  EXPECT_EQ(
      html_of("R spans M, and spans g. `a_b` `H^a` g(R) [E14](../errata.md#e14-an) [spans](9.9.md)", {}),
      "<p>R <a class='term' href='#term-Span'>spans</a> M, and spans g. <code>a_b</code> H<sup>a</sup> "
      "<a class='term' href='#term-g'>g</a>(R) <a href=\"#E14\">E14</a> spans</p>\n");
}

TEST(Typeset, LeavesAnOpenBracketAsText) { EXPECT_EQ(typeset("R^{5,5"), "R^{5,5"); }

TEST(Prose, LinksToTheErrataAndTheGlossaryAsWholes) {
  EXPECT_EQ(html_of("[a](errata.md) [b](glossary.md) [c](#e2-the) `BR(i_1)`", {}, Terms::plain),
            "<p><a href=\"#errata\">a</a> <a href=\"#glossary\">b</a> <a href=\"#E2\">c</a> "
            "BR(i<sub>1</sub>)</p>\n");
}

}  // namespace
}  // namespace quartics::web
