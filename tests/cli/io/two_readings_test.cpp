// The one rule for guesses: a text with two sensible readings gets a note that names the option for the
// other, and a clean text gets none.
#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

const ReadOptions as_chars{Format::chars};
const ReadOptions as_tokens{Format::tokens};
const ReadOptions labels_kept{.keep_labels = true};

TEST(CleanTexts, GetNoNote) {
  expect_clean("aba/ccb", {"x,y,x\nz,z,y\n",
                           "#,.,#\no,o,.\n",
                           "sea,rock,sea\nbog,bog,rock\n",
                           "x,,x\ny,y,\n",
                           "TT,ww,TT\nss,ss,ww\n",
                           "\"..\",\",,\",\"..\"\n\"##\",\"##\",\",,\"\n",
                           "-1,-2,-1\n-3,-3,-2\n",
                           "10,2,10\n3,3,2\n",
                           ",.,\n~~.\n",
                           ";.;\n##.\n",
                           "2 3\n,.,\n##.\n",
                           "2\n1 2 1\n3 3 2\n",
                           "2\n#.#\noo.\n",
                           "1 2 1;\n3 3 2;\n",
                           "1,2,1;\n3,3,2\n",
                           "1\t2\t1;\n3\t3\t2;\n",
                           "x y x,\nz z y\n",
                           "10|2|10\n3|3|2\n",
                           "sea|land|sea\nup|up|land\n",
                           "1 | 2 | 1\n3 | 3 | 2\n",
                           "| x | y | x |\n| z | z | y |\n",
                           "1,5|2|1,50\n3|3|2\n",
                           "|#|\n..#\n",
                           "1\u00a02\u00a01\n3\u00a03\u00a02\n",
                           "1 \u00a02 1\n3\u202f3 2\n",
                           "1,\u00a02,1\n3,3,2\n",
                           "sea\u00a0land\u00a0sea\nup\u00a0up\u00a0land\n",

                           "#\u00a0#\n..\u00a0\n"});
}

TEST(TwoReadings, OfSeparators) {
  expect_readings(
      {{"~~,,TT\n..,,~~\n", "abc/dba", "--input chars", "aabbcc/ddbbaa", as_chars},
       {"TT;w\nw;TT\n", "ab/ba", "--input chars", "aabc/cbaa", as_chars},
       {"~~,.#\n.#\n", "ab/bc", "--input chars", "aabcd/cdeee", {Format::chars, 0, 0, "o"}, {.pad = "o"}},
       {"ab,c\nabcd\n", "abcd/abde", "--input tokens", "ab/cd", {Format::tokens, 0, 0, "o"}},
       {"1|2\n2|1\n", "ab/ba", "--input chars", "abc/cba", as_chars},
       {"#|.\n.|#\n", "abc/cba", "--input tokens", "ab/ba", as_tokens},
       {"#\u00a0.\n.\u00a0#\n", "abc/cba", "--input tokens", "ab/ba", as_tokens},
       {"x\u00a0y\ny\u00a0x\n", "ab/ba", "--input chars", "abc/cba", as_chars},
       {"5 6;6 5\n", "ab/ba", "--input tokens", "ab", as_tokens},
       {",,\n1,2,1\n", "aba", "--keep-labels", "aaa/bcb", labels_kept}});
  expect_grids({{"| x | y |\n|---|---|\n| 1 | 2 |\n| 2 | 1 |\n", "ab/ba"},
                {"+---+---+\n| 1 | 2 |\n+---+---+\n| 2 | 1 |\n+---+---+\n", "ab/ba"},
                {"+--+\n|  |\n+--+\n", "abba/cddc/abba"},
                {"1\u00a0000 2\n2 1\u00a0000\n", "ab/ba"},
                {"x|y,z\nz,x|y\n", "ab/ba"}});
}

