#include "harness/generators/families.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "core/grid.hpp"
#include "harness/generators/anchored.hpp"
#include "harness/generators/blueprint.hpp"
#include "harness/generators/closure.hpp"
#include "harness/generators/ruler.hpp"
#include "harness/generators/tabulated.hpp"
#include "harness/generators/textures.hpp"
#include "harness/generators/transforms.hpp"
#include "harness/generators/words.hpp"

namespace quartics::generators {
namespace {

Grid unary(int rows, int cols, Random&) { return {rows, cols}; }

template <int Symbols>
Grid noise(int rows, int cols, Random& random) {
  return tabulated(rows, cols, [&](int, int) { return random.below(Symbols); });
}

/// 24-bit colours that blend between those of a coarse random lattice, with grain in each channel's last bit.
Grid photo(int rows, int cols, Random& random) {
  constexpr int step = 32;
  constexpr int colours = 1 << 24;
  const Grid lattice = noise<colours>(rows / step + 2, cols / step + 2, random);
  return tabulated(rows, cols, [&](int row, int col) {
    const auto blend = [](Symbol from, Symbol to, int at) {
      return (from * (step - at % step) + to * (at % step)) / step;
    };
    Symbol colour = 0;
    for (const int shift : {0, 8, 16}) {
      const auto along = [&](int line) {
        return blend(lattice(line, col / step) >> shift & 255, lattice(line, col / step + 1) >> shift & 255,
                     col);
      };
      colour |= blend(along(row / step), along(row / step + 1), row) << shift;
    }
    return colour ^ (random.below(colours) & 0x010101);
  });
}

Grid staircase(int rows, int cols, Random&) {
  return tabulated(rows, cols, [&](int row, int col) { return row + col >= (rows + cols) / 2; });
}

Grid dots(int rows, int cols, Random& random) {
  return with_defects(Grid(rows, cols), std::max(rows, cols) / 4, random);
}

template <Word (*MakeWord)(int)>
Grid product_of(int rows, int cols, Random&) {
  return product(MakeWord(rows), MakeWord(cols));
}

Grid random_product(int rows, int cols, Random& random) {
  const Word down = periodic_word(rows, random);
  return product(down, periodic_word(cols, random));
}

Grid sierpinski(int rows, int cols, Random&) {
  return tabulated(rows, cols, [](int row, int col) { return (row & col) != 0; });
}

template <int Base>
Grid ruler_of(int rows, int cols, Random&) {
  return ruler(Base, rows, cols);
}

Grid ruler_of_bits(int rows, int cols, Random&) { return binary_ruler(rows, cols); }

Grid nested_antidiagonals(int rows, int cols, Random&) { return antidiagonals(rows, cols); }

Grid tiling(int rows, int cols, Random& random) {
  const int height = random.length(std::min(rows / 4, 16));
  const int width = random.length(std::min(cols / 4, 16));
  const int defects = random.length(std::max(rows, cols) / 8);
  const Grid tile = noise<3>(height, width, random);
  const Grid tiled = tabulated(rows, cols, [&](int row, int col) { return tile(row % height, col % width); });
  return with_defects(tiled, defects, random);
}

Grid random_closure(int rows, int cols, Random& random) {
  const int symbols = random.chance(1, 3) ? random.between(2, 4) : 0;
  const int defects = random.chance(1, 3) ? random.between(1, 3) : 0;
  Grid grid = closure(rows, cols, random_regions(rows, cols, random));
  if (symbols != 0) grid = merged(grid, symbols, random);
  return with_defects(grid, defects, random);
}

// The next two are what `scripts/bench --attack` found: the most steps and time, and the most memory.
Grid sprinkled(int rows, int cols, Random& random) {
  const WordPlan word{.images = {"010", "0", "0"}};
  return Blueprint{.layers = {{word, word}}, .flecks = 14, .damage = Damage::frame}.build(rows, cols, random);
}

Grid slanted(int rows, int cols, Random& random) {
  constexpr auto turning = WordPlan::Kind::turning;
  const Layer upright{{.images = {"10", "0", "0"}}, {.images = {"1", "111", "1"}, .scale = 2}};
  const Layer sheared{{.kind = turning, .images = {"1200", "111"}, .scale = 7, .shear = 5},
                      {.kind = turning, .images = {"0", "222"}, .epoch = 21, .shear = 22}};
  return Blueprint{{upright, sheared}, Blueprint::Layout::split, 5}.build(rows, cols, random);
}

Grid ramp(int rows, int cols, Random&) {
  return with_seams(product(Word(rows), fibonacci_word(cols)), 179, 179);
}

Grid ramp_down(int rows, int cols, Random&) {
  return with_seams(product(fibonacci_word(rows), Word(cols)), 200, 200);
}

Grid dust(int rows, int cols, Random& random) {
  return with_dust(product(fibonacci_word(rows), fibonacci_word(cols)),
                   4 * std::int64_t{std::max(rows, cols)}, random);
}

Grid rule_110(int rows, int cols, Random& random) { return automaton(110, rows, cols, random); }

Grid dither(int rows, int cols, Random&) { return ordered_dither(4, rows, cols); }

Grid golden_quasicrystal(int rows, int cols, Random&) { return quasicrystal(0, 0, 0, rows, cols); }

constexpr auto table = std::to_array<Family>({
    {"unary", "one symbol everywhere", unary},
    {"noise", "random zeros and ones", noise<2>},
    {"photo", "smooth 24-bit colours with grain, like a photograph", photo},
    {"staircase", "zeros above the anti-diagonal and ones below it", staircase},
    {"dots", "a few random ones among zeros", dots},
    {"fibonacci", "the product of two Fibonacci words", product_of<fibonacci_word>},
    {"thue-morse", "the product of two Thue-Morse words", product_of<thue_morse_word>},
    {"square-rich", "the product of two words with many distinct squares", product_of<square_rich_word>},
    {"sixth-powers", "the product of two words with sixth powers at every scale",
     product_of<sixth_powers_word>},
    {"product", "the product of two random periodic words", random_product},
    {"sierpinski", "the Sierpinski triangle", sierpinski},
    {"ruler", "marks on a base-3 ruler, with about n^2 log n quartics", ruler_of<3>},
    {"ruler7", "marks on a base-7 ruler, with thick quartics at every scale", ruler_of<7>},
    {"tiling", "a random tile repeated, with defects", tiling},
    {"closure", "random periodic regions that overlap", random_closure},
    {"skyline", "an antichain of roots at one anchor, and small roots that span them", skyline_grid},
    {"chains", "one root at an anchor, spanned by smaller ones across and down", chains_grid},
    {"intersection", "a root that only the intersection of two chains finds", intersection_grid},
    {"middle-strip", "a near miss of a fifth power that only the middle strip rejects", middle_strip_grid},
    {"deep-intersection", "large or nested roots in the intersection of two chains", deep_intersection_grid},
    {"sprinkled", "a product with many squares, and a fleck in most rows", sprinkled},
    {"slanted", "repetitions cut off by slanting edges, where most cells start a quartic of their own shape",
     slanted},
    {"ramp", "a Fibonacci word along every row, cut by slanted seams", ramp},
    {"ramp-down", "a Fibonacci word down every column, cut by slanted seams", ramp_down},
    {"dust", "the product of two Fibonacci words, with about four specks in each row", dust},
    {"automaton", "the cellular automaton of rule 110, from a random first row", rule_110},
    {"dither", "a slope from black to white under an ordered dither", dither},
    {"quasicrystal", "two waves at the golden ratio, which cross", golden_quasicrystal},
    {"binary-ruler", "the base-3 ruler over two symbols, with about n^2 log n quartics", ruler_of_bits},
    {"antidiagonals", "anti-diagonals at every scale over two symbols, with about n^2 log n 2D runs",
     nested_antidiagonals},
});

}  // namespace

Grid Family::member(int rows, int cols, Damage damage, Random& random) const {
  return damaged(starting_with_zero(make(rows, cols, random)), damage, random);
}

std::span<const Family> families() { return table; }

std::span<const Family> numbered_families() { return families().first(20); }

const Family& family(std::string_view name) {
  std::string names;
  for (const Family& entry : table) {
    if (entry.name == name) return entry;
    names.append(names.empty() ? "" : ", ").append(entry.name);
  }
  throw Error("unknown family '" + std::string(name) + "'; the families are " + names);
}

Grid generate(std::string_view name, int rows, int cols, std::uint64_t seed, Damage damage) {
  const Family& chosen = family(name);
  require_shape(rows, cols);
  Random random(seed);
  return chosen.member(rows, cols, damage, random);
}

}  // namespace quartics::generators
