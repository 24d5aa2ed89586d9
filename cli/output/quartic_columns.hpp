// A quartic or a 2D run as a row of output, the same in `list` and in `diff`.
#pragma once

#include <array>
#include <string_view>

#include "cli/output/table_writer.hpp"

namespace quartics::cli {

inline constexpr std::array<std::string_view, 7> quartic_columns = {
    "row", "col", "height", "width", "root_height", "root_width", "kind"};

inline std::array<Field, quartic_columns.size()> quartic_fields(const Quartic& q) {
  return {q.row, q.col, q.height, q.width, q.root_height, q.root_width, q.thick() ? "thick" : "thin"};
}

inline constexpr std::array<std::string_view, 6> run_columns = {
    "row", "col", "height", "width", "vertical_period", "horizontal_period"};

inline std::array<Field, run_columns.size()> run_fields(const Run2D& run) {
  return {run.row, run.col, run.height, run.width, run.vertical_period, run.horizontal_period};
}

}  // namespace quartics::cli
