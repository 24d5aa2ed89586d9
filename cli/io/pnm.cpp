// Netpbm: plain (P1 to P3), raw (P4 to P6) and PAM (P7), after pbm(5), pgm(5), ppm(5) and pam(5).
#include <algorithm>
#include <charconv>
#include <map>

#include "cli/io/formats.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/lines.hpp"
#include "core/grid.hpp"

namespace quartics::io {
namespace {

constexpr std::int64_t max_sample = 65535;

bool is_white(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

class Parser {
 public:
  explicit Parser(std::string_view bytes) : all_(bytes), rest_(bytes) {}

  KeyedGrid read(Notes& notes) {
    read_header();
    require_shape(rows_, cols_);
    if (!plain()) end_raw_header(notes);
    require_bytes(rows_, cols_, rows_ * least_row_size(), rest_.size());
    std::vector<Symbol> cells = room_for_cells(rows_, cols_);
    for (int row = 0; row < rows_; ++row) read_row(cells);
    read_rest(notes);
    Key key =
        key_of_pixels(alphabet_, {static_cast<int>(depth_), static_cast<int>(maxval_), may_have_alpha_});
    if (bitmap()) key.colour = [](Symbol bit) -> Colour { return bit == 1 ? 0 : 0xffffff; };
    return {Grid(rows_, cols_, std::move(cells)), std::move(key)};
  }

 private:
  bool plain() const { return kind_ <= '3'; }
  bool bitmap() const { return kind_ == '1' || kind_ == '4'; }
  int sample_size() const { return maxval_ > 255 ? 2 : 1; }

  std::int64_t least_row_size() const {
    if (plain()) return cols_ * depth_;
    return bitmap() ? (cols_ + 7) / 8 : cols_ * depth_ * sample_size();
  }

  [[noreturn]] static void fail(const std::string& cause) { throw Error("bad netpbm image: " + cause); }

  [[noreturn]] void fail_expecting(const std::string& what) const {
    if (rest_.empty()) fail("the file is truncated where " + what + " should be");
    const auto line = 1 + std::count(all_.begin(), all_.end() - rest_.size(), '\n');
    fail(at_line(line) + "expected " + what + " (for a text grid, use --input chars or --input tokens)");
  }

  std::string_view take(std::size_t size) { return take_front(rest_, size); }
  std::string_view skip_line() { return take(rest_.find_first_of("\r\n")); }

  /// Skips white space and comments.
  void skip_white() {
    while (!rest_.empty() && (is_white(rest_[0]) || rest_[0] == '#')) {
      if (take(1) == "#") skip_line();
    }
  }

  std::int64_t number(const char* what) {
    skip_white();
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (error != std::errc() || rest_[0] == '-') fail_expecting(what);
    take(end - rest_.data());
    return value;
  }

  void read_header() {
    if (!has_pnm_magic(rest_)) fail_expecting("P1 to P7");
    kind_ = take(2)[1];
    if (kind_ == '7') {
      while (read_pam_line()) continue;
    } else {
      cols_ = number("the width");
      rows_ = number("the height");
      maxval_ = bitmap() ? 1 : number("the maximum value");
      depth_ = kind_ == '3' || kind_ == '6' ? 3 : 1;
    }
    if (maxval_ < 1 || maxval_ > max_sample) fail("the maximum value must be from 1 to 65535");
    if (depth_ < 1 || depth_ > Grid::max_cells) fail("the depth must be from 1 to 2^28");
  }

  /// A line of a PAM header. Tells whether more follow.
  bool read_pam_line() {
    skip_white();
    const std::string_view key = take(rest_.find_first_of(" \t\r\n\v\f"));
    const std::map<std::string_view, std::int64_t*> numbers = {
        {"WIDTH", &cols_}, {"HEIGHT", &rows_}, {"DEPTH", &depth_}, {"MAXVAL", &maxval_}};
    if (numbers.contains(key)) {
      *numbers.at(key) = number("a number");
    } else if (key == "TUPLTYPE") {
      may_have_alpha_ = has(skip_line(), "ALPHA");
    } else if (key != "ENDHDR") {
      fail_expecting("WIDTH, HEIGHT, DEPTH, MAXVAL, TUPLTYPE or ENDHDR");
    }
    return key != "ENDHDR";
  }

  /// One byte ends the header, and the next is a pixel however white it looks. But where blanks or CR come
  /// before a line feed and there are bytes to spare, that ends a PAM header, one whose lines end in CRLF,
  /// and one that would otherwise leave a last pixel over.
  void end_raw_header(Notes& notes) {
    if (rest_.starts_with('#')) skip_line();
    if (rest_.empty() || !is_white(rest_[0])) fail_expecting("white space before the pixels");
    const std::size_t line = rest_.find_first_not_of(" \t\r") + 1;
    const std::size_t size = rows_ * least_row_size();
    bool whole = line > 1 && rest_[line - 1] == '\n' && rest_.size() >= line + size;
    if (whole && kind_ != '7' && all_.substr(2, 2) != "\r\n") {
      whole = !std::ranges::all_of(rest_.substr(1 + size, line - 1), is_white);
      const std::string begin = whole ? "begin after the last" : "begin after the first";
      notes.push_back("the header ends in more than one byte of white space; the pixels are taken to " +
                      begin);
    }
    take(whole ? line : 1);
  }

  /// Any text may follow a plain image. More numbers would mean that the header is wrong.
  void read_rest(Notes& notes) {
    skip_white();
    if (rest_.empty() || (plain() && rest_ == "\x1a")) return;
    if (has_pnm_magic(rest_)) return notes.push_back("the file holds several images; only the first is read");
    const std::string_view line = skip_line();
    if (!plain() || has_only(line.substr(0, line.find('#')), "0123456789 \t"))
      fail("there is more data than the header's width and height call for");
    notes.emplace_back("the text after the last pixel is ignored");
  }

  Symbol plain_bit() {
    skip_white();
    if (!rest_.starts_with('0') && !rest_.starts_with('1')) fail_expecting("0 or 1");
    return take(1)[0] - '0';
  }

  Symbol pixel() {
    samples_.clear();
    for (int channel = 0; channel < depth_; ++channel) {
      const std::int64_t sample =
          plain() ? number("a sample") : std::int64_t(big_endian(take(sample_size())));
      if (sample > maxval_) {
        fail("the sample " + std::to_string(sample) + " is above the maximum value " +
             std::to_string(maxval_));
      }
      if (sample_size() == 2) samples_ += static_cast<char>(sample >> 8);
      samples_ += static_cast<char>(sample);
    }
    return alphabet_->of_bytes(samples_);
  }

  void read_row(std::vector<Symbol>& cells) {
    if (kind_ == '4') {
      const std::string_view packed = take(least_row_size());
      for (int col = 0; col < cols_; ++col) cells.push_back(packed[col / 8] >> (7 - col % 8) & 1);
    } else {
      for (int col = 0; col < cols_; ++col) cells.push_back(bitmap() ? plain_bit() : pixel());
    }
  }

  std::string_view all_;
  std::string_view rest_;
  char kind_ = 0;
  std::int64_t rows_ = 0;
  std::int64_t cols_ = 0;
  std::int64_t depth_ = 0;
  std::int64_t maxval_ = 0;
  bool may_have_alpha_ = true;
  std::string samples_;
  std::shared_ptr<Alphabet> alphabet_ = std::make_shared<Alphabet>();
};

}  // namespace

KeyedGrid read_pnm(std::string_view bytes, Notes& notes) {
  std::string storage;
  if (wide_encoding(bytes) != nullptr) bytes = decode(bytes, storage, notes);
  if (bytes.starts_with(byte_order_mark)) bytes.remove_prefix(byte_order_mark.size());
  take_run(bytes, "\r\n");
  return Parser(bytes).read(notes);
}

}  // namespace quartics::io
