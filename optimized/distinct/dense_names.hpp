#pragma once

#include <cstdint>
#include <vector>

#include "core/radix_sort.hpp"
#include "optimized/steps.hpp"

namespace quartics::optimized {

/// Names from [0, count) for a list of items.
struct DenseNames {
  std::vector<int> of;
  int count = 0;
};

/// Names the items [0, items) so that two have the same name exactly when they have the same `key(item)`.
/// Time: O(items), by radix sort.
template <class Key>
DenseNames dense_names(int items, Key key, Steps& steps) {
  struct Keyed {
    std::uint64_t key;
    int item;
  };
  std::vector<Keyed> keyed(items);
  for (int item = 0; item < items; ++item) keyed[item] = {key(item), item};
  radix_sort(keyed, [](const Keyed& entry) { return entry.key; });

  DenseNames names{std::vector<int>(items)};
  for (int rank = 0; rank < items; ++rank) {
    if (rank == 0 || keyed[rank].key != keyed[rank - 1].key) ++names.count;
    names.of[keyed[rank].item] = names.count - 1;
  }
  steps += 2 * Steps(items);
  return names;
}

}  // namespace quartics::optimized
