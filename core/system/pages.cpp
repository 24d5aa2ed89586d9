#include "core/system/pages.hpp"

#include <cstdint>
#include <span>

#include "core/parallel.hpp"
#include "core/system/system.hpp"

namespace quartics {
namespace {

std::span<char> whole_huge_pages(void* start, std::size_t bytes) {
  const std::size_t lead = -reinterpret_cast<std::uintptr_t>(start) % huge_page;
  if (bytes < lead) return {};
  return {static_cast<char*>(start) + lead, (bytes - lead) / huge_page * huge_page};
}

/// By writing, since Linux's call for it holds a lock that makes other threads wait in `malloc`. The pages
/// lie past the end of a vector, which AddressSanitizer may guard.
[[gnu::no_sanitize_address]] void fetch_pages(volatile char* start, std::size_t bytes) {
  constexpr std::size_t small_page = 4096;
  for (std::size_t at = 0; at < bytes; at += small_page) start[at] = 0;
}

}  // namespace

void prefer_huge_pages(void* start, std::size_t bytes) {
  const std::span<char> pages = whole_huge_pages(start, bytes);
  if (!pages.empty()) ask_for_huge_pages(pages);
}

void fetch_huge_pages(void* start, std::size_t bytes, int threads) {
  prefer_huge_pages(start, bytes);
  if (threads == 1) return;  // it may as well fetch each page that it comes to, and no others
  const std::span<char> pages = whole_huge_pages(start, bytes);
  for_each_range(static_cast<int>(pages.size() / huge_page), 1, threads,
                 [&](Range range) { fetch_pages(&pages[range.begin * huge_page], huge_page); });
}

}  // namespace quartics
