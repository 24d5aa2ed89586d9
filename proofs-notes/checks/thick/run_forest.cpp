#include "proofs-notes/checks/thick/run_forest.hpp"

#include <algorithm>

namespace quartics::checks::thick {

RunForest::RunForest(const Subject& subject, int row, int before, int early) {
  for (const LevelRun& run : long_runs(subject, row, before + 3)) {
    const int index = static_cast<int>(nodes_.size());
    Node node{run};
    link(node);
    nodes_.push_back(node);
    const int from = run.start + before * run.period;
    const int to = run.end - 3 * run.period + 1 - early;
    if (from == to) continue;
    events_.push_back({from, true, run.level, index});
    events_.push_back({to, false, -run.level, index});
  }
  std::ranges::sort(events_);
}

// The search stands for the periodic extension query that finds π(D).
void RunForest::link(Node& node) const {
  if (node.level == 0) return;
  const auto parent = std::ranges::find_if(nodes_, [&](const Node& other) {
    return other.level == node.level - 1 && other.start <= node.start && node.end <= other.end &&
           node.period % other.period == 0;
  });
  node.parent = static_cast<int>(parent - nodes_.begin());
  node.special = nodes_.at(node.parent).period == node.period ? parent->special : node.parent;
}

void RunForest::apply(const Event& event) {
  const int parent = nodes_[event.node].parent;
  if (event.activates) {
    leaves_.insert(event.node);
    if (parent != none && nodes_[parent].active_children++ == 0) leaves_.erase(parent);
  } else {
    leaves_.erase(event.node);
    if (parent != none && --nodes_[parent].active_children == 0) leaves_.insert(parent);
  }
}

void RunForest::advance_to(int position) {
  while (applied_ < events_.size() && events_[applied_].position <= position) apply(events_[applied_++]);
}

Candidate RunForest::under_pointer(int node) const {
  const Node& tail = nodes_[node];
  return {tail.period, tail.special == none ? 0 : nodes_[tail.special].level + 1, tail.level};
}

std::vector<Candidate> RunForest::traverse() const {
  std::vector<Candidate> traversed;
  Bits met = 0;
  for (const int leaf : leaves_) {
    for (int node = leaf; node != none; node = nodes_[node].special) {
      traversed.push_back(under_pointer(node));
      const int a = floor_log(nodes_[node].period);
      if (has(met, a)) break;
      met |= bit(a);
    }
  }
  return traversed;
}

std::vector<Candidate> merged(std::vector<Candidate> traversed) {
  std::ranges::sort(traversed);
  std::vector<Candidate> longest;
  for (const Candidate& candidate : traversed) {
    if (!longest.empty() && longest.back().period == candidate.period) longest.pop_back();
    longest.push_back(candidate);
  }
  return longest;
}

std::vector<RunForest> run_forests(const Subject& subject, int before) {
  std::vector<RunForest> forests;
  forests.reserve(subject.grid().rows());
  for (int row = 0; row < subject.grid().rows(); ++row) forests.emplace_back(subject, row, before);
  return forests;
}

}  // namespace quartics::checks::thick
