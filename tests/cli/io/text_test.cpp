#include <random>

#include "core/grid.hpp"
#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

/// ASCII in UTF-16 or UTF-32.
std::string widened(std::string_view text, int unit_size, bool big_endian) {
  std::string wide;
  for (const char byte : text) {
    wide.append(unit_size, '\0');
    wide[wide.size() - (big_endian ? 1 : unit_size)] = byte;
  }
  return wide;
}

std::string replaced(std::string_view text, char from, std::string_view to) {
  std::string result;
  for (const char& byte : text) result += byte == from ? to : std::string_view(&byte, 1);
  return result;
}

TEST(Text, SavedFormsEqualTheCleanFile) {
  for (const std::string clean :
       {"xyx\nzzy\n", "010\n221\n", "10 2 10\n-3 -3 2\n", "7 8 7\n9 9 8\n", "1,2,1\n3,3,2\n",
        "up;no;up\nto;to;no\n", "1\t2\t1\n3\t3\t2\n", "p q p\nr r q\n"}) {
    for (const std::string& saved :
         {clean, "\xef\xbb\xbf" + clean, "\xff\xfe" + widened(clean, 2, false),
          "\xfe\xff" + widened(clean, 2, true), widened(clean, 2, false), widened(clean, 2, true),
          "\xff\xfe\0\0"s + widened(clean, 4, false), "\0\0\xfe\xff"s + widened(clean, 4, true),
          replaced(clean, '\n', "\r\n"), replaced(clean, '\n', "\r"), replaced(clean, '\n', " \n"),
          "\n\n" + clean + "   \n\n", clean.substr(0, clean.size() - 1), clean + "\x1a", "2 3\n" + clean,
          "2 3\n\n" + clean, "```\n" + clean + "```\n"}) {
      if (saved.starts_with("```") && clean.size() == 8) continue;  // as wide as the picture, so rows of it
      EXPECT_EQ(outcome(saved), "aba/ccb") << saved;
    }
  }
}

TEST(Text, PrintedGridsReadBackExactly) {
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    Grid grid(1 + random() % 4, 1 + random() % 4);
    const Symbol alphabet = round % 3 == 0 ? 4 : round % 3 == 1 ? 12 : 1 << 31;
    for (int i = 0; i < grid.rows() * grid.cols(); ++i)
      grid(i / grid.cols(), i % grid.cols()) = random() % alphabet;
    if (grid.cols() == 1) grid(0, 0) = 0;  // a column of equally long numbers is a picture of digits
    ASSERT_EQ(read_bytes(to_text(starting_with_zero(grid)), "file").grid, starting_with_zero(grid));
  }
  EXPECT_EQ(read_bytes("4294967295 0 2147483648\n", "file").grid, Grid(1, 3, {4294967295, 0, 2147483648}));
}

TEST(Text, OneOrTwoColumns) {
  expect_grids({{"10\n11\n", "ab/aa"},
                {"10\n11\n", "a/b", {Format::tokens}},
                {" 9\n10\n 9\n", "a/b/a"},
                {"-1\n0.5\n-1.0\n", "a/b/a"},
                {"2 2\n1 1\n1 1\n", "aa/aa"},
                {"3 2\n2 2\n1 1\n1 1\n", "aa/bb/bb"},
                {"2 2\n1 1\n1 1\n", "aa/aa", {.skip_rows = 1}},
                {"2 2\nx y\ny x\n", "ab/ba"},
                {"2 2\n1,0\n0,1\n", "ab/ba"},
                {"2 1\n10\n7\n", "a/b"},
                {"121\n12\n", "aba/abc", {.pad = "0"}}});
  expect_notes({{"2 2\n1 1\n1 1\n", "read as the size"}, {"9\n10\n", "one column"}});
}

TEST(Text, CharactersAreUnicode) {
  expect_grids({{"\u00e9e\u0301\n\u212b\u00c5\n", "aa/bb"},
                {"\u212aK\nKe\n", "aa/ab"},
                {"\u2b1c\ufe0fx\nx\u2b1b\n", "ab/bc"},
                {"\u00e9 x\ne\u0301 y\n", "ab/ac"},
                {"\xe9x\x80\n\x80\xe9x\n", "abc/cab"},
                {"\x81x\x8d\n\x8d\x81x\n", "abc/cab"},
                {"x\x80\nx\n", "ab/ab", {.pad = "\u20ac"}}});
  expect_notes({{"\xe9x\n", "Windows-1252"}});
  std::string marks = "e";
  for (int i = 0; i < 100; ++i) marks += "\u0301";
  expect_refusals({{"\xef\xbb\xbfx\ny\xff\n", "line 2: the text is UTF-8, but damaged"},
                   {"\u00e9\u00e9\nx\xc3", "damaged"},
                   {"\xff\xfex\0y"s, "UTF-16LE, but damaged"},
                   {marks, "combining marks"},
                   {"xy\nx\n", "cannot normalise", {.pad = "\xff"}}});
}

