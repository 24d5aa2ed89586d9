// Times against sizes, on logarithmic axes that all panels share.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cli/render/canvas/drawing.hpp"

namespace quartics::render {

struct Reading {
  double side = 0;
  /// One under a millisecond is left out.
  double seconds = 0;
};

/// Two measured curves, and a guide that has no marks.
inline constexpr std::size_t curves_in_a_panel = 3;

struct Panel {
  std::string title;
  std::array<std::vector<Reading>, curves_in_a_panel> curves;
};

struct Plot {
  std::string title;
  std::array<std::string, curves_in_a_panel> legend;
  std::vector<Panel> panels;
};

Drawing draw_plot(const Plot& plot);

}  // namespace quartics::render
