#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

std::string pam(const std::string& fields, const std::string& pixels) {
  return "P7\n# made here\nWIDTH 3\nHEIGHT 1\n" + fields + "\nTUPLTYPE ANY THING\nENDHDR\n" + pixels;
}

TEST(Netpbm, ReadsEveryKind) {
  expect_grids({{"P1\n3 2\n010\n1 1\n0", "aba/bba"},
                {"P1#c\n3#c\n#c\n1 0#c\n10\n", "aba"},
                {"P2 3 1 65535 256 0 256", "aba"},
                {"P3\n2\n1\n9\n1 2 3 1 2 4\n", "ab"},
                {"P4 8 2\n\x0f\xf0", "aaaabbbb/bbbbaaaa"},
                {"P4 3 2\n\x5f\x40", "aba/aba"},
                {"P5 3 1 255\n\n \n", "aba"},
                {"P5 3 1 255\r\n#\n", "aba"},
                {"P5 3 1 255#c\n#x#", "aba"},
                {"P5\r\n3 1\r\n255\r\nxyx", "aba"},
                {"P5\r\n3 1\r\n255\nxyx", "aba"},
                {"P5\r\n3 1\r\n255\r\nx\n", "aba"},
                {"P5 3 1 255\nxyy", "aa", {.skip_cols = 1}},
                {"P5 3 1 65535\nxaxbxa\n", "aba"},
                {"P6 2 1 255\nxyzxyw", "ab"},
                {"P6 3 1 65535\naabbccxabbccaabbcc", "aba"},
                {pam("DEPTH 4\nMAXVAL 255", "rgbargbbrgba"), "aba"},
                {pam("DEPTH 1\nMAXVAL 1", "\1\0\1"s), "aba"},
                {"P5 3 2 255\nxyzwww", "aa", {.skip_rows = 1, .skip_cols = 1}}});
  expect_notes({{"P1 1 1 0\nP1 1 1 1\n", "only the first"}});
}

TEST(Netpbm, RefusesWhatBreaksTheFormat) {
  expect_refusals({{"P5 100000 100000 255\n", "over the limit"},
                   {"P5 16000 16000 255\nx", "needs at least 256000000 bytes"},
                   {"P5 99999999999999999999 1 255\n", "expected the width"},
                   {"P5 1 -1 255\n", "expected the height"},
                   {"P5 0 1 255\n", "no cells"},
                   {"P5 1 1 0\nx", "maximum value"},
                   {"P5 1 1 65536\nxx", "maximum value"},
                   {"P5 1 1 255xx", "white space"},
                   {"P5 1 1 9\nx", "above the maximum"},
                   {"P2 2 1 9\n1\nx", "line 3: expected a sample"},
                   {"P2 2 1 9\n1  ", "truncated"},
                   {"P1 2 1\n02", "0 or 1"},
                   {"P1 2 1\n010", "more data"},
                   {"P6\n", "truncated"},
                   {pam("MAXVAL 255", "xyz"), "depth"},
                   {pam("SIZE 2", "xyz"), "line 5: expected WIDTH"},
                   {"xy\n", "P1 to P7", {Format::pnm}},
                   {"P0 1 1 0", "P1 to P7", {Format::pnm}},
                   {"P8 1 1 0", "P1 to P7", {Format::pnm}},
                   {"P5 1 1 255\1x", "white space"},
                   {pam("DEPTH 268435457\nMAXVAL 255", "xyz"), "depth"},
                   {"P1 1 1 0", "cannot be negative", {.skip_rows = -1}},
                   {"P1 1 1 0", "cannot be negative", {.skip_cols = -1}},
                   {"P1 1 1 0", "leave no cells", {.skip_cols = 1}},
                   {"P1 1 1 0", "leave no cells", {.skip_rows = 1}}});
  expect_every_prefix_refused(pam("DEPTH 1\nMAXVAL 255", "xyz"), Format::pnm);
}

TEST(Netpbm, ARawImageHasNoTextAfterIt) {
  expect_refusals({{"P5 2 1 255\nxy\x1a", "more data"}, {"P5 2 1 255\nxy the end", "more data"}});
  expect_grids({{"P5 2 1 255  x", "ab"}});
}

TEST(Netpbm, IsReadAsEditorsLeaveIt) {
  const std::string pam = "P7\nWIDTH 2\nHEIGHT 1\nMAXVAL 255\nDEPTH 1\nENDHDR";
  expect_grids({{pam + " \n\n\n", "aa"},
                {pam + "\t \r\nxx", "aa"},
                {pam + " \nx", "ab"},
                {"P5 2 1 255 \nxx", "aa"},
                {"P5 2 1 255 \nx\n", "ab"},
                {"\xef\xbb\xbfP1\n2 1\n0 1\n", "ab"},
                {"\n\nP2 2 1 9 3 3\n\x1a", "aa"},
                {"\xff\xfeP\0001\0 \0002\0 \0001\0 \0000\0001\0"s, "ab"}});
  expect_notes({{"P1 2 1 0 1\nPicture 2\n", "text after the last pixel"},
                {"P2 1 1 9 3\n2 of 3\n", "text after"},
                {"P5 2 1 255 \nxx", "after the last"},
                {"P5 2 1 255 \nx\n", "after the first"}});
  const auto pairs = [](const std::string& type) {
    return "P7\nWIDTH 2\nHEIGHT 1\nMAXVAL 255\nDEPTH 2\nTUPLTYPE " + type + "\nENDHDR\nx\0y\0"s;
  };
  expect_readings(
      {{pairs("GRAYSCALE_ALPHA"), "ab", "--merge-transparent", "aa", {.merge_transparent = true}}});
  EXPECT_EQ(outcome(pairs("FLOW"), {.merge_transparent = true}), "ab");
}

TEST(Netpbm, KeysGiveTheColoursOverWhite) {
  EXPECT_EQ(keyed("P1 2 1 0 1"), "ffffff 0 ");
  EXPECT_EQ(keyed("P2 3 1 15 0 1 15", {.skip_cols = 1}), "111111 ffffff ");
  EXPECT_EQ(keyed("P3 1 1 65535 65535 257 514"), "ff0102 ");
  const auto pam = [](const std::string& pixel) {
    return "P7\nWIDTH 1\nHEIGHT 1\nMAXVAL 255\nDEPTH " + std::to_string(pixel.size()) + "\nENDHDR\n" + pixel;
  };
  EXPECT_EQ(keyed(pam("\x00\x55"s)), "aaaaaa ");
  EXPECT_EQ(keyed(pam("12345")), "");
}

}  // namespace
}  // namespace quartics::io
