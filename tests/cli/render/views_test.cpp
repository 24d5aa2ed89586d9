#include <algorithm>
#include <numeric>

#include "cli/render/canvas/text.hpp"
#include "tests/cli/render/looking.hpp"
#include "tests/support/grids.hpp"

namespace quartics::render {
namespace {

Drawing quartics_of(const Grid& grid, const Selection& selection = {}) {
  return draw_quartics(subject_of(grid), find_quartics(grid), selection);
}

Drawing heat_map_of(const Grid& grid, const Filter& filter = {}) {
  return draw_heat_map(subject_of(grid), find_quartics(grid), filter);
}

/// The colour at a point of the first raster, which is the grid. The point is given in cells.
Colour colour_on_grid(const Drawing& drawing, double row, double col) {
  const Raster grid = shapes_of<Raster>(drawing).at(0);
  return fill_at(drawing, grid.box.x + static_cast<int>(col * grid.box.width / grid.colours.cols()),
                 grid.box.y + static_cast<int>(row * grid.box.height / grid.colours.rows()));
}

TEST(QuarticsView, OutlinesEachQuarticAndItsFourBlocks) {
  const Drawing drawing = quartics_of(Grid::from_rows({"uvwxyz", "tababs", "rababq"}));
  for (const double row : {1, 2, 3}) EXPECT_EQ(colour_on_grid(drawing, row, 4.5), orange);
  for (const double col : {1, 3, 5}) EXPECT_EQ(colour_on_grid(drawing, 2.5, col), orange);
  for (const double col : {0, 2, 4}) EXPECT_NE(colour_on_grid(drawing, 2.5, col), orange);
  EXPECT_THAT(texts_of(drawing), IsSupersetOf({"grid (3 × 6)", "2 × 4, thin, root 1 × 2",
                                               "at row 1, column 1", "thin quartic"}));
}

TEST(QuarticsView, TellsThickFromThin) {
  EXPECT_EQ(colour_on_grid(quartics_of(Grid(6, 6), {{.thick = true}}), 3, 4.5), blue);
  EXPECT_EQ(colour_on_grid(quartics_of(Grid(6, 6), {{.shape = Size{6, 4}}}), 3, 4.5), orange);
}

TEST(QuarticsView, ShowsTheCropAloneWithTheNumbersOfTheWholeGrid) {
  const Drawing drawing = quartics_of(Grid(200, 200), {{.within = Fragment{196, 194, 4, 6}}});
  EXPECT_EQ(shapes_of<Raster>(drawing).at(0).colours.cells().size(), 24U);
  EXPECT_THAT(texts_of(drawing),
              IsSupersetOf({"194", "199", "at row 196, column 194", "The options select 6."}));
}

TEST(QuarticsView, ListsOnlyTheFirstOfManyMarks) {
  EXPECT_THAT(texts_of(quartics_of(Grid(12, 12), {.top = 40, .skip = 2})),
              IsSupersetOf({"36", "and 10 more on the grid"}));
}

TEST(QuarticsView, AveragesCellsThatAreSmallerThanPixels) {
  Grid stripes(2, 5000);
  for (int col = 0; col < 5000; col += 2) stripes(0, col) = 0xffffff;
  const Subject subject{"", stripes, Palette(stripes, {.colour = [](Symbol symbol) { return symbol; }})};
  const Grid shown = shapes_of<Raster>(draw_quartics(subject, {}, {})).at(0).colours;
  ASSERT_LT(shown.cols(), 2500);
  for (int col = 0; col < shown.cols(); ++col) {
    EXPECT_NEAR(shown(0, col) & 255, 128, 50);
    EXPECT_EQ(shown(1, col), 0U);
  }
}

TEST(RunsView, MarksTheFirstPeriods) {
  const Grid grid = Grid::from_rows({"ababa", "ababa", "ababa"});
  const Drawing drawing = draw_runs(subject_of(grid), find_runs(grid), {});
  EXPECT_THAT(texts_of(drawing), Contains("3 × 5, thin, periods 1 × 2"));
  EXPECT_EQ(colour_on_grid(drawing, 1, 3.5), orange);
  EXPECT_EQ(colour_on_grid(drawing, 2.5, 2), orange);
  EXPECT_NE(colour_on_grid(drawing, 2, 3.5), orange);
}

TEST(HeatMapView, IsDarkerWhereAShapeHasMoreQuartics) {
  const Grid heat =
      shapes_of<Raster>(heat_map_of(Grid::from_rows({"aabbxyxy", "aabbxyxy", "cd......", "cd......"})))
          .at(0)
          .colours;
  ASSERT_EQ(heat.rows(), 1);
  ASSERT_EQ(heat.cols(), 3);
  EXPECT_LT(heat(0, 0), heat(0, 1));  // 3 and 2
  EXPECT_LT(heat(0, 1), heat(0, 2));  // 2 and 1
  EXPECT_LT(heat(0, 2), white);
}

TEST(HeatMapView, BinsManyShapesAndTakesTheFilter) {
  const Drawing drawing = heat_map_of(Grid(8, 256), {.thick = true});
  EXPECT_THAT(texts_of(drawing),
              IsSupersetOf({"252 distinct quartics by height and width.", "The options leave out 260."}));
  const Grid heat = shapes_of<Raster>(drawing).at(0).colours;
  ASSERT_EQ(heat.cols(), 64);
  EXPECT_EQ(heat(1, 63), white);
  EXPECT_EQ(heat(2, 0), white);
  EXPECT_NE(heat(2, 1), white);
}

TEST(AnchorView, OutlinesEachFifthPowerAroundTheAnchor) {
  const Grid grid(10, 10);
  const Drawing drawing =
      draw_anchor(subject_of(grid), {{4, 4}, {{{1, 1}, false, true}, {{2, 2}, true, false}}});
  EXPECT_THAT(texts_of(drawing),
              IsSupersetOf({"root 2 × 2", "on the skyline, not in assign", "dominated, in assign"}));
  EXPECT_EQ(colour_on_grid(drawing, 4.5, 4.5), ink);
  EXPECT_EQ(colour_on_grid(drawing, 7, 3.5), blue);
  EXPECT_EQ(colour_on_grid(drawing, 10, 3.5), orange);
}

void expect_legible(const Drawing& drawing) {
  EXPECT_LT(std::max(drawing.width(), drawing.height()), 4000);
  std::vector<Box> taken;
  for (const Label& label : shapes_of<Label>(drawing)) {
    const Box box{label.x, label.y - label.size / 2, text_width(label.text, label.size), label.size};
    EXPECT_GE(label.size, 15);
    EXPECT_GE(std::min(box.x, box.y), 0) << label.text;
    if (label.text.size() < 8) continue;  // numbers may lie over the symbols
    EXPECT_TRUE(std::ranges::none_of(taken, [&](const Box& other) { return other.meets(box); }))
        << label.text;
    taken.push_back(box);
  }
}

TEST(Views, AreLegibleForEveryShape) {
  for (const auto& [rows, cols] : {std::pair(1, 1), {6, 6}, {2, 3000}, {3000, 2}, {30, 70}, {90, 60}}) {
    for (const char* family : {"photo", "ruler7", "skyline"}) {
      SCOPED_TRACE(family + (" " + shape_text(rows, cols)));
      const Grid grid = generators::generate(family, rows, cols, 1);
      expect_legible(quartics_of(grid));
      expect_legible(heat_map_of(grid));
      expect_legible(draw_runs(subject_of(grid), find_runs(grid), {}));
      expect_legible(draw_anchor(subject_of(grid), optimized::explain_anchor(grid, std::nullopt, 1)));
    }
  }
}

}  // namespace
}  // namespace quartics::render
