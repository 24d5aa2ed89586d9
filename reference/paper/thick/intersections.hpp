// Section 4.4.1, "Generation of intersections of chains": Lemma 4.13 by tabulation.
#pragma once

#include <compare>
#include <map>
#include <utility>
#include <vector>

#include "reference/paper/thick/run_forest.hpp"

namespace quartics::paper {

/// The class at each level that the code has.
std::vector<int> decoded(Code code);

/// The code of the periods of H^a_i[j .. j + 2 · width(S)), for a from 0 to at least the class of height(S)
/// plus 1: that of a leaf below the runs of S, masked.
/// Requires: S is anchored here, and `cubes` are the candidates of the forest of this row for k = 0.
Code code_of(Size s, const std::vector<Candidate>& cubes, const Errata& printed);

/// What Lemma 4.13 reads about some consecutive values of a, or of b. The paper calls it a fragment.
struct Piece {
  int first = 0;
  int first_class = 0;
  /// The period classes less `first_class`, and the bits of the cubes; both counted from `first`.
  Code code = 0;
  Bits cubes = 0;

  auto operator<=>(const Piece&) const = default;
};

/// Cuts the values below `count` so that a piece has at most `size` of them, and its class rises by at most
/// `size`. The value a reads level a + 1 of the code.
/// Time: O(log n), where the paper reads the pieces from a table.
std::vector<Piece> pieces(Code code, Bits cubes, int count, int size);

/// A chain, largest point first, as pointers to its parts.
using JoinedChain = std::vector<const std::vector<Point>*>;

/// An entry depends on its two pieces alone, so the table is filled as it is read.
class ChainTable {
 public:
  JoinedChain joined(const std::vector<Piece>& of_a, const std::vector<Piece>& of_b);

 private:
  const std::vector<Point>& chain(const Piece& of_a, const Piece& of_b);

  std::map<std::pair<Piece, Piece>, std::vector<Point>> chains_;
};

/// The candidates of the forests of cubes at one position.
struct Cubes {
  std::vector<Candidate> widths;
  std::vector<Candidate> heights;
};

/// Those of all rows and columns.
class CubeForests {
 public:
  /// Requires: the site is at (0, 0).
  explicit CubeForests(const Site& origin)
      : of_rows_(run_forests(origin, 0)), of_columns_(run_forests(origin.turned(), 0)) {}

  /// Requires: positions come in reading order.
  Cubes at(Cell at) { return {of_rows_[at.row].candidates(at.col), of_columns_[at.col].candidates(at.row)}; }

 private:
  std::vector<RunForest> of_rows_;
  std::vector<RunForest> of_columns_;
};

/// The pieces for a and those for b, of the given size, for the neighbours S_(k-1) and S_k.
template <class Where>
std::pair<std::vector<Piece>, std::vector<Piece>> pieces_of(const Where& site, const Cubes& cubes, Size wider,
                                                            Size taller, int size) {
  const int a2 = point_of(wider).a;
  const int b1 = point_of(taller).b;
  const int beyond = site.printed().has(17) ? 1 : 0;
  return {
      pieces(code_of(taller, cubes.widths, site.printed()), site.turned().cubes(b1 + 1), a2 + beyond, size),
      pieces(code_of(turned(wider), cubes.heights, site.printed()), site.cubes(a2 + 1), b1 + beyond, size)};
}

/// The g(R) of the roots that span the taller horizontally and the wider vertically.
template <class Where>
JoinedChain intersection(const Where& site, const Cubes& cubes, Size wider, Size taller, ChainTable& table) {
  const int quarter_of_log_n = floor_log(std::max(site.rows(), site.cols())) / 4 + 1;
  const auto [of_a, of_b] = pieces_of(site, cubes, wider, taller, quarter_of_log_n);
  site.step(of_a.size() * of_b.size());
  return table.joined(of_a, of_b);
}

}  // namespace quartics::paper
