// Texts that come close to a header or to another format, one condition at a time. A row must never be lost.
#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

TEST(NearMiss, OfAnotherFormatIsAGrid) {
  expect_grids({{"P0\n0P\n", "ab/ba"},
                {"P7 P8\nP8 P7\n", "ab/ba"},
                {"P12\nP21\n", "abc/acb"},
                {"P1 +\n+ P1\n", "ab/ba"},
                {"[[1\n1]]\n", "aab/bcc"},
                {"x = 1\ny = 2\n", "abc/dbe"},
                {"P7\nWIDTH 2\nHEIGHT 1\nDEPTH 1\nMAXVAL 255\nENDHDR\nxy", "ab"}});
  expect_refusals(
      {{"x = 3, y = 1\n3o!\n", "Life pattern"}, {"#C a line\nx = 3, y = 1\n3o!\n", "Life pattern"}});
}

TEST(NearMiss, OfAMapHeaderIsRows) {
  expect_grids({{"type a\nheight 1\ndepth 1\nmap a\n", "ab/cd/ed/fb"},
                {"type a\nheight 1\nwidth 1\nmap a\n", "ab/cd/ed/fb"}});
  expect_refusals({{"type octile\nheight 1\nwidth 2\nmap\n", "the map is truncated"},
                   {"type octile\nheight 1\nwidth 2\nmap\n...\n", "is not the 1 x 2"}});
}

TEST(NearMiss, OfLifeCommentsIsRows) {
  expect_grids({{"!!\n!.\n", "aa/ab"}, {"!x\n.O\nO.\n", "ab/ba"}, {"!Name\n\n.O\nO.\n", "ab/ba"}});
}

TEST(NearMiss, OfAWrappingIsRows) {
  expect_grids({{"```\nxyx\n```\n", "aaa/bcb/aaa"},
                {"```\nxyx\nyxy\n", "aaa/bcb/cbc"},
                {"sep=,\n1,2\n2,1\n", "ab/ba"},
                {"sep=\t\n1\t2\n2\t1\n", "ab/ba"}});
  expect_refusals({{"```text\n```\n", "line 2"}});
}

TEST(NearMiss, OfASizeLineIsARow) {
  expect_grids({{"2 2\nx y\ny x\n", "ab/ba"},
                {"2 2\n5,6\n6,5\n", "ab/ba"},
                {"2 3\nx x\nxyx\n", "aba/aca"},
                {"2 3\nxyx \nyxy \n", "aba/bab"}});
}

TEST(NearMiss, OfAnIndexIsCells) {
  expect_grids({{",0,1\n1,5,6\n0,6,5\n", "abc/cde/bed"},
                {",x,x\n0,5,6\n1,6,5\n", "abb/cde/fed"},
                {",x,y\np,q,r\ns,r,q\n", "abc/def/gfe"},
                {",x,y\np,,\ns,5,6\n", "abc/daa/efg"},
                {",,\n,0,1\n0,5,6\n\n1,6,5\n", "ab/ba"},
                {",0,1,\n0,5,6,\n1,6,5,\n", "ab/ba"}});
}

TEST(NearMiss, OfATitleIsARow) {
  expect_grids({{"x,1,2\n3,4,3\n", "abc/ded"},
                {"# 1 2 3 4\n5 6 5\n6 5 6\n", "aba/bab"},
                {"# a, b\n5,6\n6,5\n", "ab/ba"},
                {"# x y\n5 6 5\n6 5 6\n", "aba/bab"},
                {"the map\n010\n101\n", "aba/bab"},
                {"map 1\n010\n101\n", "aba/bab"},
                {"x y\n1 2\n3 z\n2 1\n", "ab/cd/ef/dc"}});
}

TEST(NearMiss, OfPlainIntegersIsReadInFull) {
  expect_grids({{"1  2 1\n2  1 2\n", "aba/bab"},
                {" 1 2 1\n 2 1 2\n", "aba/bab"},
                {"1 2 1\n000000000002 1 2\n", "aba/bab"},
                {"1 2 1\n\n\n\n2 1 2\n", "aba/bab"},
                {"1.000e0;2\n2;1\n", "ab/ba"},
                {"nan\n-1\nnan\n", "a/b/a"},
                {"1 2\n3\t1\n2 3\n", "ab/ca/bc"}});
  expect_refusals({{"1 2\n1\n", "line 2"}, {"1\n1 2\n", "line 2"}});
}

