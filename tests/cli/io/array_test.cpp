#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

TEST(Array, IsReadWithNoNoteAsEachLanguagePrintsIt) {
  expect_clean("aba/ccb",
               {"[[1 2 1]\n [3 3 2]]\n",
                "[[ 1.  2.  1.]\n [-3. -3.  2.]]",
                "[[1 2\n  1]\n [3 3\n  2]]\n",
                "[[1.+0.j 2. +0.5j 1.+0.j]\n [3.+0.j 3.+0.j 2.+0.5j]]\n",
                "[[(1+2j), 2j, (1+2j)], [0j, 0j, 2j]]\n",
                "[[ True False  True]\n [-- -- False]]\n",
                "[[b'x' b'y' b'x']\n [b'' b'' b'y']]\n",
                "array([[1, 2, 1],\n       [3, 3, 2]], dtype=uint8)\n",
                "array([['x', 'y', 'x'],\n       [' ', ' ', 'y']],\n      dtype='<U1')\n",
                "Out[7]: \narray([[1, 2, 1],\n       [3, 3, 2]], shape=(2, 3))\n",
                "grid = np.array(\n  [[1, 2, 1],  # top\n   [3, 3, 2]], np.int8\n)\n",
                "tensor([[1., 2., 1.],\n        [nan, nan, 2.]], device='cuda:0')\n",
                "[array([1, 2, 1]), array([3, 3, 2])]\n",
                "[[np.int64(1), np.int64(2), 1], [np.float64(3.0), 3, 2]]\n",
                "((1, 2, 1), (3, 3, 2))\n",
                "[1, 2, 1]\n[3, 3, 2]\n",
                "[1 2 1]\n\n[3 3\n 2]\n",
                "['x', \"y\", 'x']\n[None, None, 'y']\n",
                "[[1,2,1],[3,3,2]]",
                "[\n  [\n    1,\n    2,\n    1.0\n  ],\n  [\n    null,\n    null,\n    2\n  ]\n]\n",
                R"([["\u00e9", "\ud83d\ude00", "é"], ["a\"],", "a\"],", "😀"]])",
                R"([["1", 1, "1"], ["\\", "\x5c", 1]])",
                "{1, 2, 1},\n{3, 3, 2},\n",
                "{1, 2, 1}, {3, 3, 2}\n",
                "// a map\nconst int m[2][3] = {\n {0x1, 2u, 1.0f}, // [\n /*\n*/ {0b11, 3, 2L},\n};\n",
                "char map[2][3] =\n{ {'#', '\\'', '#'}, {',', ',', '\\''} };\n",
                "int map[2][3] = {1, 2, 1, 3, 3, 2};\n",
                "int map[] = {\n  1, 2, 1,\n  3, 3, 2,\n};\n",
                "Tile map[2][3] = {{SEA, LAND, SEA}, {ROCK, ROCK, LAND}};\n",
                "[[#, ., #], [%, %, .]]\n",
                "[[sea land sea] [rock rock land]]\n",
                "[1 2 1;3 3 2]",
                "[1 2 1\n 3 3 2]\n",
                "% a map\nA = [1, 2, 1;  % top\n     3, 3, 2];\n",
                "A = [1 2 ...\n 1; ...\n 3 3 2];\n",
                "int8([1 2 1;3 3 2])\n",
                "[true false true;NaN NaN false]\n",
                "[\"it\"\"s\" \"b\" \"it\"\"s\";\"c\" \"c\" \"b\"]\n",
                "[[1\u00a02\u00a01]\n\u00a0[3\u00a03\u00a02]]\n",
                "\xef\xbb\xbf[[1, 2, 1],\r\n [3, 3, 2]]\r\n",
                "```python\n[[1, 2, 1],\n [3, 3, 2]]\n```\n"});
}

TEST(Array, MayBeNarrow) {
  expect_grids({{"[[7]]", "a"},
                {"[1, 2, 1]", "aba"},
                {"[[1],\n [2]]\n", "a/b"},
                {"[1;2;1]", "a/b/a"},
                {"[[1, 2]]", "ab"},
                {"['x', 'y']", "ab"},
                {"['sea', 'land']", "ab"}});
}

TEST(Array, TakesTheOptions) {
  expect_grids({{"[[9, 9, 9], [9, 1, 2], [9, 2, 1]]", "ab/ba", {.skip_rows = 1, .skip_cols = 1}},
                {"[9, 9]\n[1, 2]\n[2, 1]\n", "ab/ba", {.skip_rows = 1}},
                {"(2, 2)\n[[1 2]\n [2 1]]\n", "ab/ba", {.skip_rows = 1}},
                {"[[1, 2], [2], []]", "ab/ba/aa", {.pad = "1.0"}},
                {"[['x', 'y'], ['y']]", "ab/ba", {.pad = "x"}},
                {"[['x', 'y'], ['y']]", "ab/bc", {.pad = "new"}},
                {"['##', '#']", "aa/ab", {.pad = " "}},
                {"[1 2]\n[2 1]\n", "ab/cd", {Format::tokens}}});
}

