// PNG through libpng, with no transformation but the unpacking of samples below 8 bits.
#include <algorithm>
#include <array>

#include <png.h>
#define ZLIB_CONST
#include <zlib.h>

#include "cli/io/formats.hpp"
#include "cli/io/text/lines.hpp"
#include "core/grid.hpp"

namespace quartics::io {
namespace {

/// The most that deflate can shrink its input by.
constexpr std::uint64_t best_compression = 1032;
constexpr std::size_t signature_size = 8;
/// Of the length, the name and the CRC of a chunk.
constexpr std::size_t frame_size = 12;

const Bytef* as_zlib(std::string_view bytes) { return reinterpret_cast<const Bytef*>(bytes.data()); }

/// Inflates one more piece of the pixels, and tells whether their stream ends in it.
bool reaches_end(z_stream& stream, std::string_view piece) {
  std::array<Bytef, 1 << 14> unused;
  stream.next_in = as_zlib(piece);
  stream.avail_in = piece.size();
  int status = Z_OK;
  while (status == Z_OK) {
    stream.next_out = unused.data();
    stream.avail_out = unused.size();
    status = inflate(&stream, Z_NO_FLUSH);
  }
  if (status == Z_STREAM_END || status == Z_BUF_ERROR) return status == Z_STREAM_END;
  throw Error(std::string("bad PNG: the pixels are damaged: ") +
              (stream.msg != nullptr ? stream.msg : "they cannot be unpacked"));
}

/// What libpng leaves out, or only warns of: it stops at the last row, and so may never reach the Adler-32 of
/// the pixels. Throws Error when the file is truncated, or when a checksum of the pixels is wrong. Notes
/// damage elsewhere, an animation, and transparency that is bad or comes too late.
void check_chunks(std::string_view chunks, bool bad_transparency, Notes& notes) {
  const auto note = [&](bool applies, const char* text) {
    if (applies && std::ranges::count(notes, text) == 0) notes.emplace_back(text);
  };
  z_stream pixels{};
  if (inflateInit(&pixels) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&pixels, inflateEnd);
  bool ended = false;
  for (std::string_view name; name != "IEND";) {
    const std::uint64_t size = big_endian(chunks.substr(0, 4));
    if (chunks.size() < frame_size + size) throw Error("bad PNG: the file is truncated");
    name = chunks.substr(4, 4);
    const bool sound = crc32_z(0, as_zlib(name), 4 + size) == big_endian(chunks.substr(8 + size, 4));
    if (name == "IDAT" && !sound) throw Error("bad PNG: the pixels are damaged: CRC error");
    if (name == "IDAT" && !ended) ended = reaches_end(pixels, chunks.substr(8, size));
    note(bad_transparency || (name == "tRNS" && (!sound || ended)),
         "the chunk that gives the transparency (tRNS) is bad, and is ignored");
    note(name == "acTL",
         "this is an animation; only its still image is read, which need not be one of its frames");
    note(!sound && name != "tRNS" && name != "acTL",
         "a chunk that holds no pixels is damaged, and is ignored");
    chunks.remove_prefix(frame_size + size);
  }
  if (!ended) throw Error("bad PNG: the pixels are damaged: their checksum is missing");
}

class Decoder {
 public:
  explicit Decoder(std::string_view bytes)
      : rest_(bytes),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, fail, warn)),
        info_(png_create_info_struct(png_)) {}
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

  KeyedGrid read(Notes& notes) {
    if (info_ == nullptr) throw std::bad_alloc();
    const std::string_view all = rest_;
    guarded([&] { read_header(); });
    const int rows = png_get_image_height(png_, info_);
    const int cols = png_get_image_width(png_, info_);
    require_shape(rows, cols);
    require_bytes(rows, cols, png_get_rowbytes(png_, info_) * rows / best_compression, rest_.size());
    std::vector<Symbol> cells = room_for_cells(rows, cols);
    cells.resize(static_cast<std::size_t>(rows) * cols);
    Grid grid(rows, cols, std::move(cells));

    read_palette();
    const PixelType type =
        palette_.empty() ? PixelType{png_get_channels(png_, info_), (1 << png_get_bit_depth(png_, info_)) - 1}
                         : PixelType{4, 255};
    read_pixels(grid);
    check_chunks(all.substr(signature_size), bad_transparency_, notes);
    return {std::move(grid), key_of_pixels(alphabet_, type)};
  }

