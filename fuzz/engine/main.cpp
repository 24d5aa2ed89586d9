#include "fuzz/engine/entry.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  quartics::fuzz::fuzz_one(QUARTICS_FUZZ_TARGET, data, size);
  return 0;
}
