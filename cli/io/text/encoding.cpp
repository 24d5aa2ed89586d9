#include "cli/io/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <memory>
#include <utility>

#include <iconv.h>
#include <utf8proc.h>

#include "cli/io/text/lines.hpp"

namespace quartics::io {
namespace {

using namespace std::string_view_literals;

/// Normalisation is quadratic in the length of a run of combining marks.
constexpr int max_marks = 64;

struct CodePoint {
  utf8proc_int32_t value = 0;
  /// Negative when the bytes are not UTF-8.
  utf8proc_ssize_t size = 0;
};

const utf8proc_uint8_t* units(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

CodePoint first_code_point(std::string_view text) {
  CodePoint point;
  point.size = utf8proc_iterate(units(text), std::ssize(text), &point.value);
  return point;
}

/// The text in UTF-8, or nothing when it is not valid in `encoding`.
std::optional<std::string> converted(std::string_view bytes, const char* encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) throw Error(std::string("iconv lacks ") + encoding);
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  std::array<char, 4096> chunk{};
  char* in = const_cast<char*>(bytes.data());
  for (std::size_t left = bytes.size(); left > 0;) {
    char* out = chunk.data();
    std::size_t room = chunk.size();
    if (iconv(opened, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) return {};
    text.append(chunk.data(), out);
  }
  return text;
}

[[noreturn]] void fail_at(std::string_view text, std::size_t offset, const std::string& cause) {
  throw Error(at_line(1 + std::count(text.begin(), text.begin() + offset, '\n')) + cause);
}

/// Whether the text is UTF-8 and not a code page. Throws Error when it is damaged UTF-8.
bool is_utf8(std::string_view text, bool marked) {
  std::size_t valid = 0;
  std::size_t invalid = 0;
  std::size_t last_invalid = 0;
  int marks = 0;
  for (std::size_t at = 0; at < text.size();) {
    const CodePoint point = first_code_point(text.substr(at));
    if (point.size < 0) {
      ++invalid;
      last_invalid = at++;
      continue;
    }
    valid += point.size > 1;
    const utf8proc_category_t category = utf8proc_category(point.value);
    marks = category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? marks + 1 : 0;
    if (marks > max_marks) fail_at(text, at, "too many combining marks on one character");
    at += point.size;
  }
  if (invalid > 0 && (marked || valid > invalid)) {
    fail_at(text, last_invalid, "the text is UTF-8, but damaged or truncated here");
  }
  return invalid == 0;
}

std::string from_code_page(std::string_view bytes, Notes& notes) {
  notes.emplace_back("the text is not UTF-8; each byte is read as one character of Windows-1252");
  // Other code pages use the five bytes that Windows-1252 lacks. Any one-to-one reading gives the same grid.
  std::optional<std::string> text = converted(bytes, "CP1252");
  return text ? std::move(*text) : converted(bytes, "ISO-8859-1").value();
}

std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (char previous = 0; const char byte : text) {
    if (std::exchange(previous, byte) != '\r' || byte != '\n') result += byte == '\r' ? '\n' : byte;
  }
  return result;
}

}  // namespace

const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  const auto latin_from = [&](std::size_t low) {  // no mark, but Latin text has a zero in every other byte
    for (std::size_t at = 0; at + 1 < std::min<std::size_t>(bytes.size(), 16); at += 2) {
      if (is_control(bytes[at + low]) || bytes[at + 1 - low] != 0) return false;
    }
    return bytes.size() >= 4;
  };
  return latin_from(0) ? "UTF-16LE" : latin_from(1) ? "UTF-16BE" : nullptr;
}

std::string_view decode(std::string_view bytes, std::string& storage, Notes& notes) {
  std::string_view text = bytes;
  if (const char* encoding = wide_encoding(bytes)) {
    std::optional<std::string> narrow = converted(bytes, encoding);
    if (!narrow) throw Error(std::string("the text is ") + encoding + ", but damaged or truncated");
    text = storage = std::move(*narrow);
  }
  const bool marked = text.starts_with(byte_order_mark);
  while (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  if (text.ends_with('\x1a')) text.remove_suffix(1);  // the end-of-file mark of DOS
  if (has(text, '\r')) text = storage = with_line_feeds(text);

  unsigned char all_bits = 0;
  unsigned char controls = 0;
  for (const char byte : text) {
    all_bits |= byte;
    controls |= static_cast<unsigned char>(is_control(byte));
  }
  if (controls != 0) {
    fail_at(text, std::ranges::find_if(text, is_control) - text.begin(), "this is binary data, not text");
  }
  if (all_bits >= 0x80 && !is_utf8(text, marked)) text = storage = from_code_page(text, notes);
  return text;
}

std::string normalised(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return std::string(text);
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(units(text), std::ssize(text), &result, UTF8PROC_COMPOSE);
  const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
  if (size < 0) throw Error(std::string("cannot normalise a symbol: ") + utf8proc_errmsg(size));
  return {result, result + size};
}

std::optional<std::string> in_utf8(char32_t point) {
  const auto value = static_cast<utf8proc_int32_t>(point);
  if (!utf8proc_codepoint_valid(value)) return {};
  std::array<utf8proc_uint8_t, 4> bytes{};
  return std::string(bytes.data(), bytes.data() + utf8proc_encode_char(value, bytes.data()));
}

std::size_t first_character_size(std::string_view text) {
  std::size_t size = 0;
  for (utf8proc_int32_t last = 0, state = 0; size < text.size();) {
    const CodePoint next = first_code_point(text.substr(size));
    if (size > 0 && utf8proc_grapheme_break_stateful(last, next.value, &state)) break;
    size += next.size;
    last = next.value;
  }
  return size;
}

}  // namespace quartics::io
