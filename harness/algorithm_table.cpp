#include "harness/algorithm_table.hpp"

#include <utility>

#include "optimized/optimal.hpp"
#include "oracle/oracle.hpp"
#include "reference/crrwz/crrwz.hpp"
#include "reference/paper/paper.hpp"

namespace quartics {

std::vector<AlgorithmRow> algorithm_table() {
  return {{.algorithm = {"oracle", oracle::find, oracle::affords}, .ample_bytes = 14},
          {.algorithm = {"crrwz", crrwz::find}, .ample_bytes = 40},
          {.algorithm = {"optimal", optimized::find}, .ample_bytes = 14},
          {.algorithm = paper::algorithm(), .compared = false, .ample_bytes = 160, .works_on_a_line = true}};
}

AlgorithmRow algorithm_row(std::string_view name) {
  std::string known;
  for (AlgorithmRow& row : algorithm_table()) {
    if (row.algorithm.name == name) return std::move(row);
    known += (known.empty() ? "" : ", ") + row.algorithm.name;
  }
  throw Error("there is no algorithm '" + std::string(name) + "'; choose from " + known);
}

std::vector<Algorithm> algorithms() {
  std::vector<Algorithm> compared;
  for (AlgorithmRow& row : algorithm_table()) {
    if (row.compared) compared.push_back(std::move(row.algorithm));
  }
  return compared;
}

Algorithm algorithm(std::string_view name) { return algorithm_row(name).algorithm; }

Result find_quartics(const Grid& grid, const Options& options) { return optimized::find(grid, options); }

}  // namespace quartics
