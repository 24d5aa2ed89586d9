// Loops over many numbers at once, with vector instructions where the processor has them.
#pragma once

#include <cstdint>

namespace quartics {

constexpr int lanes = 32;

struct Lanes {
  /// Sets bit k where x[k] equals y[k], for each k below `lanes`.
  std::uint32_t (*equal)(const std::uint32_t* x, const std::uint32_t* y);
  /// Raises each of `count` values to the greatest before it, and to its floor. Requires: none is negative.
  void (*running_maximum)(int* values, const int* floors, int count);

  /// The quickest that this processor runs, or else those that every processor does.
  static Lanes chosen(bool quickest);
};

}  // namespace quartics
