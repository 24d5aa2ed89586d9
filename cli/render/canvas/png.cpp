#include <algorithm>
#include <cmath>
#include <cstdint>

#include <png.h>

#include "cli/render/canvas/font.hpp"
#include "cli/render/canvas/formats.hpp"
#include "cli/render/canvas/text.hpp"
#include "core/grid.hpp"

namespace quartics::render {
namespace {

class Painter {
 public:
  Painter(int width, int height)
      : pixels_(height, width, std::vector<Colour>(std::size_t(width) * height, white)) {}

  const Grid& pixels() const { return pixels_; }

  void operator()(const Fill& fill) {
    paint(fill.box, [&](int, int, Colour) { return fill.colour; });
  }

  void operator()(const Segment& line) {
    const Box box = line.extent();
    const double across = line.to.x - line.from.x;
    const double down = line.to.y - line.from.y;
    paint(box, [&](int y, int x, Colour old) {
      const double right = box.x + x + 0.5 - line.from.x;
      const double below = box.y + y + 0.5 - line.from.y;
      const double along = std::clamp(
          (right * across + below * down) / std::max(across * across + down * down, 1.0), 0.0, 1.0);
      const double distance = std::hypot(right - along * across, below - along * down);
      return blend(old, line.colour,
                   static_cast<int>(255 * std::clamp(line.weight / 2.0 + 0.5 - distance, 0.0, 1.0)));
    });
  }

  void operator()(const Raster& raster) {
    paint(raster.box, [&](int y, int x, Colour) {
      return raster.colours(y * raster.colours.rows() / raster.box.height,
                            x * raster.colours.cols() / raster.box.width);
    });
  }

  void operator()(const Label& label) {
    int start = 0;  // of the last character that takes room; marks are drawn over it
    int end = 0;
    for (const char32_t point : printable_points(label.text)) {
      if (columns_of(point) > 0) start = end;
      end += columns_of(point);
      const Glyph& glyph = font_.glyph(point, label.size);
      const Box box{label.x + width_of_columns(start, label.size) + glyph.left,
                    label.y + baseline_drop(label.size) + glyph.top, glyph.width,
                    static_cast<int>(glyph.coverage.size()) / std::max(glyph.width, 1)};
      paint(box, [&](int y, int x, Colour old) {
        return blend(old, label.colour, glyph.coverage[y * glyph.width + x]);
      });
    }
  }

 private:
  /// Sets each pixel of the box to `colour(y, x, old)`, where y and x count from the corner of the box.
  template <class Colouring>
  void paint(const Box& box, Colouring colour) {
    for (int y = std::max(box.y, 0); y < std::min(box.bottom(), pixels_.rows()); ++y) {
      for (int x = std::max(box.x, 0); x < std::min(box.right(), pixels_.cols()); ++x) {
        pixels_(y, x) = colour(y - box.y, x - box.x, pixels_(y, x));
      }
    }
  }

  Grid pixels_;
  Font font_;
};

}  // namespace

std::string encode_png(const Grid& colours) {
  std::vector<std::uint8_t> samples;
  samples.reserve(3 * colours.cells().size());
  for (const Colour colour : colours.cells()) {
    for (const int shift : {16, 8, 0}) samples.push_back(colour >> shift & 255);
  }
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = png_uint_32(colours.cols()),
                  .height = png_uint_32(colours.rows()),
                  .format = PNG_FORMAT_RGB};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, samples.data(), 0, nullptr) == 0) {
    throw Error(std::string("cannot make the PNG: ") + image.message);
  }
  bytes.resize(size);
  return bytes;
}

std::string to_png(const Drawing& drawing) {
  Painter painter(drawing.width(), drawing.height());
  for (const Drawing::Shape& shape : drawing.shapes()) std::visit(painter, shape);
  return encode_png(painter.pixels());
}

}  // namespace quartics::render
