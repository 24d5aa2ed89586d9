// A grid is read as the word of its cells. Renaming is dealt with by taking only *normal* words, in which the
// symbols first appear in the order 0, 1, 2 and so on. A task is all normal words with one prefix.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <vector>

#include "core/grid.hpp"
#include "core/progress.hpp"
#include "harness/differential/in_order.hpp"
#include "harness/search/records.hpp"

namespace quartics::search {
namespace {

using Word = std::vector<Symbol>;

/// About how many there are, which is exact while that is below 2^53. Stops counting beyond 2^60.
double count_normal_words(int length, int alphabet) {
  std::vector<double> with_symbols(std::min(alphabet, 64) + 1);  // Stirling numbers of the second kind
  with_symbols[1] = 1;
  double all = 1;
  for (int letters = 2; letters <= length && all < 0x1p60; ++letters) {
    for (std::size_t k = with_symbols.size() - 1; k > 0; --k)
      with_symbols[k] = static_cast<double>(k) * with_symbols[k] + with_symbols[k - 1];
    all = std::reduce(with_symbols.begin(), with_symbols.end());
  }
  return all;
}

/// Moves on to the next normal word with the same first `fixed` letters, or says that there is none.
bool advance(Word& word, int fixed, int alphabet) {
  for (auto letter = word.end() - 1; letter >= word.begin() + std::max(fixed, 1); *letter-- = 0) {
    const bool may_rise =
        *letter + 1 < Symbol(alphabet) && std::find(word.begin(), letter, *letter) != letter;
    if (!may_rise) continue;
    ++*letter;
    return true;
  }
  return false;
}

class Symmetries {
 public:
  explicit Symmetries(const Contest& contest)
      : names_(std::min(contest.alphabet, contest.rows * contest.cols)) {
    const int rows = contest.rows;
    const int cols = contest.cols;
    for (int flips = 1; flips < (rows == cols ? 8 : 4); ++flips) {
      std::vector<int>& order = orders_.emplace_back();
      for_each_cell({0, 0, rows, cols}, [&](int row, int col) {
        if ((flips & 1) != 0) col = cols - 1 - col;
        if ((flips & 2) != 0) row = rows - 1 - row;
        order.push_back((flips & 4) != 0 ? col * cols + row : row * cols + col);
      });
    }
  }

  /// Whether no image of the normal word comes before it, once that is made normal too.
  bool is_first(const Word& word) {
    return std::ranges::none_of(orders_, [&](const std::vector<int>& order) {
      constexpr Symbol unnamed = ~Symbol{0};
      std::ranges::fill(names_, unnamed);
      Symbol named = 0;
      for (std::size_t k = 0; k < word.size(); ++k) {
        Symbol& name = names_[word[order[k]]];
        if (name == unnamed) name = named++;
        if (name != word[k]) return name < word[k];
      }
      return false;
    });
  }

 private:
  std::vector<std::vector<int>> orders_;  // for each symmetry, where the image has its cells from
  Word names_;
};

/// Of two records, the first wins a tie.
void merge_into(std::optional<Record>& first, std::optional<Record> second) {
  if (!second) return;
  const std::uint64_t grids = second->grids + (first ? first->grids : 0);
  if (!first || second->value > first->value) first = std::move(second);
  first->grids = grids;
}

std::optional<Record> record_after(Word prefix, const Contest& contest) {
  const int fixed = static_cast<int>(prefix.size());
  Word word = std::move(prefix);
  word.resize(std::size_t(contest.rows) * contest.cols);
  Symmetries symmetries(contest);
  std::optional<Record> record;
  do {
    if (!symmetries.is_first(word)) continue;
    Grid grid(contest.rows, contest.cols, word);
    const std::uint64_t value = count_of(contest.problem, grid);
    merge_into(record, Record{std::move(grid), value, 1});
  } while (advance(word, fixed, contest.alphabet));
  return record;
}

}  // namespace

std::optional<Record> enumerate_for_record(const Contest& contest, Shard shard, int threads,
                                           const Observer& observe) {
  require_shape(contest.rows, contest.cols);
  const int cells = contest.rows * contest.cols;
  const double words = count_normal_words(cells, contest.alphabet);
  if (words > 0x1p44)
    throw Error(
        "the grids of this shape and alphabet are over the limit of 2^44, up to renaming; leave out "
        "--exhaustive for a lower bound");
  int fixed = 1;  // so that a task has some thousand words at most, and shards have many tasks
  while (fixed < cells &&
         count_normal_words(fixed, contest.alphabet) < std::min(words, std::max(words / 1024, 4096.0)))
    ++fixed;
  const auto tasks = static_cast<std::int64_t>(count_normal_words(fixed, contest.alphabet));

  struct Task {
    std::int64_t number;
    Word prefix;
    std::optional<Record> record;
  };
  Task next{0, Word(fixed)};
  const auto skip = [&](int count) {
    for (; count > 0 && next.number < tasks; --count, ++next.number)
      advance(next.prefix, 0, contest.alphabet);
  };
  skip(shard.index);
  std::optional<Record> record;
  differential::run_in_order(
      threads,
      [&](std::uint64_t) {
        std::optional<Task> task = next.number < tasks ? std::optional(next) : std::nullopt;
        skip(shard.count);
        return task;
      },
      [&](Task& task) {
        report_progress({"prefixes", task.number, tasks});
        const ProgressListener algorithms_muted;
        task.record = record_after(std::move(task.prefix), contest);
      },
      [&](Task& task) {
        merge_into(record, std::move(task.record));
        if (record) observe(*record);
        return true;
      });
  return record;
}

}  // namespace quartics::search