TEST(Text, PicturesWithSpaces) {
  expect_grids({{"###\n# #\n###\n", "aaa/aba/aaa"},
                {"   \n# #\n###\n", "aaa/bab/bbb"},
                {" # \n###\n", "aba/bbb"},
                {"x \nxx\n", "ab/aa"},
                {"x y\nx y\n", "ab/ab"},
                {"x y\nx y\n", "abc/abc", {Format::chars}},
                {"x \ny \n", "ab/cb", {Format::chars}},
                {" #\n# #\n\n#\n", "aba/bab/aaa/baa", {.pad = " "}},
                {"###\n# . #\n", "aaabb/acdca", {.pad = "-"}},
                {"x y z\nx\n", "abc/abb", {.pad = "y"}}});
  expect_notes({{"## ##\n## ##\n", "--input chars"}, {"###\n# #\n", "--input tokens"}});
}

TEST(Text, NumbersCompareByExactValue) {
  expect_grids({{"1 01 1.0 1e0 +1 10E-1 .1e1 1.\n", "aaaaaaaa"},
                {"0 -0 0.0e5 -1 1 -1.0\n", "aaabcb"},
                {"9007199254740992 9007199254740993 9.007199254740992e15\n", "aba"},
                {"2147483648 -1 4294967295 4294967296 0 2147483648.0\n", "abcdea"},
                {"0 4294967296 18446744073709551616\n", "abc"},
                {"0.1 0.10000000000000000001 1e-1 1e999999999999\n", "abac"},
                {"nan NaN inf +Infinity -inf 1 1.0\n", "aabbcdd"},
                {"1,5;1.50;2\n2,0;1;1,5\n", "aab/bca"},
                {"1,5 2,5\n1,50 2,5\n", "ab/ab"},
                {"1,,1.0\n,01,1\n", "aba/baa"},
                {"1 01 x\n", "abc"},
                {"1e 1e0 1e0x . 1e1234567890123456789\n", "abcde"},
                {"\"1,000\",1\n", "ab"},
                {"1.000;1\n", "aa", {Format::tokens}},
                {"1 2 1.0\n1\n", "aba/acc", {.pad = "x"}},
                {"1 2 1.0\n1\n", "aba/abb", {.pad = "2.0"}}});
  expect_notes({{"1.250;2.500\n", "read as a decimal"},
                {"1 2 3\n1 x 3\n", "line 2: \"x\" is not a number"},
                {"1 2 " + std::string(50, 'x'), "a long token"}});
  expect_refusals({{"1.000;1\n", "--input tokens"}});
}

TEST(Text, SeparatorsAndQuotes) {
  expect_grids({{"1,2,\n2,1,\n", "ab/ba"},
                {"1,2,\n2,1\n", "ab/ba"},
                {"1\t2\t\n2\t1\t\n", "ab/ba"},
                {"1,2,\n2,1,3\n", "abc/bad"},
                {"1,\t2\n2,\t1\n", "ab/ba"},
                {"  1  200\n200    1\n", "ab/ba"},
                {"1\t\t200\n200\t1\n", "ab/ba"},
                {"1\t\t2\n\t\t\n2\t1\t2\n", "abc/bbb/cac"},
                {"x y, z \nz,x y\n", "ab/ba"},
                {"\"x,y\" ,\"z\"\nz,\"x;y\"\n", "ab/bc"},
                {"\"x\"\"y\",x\"y\n\"\",z\n", "aa/bc"},
                {"\"x y\" z\n\" z\n", "ab/cb"},
                {"sep=;\nx;y\ny;x\n", "ab/ba"},
                {"1,2\n\n2,1\n,\n,\n", "ab/ba"}});
  expect_notes({{"1,2\n\n2,1\n", "empty lines"}, {"1,2\n,\n", "bare separators"}});
}

