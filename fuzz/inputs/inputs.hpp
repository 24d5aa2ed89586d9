// From a fuzzer's bytes to a file. Every string of bytes is valid.
#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace quartics::fuzz {

using Bytes = std::span<const std::uint8_t>;

std::string raw_file(Bytes bytes);

/// Printable bytes stand for themselves, and the others for words of the grammar of printed arrays.
std::string array_file(Bytes bytes);
/// The same for the other notations.
std::string notation_file(Bytes bytes);

/// Files with the format's signature. Most have a header built from the first bytes, and a PNG has valid
/// checksums and compression, which blind mutation would never get past.
std::string png_file(Bytes bytes);
std::string pnm_file(Bytes bytes);
std::string npy_file(Bytes bytes);

}  // namespace quartics::fuzz