TEST(TwoReadings, OfLabels) {
  for (const char* labelled :
       {",0,1,2\n10,5,6,5\n11,7,7,6\n",
        ",0,1,2\n9,5,6,5\n4,7,7,6\n",
        "y,0,1,2\n0,5,6,5\n1,7,7,6\n",
        ",A,B,C\n1,x,y,x\n2,z,z,y\n",
        "\"\",\"1\",\"2\",\"3\"\n\"1\",5,6,5\n\"2\",7,7,6\n",
        "\"\";\"V1\";\"V2\";\"V3\"\n\"p\";\"x\";\"y\";\"x\"\n\"q\";\"z\";\"z\";\"y\"\n",
        "\"p\" \"q\" \"r\"\n\"1\" \"x\" \"y\" \"x\"\n\"2\" \"z\" \"z\" \"y\"\n",
        "    0  1  2\n10  5  6  5\n11  7  7  6\n",
        "My table\n,0,1,2\n0,5,6,5\n1,7,7,6\n",
        "\"V1\",\"V2\",\"V3\"\n\"x\",\"y\",\"x\"\n\"z\",\"z\",\"y\"\n",
        "# seed 7\n5 6 5\n7 7 6\n",
        "5 6 5\n7 7 6\n# the end\n",
        "5,6,5\n7,7,6\nall rights kept\n",
        "5 6 5\n7 7 6\n# 1 2 3\n",
        "# my map\nsea bog sea\nup up bog\n",
        "010\n221\n# the end\n",
        "010\n221\nend of it\n",
        "2\n010\n221\n",
        "Title: x\nxyx\nzzy\nAuthor: y\n",
        "; 1\n\n#.#\n$$.\n",
        "Level 7\n#.#\n$$.\n",
        "7\n#.#\n$$.\n"}) {
    EXPECT_EQ(outcome(labelled), "aba/ccb") << labelled;
    EXPECT_THAT(notes_on(labelled), HasSubstr("--keep-labels")) << labelled;
    EXPECT_NE(outcome(labelled, labels_kept), "aba/ccb") << labelled;
  }
  const ReadOptions both{.skip_rows = 1, .skip_cols = 1};
  expect_readings(
      {{"id,p,q\n0,5,6\n1,6,5\n2,5,5\n", "abc/dcb/ebb", "--skip-rows 1 --skip-cols 1", "ab/ba/aa", both},
       {"id,p,q\n0,x,y\n1,y,x\n2,x,x\n", "abc/def/gfe/hee", "--skip-rows 1 --skip-cols 1", "ab/ba/aa", both},
       {",p,q\nr,x,y\ns,y,x\n", "abc/def/gfe", "--skip-rows 1 --skip-cols 1", "ab/ba", both},
       {"0,5,6\n1,6,5\n2,5,5\n3,6,6\n", "abc/dcb/ebb/fcc", "--skip-cols 1", "ab/ba/aa/bb", {.skip_cols = 1}},
       {"p,q,r\nx,y,x\n", "abc/ded", "--skip-rows 1", "aba", {.skip_rows = 1}},
       {"exit,,\n1,,1\n1,1,1\n", "abb/cbc/ccc", "--skip-rows", "aba/aaa", {.skip_rows = 1}},
       {",exit,\n1,2,1\n", "aba/cdc", "--skip-rows", "aba", {.skip_rows = 1}},
       {"By: x\n#...#\n#####\n", "abcde/fgggf/fffff", "--skip-rows 1", "abbba/aaaaa", {.skip_rows = 1}}});
  expect_grids({{"x1,x2,x3\ny1,y2,y3\n", "abc/def"},
                {"t1,t2,t3\nup,up,up\nt1,t1,t1\n", "abc/ddd/aaa"},
                {"# 1 2\n1 2 #\n", "abc/bca"},
                {"My sheet,,\n1,,1\n", "aba"},
                {" S\n###\n#.#\n", "aba/ccc/cdc", {.pad = " "}},
                {"Level 1\n ##\n#.#\nTitle: One, two\n", "abb/bcb", {.pad = " "}}});
  expect_notes({{"##\n; 2\n##\n", "line 2: read as a row; if it is a caption", {.pad = " "}}});
  expect_refusals(
      {{"    0  ...  9\n0   1  ...  1\n..  .. ...  ..\n\n[99 rows x 10 columns]\n", "cut short"}});
}

}  // namespace
}  // namespace quartics::io
