#include <algorithm>
#include <optional>
#include <sstream>

#include "cli/io/formats.hpp"
#include "core/grid.hpp"
#include "fuzz/inputs/inputs.hpp"
#include "fuzz/properties/properties.hpp"
#include "harness/differential/answers.hpp"
#include "harness/generators/transforms.hpp"

namespace quartics::fuzz {
namespace {

void require_sound_key(const io::Input& input) {
  for (const Symbol symbol :
       input.grid.cells().first(std::min<std::size_t>(input.grid.cells().size(), 256))) {
    if (input.key.text) input.key.text(symbol);  // throws for a symbol that it does not know
    if (input.key.colour && input.key.colour(symbol) > 0xffffff) throw Failure("a pixel has no colour");
  }
}

std::optional<Grid> grid_in(const std::string& file, const io::ReadOptions& options = {}) {
  try {
    const io::Input input = io::read_bytes(file, "file", options);
    require_sound_key(input);
    return input.grid;
  } catch (const Error&) {
    return std::nullopt;
  }
}

void require_alike(const std::optional<Grid>& found, const Grid& expected, const char* gist) {
  if (!found || generators::renumbered(*found) != generators::renumbered(expected)) {
    throw Failure(gist, "expected:\n" + to_text(expected));
  }
}

std::optional<Grid> checked_grid_in(const std::string& file, const io::ReadOptions& options, Tally& seen) {
  std::optional<Grid> grid = grid_in(file, options);
  seen.count(grid ? "total accepted" : "total refused");
  if (grid)
    require_alike(grid_in(to_text(starting_with_zero(*grid))), *grid, "a printed grid is read as another");
  return grid;
}

std::string printed(const std::vector<Fragment>& fragments) {
  std::ostringstream out;
  for (const Fragment& f : fragments)
    out << f.row << ' ' << f.col << ' ' << f.height << ' ' << f.width << '\n';
  return out.str();
}

template <class Kind>
void require_answer(const std::string& output, const Kind& expected) {
  const differential::Answer again = differential::parse_answer(output);
  const Kind* const found = std::get_if<Kind>(&again);
  if (found == nullptr || *found != expected) throw Failure("a printed answer is read as another", output);
}

}  // namespace

void check_text(const std::string& file, Tally& seen) {
  using io::Format;
  for (const io::ReadOptions& options : {io::ReadOptions{},
                                         {.format = Format::chars},
                                         {.format = Format::tokens},
                                         {.skip_rows = 1, .skip_cols = 1},
                                         {.pad = "0"},
                                         {.pad = " "},
                                         {.keep_labels = true},
                                         {.separator = ","}}) {
    checked_grid_in(file, options, seen);
  }
}

void check_array(const std::string& file, Tally& seen) {
  checked_grid_in(file, {}, seen);
  checked_grid_in(file, {.skip_rows = 1, .skip_cols = 1, .pad = "0"}, seen);
  const std::optional<Grid> grid = checked_grid_in(file, {.format = io::Format::array}, seen);
  if (!grid) return;
  std::string list = "[";
  for (int row = 0; row < grid->rows(); ++row) {
    for (int col = 0; col < grid->cols(); ++col)
      list += (col == 0 ? "[" : ", ") + std::to_string((*grid)(row, col));
    list += "], ";
  }
  require_alike(grid_in(list + "]"), *grid, "a printed list is read as another");
}

void check_notations(const std::string& file, Tally& seen) {
  check_array(file, seen);
  // Each byte is also a cell, of a grid with three columns, that each of these must give back.
  struct Printing {
    const char *before, *open, *cell, *between, *close, *after;
  };
  constexpr Printing printings[] = {
      {"\\begin{pmatrix}", "", "\\frac{x}{#}", " & ", " \\\\\n", "\\end{pmatrix}"},
      {"matrix(GF(7), [", "[", "Mod(#, 7)", ", ", "],\n", "])"},
      {"(* m *) {", "{", "# x + Sqrt[2]", ", ", "}, ", "}"},
      {"", "[", "x^#", "|", "]\n[---+---]\n", ""},
      {"", "⎡", "-#", "  ", "⎤\n⎢ ⎥\n", ""},
      {"sage: A\n", "[", "x + #", " ", "]\n", "sage: \n"},
      {"julia> A\n9×3 Matrix{Num}:\n", " ", "# x - 1", "  ", "\n", "\njulia> "},
      {"i1 : M\n\no1 = ", "| ", "-#/7", " ", " |\n", "\n   9   3\no1 : Matrix QQ  <--- QQ\n"},
      {"A =\n\n", "   ", "1 +  #i", "   ", "\n", "\n"},
      {"M &= \\begin {array}[t]{@{}ccc@{}}", "", "- #", "&\\phantom{-}", "\\\\[1em]", "\\end {array}"},
      {"  [,1] [,2] [,3]\n", "[7,] ", "\"#\"", " ", "\n", ""}};
  if (file.size() < 6) return;
  Grid grid(static_cast<int>(file.size() / 3), 3);
  for (const Printing& printing : printings) {
    std::string text = printing.before;
    for_each_cell({0, 0, grid.rows(), 3}, [&](int row, int col) {
      grid(row, col) = static_cast<unsigned char>(file[3 * row + col]);
      std::string cell = printing.cell;
      text += (col == 0 ? printing.open : printing.between) +
              cell.replace(cell.find('#'), 1, std::to_string(grid(row, col)));
      if (col == 2) text += printing.close;
    });
    require_alike(grid_in(text + printing.after), grid, "a printed matrix is read as another");
  }
}

void check_image(const std::string& file, Tally& seen) {
  const std::optional<Grid> grid = checked_grid_in(file, {}, seen);
  if (!grid || grid->rows() < 2 || grid->cols() < 2) return;
  if (io::recognise(file) == io::Format::guess) return;  // a text may start as netpbm does
  require_alike(grid_in(file, {.skip_rows = 1, .skip_cols = 1}),
                cropped(*grid, {1, 1, grid->rows() - 1, grid->cols() - 1}),
                "skipping does not crop an image");
}

void check_answer(const std::string& output, Tally& seen) {
  const differential::Answer answer = differential::parse_answer(output);
  const auto* const refusal = std::get_if<differential::Breakdown>(&answer);
  seen.count(refusal != nullptr ? "total refused" : "total accepted");
  const std::vector<differential::Answer> batch = differential::parse_batch(output, 2);
  if (batch.size() != 2 && !std::holds_alternative<differential::Breakdown>(batch.back()))
    throw Failure("a batch has the wrong number of answers, and no breakdown");
  if (const auto* count = std::get_if<std::uint64_t>(&answer)) {
    require_answer(std::to_string(*count), *count);
  } else if (const auto* fragments = std::get_if<std::vector<Fragment>>(&answer)) {
    require_answer(printed(*fragments), *fragments);
  } else if (std::ranges::any_of(refusal->cause, [](char c) { return c < ' ' || c > '~'; })) {
    throw Failure("the cause of a refusal is not printable");
  }
}

}  // namespace quartics::fuzz
