#include "optimized/thick/white_rectangles.hpp"

#include <algorithm>
#include <utility>

#include "optimized/recent_items.hpp"

namespace quartics::optimized {
namespace {

/// The segments of one shape in one row.
using WhiteRow = std::span<const WhiteSegment>;

/// Whether `other` has the shape of `segment` and lies `rows` rows below it.
bool lies_below(const WhiteSegment& segment, const WhiteSegment& other, int rows) {
  return other.row == segment.row + rows && other.root_height == segment.root_height &&
         other.root_width == segment.root_width;
}

bool same_cols(WhiteRow row, WhiteRow other) {
  const auto cols = [](const WhiteSegment& segment) { return std::pair(segment.first_col, segment.end_col); };
  return std::ranges::equal(row, other, {}, cols, cols);
}

template <class Visit>
void for_each_col(WhiteRow row, Visit visit) {
  for (const WhiteSegment& segment : row) {
    for (int col = segment.first_col; col < segment.end_col; ++col) visit(col);
  }
}

/// Collects tilings. Along a slanted edge they come by the thousand with the same even exponents, each
/// overlapping the last. Those have one root and the same quartics, so one of them is enough.
class TilingList {
 public:
  TilingList(std::optional<Pass> last_in, std::size_t expected) : last_in_(last_in), recent_(expected) {}

  void add(const Tiling& t) {
    if (!last_in_) return list_.push_back(t);
    const int next = static_cast<int>(list_.size());
    const std::uint64_t hash = mixed(mixed(0, pair_key(t.down / 2, t.across / 2)), t.root.col % t.root.width);
    const int place = recent_.find_or_add(hash, next, [&](int other) { return is_like(list_[other], t); });
    if (place == next) return list_.push_back(t);
    if (order_of(t) > order_of(list_[place])) list_[place] = t;
  }

  std::vector<Tiling> take() { return std::move(list_); }

 private:
  static bool is_like(const Tiling& x, const Tiling& y) {
    return x.down / 2 == y.down / 2 && x.across / 2 == y.across / 2 && x.root.height == y.root.height &&
           x.root.width == y.root.width &&
           std::max(x.root.row, y.root.row) < std::min(x.corner().row, y.corner().row) &&
           std::max(x.root.col, y.root.col) < std::min(x.corner().col, y.corner().col) &&
           (x.root.row - y.root.row) % x.root.height == 0 && (x.root.col - y.root.col) % x.root.width == 0;
  }
  std::uint64_t order_of(const Tiling& t) const {
    return reading_order(t.corner().row, t.corner().col, *last_in_);
  }

  std::optional<Pass> last_in_;
  RecentItems recent_;
  std::vector<Tiling> list_;
};

/// The towers of white cells above the current row, for all residues of the column at once.
class TowerSweep {
 public:
  explicit TowerSweep(int cols) : tower_(cols), continues_(cols) {}

  /// Adds the maximal rectangles whose bottom is `row`. `next` is the row one root below, if it has any
  /// white cell; it must be the next to be swept.
  void sweep(WhiteRow row, WhiteRow next, TilingList& tilings, Steps& steps) {
    ++waiting_;
    steps += row.size();
    if (same_cols(row, next)) return;  // every tower continues, so no rectangle ends here
    const int width = row.front().root_width;
    for_each_col(row, [&](int col) { tower_[col] += waiting_; });
    waiting_ = 0;
    for_each_col(next, [&](int col) { continues_[col] = 1; });
    for_each_col(row, [&](int col) {
      if (col < width || tower_[col - width] == 0) add_rectangles(row.front(), col, tilings, steps);
    });
    for_each_col(row, [&](int col) { tower_[col] *= continues_[col]; });
    for_each_col(next, [&](int col) { continues_[col] = 0; });
  }

 private:
  struct Open {
    int first_col;
    int tower;
  };

  /// Follows the neighbours from `first_col` to the right, with a stack of towers that rise.
  void add_rectangles(const WhiteSegment& shape, int first_col, TilingList& tilings, Steps& steps) {
    const int height = shape.root_height;
    const int width = shape.root_width;
    int last_stop = -1;  // the last column whose tower does not continue below
    for (int col = first_col;; col += width, ++steps) {
      const int tower = col < std::ssize(tower_) ? tower_[col] : 0;
      int from = col;
      for (; !open_.empty() && open_.back().tower > tower; open_.pop_back()) {
        const Open closed = open_.back();
        from = closed.first_col;
        if (last_stop >= from && closed.tower >= 2 && col - from >= 2 * width) {
          const Fragment root{shape.row - (closed.tower + 1) * height, from - 2 * width, height, width};
          tilings.add({root, closed.tower + 4, (col - from) / width + 4});
        }
      }
      if (tower == 0) return;
      if (open_.empty() || open_.back().tower < tower) open_.push_back({from, tower});
      if (continues_[col] == 0) last_stop = col;
    }
  }

  int waiting_ = 0;  // equal rows that the towers do not yet count
  std::vector<int> tower_;
  std::vector<int> continues_;  // 1 where the next row is white
  std::vector<Open> open_;
};

/// The rows of each shape, in chains: a row comes just before the one that is a root below it.
std::vector<WhiteRow> chained_rows(std::span<const WhiteSegment> segments, Steps& steps) {
  std::vector<WhiteRow> rows;
  for (auto first = segments.begin(), last = first; first != segments.end(); first = last) {
    while (last != segments.end() && lies_below(*first, *last, 0)) ++last;
    rows.emplace_back(first, last);
  }
  steps += segments.size();
  steps +=
      radix_sort(rows, [](WhiteRow row) { return static_cast<unsigned>(row[0].row % row[0].root_height); });
  steps += radix_sort(rows, [](WhiteRow row) { return pair_key(row[0].root_height, row[0].root_width); });
  return rows;
}

}  // namespace

std::vector<Tiling> white_rectangles(std::span<const WhiteSegment> segments, int cols,
                                     std::optional<Pass> last_in, Work& work) {
  const std::vector<WhiteRow> rows = chained_rows(segments, work.steps);
  const int count = counted(rows.size());
  const auto is_continued = [&](int k) {
    return k + 1 < count && lies_below(rows[k][0], rows[k + 1][0], rows[k][0].root_height);
  };
  // A task takes the chains that start in its range. Each has a tower for every column, so there are O(1).
  const int each = std::max(work.rows_per_task(cols), count_pieces(count, 64));
  return work.collect<Tiling>(count, each, [&](Range range, Steps& steps) {
    int k = range.begin;
    while (k > 0 && k < range.end && is_continued(k - 1)) ++k;
    if (k == range.end) return std::vector<Tiling>();
    TilingList tilings(last_in, std::size_t(count) * cols / 64);
    TowerSweep towers(cols);
    steps += cols;
    for (; k < range.end || is_continued(k - 1); ++k)
      towers.sweep(rows[k], is_continued(k) ? rows[k + 1] : WhiteRow(), tilings, steps);
    return tilings.take();
  });
}

}  // namespace quartics::optimized
