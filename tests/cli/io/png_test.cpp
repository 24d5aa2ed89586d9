#include <random>

#include <png.h>
#include <zlib.h>

#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

struct Image {
  int cols = 0;
  int colour_type = PNG_COLOR_TYPE_GRAY;
  int depth = 8;
  /// One byte a sample, or two at depth 16.
  std::vector<std::string> rows;
  int interlace = PNG_INTERLACE_NONE;
  std::vector<png_color> palette = {};
  std::vector<png_byte> alphas = {};
};

std::string encoded(Image image) {
  std::string bytes;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto append = [](png_structp from, png_bytep data, std::size_t size) {
    static_cast<std::string*>(png_get_io_ptr(from))->append(data, data + size);
  };
  png_set_write_fn(png, &bytes, append, nullptr);
  png_set_check_for_invalid_index(png, 0);
  png_set_IHDR(png, info, image.cols, image.rows.size(), image.depth, image.colour_type, image.interlace, 0,
               0);
  if (!image.palette.empty()) png_set_PLTE(png, info, image.palette.data(), image.palette.size());
  if (!image.alphas.empty()) png_set_tRNS(png, info, image.alphas.data(), image.alphas.size(), nullptr);
  png_set_gAMA(png, info, 0.1);
  std::vector<png_bytep> rows(image.rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = reinterpret_cast<png_bytep>(image.rows[i].data());
  png_set_rows(png, info, rows.data());
  png_write_png(png, info, PNG_TRANSFORM_PACKING, nullptr);
  png_destroy_write_struct(&png, &info);
  return bytes;
}

/// A PNG of one pixel whose header claims a square with this side.
std::string claiming(png_uint_32 side) {
  std::string bytes = encoded({1, PNG_COLOR_TYPE_GRAY, 8, {"x"}});
  auto* const header = reinterpret_cast<png_bytep>(&bytes[12]);
  png_save_uint_32(header + 4, side);
  png_save_uint_32(header + 8, side);
  png_save_uint_32(header + 17, crc32(0, header, 17));
  return bytes;
}

std::string chunk(const std::string& name, const std::string& data) {
  std::string bytes = "size" + name + data + "crc.";
  auto* const start = reinterpret_cast<png_bytep>(bytes.data());
  png_save_uint_32(start, data.size());
  png_save_uint_32(start + bytes.size() - 4, crc32(0, start + 4, bytes.size() - 8));
  return bytes;
}

std::string with_last_bit_flipped(std::string bytes) {
  bytes.back() ^= 1;
  return bytes;
}

/// A grey image of two pixels, in its parts.
struct TwoPixels {
  std::string whole = encoded({2, PNG_COLOR_TYPE_GRAY, 8, {"xy"}});
  std::string head = whole.substr(0, whole.find("IDAT") - 4);
  std::string stream = whole.substr(head.size() + 8, whole.size() - head.size() - 24);
  std::string end = chunk("IEND", "");

  std::string in_bytes(const std::string& packed) const {
    std::string bytes = head;
    for (const char byte : packed) bytes += chunk("IDAT", {byte});
    return bytes + end;
  }
  std::string around(const std::string& before, const std::string& after) const {
    return head + before + chunk("IDAT", stream) + after + end;
  }
};

TEST(Png, TheChecksumOfThePixelsCountsHoweverItIsSplit) {
  const TwoPixels png;
  EXPECT_EQ(notes_on(png.in_bytes(png.stream)), "");
  expect_refusals({{png.in_bytes(with_last_bit_flipped(png.stream)), "incorrect data check"},
                   {png.in_bytes(png.stream.substr(0, png.stream.size() - 1)), "checksum is missing"},
                   {png.around("", with_last_bit_flipped(chunk("IDAT", ""))), "CRC error"}});
}

TEST(Png, OtherDamageGetsANote) {
  const TwoPixels png;
  const std::string text = with_last_bit_flipped(chunk("tEXt", "a\0b"s));
  for (const auto& [bytes, note] : {std::pair{png.around(text, ""), "holds no pixels"},
                                    {png.around("", text), "holds no pixels"},
                                    {with_last_bit_flipped(png.whole), "holds no pixels"},
                                    {png.around(chunk("tRNS", "odd"), ""), "tRNS"},
                                    {png.around(with_last_bit_flipped(chunk("tRNS", "\0x"s)), ""), "tRNS"},
                                    {png.around("", chunk("tRNS", "\0x"s)), "tRNS"},
                                    {png.around(chunk("acTL", "\0\0\0\2\0\0\0\0"s), ""), "animation"}}) {
    EXPECT_EQ(outcome(bytes), "ab");
    EXPECT_THAT(notes_on(bytes), HasSubstr(note));
  }
  EXPECT_EQ(notes_on(png.around(chunk("tRNS", "\0x"s), "")), "");
  EXPECT_EQ(notes_on(png.around("", chunk("IDAT", ""))), "");
}

TEST(Png, InvisibleColoursMergeOnRequest) {
  for (const Image& image :
       {Image{4, PNG_COLOR_TYPE_GA, 8, {"x\0y\1y\1z\0"s}},
        {4, PNG_COLOR_TYPE_RGBA, 16, {"rrggbb\0\0rrggbb\0\1rrggbb\0\1RRggbb\0\0"s}},
        {4, PNG_COLOR_TYPE_PALETTE, 8, {"\0\2\2\1"s}, 0, {{1, 1, 1}, {2, 2, 2}, {1, 1, 1}}, {0, 0}}}) {
    expect_readings({{encoded(image), "abbc", "--merge-transparent", "abba", {.merge_transparent = true}}});
    EXPECT_EQ(notes_on(encoded(image), {.skip_cols = 1}), "");
  }
}

TEST(Png, GreysKeepTheirValuesAtEveryDepthAndInterlacing) {
  std::mt19937 random(1);
  for (int round = 0; round < 400; ++round) {
    Grid grid(1 + random() % 11, 1 + random() % 11);
    Image image{grid.cols(), PNG_COLOR_TYPE_GRAY, 1 << round % 5, {}, round % 2};
    for (int row = 0; row < grid.rows(); ++row) {
      std::string& samples = image.rows.emplace_back();
      for (int col = 0; col < grid.cols(); ++col) {
        grid(row, col) = random() % (1 << image.depth);
        if (image.depth == 16) samples += static_cast<char>(grid(row, col) >> 8);
        samples += static_cast<char>(grid(row, col));
      }
    }
    ASSERT_EQ(read_bytes(encoded(image), "file").grid, grid);
  }
}

TEST(Png, EveryByteOfAPixelCounts) {
  for (const auto& [type, channels] :
       {std::pair{PNG_COLOR_TYPE_GA, 2}, {PNG_COLOR_TYPE_RGB, 3}, {PNG_COLOR_TYPE_RGBA, 4}}) {
    for (const int depth : {8, 16}) {
      const int size = channels * depth / 8;
      for (int byte = 0; byte < size; ++byte) {
        std::string row(3 * size, '\0');
        row[size + byte] = 1;
        EXPECT_EQ(outcome(encoded({3, type, depth, {row}})), "aba");
      }
    }
  }
}

TEST(Png, ThePaletteIsLookedUp) {
  Image image{4, PNG_COLOR_TYPE_PALETTE, 2, {"\0\1\2\3"s}, 0, {{1, 2, 3}, {1, 2, 3}, {1, 2, 4}, {1, 2, 3}}};
  EXPECT_EQ(outcome(encoded(image)), "aaba");
  image.alphas = {7};
  EXPECT_EQ(outcome(encoded(image)), "abcb");
  image.palette.pop_back();
  expect_refusals({{encoded(image), "beyond the palette"}});
}

TEST(Png, RefusesDamage) {
  std::string bytes = encoded({2, PNG_COLOR_TYPE_GRAY, 8, {"xy"}});
  expect_every_prefix_refused(bytes, Format::png);
  bytes[bytes.size() - 13] ^= 1;
  expect_refusals({{bytes, "CRC"},
                   {claiming(2000000), "over the limit"},
                   {claiming(16000), "truncated: a grid of 16000 x 16000"},
                   {claiming(2), "bad PNG"},
                   {"some other text\n", "Not a PNG", {Format::png}}});
}

TEST(Png, KeysGiveTheColoursOverWhite) {
  EXPECT_EQ(keyed(encoded({2, PNG_COLOR_TYPE_GRAY, 2, {"\1\3"}})), "555555 ffffff ");
  EXPECT_EQ(keyed(encoded({1, PNG_COLOR_TYPE_RGBA, 16, {"\1\1\2\2\3\3\xff\xff"}})), "10203 ");
  EXPECT_EQ(keyed(encoded({2, PNG_COLOR_TYPE_PALETTE, 8, {"\0\1"s}, 0, {{9, 9, 9}, {255, 0, 1}}, {0}})),
            "ffffff ff0001 ");
}

}  // namespace
}  // namespace quartics::io
