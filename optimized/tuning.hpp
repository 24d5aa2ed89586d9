#pragma once

#include <array>
#include <cstdint>

namespace quartics::optimized {

/// Where each shortcut of the algorithm applies. No value changes an answer. Tests and fuzzers
/// vary them, so that a tiny grid reaches every path.
struct Tuning {
  /// Smaller grids never start a thread.
  std::int64_t least_cells_for_threads = 1 << 15;
  /// The rows that one task takes; more of them in a narrow grid.
  int rows_per_task = 32;
  /// The items that one task sorts or compares.
  int items_per_task = 1 << 13;
  /// What lies within whole rows or columns that occur again further on is dropped, if they are this long.
  int least_length_of_repeated_lines = 12;
  /// Whether an anchor with a single root skips the search for those below its skyline.
  bool skip_lone_roots = true;
  /// Runs are sought by shifts while long periods take at most this many comparisons a symbol.
  int comparisons_of_shifts = 2;
  /// Whether to use vector instructions that not every processor has.
  bool use_vectors = true;
  /// Equal pillars whose root has up to this many cells are merged as they are found.
  int small_root_cells = 128;
  /// Roots are named by their cells while those add up to at most this many grids.
  int grids_of_root_cells = 32;
  /// Wider pieces are not compared cell by cell, but named by their halves.
  int longest_compared = 128;
  /// The bits that are used of the hashes of cells. Fewer make them collide.
  std::uint64_t hash_mask = ~std::uint64_t{0};
  /// A checked build allows this many times the steps of `StepBound`.
  int slack = 1;
};

/// The paper's steps alone, with every root named by its runs, and those by halves down to single columns.
inline constexpr Tuning no_shortcuts{.least_length_of_repeated_lines = 1 << 30,
                                     .skip_lone_roots = false,
                                     .comparisons_of_shifts = 0,
                                     .small_root_cells = 0,
                                     .grids_of_root_cells = 0,
                                     .longest_compared = 1,
                                     .slack = 8};
/// Many tasks, on threads, whatever the grid.
inline constexpr Tuning tiny_tasks{.least_cells_for_threads = 0,
                                   .rows_per_task = 1,
                                   .items_per_task = 4,
                                   .least_length_of_repeated_lines = 0,
                                   .slack = 8};
/// Comparison cell by cell has to find that hashes misled.
inline constexpr Tuning weak_hashes{.use_vectors = false,
                                    .small_root_cells = 4,
                                    .grids_of_root_cells = 1,
                                    .hash_mask = std::uint64_t{3} << 62,
                                    .slack = 8};

/// Between them, these reach every path on a small grid.
inline constexpr std::array extreme_tunings = {Tuning{}, no_shortcuts, tiny_tasks, weak_hashes};

}  // namespace quartics::optimized
