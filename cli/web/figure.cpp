#include "cli/web/figure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <span>
#include <sstream>

#include "cli/render/canvas/formats.hpp"
#include "cli/render/canvas/text.hpp"
#include "cli/render/palette.hpp"
#include "cli/web/typeset.hpp"

namespace quartics::web {
namespace {

using checks::Object;
using render::Box;

constexpr std::size_t most_objects = 12;
/// The style sheet has this many colours, .o0 and on.
constexpr std::size_t colours_of_objects = 6;
/// In the pixels of the page.
constexpr int longest_side = 320;
constexpr int label_height = 18;
/// More cells a side are sampled, which keeps a figure under about 50 kB.
constexpr int most_samples = 200;

bool holds(const Fragment& part, int row, int col) { return enclosing(part, {row, col, 1, 1}) == part; }

/// The position and the objects, and a margin. A small grid is shown whole.
Fragment window_of(const Grid& grid, Cell at, std::span<const Object> objects) {
  if (std::max(grid.rows(), grid.cols()) <= 16) return {0, 0, grid.rows(), grid.cols()};
  Fragment all{std::min(at.row, grid.rows() - 1), std::min(at.col, grid.cols() - 1), 1, 1};
  for (const Object& object : objects) all = enclosing(all, object.part);
  const int margin = std::max(3, std::max(all.height, all.width) / 10);
  const int top = std::max(0, all.row - margin);
  const int left = std::max(0, all.col - margin);
  return {top, left, std::min(grid.rows(), all.row + all.height + margin) - top,
          std::min(grid.cols(), all.col + all.width + margin) - left};
}

/// Says which cells take part: those in an object, except for filling. A symbol is filling when the objects
/// have many symbols and hold it only once, so that it is in no repetition.
class Participants {
 public:
  Participants(const Grid& grid, const Fragment& window, std::span<const Object> objects)
      : grid_(grid), objects_(objects) {
    for_each_cell(window, [&](int row, int col) {
      if (in_an_object(row, col)) ++counts_[grid(row, col)];
    });
  }

  bool has(int row, int col) const {
    return in_an_object(row, col) && (counts_.size() <= 8 || counts_.at(grid_(row, col)) > 1);
  }

 private:
  bool in_an_object(int row, int col) const {
    return std::ranges::any_of(objects_, [&](const Object& each) { return holds(each.part, row, col); });
  }

  const Grid& grid_;
  std::span<const Object> objects_;
  std::map<Symbol, int> counts_;
};

class Picture {
 public:
  Picture(const Grid& grid, Cell at, std::span<const Object> objects)
      : grid_(grid),
        at_(at),
        objects_(objects),
        window_(window_of(grid, at, objects)),
        participants_(grid, window_, objects) {
    const double square = std::min(28.0, double{longest_side} / std::max(window_.height, window_.width));
    down_ = std::max(square, std::min(28.0, 48.0 / window_.height));
    across_ = std::max(square, std::min(28.0, 48.0 / window_.width));
    extent_ = box_of(window_);
  }

  const Fragment& window() const { return window_; }

  std::string svg() {
    write_cells();
    for (std::size_t k = 0; k < objects_.size(); ++k) write_outline(k);
    const Box cell = box_of({at_.row, at_.col, 1, 1});
    shapes_ << "<circle class='mark' cx='" << cell.x + (across_ >= 14 ? 0 : cell.width / 2) << "' cy='"
            << cell.y + (across_ >= 14 ? 0 : cell.height / 2) << "' r='3.5'/>";
    for (std::size_t k = 0; k < objects_.size(); ++k) write_label(k);
    const Box view = extent_.grown(5);
    std::ostringstream svg;
    svg << "<svg role='img' aria-label='A grid with the objects outlined' width='" << view.width
        << "' viewBox='" << view.x << ' ' << view.y << ' ' << view.width << ' ' << view.height << "'>"
        << shapes_.str() << "</svg>";
    return svg.str();
  }

 private:
  Box box_of(const Fragment& part) const {
    const auto x = [&](int col) { return static_cast<int>(std::lround((col - window_.col) * across_)); };
    const auto y = [&](int row) { return static_cast<int>(std::lround((row - window_.row) * down_)); };
    return {x(part.col), y(part.row), x(part.col + part.width) - x(part.col),
            y(part.row + part.height) - y(part.row)};
  }

  static std::string attributes(const Box& box) {
    return " x='" + std::to_string(box.x) + "' y='" + std::to_string(box.y) + "' width='" +
           std::to_string(box.width) + "' height='" + std::to_string(box.height) + '\'';
  }

  /// A cell that takes no part is nearly white, and shows its symbol only faintly if that is a common one.
  void write_cells() {
    const render::Palette palette(cropped(grid_, window_), {});
    const auto colour_at = [&](int row, int col) {
      const Symbol symbol = grid_(row, col);
      if (participants_.has(row, col)) return render::blend(palette.colour(symbol), 0x8090a0, 50);
      const bool common = std::ranges::count(palette.commonest(), symbol) > 0;
      return render::blend(common ? palette.colour(symbol) : 0xf4f4f1, render::white, 205);
    };
    Grid colours(std::min(window_.height, most_samples), std::min(window_.width, most_samples));
    for_each_cell({0, 0, colours.rows(), colours.cols()}, [&](int y, int x) {
      colours(y, x) = colour_at(window_.row + y * window_.height / colours.rows(),
                                window_.col + x * window_.width / colours.cols());
    });
    shapes_ << "<image" << attributes(extent_) << " preserveAspectRatio='none' href='"
            << render::png_uri(colours) << "'/><rect class='edge'" << attributes(extent_) << "/>";
    if (std::min(down_, across_) < 14) return;
    for_each_cell(window_, [&](int row, int col) {
      if (grid_(row, col) > (across_ < 20 ? 9 : 99)) return;
      const Box cell = box_of({row, col, 1, 1});
      const bool light = render::ink_on(colour_at(row, col)) == render::white;
      shapes_ << "<text x='" << cell.x + cell.width / 2 << "' y='" << cell.y + cell.height / 2 + 4
              << (!participants_.has(row, col) ? "' fill='#bbb'>"
                  : light                      ? "' fill='#fff'>"
                                               : "'>")
              << grid_(row, col) << "</text>";
    });
  }

