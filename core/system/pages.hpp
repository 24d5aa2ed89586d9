// Memory for large arrays. Fetching small pages one by one, as an array is first written, costs more than
// filling it. The hints here cost a small array nothing.
#pragma once

#include <cstddef>
#include <vector>

namespace quartics {

constexpr std::size_t huge_page = 2 << 20;

void prefer_huge_pages(void* start, std::size_t bytes);

/// Several threads also fetch the pages now. Requires: they hold nothing yet.
void fetch_huge_pages(void* start, std::size_t bytes, int threads);

/// An empty vector that takes `items` without moving.
template <class T>
std::vector<T> room_for(std::size_t items, int threads) {
  std::vector<T> room;
  room.reserve(items);
  fetch_huge_pages(room.data(), items * sizeof(T), threads);
  return room;
}

template <class T>
std::vector<T> zeroed(std::size_t items, int threads) {
  std::vector<T> zeros = room_for<T>(items, threads);
  zeros.resize(items);
  return zeros;
}

}  // namespace quartics
