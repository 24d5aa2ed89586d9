#include "differential/compare.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <tuple>
#include <utility>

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

std::optional<Mismatch> mismatch_of(const std::string& name, const Result& actual, const Result& expected) {
  if (actual.quartics != expected.quartics) {
    Mismatch mismatch{name, without(expected.quartics, actual.quartics),
                      without(actual.quartics, expected.quartics)};
    if (mismatch.missed.empty() && mismatch.invented.empty()) {
      mismatch.cause = "lists the same quartics in another order";
    }
    return mismatch;
  }
  if (actual.thin == expected.thin && actual.thick == expected.thick) return std::nullopt;
  return Mismatch{.algorithm = name, .cause = "lists the same quartics but counts " + counts_text(actual)};
}

}  // namespace

Comparison compare(const Grid& grid, std::span<const Algorithm> algorithms, int threads) {
  Comparison comparison;
  std::vector<const Algorithm*> eligible;
  for (const Algorithm& entry : algorithms) {
    const bool affords = !entry.affords || entry.affords(grid);
    (affords ? comparison.eligible : comparison.skipped).push_back(entry.name);
    if (affords) eligible.push_back(&entry);
  }
  if (comparison.verdict() == Verdict::not_compared) return comparison;

  const Options options{.threads = threads};
  const Result expected = eligible.front()->find(grid, options);
  comparison.thin = expected.thin;
  comparison.thick = expected.thick;
  for (const Algorithm* entry : std::span(eligible).subspan(1)) {
    if (auto mismatch = mismatch_of(entry->name, entry->find(grid, options), expected)) {
      comparison.mismatches.push_back(std::move(*mismatch));
    }
  }
  return comparison;
}

}  // namespace quartics::differential