  /// Objects often share an edge, so an outline steps outwards from each smaller one that it would hide.
  Box outline_of(std::size_t k) const {
    const auto order = [&](std::size_t each) {
      return std::pair(objects_[each].part.height * objects_[each].part.width, each);
    };
    const Box own = box_of(objects_[k].part);
    std::array<int, 4> steps{};
    for (std::size_t other = 0; other < objects_.size(); ++other) {
      const Box box = box_of(objects_[other].part);
      if (order(other) >= order(k) || !box.grown(1).meets(own)) continue;
      const std::array shared = {box.x == own.x, box.y == own.y, box.right() == own.right(),
                                 box.bottom() == own.bottom()};
      for (std::size_t side = 0; side < steps.size(); ++side)
        steps[side] = std::min(6, steps[side] + 2 * shared[side]);
    }
    return {own.x - steps[0], own.y - steps[1], std::max(2, own.width + steps[0] + steps[2]),
            std::max(2, own.height + steps[1] + steps[3])};
  }

  void write_outline(std::size_t k) {
    cover(outline_of(k));
    shapes_ << "<rect class='object o" << k % colours_of_objects << '\'' << attributes(outline_of(k)) << "/>";
  }

  /// At a corner of the outline where it hides no other label: inside a large one, and outside a small one.
  void write_label(std::size_t k) {
    const Box outline = outline_of(k);
    const auto letters = std::ranges::count_if(objects_[k].name, [](char byte) {
      return std::string_view("^_{}").find(byte) == std::string_view::npos;
    });
    const int width = 8 + 8 * static_cast<int>(letters);
    const bool fits = outline.width > 2 * width && outline.height > 2 * label_height;
    Box label{outline.right() - (fits ? width : 0),
              outline.bottom() - (fits || outline.height > label_height ? label_height : 0), width,
              label_height};
    const auto hides = [&](const Box& other) { return other.meets(label); };
    const bool has_room_on_the_left = outline.width > longest_side / 2;
    while (std::ranges::any_of(labels_, hides)) {
      if (fits) label.x += has_room_on_the_left ? -1 : 1;
      if (!fits) ++label.y;
    }
    labels_.push_back(label);
    cover(label);
    shapes_ << "<foreignObject" << attributes(label) << "><div class='name o" << k % colours_of_objects
            << "'>" << typeset(objects_[k].name) << "</div></foreignObject>";
  }

  void cover(const Box& box) {
    const Fragment both = enclosing({extent_.y, extent_.x, extent_.height, extent_.width},
                                    {box.y, box.x, box.height, box.width});
    extent_ = {both.col, both.row, both.width, both.height};
  }

  const Grid& grid_;
  Cell at_;
  std::span<const Object> objects_;
  Fragment window_;
  Participants participants_;
  /// The pixels of a cell. A very thin window is stretched.
  double down_ = 0;
  double across_ = 0;
  Box extent_;
  std::vector<Box> labels_;
  std::ostringstream shapes_;
};

/// All of a few objects, and of many an even sample.
checks::Objects spread_over(const checks::Objects& objects) {
  if (objects.size() <= most_objects) return objects;
  checks::Objects sample;
  for (std::size_t k = 0; k < most_objects; ++k)
    sample.push_back(objects[k * (objects.size() - 1) / (most_objects - 1)]);
  return sample;
}

void write_key(std::ostream& html, std::span<const Object> shown, std::size_t all) {
  html << "<p class='key'>";
  for (std::size_t k = 0; k < shown.size(); ++k) {
    const Fragment& part = shown[k].part;
    html << "<span><span class='name o" << k % colours_of_objects << "'>" << typeset(shown[k].name)
         << "</span> " << part.height << " × " << part.width << " at (" << part.row << ", " << part.col
         << ")</span> ";
  }
  if (all > shown.size()) html << "<span>and " << all - shown.size() << " more</span>";
  html << "</p>";
}

}  // namespace

std::string figure(const Grid& grid, const checks::Instance& instance, const std::string& caption) {
  const checks::Objects shown = spread_over(instance.objects);
  Picture picture(grid, instance.at, shown);
  std::ostringstream html;
  html << "<figure>" << picture.svg() << "<figcaption>";
  write_key(html, shown, instance.objects.size());
  html << caption << " The grid is " << grid.rows() << " × " << grid.cols() << ", and the dot is at ("
       << instance.at.row << ", " << instance.at.col << ").";
  const Fragment window = picture.window();
  if (window.height < grid.rows() || window.width < grid.cols()) {
    html << " Shown: rows " << window.row << " to " << window.row + window.height - 1 << ", columns "
         << window.col << " to " << window.col + window.width - 1 << '.';
  }
  html << "</figcaption></figure>\n";
  return html.str();
}

}  // namespace quartics::web
