#include "proofs-notes/checks/subject.hpp"

#include "core/grid.hpp"
#include "core/stop.hpp"
#include "proofs-notes/definitions/anchors.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/definitions/extreme.hpp"

namespace quartics::checks {
namespace {

template <class Map, class Compute>
const typename Map::mapped_type& cached(Map& cache, const typename Map::key_type& key, Compute compute) {
  stop_if_due();
  const auto found = cache.find(key);
  return found != cache.end() ? found->second : cache.emplace(key, compute()).first->second;
}

}  // namespace

const Subject& Subject::transposed() const {
  if (!transposed_) transposed_ = std::make_unique<Subject>(quartics::transposed(grid()));
  return *transposed_;
}

const paper::MetaStrings& Subject::preprocessed() const {
  paper::Context corrected;
  if (!preprocessed_) preprocessed_ = std::make_unique<paper::MetaStrings>(grid(), corrected);
  return *preprocessed_;
}

const std::vector<Quartic>& Subject::extreme() const {
  if (!extreme_) extreme_ = definitions::extreme_occurrences(grid());
  return *extreme_;
}

const definitions::PerPosition<Quartic>& Subject::extreme_at() const {
  if (!extreme_at_) extreme_at_ = definitions::by_position(grid(), extreme());
  return *extreme_at_;
}

const definitions::PerPosition<definitions::Root>& Subject::assign() const {
  if (!assign_) assign_ = definitions::assign(grid(), extreme());
  return *assign_;
}

const std::vector<definitions::Root>& Subject::anchored(definitions::Position anchor) const {
  return cached(anchored_, anchor, [&] { return definitions::anchored_roots(periods_, anchor); });
}

const definitions::MetaStrings& Subject::meta_strings(int a) const {
  return cached(meta_strings_, a, [&] { return definitions::horizontal_meta_strings(grid(), a); });
}

const std::vector<std::vector<definitions::Run>>& Subject::meta_runs(int a) const {
  return cached(meta_runs_, a, [&] {
    std::vector<std::vector<definitions::Run>> runs;
    for (const std::vector<Symbol>& text : meta_strings(a)) runs.push_back(definitions::runs(text));
    return runs;
  });
}

}  // namespace quartics::checks
