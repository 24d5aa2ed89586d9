#include "proofs-notes/checks/suffixes.hpp"

#include <algorithm>
#include <map>

namespace quartics::checks {
namespace {

constexpr int highest_level = 3;
constexpr int longest_piece = 128;

struct Origin {
  definitions::Position first;
  int level;
  bool runs_down;
};

using Pieces = std::map<std::vector<Symbol>, Origin>;

void add_pieces(const Subject& view, bool transposed, Pieces& pieces) {
  const int cols = view.grid().cols();
  for (int a = 0; a <= highest_level && 1 << a <= view.grid().rows(); ++a) {
    const definitions::MetaStrings& strings = view.meta_strings(a);
    for (int row = 0; row < std::ssize(strings); ++row) {
      const auto text = strings[row].begin();
      for (int col = 0; col < cols; col += longest_piece) {
        const Origin origin = transposed ? Origin{{col, row}, a, true} : Origin{{row, col}, a, false};
        pieces.emplace(std::vector(text + col, text + std::min(cols, col + longest_piece)), origin);
      }
    }
  }
}

/// Turns `suffix` from the suffix of `text` after `start` into the one at `start`.
void extend_left(Suffix& suffix, const std::vector<Symbol>& text, int start) {
  const int length = static_cast<int>(text.size()) - start;
  suffix.squares.clear();
  suffix.reach.push_back(length);
  for (int p = 1; p < length; ++p) {
    suffix.reach[p] = text[start] == text[start + p] ? suffix.reach[p] + 1 : p;
    if (suffix.reach[p] >= 2 * p) suffix.squares.push_back(p);
  }
}

}  // namespace

bool Suffix::is_primitive(int half) const {
  return std::ranges::none_of(squares, [&](int p) { return p < half && reach[p] >= half && half % p == 0; });
}

void for_each_suffix(const Subject& subject, const std::function<void(const Suffix&)>& visit) {
  Pieces pieces;
  add_pieces(subject, false, pieces);
  add_pieces(subject.transposed(), true, pieces);
  for (const auto& [text, origin] : pieces) {
    Suffix suffix{.level = origin.level, .runs_down = origin.runs_down, .reach = {0}};
    for (int start = static_cast<int>(text.size()) - 1; start >= 0; --start) {
      extend_left(suffix, text, start);
      suffix.at = origin.first;
      (origin.runs_down ? suffix.at.row : suffix.at.col) += start;
      if (!suffix.squares.empty()) visit(suffix);
    }
  }
}

}  // namespace quartics::checks
