#include <algorithm>
#include <utility>

#include <quartics/quartics.hpp>

#include "core/radix_sort.hpp"

namespace quartics {

Result::Result(std::vector<Quartic> found) : quartics(std::move(found)) {
  radix_sort(quartics, [](const Quartic& q) { return pair_key(q.row, q.col); });
  radix_sort(quartics, [](const Quartic& q) { return pair_key(q.height, q.width); });
  thick = std::ranges::count_if(quartics, &Quartic::thick);
  thin = quartics.size() - thick;
}

}  // namespace quartics
