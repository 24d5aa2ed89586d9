// A picture as a list of plain shapes, which the writers of SVG, PNG and TikZ all draw. The unit is a pixel
// of the PNG; an SVG shows at half that size.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "cli/io/symbol_key.hpp"

namespace quartics::render {

using io::Colour;

constexpr Colour white = 0xffffff;
constexpr Colour ink = 0x1a1a1a;
constexpr Colour faint_ink = 0x595959;

/// `from`, moved `share` / 255 of the way to `to`.
Colour blend(Colour from, Colour to, int share);

/// Dark or light, whichever can be read on `ground`.
Colour ink_on(Colour ground);

struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  Box grown(int by) const { return {x - by, y - by, width + 2 * by, height + 2 * by}; }
  bool meets(const Box& other) const {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
};

struct Fill {
  Box box;
  Colour colour = ink;
};

struct Spot {
  int x = 0;
  int y = 0;
};

/// A straight line with round ends.
struct Segment {
  Spot from;
  Spot to;
  int weight = 1;
  Colour colour = ink;

  Box extent() const {
    return Box{std::min(from.x, to.x), std::min(from.y, to.y), std::abs(to.x - from.x),
               std::abs(to.y - from.y)}
        .grown(weight);
  }
};

/// A grid of colours, stretched over a box with hard edges.
struct Raster {
  Box box;
  Grid colours;
};

/// Calls `visit(row, col, end)` for each stretch of one colour, columns [col, end) of a row, in reading
/// order.
template <class Visit>
void for_each_stretch(const Grid& colours, Visit visit) {
  for (int row = 0; row < colours.rows(); ++row) {
    for (int col = 0, end = 1; col < colours.cols(); col = end++) {
      while (end < colours.cols() && colours(row, end) == colours(row, col)) ++end;
      visit(row, col, end);
    }
  }
}

/// One line in a fixed-width font, from `x` and centred on `y`.
struct Label {
  int x = 0;
  int y = 0;
  int size = 0;
  Colour colour = ink;
  /// Always `printable`.
  std::string text;
};

enum class Align { left, centre, right };

struct Pen {
  int size = 24;
  Colour colour = ink;
  Align align = Align::left;
};

/// Shapes in the order of painting, on white. It is as large as they are, with a margin.
class Drawing {
 public:
  using Shape = std::variant<Fill, Segment, Raster, Label>;
  static constexpr int margin = 32;

  void fill(const Box& box, Colour colour);
  /// A border along the inside of the box.
  void frame(const Box& box, int weight, Colour colour);
  void stroke(Spot from, Spot to, int weight, Colour colour);
  void raster(const Box& box, Grid colours);
  /// Takes any bytes. Returns the right end of the text.
  int write(int x, int y, std::string_view text, const Pen& pen = {});

  const std::vector<Shape>& shapes() const { return shapes_; }
  int width() const { return right_ + margin; }
  int height() const { return bottom_ + margin; }

 private:
  void add(const Box& extent, Shape shape);

  std::vector<Shape> shapes_;
  int right_ = 0;
  int bottom_ = 0;
};

}  // namespace quartics::render
