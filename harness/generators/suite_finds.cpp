// The cases that were added later. Most exposed a mutant that those before them did not. `scripts/mutate
// --seed S` prints such lines.
#include <vector>

#include "harness/generators/suite.hpp"

namespace quartics::generators {

std::span<const Recipe> suite_finds() {
  static const std::vector<Recipe> finds = {
      {12, 8, 2705, "ruler7 down:2"},
      {10, 13, 2242, "chains merged:2"},
      {9, 15, 7424, "sixth-powers transposed"},
      {9, 16, 7145, "regions scaled:2 diagonal"},
      {11, 14, 7458, "blueprint merged:2 transposed"},
      {8, 30, 8774, "blueprint flecks across:5"},
      {18, 16, 7517, "lookalikes down:3 stacked:4 tiled:2"},
      {68, 7, 5633, "staircase flipped frame mirrored transposed"},
      {46, 12, 3805, "ruler transposed"},
      {27, 33, 5860, "sprinkled merged:3 defects:3 transposed"},
      {64, 14, 8095, "tiling stacked:6 scaled:4 merged:2 transposed"},
      {60, 29, 5633, "chains defects:3 down:10 flecks"},
      {44, 46, 5690, "product defects:3 flecks"},
      {15, 184, 6276, "product stacked:4"},
      {6, 780, 8237, "witness:E16 tiled:3 down:20 transposed"},
      {2, 4015, 5560, "product stacked:4 across:14"},
      {112, 83, 8345, "square-rich transposed"},
      {240, 151, 1152, "dots down:40 flipped merged:3"},
      {301, 213, 1404, "product"},
      {33, 3196, 5172, "lookalikes mixed"},
      {42, 7, 3934, "witness:thick_verify_case_I frame transposed"},
      {41, 25, 8428, "fibonacci tiled:2 merged:3 defects:3 transposed"},
      {56, 63, 1716, "square-rich transposed"},
      {12, 12, 1, "staircase"},
      {71, 2, 905, "chains merged:3 tiled:5 transposed"},
      {24, 24, 1, "binary-ruler"},
      {78, 78, 1, "binary-ruler"},
      {60, 240, 1, "binary-ruler mirrored"},
      {16, 16, 1, "antidiagonals"},
      {64, 64, 1, "antidiagonals"},
      {50, 37, 1, "antidiagonals flipped"},
      {256, 256, 1, "antidiagonals"},
  };
  return finds;
}

}  // namespace quartics::generators