TEST(NearMiss, OfAFinalSeparatorOrBlank) {
  expect_grids({{"1,2,\n\n2,1,\n", "ab/ba"},
                {"1\t2\t \n2\t1\t \n", "ab/ba"},
                {"1,2,\t\n2,1,\t\n", "ab/ba"},
                {"1\t2\n\n2\t1\n", "ab/ba"},
                {"x; y\ny; x\n", "ab/ba"},
                {"x x \nxxx \n", "abab/aaab"},
                {"x x \nxxx\n", "aba/aaa"},
                {"\nx x\nxxx\n \n", "aba/aaa"}});
}

TEST(NearMiss, OfACaptionIsARow) {
  expect_grids({{";.\n.;\n", "ab/ba"},
                {"; #\n# ;\n", "ab/ba"},
                {"; 1 ;\n1 ; 1\n", "abcba/cbabc", {Format::chars}},
                {": ab\n. ba\n", "ab/cd"},
                {"aa: 1\nbb: 2\n", "ab/cd"},
                {"a-b: 1\nb-a: 2\n", "ab/cd"},
                {"By: x\nTo: y\nAs: z\n", "ab/cd/ef"},
                {"# my map\n# . .\n. # #\n", "abc/add/daa"},
                {"x,,\n1,,1\n1,1,\n", "abb/cbc/ccb"},
                {"p q r\n\"\" \"\"\n", "abc/dde", {Format::tokens, 0, 0, "0"}},
                {"1 2 3\n3 2 1\n1 x y\n", "abc/cba/ade"},
                {"1 2 3\n3 2 1\nx\n", "abc/cba/dee", {.pad = "0"}},
                {"011\n110\nabc\n", "abb/bba/cde"},
                {"011\n110\nab\n", "abb/bba/cda", {.pad = "0"}},
                {"x y\nz w\n1 2\nend\n", "ab/cd/ef/gh", {Format::tokens, 0, 0, "0"}},
                {"x,y\n,\nz,w\n,\nend,\n", "ab/cc/de/cc/fc"}});
  expect_refusals(
      {{"1 2 3\n3 2 1\n4 5 6 x\n", "line 3: ragged"}, {"1 2\n2 1\n[2 rows x 3 columns]\n1\n", "ragged"}});
}

TEST(Captions, OfEachKindAreSkipped) {
  for (const char* text : {"Level 2:\n#.\n.#\n", "My title: x\n#.\n.#\n", ";12\n#.\n.#\n",
                           "5 6\n6 5\n\nthe very end\n\nof it all\n", "5 6\n6 5\n[2 rows x 2 columns]\n",
                           "#1234\n01\n10\n", "Title,\n5,6\n6,5\n"}) {
    EXPECT_EQ(outcome(text), "ab/ba") << text;
    EXPECT_THAT(notes_on(text), HasSubstr("--keep-labels")) << text;
  }
  expect_grids({{"01\n10\n# 1 2\n", "ab/ba", {.pad = "0"}}});
  expect_notes({{"x y z\n# my map\nz y x\n", "line 2: read as a row; if it is a caption"}});
}

TEST(NearMiss, OfTheNumberOfRowsIsARow) {
  expect_grids({{"2\na\nb\n", "a/b/c"}, {"2\n1 2\n3\n", "ab/ca/db", {.pad = "0"}}, {"2\n10\n7\n", "a/b/c"}});
  expect_notes({{"2\nxy\nyx\n", "read as the number of rows", {.pad = " "}}});
}

TEST(NearMiss, OfNamesAndNumbersIsCells) {
  expect_grids({{"V1,V2,V3\n", "abc"},
                {"V1,V2,V3\nx,y\n", "abc/def", {.pad = "0"}},
                {"V1,V2,V3\nx,,1\n", "abc"},
                {"id,0,1,2\nr,5,6,5\nr,x,5,6\n", "abcd/efgf/ehfg"},
                {",0,1,2\nr,x,y,x\nr,y,x,y\n", "abcd/efgf/egfg"},
                {",p,q\nr,x,y\nr,y,x\n", "abc/def/dfe"},
                {"id,p,q\nr1,x,y\nr2,y,x\nr3,x,x\n", "abc/def/gfe/hee"},
                {",p,q\nr1,x,y\nr2,y,x\n", "abc/def/gfe"},
                {"\"\",\"x\",\"y\"\n\"r\",\"x\",\"y\"\n\"s\",\"y\",\"x\"\n", "abc/dbc/ecb"},
                {"c1,c2,c3\nr,x,y,x\ns,y,x,y\n", "abcd/efgf/hgfg", {.pad = "0"}}});
  for (const char* labelled :
       {"c1,c2,c3\n1,x,y,x\n2,z,z,y\n3,x,x,x\n", ",c1,c2,c3\nr1,x,y,x\nr2,z,z,y\nr3,x,x,x\n",
        ",p,q,r\nu,5,6,5\nu,7,7,6\nv,5,5,5\n"})
    EXPECT_EQ(outcome(labelled), "aba/ccb/aaa") << labelled;
  expect_grids({{"\"\",\"0\",\"1\",\"\"\n\"0\",\"x\",\"y\",\"\"\n\"1\",\"y\",\"x\",\"\"\n", "abc/bac"}});
  expect_clean("ab/cb/db/eb", {"0,9\n1,9\n2,9\n3,9\n", "r0,x\nr1,x\nr2,x\nr3,x\n"});
  expect_clean("abc/dec/fgc/hic", {"0,5,9\n1,6,9\n2,7,9\n3,8,9\n"});
  expect_clean("abb/cbb/dbb", {"0,9,9\n1,9,9\n2,9,9\n"});
}