TEST(Text, Headers) {
  expect_grids({{"My grid, second try\n\n1 2 1\n2 1 2\n", "aba/bab"},
                {"# one\n# two, three\n1,2\n2,1\n", "ab/ba"},
                {"Report,,\n,,\n1,2,1\n2,1,2\n", "aba/bab"},
                {"x,y\n1,2\n2,1\n", "ab/ba"},
                {"Level 1\n0110\n1001\n", "abba/baab"},
                {"Title\n2 3\n1 2 1\n2 1 2\n", "aba/bab"},
                {"x x\n1 2\n", "aa/bc"},
                {"w x\ny z\n1 2\n", "ab/cd/ef"},
                {"x,2\n1,2\n", "ab/cb"},
                {",0,1\n0,5,6\n1,6,5\n", "ab/ba"},
                {",0,1,\n0,5,6,\n1,6,5,\n", "ab/ba"},
                {",0,1\n0,x,y\n1,y,x\n", "ab/ba"},
                {",x,y\nr,5,6\ns,6,5\n", "ab/ba"},
                {"   0  1\n0  5  6\n1  6  5\n", "ab/ba"},
                {",0,1\n1,1,0\n", "abc/ccb"},
                {"0,1\n5,6\n", "ab/cd"},
                {"id,x,y\nr,5,6\ns,6,5\n", "ab/ba", {.skip_cols = 1}},
                {"title\n|xy\n|yx\n", "ab/ba", {.skip_rows = 1, .skip_cols = 1}},
                {"type octile\nheight 2\nwidth 3\nmap\n.@.\n@.T\n", "aba/bac"},
                {"type x\nnext y\n", "ab/cd"},
                {"!Name: a, b\n!\n.O.\nO.O\n", "aba/bab"},
                {"!Name\n.O\n\nO\n", "ab/aa/ba", {.pad = "."}},
                {"!.O\n.O.\n", "abc/bcb"},
                {"!x\nx!\n", "ab/ba"},
                {"P1 P2\nP2 P1\n", "ab/ba"},
                {"BM\nMB\n", "ab/ba"},
                {"[[]]\n", "aabb"}});
  expect_notes({{"Title\n1 2\n", "file: line 2: the grid begins here"},
                {",0\n0,5\n", "index"},
                {"0,1,2\n5,5,5\n", "if it numbers the columns"},
                {"Title,\nx,y\n", "if it is a title"}});
  EXPECT_EQ(notes_on("1 2 3\n"), "");
}

TEST(Text, Refusals) {
  expect_refusals({{"", "empty"},
                   {"\n \n", "no cells"},
                   {",,\n,,\n", "no cells"},
                   {"xyx\nxy\n", "line 2: ragged rows: this one has 2 cells, but line 1 has 3; --pad"},
                   {"\n1 2 3\n1 2 3\n1 2 3 4\n", "line 4: ragged rows: this one has 4"},
                   {"1 2 3\n10 20\n", "line 2: ragged"},
                   {"1,2,x\n1,2,3,4\n", "line 2: ragged"},
                   {"0101\n010\n", "line 2: ragged"},
                   {"xy\n\nxy\n", "line 2: ragged"},
                   {"3 3\n1 2 3\n1 2 3\n", "--skip-rows"},
                   {"x,y\nx,\"y\n", "line 2: a quote"},
                   {"\"x\"y,z\n", "line 1: a quote"},
                   {"type octile\nheight 9\nwidth 2\nmap\n..\n", "not the 9 x 2"},
                   {"xy\nx\n", "one character", {.pad = "ab"}},
                   {"xy\n", "--skip-rows", {.skip_rows = 5}},
                   {"xy\n", "--skip-cols", {.skip_cols = 2}},
                   {"xy\n", "negative", {.skip_cols = -1}},
                   {std::string(5000, 'x') + "\n\1", "line 2: this is binary"}});
}

TEST(Text, ALongFirstRowDoesNotClaimAHugeGrid) {
  std::string text(20000, 'x');
  for (int row = 0; row < 20000; ++row) text += "\nx";
  expect_refusals({{text, "line 2: ragged"}, {text, "20001 x 20000 is over the limit", {.pad = "."}}});
}

TEST(Text, OtherFormatsAreNamed) {
  expect_refusals({{"\xff\xd8\xff\xe0", "JPEG"},
                   {"GIF89a", "GIF"},
                   {"%PDF-1.4\n", "PDF"},
                   {"PK\3\4", "workbook"},
                   {"\x1f\x8b\x08", "gzip"},
                   {"BM\1\0"s, "BMP"},
                   {"RIFF\1\0\0\0WEBP"s, "WebP"},
                   {"\1\2\3", "binary data"},
                   {"{\"rows\": 2}", "JSON"},
                   {"#N Glider\nx = 3, y = 3\nbob$2bo$3o!\n", "Life"}});
  expect_grids({{"<svg\n", "abcd", {Format::chars}}});
}

TEST(Text, KeysGiveASpellingOfEachSymbol) {
  EXPECT_EQ(keyed("ae\u0301\né漢\n"), "a é é 漢 ");
  EXPECT_EQ(keyed("7 4294967295 0\n1 2 3\n"), "7 4294967295 0 1 2 3 ");
  EXPECT_EQ(keyed("-1,2.50,01\n-1.0,2.5,1\n"), "-1 2.5 1 -1 2.5 1 ");
  EXPECT_EQ(keyed("x,grass,7\nx,\"a, b\",sand\n", {.skip_cols = 1}), "grass 7 a, b sand ");
}

}  // namespace
}  // namespace quartics::io