TEST(Array, WithTwoReadingsNamesTheOther) {
  expect_readings({{"[\"#.\", \".#\"]", "ab/ba", "--input array", "ab", {Format::array}},
                   {"['#.';'.#']", "ab/ba", "--input array", "a/b", {Format::array}},
                   {"[\n  '#.\\n',\n  '.#\\n',\n]", "ab/ba", "--input array", "a/b", {Format::array}},
                   {"[1]\n[2]\n", "abc/adc", "--input array", "a/b", {Format::array}},
                   {"[ x y ]\n[ y x ]\n", "abcd/acbd", "--input array", "ab/ba", {Format::array}},
                   {"[#, .]\n[., #]\n", "ab/ba", "--input chars", "abcdef/aecdbf", {Format::chars}}});
  expect_notes({{"The map\n[[1 2]\n [2 1]]\n", "line 2: the array begins here"},
                {"[[1 2]\n [2 1]]\n[[3]]\n", "line 3: the text from here on is skipped"},
                {"int a[9][9] = {{1, 2}, {2, 1}};", "declared as 9 x 9"}});
}

TEST(Array, IsNotSeenInPicturesAndTables) {
  expect_grids({{"[][]\n[][]\n", "abab/abab"},
                {"[#][.]\n[.][#]\n", "abcadc/adcabc"},
                {"[...]\n[...]\n", "abbbc/abbbc"},
                {"{{1\n{(1\n11(\n", "aab/acb/bbc"},
                {"[[#]]\n[[#]]\n", "aabcc/aabcc"},
                {"(0 0)\n( v )\n", "abcbd/acecd"},
                {"####\n(12)\n####\n", "aaaa/bcde/aaaa"},
                {"(0, 1)\t(1, 0)\n(1, 0)\t(0, 1)\n", "ab/ba"},
                {"size = (2, 3)\n1 2 1\n3 3 2\n", "aba/ccb"},
                {std::string(20, '[') + "\n", std::string(20, 'a')}});
}

TEST(Array, ThatIsNoGridIsRefused) {
  expect_refusals({{"[[0 0 0 ... 0 0 0]\n [0 0 0 ... 0 0 0]]\n", "line 1: the array was cut short"},
                   {"[[0 0]\n ...\n [0 0]]\n", "line 2: the array was cut short"},
                   {"array([[0, 0],\n ...,\n [0, 0]], shape=(999, 2))\n", "cut short"},
                   {"[[0.5 0.5 ...\n  0.5]]\n", "cut short"},
                   {"[0 0]\n...\n[0 0]\n", "cut short"},
                   {"[['x' ... 'y']]\n", "cut short"},
                   {"[[1, 2], [3,", "truncated"},
                   {"[[1 2]\n [3 4]\n", "truncated"},
                   {"array([[1, 2]], dtype=", "truncated"},
                   {"array([[1, 2]] 3)", "truncated"},
                   {"[[1, 2],\n [3]]", "line 2: ragged rows: row 2 has 1 cells, but another has 2; --pad"},
                   {"[[[1, 2], [3, 4]]]", "3 or more dimensions"},
                   {"[[(1, 2), (3, 4)]]", "3 or more dimensions"},
                   {"(1, 2) (3, 4)\n(1, 2) (3, 4)\n", "3 dimensions"},
                   {"[[1, 2], 3]", "mixed"},
                   {"[1, 2]\n[[1, 2]]\n", "mixed"},
                   {"[[1, 2], [3,, 4]]", "a value is missing"},
                   {"[[1, 2], [3, 4 5]]", "some have none"},
                   {"[[1, 2], [3, 4}]", "closed by another"},
                   {"[[1, 2], ['x, 4]]", "a quote is not closed"},
                   {"np.array([1, 2, 3, 4]).reshape(2, 2)", "more text"},
                   {"{\"rows\": [[1, 2]]}", "JSON object"},
                   {"[{\"x\" : 1}]", "JSON object"},
                   {"[[], []]", "no cells", {Format::array}},
                   {"[[1, 2]]", "leave no cells", {.skip_cols = 2}},
                   {"1 2\n", "no array", {Format::array}}});
}

