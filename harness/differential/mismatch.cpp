#include "harness/differential/mismatch.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <tuple>
#include <utility>

#include "core/radix_sort.hpp"
#include "harness/differential/fingerprints.hpp"

namespace quartics::differential {
namespace {

/// The order of a list, extended to every field.
bool precedes(const Quartic& x, const Quartic& y) {
  const auto key = [](const Quartic& q) {
    return std::tie(q.height, q.width, q.row, q.col, q.root_height, q.root_width);
  };
  return key(x) < key(y);
}

/// The members of `list` that `other` lacks, counted with multiplicity.
std::vector<Quartic> without(std::vector<Quartic> list, std::vector<Quartic> other) {
  std::sort(list.begin(), list.end(), precedes);
  std::sort(other.begin(), other.end(), precedes);
  std::vector<Quartic> rest;
  std::set_difference(list.begin(), list.end(), other.begin(), other.end(), std::back_inserter(rest),
                      precedes);
  return rest;
}

std::string counts_text(const Result& result) {
  return std::to_string(result.thin) + " thin and " + std::to_string(result.thick) + " thick";
}

const char* wrong_answer(bool invents) { return invents ? "invents" : "misses"; }

bool lies_inside(const Fragment& part, const Grid& grid) {
  return part.row >= 0 && part.col >= 0 && part.height > 0 && part.width > 0 &&
         part.height <= grid.rows() - part.row && part.width <= grid.cols() - part.col;
}

/// The reference's list, to be ticked off. A fingerprint picks those worth comparing.
class Checklist {
 public:
  Checklist(const Grid& grid, const std::vector<Quartic>& quartics, Match match)
      : grid_(grid), match_(match) {
    if (match != Match::place) fingerprints_.emplace(grid);
    for (const Quartic& q : quartics)
      entries_.emplace(bucket({q.row, q.col, q.height, q.width}), Entry{q.row, q.col});
  }

  /// What is wrong with reporting `part` now, or null.
  const char* tick(const Fragment& part) {
    if (!lies_inside(part, grid_)) return "is not inside the grid";
    Entry* const entry = find(part);
    if (entry == nullptr) return match_ == Match::place ? "is not a 2D run" : "is not a quartic";
    if (!std::exchange(entry->ticked, true)) return nullptr;
    return match_ == Match::place ? "it reported before" : "has the cells of one that it reported before";
  }

  bool ticked(const Quartic& q) { return find({q.row, q.col, q.height, q.width})->ticked; }

 private:
  struct Entry {
    int row;
    int col;
    bool ticked = false;
  };
  using Bucket = std::tuple<int, int, std::uint64_t>;
  Bucket bucket(const Fragment& part) const {
    return {part.height, part.width, fingerprints_ ? fingerprints_->of(part) : pair_key(part.row, part.col)};
  }

  Entry* find(const Fragment& part) {
    for (auto [next, end] = entries_.equal_range(bucket(part)); next != end; ++next) {
      Entry& entry = next->second;
      if (match_ != Match::cells || (entry.row == part.row && entry.col == part.col) ||
          same_cells(grid_, part, entry.row, entry.col))
        return &entry;
    }
    return nullptr;
  }

  const Grid& grid_;
  Match match_;
  std::optional<Fingerprints> fingerprints_;
  std::multimap<Bucket, Entry> entries_;
};

std::optional<Mismatch> list_mismatch(const std::string& name, const std::vector<Fragment>& list,
                                      const Result& expected, const Grid& grid, Match match) {
  Mismatch mismatch{name};
  Checklist checklist(grid, expected.quartics, match);
  for (const Fragment& part : list) {
    const char* const fault = checklist.tick(part);
    if (fault == nullptr) continue;
    const Quartic& wrong =
        mismatch.invented.emplace_back(Quartic{part.row, part.col, part.height, part.width});
    if (mismatch.cause.empty()) mismatch.cause = "reports " + in_words(wrong) + ", which " + fault;
  }
  std::ranges::copy_if(expected.quartics, std::back_inserter(mismatch.missed),
                       [&](const Quartic& q) { return !checklist.ticked(q); });
  if (mismatch.missed.empty() && mismatch.invented.empty()) return std::nullopt;
  mismatch.kind = wrong_answer(!mismatch.invented.empty());
  return mismatch;
}

}  // namespace

Mismatch mismatch_of(const std::string& name, const Breakdown& breakdown) {
  return {.algorithm = name,
          .cause = breakdown.cause,
          .kind = breakdown.kind,
          .waited = breakdown.waited,
          .detail = breakdown.detail};
}

std::optional<Mismatch> mismatch_of(const std::string& name, const Result& actual, const Result& expected) {
  if (actual.quartics != expected.quartics) {
    Mismatch mismatch{name, without(expected.quartics, actual.quartics),
                      without(actual.quartics, expected.quartics)};
    if (mismatch.missed.empty() && mismatch.invented.empty()) {
      mismatch.cause = "lists the same quartics in another order";
    } else {
      mismatch.kind = wrong_answer(!mismatch.invented.empty());
    }
    return mismatch;
  }
  if (actual.thin == expected.thin && actual.thick == expected.thick) return std::nullopt;
  return Mismatch{.algorithm = name, .cause = "lists the same quartics but counts " + counts_text(actual)};
}

std::optional<Mismatch> mismatch_of(const std::string& name, const Answer& answer, const Result& expected,
                                    const Grid& grid, Match match) {
  if (const auto* breakdown = std::get_if<Breakdown>(&answer)) return mismatch_of(name, *breakdown);
  if (const auto* list = std::get_if<std::vector<Fragment>>(&answer))
    return list_mismatch(name, *list, expected, grid, match);
  if (const auto* silence = std::get_if<Silence>(&answer)) {
    if (expected.distinct() == 0) return std::nullopt;
    return Mismatch{.algorithm = name,
                    .missed = expected.quartics,
                    .cause = "printed nothing",
                    .kind = wrong_answer(false),
                    .detail = silence->detail};
  }
  const std::uint64_t count = std::get<std::uint64_t>(answer);
  if (count == expected.distinct()) return std::nullopt;
  return Mismatch{.algorithm = name,
                  .cause = "counts " + std::to_string(count) + ", not " + std::to_string(expected.distinct()),
                  .kind = wrong_answer(count > expected.distinct())};
}

std::string in_words(const Quartic& quartic, Problem problem) {
  const auto shape = [](int height, int width) {
    return std::to_string(height) + " x " + std::to_string(width);
  };
  return shape(quartic.height, quartic.width) + " at row " + std::to_string(quartic.row) + ", column " +
         std::to_string(quartic.col) +
         (quartic.root_height == 0 ? ""
                                   : (problem == Problem::runs ? ", periods " : ", root ") +
                                         shape(quartic.root_height, quartic.root_width));
}

}  // namespace quartics::differential
