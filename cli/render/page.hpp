// The page that the views share: a heading, the grid with numbered marks, a legend and a list of the marks.
#pragma once

#include <string>
#include <vector>

#include "cli/render/board.hpp"

namespace quartics::render {

/// A grid, as it is to be shown.
struct Subject {
  std::string name;
  const Grid& grid;
  Palette palette;
  /// The user's own rectangles, which a page outlines after its marks.
  std::vector<Fragment> marked = {};
  /// Whether to leave out the heading, the legend, and the numbers and the list of the marks.
  bool bare = false;
};

/// The name and the shape of the grid above `lines`. Returns the y at which the page goes on.
int draw_heading(Drawing& drawing, const Subject& subject, const std::vector<std::string>& lines);

struct LegendEntry {
  Stroke stroke;
  std::string meaning;
};

struct Page {
  std::vector<std::string> summary;
  Fragment window;
  std::vector<LegendEntry> legend;
  /// The first are drawn first, and so should be the largest.
  std::vector<Mark> marks;
  int first_number = 1;
};

struct Layout {
  Board board;
  /// The top left corner of the free room below the list.
  int x = 0;
  int y = 0;
};

/// The window grows until it holds the user's rectangles.
Layout draw_page(Drawing& drawing, const Subject& subject, Page page);

/// "4 × 6".
std::string shape_text(int height, int width);
/// "row 4, column 6".
std::string position_text(int row, int col);
/// "1 quartic", "2 quartics".
std::string counted(std::uint64_t count, const std::string& noun);

}  // namespace quartics::render
