#include "cli/render/canvas/drawing.hpp"

#include <algorithm>
#include <utility>

#include "cli/render/canvas/text.hpp"

namespace quartics::render {

Colour blend(Colour from, Colour to, int share) {
  Colour mixed = 0;
  for (const int shift : {0, 8, 16}) {
    mixed |= ((from >> shift & 255) * (255 - share) + (to >> shift & 255) * share) / 255 << shift;
  }
  return mixed;
}

Colour ink_on(Colour ground) {
  const Colour luma = (3 * (ground >> 16) + 6 * (ground >> 8 & 255) + (ground & 255)) / 10;
  return luma < 135 ? white : ink;
}

void Drawing::add(const Box& extent, Shape shape) {
  right_ = std::max(right_, extent.right());
  bottom_ = std::max(bottom_, extent.bottom());
  shapes_.push_back(std::move(shape));
}

void Drawing::fill(const Box& box, Colour colour) {
  if (box.width > 0 && box.height > 0) add(box, Fill{box, colour});
}

void Drawing::frame(const Box& box, int weight, Colour colour) {
  fill({box.x, box.y, box.width, weight}, colour);
  fill({box.x, box.bottom() - weight, box.width, weight}, colour);
  fill({box.x, box.y, weight, box.height}, colour);
  fill({box.right() - weight, box.y, weight, box.height}, colour);
}

void Drawing::stroke(Spot from, Spot to, int weight, Colour colour) {
  const Segment line{from, to, weight, colour};
  add(line.extent(), line);
}

void Drawing::raster(const Box& box, Grid colours) { add(box, Raster{box, std::move(colours)}); }

int Drawing::write(int x, int y, std::string_view text, const Pen& pen) {
  const int width = text_width(text, pen.size);
  if (pen.align != Align::left) x -= pen.align == Align::right ? width : width / 2;
  add({x, y - pen.size / 2, width, pen.size}, Label{x, y, pen.size, pen.colour, printable(text)});
  return x + width;
}

}  // namespace quartics::render
