#include <algorithm>

#include "cli/io/formats.hpp"
#include "cli/io/text/encoding.hpp"
#include "cli/io/text/lines.hpp"

namespace quartics::io {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view magic;
  const char* name;
  std::size_t offset = 0;
};

/// Signatures that no grid of characters is likely to begin with.
constexpr Signature plain_signatures[] = {
    {"\xff\xd8\xff", "a JPEG image"},
    {"GIF87a", "a GIF image"},
    {"GIF89a", "a GIF image"},
    {"%PDF-", "a PDF document"},
    {"%!PS", "a PostScript document"},
    {"PK\3\4", "a zip archive (such as an .xlsx or .ods workbook, or an .npz file)"},
    {"\xd0\xcf\x11\xe0", "an Office document (such as an .xls workbook)"},
    {"\x1f\x8b", "a gzip archive"},
    {"\xfd\x37zXZ", "an xz archive"},
    {"\x28\xb5\x2f\xfd", "a zstd archive"},
    {"7z\xbc\xaf", "a 7-Zip archive"},
    {"II*\0"sv, "a TIFF image"},
    {"MM\0*"sv, "a TIFF image"},
    {"\x89HDF", "an HDF5 file"},
    {"\177ELF", "a program"},
    {"{\\rtf", "an RTF document"},
    {"<?xml", "an XML document"},
    {"<svg", "an SVG image"},
    {"<!DOCTYPE", "an HTML or XML document"},
    {"<!doctype", "an HTML document"},
    {"<html", "an HTML document"},
    {"/* XPM */", "an XPM image"},
    {"#Life 1.0", "a Life 1.0x pattern"},
    {"version https://git-lfs", "a Git LFS pointer"},
};

/// Signatures that count only in a file that is not text.
constexpr Signature binary_signatures[] = {
    {"BM", "a BMP image"},
    {"WEBP", "a WebP image", 8},
    {"BZh", "a bzip2 archive"},
    {"ftyp", "a HEIF, AVIF or MP4 file", 4},
    {"8BPS", "a Photoshop image"},
    {"ustar", "a tar archive", 257},
    {"MATLAB", "a MATLAB file"},
    {"PAR1", "a Parquet file"},
    {"SQLite", "an SQLite database"},
    {"", "binary data"},
};

[[noreturn]] void refuse(const std::string& name) {
  throw Error("this is " + name + ", which quartics does not read; save the grid as text, CSV, PNG, " +
              "netpbm or .npy");
}

void refuse_any_of(std::span<const Signature> signatures, std::string_view head) {
  for (const auto& [magic, name, offset] : signatures) {
    if (head.substr(std::min(offset, head.size())).starts_with(magic)) refuse(name);
  }
}

/// "P1 P2" begins a row of tokens, so the width or a comment must come next.
bool is_netpbm(std::string_view head) {
  if (head.size() < 3 || !has_pnm_magic(head)) return false;
  const std::size_t next = head.find_first_not_of(" \t\r\n\v\f", 2);
  if (next == head.npos || head[next] == '#') return true;
  if (head[1] == '7') return has(head, "WIDTH");
  return next > 2 && is_digit(head[next]);
}

/// The ASCII of a text as an editor has saved it, from its first line that is not empty.
std::string as_typed(std::string_view head) {
  std::string text(head);
  if (wide_encoding(head) != nullptr)
    std::erase_if(text, [](char byte) { return byte == 0 || !is_ascii(byte); });
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  return text.erase(0, text.find_first_not_of("\r\n"));
}

}  // namespace

Format recognise(std::string_view bytes) {
  const std::string_view head = bytes.substr(0, 4096);
  if (head.starts_with(png_magic)) return Format::png;
  if (head.starts_with(npy_magic)) return Format::npy;
  if (is_netpbm(as_typed(head))) return Format::pnm;
  refuse_any_of(plain_signatures, head);
  if (!wide_encoding(head) && std::ranges::any_of(head, is_control)) refuse_any_of(binary_signatures, head);
  if ((head.starts_with("x = ") || has(head, "\nx = ")) && has(head, ", y = "))
    refuse("a run-length encoded Life pattern");
  return Format::guess;
}

}  // namespace quartics::io