TEST(Array, HasOddCorners) {
  expect_grids({{"array('x')", "a", {Format::array}},
                {"array([1, 2])\narray([2, 1])\n", "ab/ba"},
                {"array([1, 2], x=(3), y=[4])", "ab"},
                {"array([1, 2], dtype=int)", "ab"},
                {"[[1j +2j], [1j +2j]]", "ab/ab"},
                {"[[1 E-1], [E-1 1]]", "ab/ba"},
                {"{{x  y, 0}, {0, x y}}", "ab/ba"},
                {"[(1,), (2,)]", "a/b"},
                {"[1, 2;]", "ab"},
                {"[[1, 2// one\n], [2, 1]]", "ab/ba"},
                {"[[1, (2)/* two */], [2, 1]]", "ab/ba"},
                {"[[…x, 1], [1, …x]]", "ab/ba"},

                {"[[" + std::string(70, 'f') + "(1), 2]]", "ab"},
                {"[['" + std::string(300, 'x') + "', '" + std::string(300, 'x') + "']]", "aa"},
                {"int a[2][N] = {1, 2, 2, 1};", "abba"},
                {"['ab', '']", "ab"},
                {"['a\\rb', 'abc']", "ab"},
                {"array(['ab'])", "a"},
                {"[[1], [1, 2], [2, 1]]", "ab/ba", {.skip_rows = 1}},
                {"[['x', ''], ['x']]", "ab/ab", {.pad = ""}},
                {"[[1, 2], [2]]", "ab/bc", {.pad = "\1"}},
                {"[1|2]\n[2|1]\n", "ab/ba", {Format::array}},
                {"size (2, 2)\n[[1 2]\n [2 1]]\n", "ab/ba"},
                {"Size [2 2]\n[[1 2]\n [2 1]]\n", "ab/ba"},
                {"Size[2]\n[[1 2]\n [2 1]]\n", "ab/ba"}});
  for (const char* text :
       {"int a[2][3] = {1, 2, 2, 1};", "int a[3][2] = {1, 2, 2, 1};", "int a[2][3] = {{1, 2}, {2, 1}};"})
    expect_notes({{text, "declared as"}});
  expect_refusals({{"[[1, 2]] 3", "more text"},
                   {"[1, 2]\n[2, 1]\n3\n", "more text"},
                   {"[[1, 2], [3, # open", "truncated"},
                   {"[[1, 2], ['x\\\n, 4]]", "a quote is not closed"},
                   {"[[1, 2], [3\\\n4, 5]]", "line 2: some values"},
                   {"array(]", "a value is missing"},
                   {"[[1, 2], [3", "truncated", {.pad = "0"}},
                   {"[[[x, y]]]", "3 or more", {Format::array}},
                   {"[[[]]]", "3 or more", {Format::array}}});
}

TEST(Array, IsNotSeenWhereTooLittleSpeaksForIt) {
  expect_grids({{"ab cd\n[1 2]\n", "ab/cd"},
                {"[ab]\n[ba]\n", "abcd/acbd"},
                {"[ x]", "abcd", {Format::chars}},
                {"[ x]", "ab"},
                {"[[x]]\n", "aabcc"},
                {"(3)", "abc"},
                {"[]\n[]\n", "ab/ab"},
                {"[x y]\n[x] z\n", "ab/cd"},
                {"[x y z]\n[x] y z\n", "abc/dbe"},
                {"[a b]\n[c d e]\n", "abc/def", {.pad = "0"}},
                {"ab cd\n[ x y ]\n[ y x ]\n", "abcc/defg/dfeg", {.pad = "0"}},
                {"[x ]\n[  ]\n[ x]\n[xx]\n", "abcd/accd/acbd/abbd"},
                {"[---]\n[-+-]\n", "abbbc/abdbc"},
                {"x&y\\\n", "abcd"},
                {"x&y\\\\y&x}z", "abcddcbaef"},
                {"matrix\\\\x", "abcdefggf"}});
}

TEST(Array, HasALimitOnNesting) {
  const auto wrapped = [](int depth) {
    return "[[1, " + std::string(depth - 2, '(') + "2" + std::string(depth - 2, ')') + "]]";
  };
  EXPECT_EQ(outcome(wrapped(8)), "ab");
  const std::string deep = std::string(1 << 20, '[') + "1" + std::string(1 << 20, ']');
  expect_refusals({{wrapped(9), "nested more than 8 deep"},
                   {deep, "nested more than 8 deep"},
                   {std::string(1 << 20, '['), "nested more than 8 deep", {Format::array}}});
}

TEST(Array, KeysGiveASpellingOfEachValue) {
  EXPECT_EQ(keyed("[[7, 2.50, 2.5], ['a\\tb', None, '\\q\\ud800']]"), "7 2.5 2.5 a b None \\q\\ud800 ");
}

}  // namespace
}  // namespace quartics::io
