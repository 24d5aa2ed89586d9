#include "cli/render/page.hpp"

#include <algorithm>

#include "cli/render/canvas/text.hpp"

namespace quartics::render {
namespace {

constexpr int line_height = 38;
constexpr int thumbnail_size = 84;
constexpr int entry_height = 128;
constexpr int symbols_width = 660;
constexpr std::size_t most_listed = 24;

/// Small grids get a small page.
int board_size(const Fragment& window) {
  const int longest = std::max(window.height, window.width);
  return longest <= 12 ? 720 : longest <= 40 ? 1150 : 1600;
}

Box badge_for(int number, int x, int y) { return {x, y, text_width(std::to_string(number), 22) + 14, 30}; }

void draw_badge(Drawing& drawing, const Box& badge, int number, Colour colour) {
  drawing.fill(badge.grown(2), white);
  drawing.fill(badge, colour);
  drawing.write(badge.x + badge.width / 2, badge.y + badge.height / 2, std::to_string(number),
                {22, ink_on(colour), Align::centre});
}

/// Each number goes on the top left corner of its outline, or beside a small one, and then along the edge
/// until it hides no other.
void draw_marks(Drawing& drawing, const Board& board, const Page& page) {
  std::vector<Box> badges;
  for (const Mark& mark : page.marks) {
    const Box outline = board.draw_mark(drawing, mark);
    Box badge = badge_for(page.first_number + static_cast<int>(badges.size()), outline.x - 4, outline.y - 4);
    if (outline.width * outline.height < 80 * 80) badge.x = outline.right() + 2;
    const int first_x = badge.x;
    while (std::ranges::any_of(badges, [&](const Box& other) { return other.grown(2).meets(badge); })) {
      badge.x += 8;
      if (badge.x > std::max(first_x, outline.right() - badge.width))
        badge = {first_x, badge.y + 34, badge.width, badge.height};
    }
    badges.push_back(badge);
  }
  for (int k = 0; k < std::ssize(badges); ++k) {
    draw_badge(drawing, badges[k], page.first_number + k, page.marks[k].stroke.colour);
  }
}

int draw_legend(Drawing& drawing, const Page& page, int x, int y) {
  for (const LegendEntry& entry : page.legend) {
    drawing.frame({x, y, 44, 32}, entry.stroke.weight, entry.stroke.colour);
    drawing.write(x + 60, y + 16, entry.meaning);
    y += line_height + 8;
  }
  return y;
}

int draw_symbols(Drawing& drawing, const Palette& palette, int left, int y) {
  if (!palette.has_text()) return y;
  int x = left;
  const auto make_room = [&](int width) {
    if (x + width <= left + symbols_width) return;
    x = left;
    y += line_height;
  };
  for (const Symbol symbol : palette.commonest()) {
    std::string text = shortened(palette.text(symbol), 12);
    if (text.find_first_not_of(' ') == text.npos) text.insert(0, "“").append("”");
    make_room(38 + text_width(text, Pen().size));
    drawing.fill({x, y, 30, 30}, faint_ink);
    drawing.fill(Box{x, y, 30, 30}.grown(-2), palette.colour(symbol));
    x = drawing.write(x + 38, y + 15, text) + 24;
  }
  if (palette.symbols() > palette.commonest().size()) {
    const std::string rest =
        "and " + std::to_string(palette.symbols() - palette.commonest().size()) + " more";
    make_room(text_width(rest, Pen().size));
    drawing.write(x, y + 15, rest, {.colour = faint_ink});
  }
  return y + line_height;
}

/// A thumbnail shows what a mark holds even when the grid is too fine for that. Returns the right end.
int draw_entry(Drawing& drawing, const Subject& subject, const Mark& mark, int number, int x, int y) {
  const Board thumbnail(subject.grid, subject.palette, mark.part, x + 8, y + 8, thumbnail_size);
  thumbnail.draw_cells(drawing);
  Mark lighter = mark;
  lighter.stroke.weight = (mark.stroke.weight + 1) / 2;
  thumbnail.draw_mark(drawing, lighter);
  const Box badge = badge_for(number, x + entry_height + 12, y + 10);
  draw_badge(drawing, badge, number, mark.stroke.colour);
  const int right = drawing.write(badge.right() + 14, badge.y + 15, mark.heading);
  return std::max(right,
                  drawing.write(badge.x, badge.y + 15 + line_height, mark.detail, {.colour = faint_ink}));
}

/// In one column, or in two when that would reach far below the grid. Returns the y below the list.
int draw_list(Drawing& drawing, const Subject& subject, const Page& page, int x, int y, int grid_bottom) {
  const int listed = static_cast<int>(std::min(page.marks.size(), most_listed));
  const int rows = y + (listed - 2) * entry_height <= grid_bottom || listed <= 2 ? listed : (listed + 1) / 2;
  for (int k = 0, left = x, right = x; k < listed; ++k) {
    if (k == rows) left = right + 40;
    const int top = y + k % rows * entry_height;
    right = std::max(right, draw_entry(drawing, subject, page.marks[k], page.first_number + k, left, top));
  }
  y += rows * entry_height;
  if (page.marks.size() <= most_listed) return y;
  drawing.write(x, y + 15, "and " + std::to_string(page.marks.size() - most_listed) + " more on the grid",
                {.colour = faint_ink});
  return y + line_height;
}

void add_own_marks(const Subject& subject, Page& page) {
  constexpr Stroke own_stroke{ink, 8};
  for (const Fragment& part : subject.marked) {
    page.window = enclosing(page.window, part);
    page.marks.push_back({.part = part,
                          .stroke = own_stroke,
                          .heading = shape_text(part.height, part.width) + ", marked",
                          .detail = "at " + position_text(part.row, part.col)});
  }
  if (!subject.marked.empty()) page.legend.push_back({own_stroke, "marked with --mark"});
}

}  // namespace

std::string shape_text(int height, int width) {
  return std::to_string(height) + " × " + std::to_string(width);
}

std::string position_text(int row, int col) {
  return "row " + std::to_string(row) + ", column " + std::to_string(col);
}

std::string counted(std::uint64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

int draw_heading(Drawing& drawing, const Subject& subject, const std::vector<std::string>& lines) {
  if (subject.bare) return Drawing::margin;
  int y = Drawing::margin + 16;
  drawing.write(
      Drawing::margin, y,
      shortened(subject.name, 48) + " (" + shape_text(subject.grid.rows(), subject.grid.cols()) + ")", {32});
  y += 10;
  for (const std::string& line : lines) drawing.write(Drawing::margin, y += line_height, line);
  return y + line_height;
}

Layout draw_page(Drawing& drawing, const Subject& subject, Page page) {
  add_own_marks(subject, page);
  const int top = draw_heading(drawing, subject, page.summary) + 48;
  const int left =
      Drawing::margin + 24 + text_width(std::to_string(page.window.row + page.window.height), 20);
  const Board board(subject.grid, subject.palette, page.window, left, top, board_size(page.window));
  board.draw_cells(drawing);
  board.draw_scales(drawing);
  if (subject.bare) {
    for (const Mark& mark : page.marks) board.draw_mark(drawing, mark);
    return {board};
  }
  draw_marks(drawing, board, page);

  const Box grid = board.box();
  const bool below = grid.width > 1000 && 2 * grid.width >= 3 * grid.height;
  const int x = below ? grid.x : grid.right() + 96;
  int y = draw_legend(drawing, page, x, below ? grid.bottom() + 56 : grid.y);
  y = draw_symbols(drawing, subject.palette, x, y) + 20;
  return {board, x, draw_list(drawing, subject, page, x, y, grid.bottom())};
}

}  // namespace quartics::render
