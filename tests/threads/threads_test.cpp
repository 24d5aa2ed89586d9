// Every loop that threads share, in a program small enough for scripts/races to build on its own.
#include <algorithm>
#include <future>

#include <gtest/gtest.h>

#include "cli/io/read.hpp"
#include "core/grid.hpp"
#include "core/progress.hpp"
#include "core/system/pages.hpp"
#include "harness/generators/families.hpp"
#include "optimized/optimal.hpp"

namespace quartics::optimized {
namespace {

void expect_threads_change_nothing(const Grid& grid, const Tuning& tuning) {
  const Result alone = find_tuned(grid, {.threads = 1}, tuning);
  int reports = 0;
  const ProgressListener listener([&](const Progress&) { ++reports; });
  const Result together = find_tuned(grid, {.threads = 8}, tuning);
  EXPECT_EQ(together.quartics, alone.quartics);
  EXPECT_EQ(together.steps, alone.steps);
  EXPECT_GT(reports, 0);
}

TEST(Threads, ChangeNeitherTheListNorTheSteps) {
  Tuning naming_by_halves = tiny_tasks;
  naming_by_halves.grids_of_root_cells = 0;
  naming_by_halves.longest_compared = 1;
  for (const auto& family : generators::families()) {
    SCOPED_TRACE(family.name);
    expect_threads_change_nothing(generators::generate(family.name, 48, 41, 1), tiny_tasks);
    expect_threads_change_nothing(generators::generate(family.name, 20, 27, 1, generators::Damage::mixed),
                                  naming_by_halves);
  }
}

TEST(Threads, ShareTheTransposeAndTheRowsOfALargeGrid) {
  expect_threads_change_nothing(generators::generate("thue-morse", 600, 1000, 1), {});
}

TEST(Threads, ServeSeveralCallersAtOnce) {
  const Grid grid = generators::generate("fibonacci", 40, 40, 1, generators::Damage::diagonal);
  const auto count = [&] { return find_tuned(grid, {.threads = 8}, tiny_tasks).distinct(); };
  std::array<std::future<std::uint64_t>, 3> others;
  for (auto& other : others) other = std::async(std::launch::async, count);
  for (auto& other : others) EXPECT_EQ(other.get(), find(grid).distinct());
}

TEST(Threads, ShareTheReadingOfPlainIntegers) {
  const Grid grid = generators::generate("photo", 700, 301, 1);
  const std::string text = to_text(grid);
  EXPECT_EQ(io::read_bytes(text, "file", {.threads = 8}).grid, grid);

  std::string ragged = text;
  ragged.insert(ragged.size() - 1, " 7");
  EXPECT_THROW(io::read_bytes(ragged, "file", {.threads = 8}), Error);
}

TEST(Threads, FetchPagesAndLeaveTheirNeighbours) {
  std::vector<int> numbers(4'000'000, 7);
  fetch_huge_pages(&numbers[1'000'000], 2'000'000 * sizeof(int), 3);
  EXPECT_EQ(std::ranges::count(std::span(numbers).first(1'000'000), 7), 1'000'000);
  EXPECT_EQ(std::ranges::count(std::span(numbers).last(1'000'000), 7), 1'000'000);
  EXPECT_EQ(std::ranges::count(zeroed<int>(2'000'000, 3), 0), 2'000'000);
}

}  // namespace
}  // namespace quartics::optimized