 private:
  static void fail(png_structp png, png_const_charp message) {
    static_cast<Decoder*>(png_get_error_ptr(png))->failure_ = message;
    png_longjmp(png, 1);
  }

  static void warn(png_structp png, png_const_charp message) {
    if (std::string_view(message).starts_with("tRNS"))
      static_cast<Decoder*>(png_get_error_ptr(png))->bad_transparency_ = true;
  }

  static void supply(png_structp png, png_bytep out, std::size_t size) {
    std::string_view& rest = static_cast<Decoder*>(png_get_io_ptr(png))->rest_;
    if (rest.size() < size) png_error(png, "the file is truncated");
    std::ranges::copy(take_front(rest, size), out);
  }

  /// Turns libpng's jump into an Error. Requires: `calls` makes no object that has a destructor.
  void guarded(auto calls) {
    if (setjmp(png_jmpbuf(png_)) != 0) throw Error("bad PNG: " + failure_);
    calls();
  }

  void read_header() {
    png_set_read_fn(png_, this, supply);
    png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_crc_action(png_, PNG_CRC_ERROR_QUIT, PNG_CRC_WARN_DISCARD);
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);  // all but the pixels' own
    png_read_info(png_, info_);
  }

  /// Looked up here, because libpng paints an index beyond the palette black.
  void read_palette() {
    if (png_get_color_type(png_, info_) != PNG_COLOR_TYPE_PALETTE) return;
    png_colorp colours = nullptr;
    png_bytep alphas = nullptr;
    int colour_count = 0;
    int alpha_count = 0;
    png_get_PLTE(png_, info_, &colours, &colour_count);
    png_get_tRNS(png_, info_, &alphas, &alpha_count, nullptr);
    for (int i = 0; i < colour_count; ++i) {
      const Symbol rgb = colours[i].red << 16 | colours[i].green << 8 | colours[i].blue;
      palette_.push_back(rgb << 8 | (i < alpha_count ? alphas[i] : 255));
    }
  }

  /// Each pass of an interlaced image fills some cells of some rows.
  void read_pixels(Grid& grid) {
    png_set_packing(png_);
    const int passes = png_set_interlace_handling(png_);
    guarded([&] { png_read_update_info(png_, info_); });
    std::string line(png_get_rowbytes(png_, info_), '\0');
    const std::size_t size = line.size() / grid.cols();
    for (int pass = 0; pass < passes; ++pass) {
      for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
        if (col == 0) guarded([&] { png_read_row(png_, reinterpret_cast<png_bytep>(line.data()), nullptr); });
        if (passes == 1 || (PNG_ROW_IN_INTERLACE_PASS(row, pass) && PNG_COL_IN_INTERLACE_PASS(col, pass)))
          grid(row, col) = symbol({&line[col * size], size});
      });
    }
  }

  Symbol symbol(std::string_view pixel) {
    const Symbol value = alphabet_->of_bytes(pixel);
    if (palette_.empty()) return value;
    if (value >= palette_.size()) throw Error("bad PNG: a pixel lies beyond the palette");
    return palette_[value];
  }

  std::string_view rest_;
  std::string failure_;
  bool bad_transparency_ = false;
  png_structp png_;
  png_infop info_;
  std::vector<Symbol> palette_;
  std::shared_ptr<Alphabet> alphabet_ = std::make_shared<Alphabet>();
};

}  // namespace

KeyedGrid read_png(std::string_view bytes, Notes& notes) { return Decoder(bytes).read(notes); }

}  // namespace quartics::io