TEST(NearMiss, OfASeparatorIsACellOrPartOfOne) {
  expect_grids({{"5\u30006\n6\u30005\n", "ab/ba"},
                {"5\u20026\n6\u20025\n", "ab/ba"},
                {"\u00a05 6\n6 5\u00a0", "ab/ba"},
                {"1\u00a0000;2\n2;1\u00a0000\n", "ab/ba"},
                {"1\u00a0x 2\n2 1\u00a0x\n", "ab/ba"},
                {"1 2\u00a03\n3 2\u00a01\n", "abc/cba"},
                {"\u00a0\u00a0\n", "aa"},
                {"x,\u00a0y\nz\n", "ab/cd", {.pad = "0"}},
                {"x\u00a0yy\nx\u00a0\u00a0\u00a0\nx\u00a0y\u00a0\n", "abcc/abbb/abcb"},

                {"x y;\ny x;\n", "ab/ba", {Format::tokens}},
                {"x yy;\nyy x;\nx x;\n", "ab/ba/aa"},
                {"x y;\nx y z;\n", "a/b"},
                {"x;\ny;\n", "a/b"},
                {"x\t;\ny\t;\n", "ab/cb"},
                {"x,;\ny,;\n", "a/b"},
                {"x--|y\ny|x--\n", "ab/ba", {Format::tokens}},
                {"x|y\tz\nz\tx|y\n", "ab/ba"},
                {"|\n|\n", "a/a"},
                {"| | |\n| | |\n", "aaa/aaa"},
                {"##|..\n..|##\n", "aabcc/ccbaa"},
                {"x|y|z\nx|y\n", "abc/abd", {.pad = "0"}},
                {"#|.|x\n#|.\n", "abcbd/abcee", {.pad = "0"}},
                {"# | .\n. | #\n", "abc/cba"},
                {"1 2|3\n3|1 2\n", "ab/cd"},
                {"\"x,y\n", "abcd", {Format::chars}},
                {"[x,] y\ny [x,]\n", "ab/cd"}});
  expect_refusals(
      {{"x|y|z\nx|y\n", "ragged"}, {"\"x,y\nz\n", "a quote is not closed"}, {" ;\n", "no cells"}});
  expect_notes({{"#. .#;\n.# #.;\n", "--input chars"},
                {"ab,,c\nc,,ab\n", "--input chars"},
                {"1 2 3\n1 1/x 3\n", "\"1/x\" is not a number"}});
  EXPECT_THAT(notes_on("... x\nx ...\n"), Not(HasSubstr("no known notation")));
}

TEST(Text, ANarrowGridKeepsItsLargeNumbers) {
  EXPECT_EQ(read_bytes("0 4294967295\n7 0\n", "file").grid, Grid(2, 2, {0, 4294967295, 7, 0}));
  expect_grids({{"1 2\n4294967295 5\n", "ab"}, {"1.5\n2.5\n", "abc/dbc"}});
}

TEST(Text, LongPlainIntegersAreReadOnSeveralThreads) {
  Grid grid(400, 400);
  for (int i = 0; i < 400; ++i) grid(i, (7 * i + 1) % 400) = i;
  EXPECT_EQ(read_bytes(to_text(grid), "file", {.threads = 2}).grid, grid);
}

TEST(Text, ASpacingMarkJoinsItsLetter) { EXPECT_EQ(outcome("\u0915\u093e\u0915\u0915\u093e\n"), "aba"); }

TEST(Text, ALongFileInUtf16IsReadWhole) {
  std::string bytes = "\xff\xfe";
  for (int col = 0; col < 5000; ++col) bytes += "x\0"s;
  EXPECT_EQ(outcome(bytes + "y\0"s), std::string(5000, 'a') + "b");
}

}  // namespace
}  // namespace quartics::io
