#include "core/system/control_groups.hpp"

#include <iterator>
#include <vector>

#include "core/system/kernel_files.hpp"

namespace quartics {
namespace {

namespace fs = std::filesystem;

/// In version 1 each controller has a hierarchy of its own. This stands for the single one of version 2.
constexpr const char* version_2 = "";

bool lists(const std::string& controllers, const std::string& controller) {
  return (',' + controllers + ',').find(',' + controller + ',') != std::string::npos;
}

/// A hierarchy of groups, of which the part under `group` shows in `folder`.
struct Mount {
  fs::path group;
  fs::path folder;
};

Mount mount_of(const fs::path& root, const std::string& controller) {
  std::ifstream in(root / "proc/self/mountinfo");
  for (std::string line; std::getline(in, line);) {
    std::istringstream words(line);
    const std::vector<std::string> field(std::istream_iterator<std::string>(words), {});
    if (field.size() < 10) continue;
    const std::string& type = field[field.size() - 3];
    if (controller.empty() ? type == "cgroup2" : type == "cgroup" && lists(field.back(), controller))
      return {field[3], field[4]};
  }
  return {"/", "/sys/fs/cgroup/" + controller};
}

/// The folders of the process's group and of its ancestors, in that order. In a container the path may be the
/// host's, and then only the last folder exists.
std::vector<fs::path> folders_of_groups(const fs::path& root, const std::string& controller) {
  std::ifstream in(root / "proc/self/cgroup");
  for (std::string number, controllers, path;
       std::getline(in, number, ':') && std::getline(in, controllers, ':') && std::getline(in, path);) {
    if (controller.empty() ? number != "0" : !lists(controllers, controller)) continue;
    const Mount mount = mount_of(root, controller);
    std::vector<fs::path> folders = {root / mount.folder.relative_path()};
    for (const fs::path& name : fs::path(path).lexically_relative(mount.group)) {
      if (name == "." || name == "..") break;
      folders.insert(folders.begin(), folders.front() / name);
    }
    return folders;
  }
  return {};
}

struct Group {
  fs::path folder;
  KernelFile stats{folder / "memory.stat"};

  std::uint64_t limit(const char* file) const {
    return KernelFile(folder / file).number().value_or(unlimited);
  }
  std::uint64_t usage(const char* file) const { return KernelFile(folder / file).number().value_or(0); }
  std::uint64_t stat(const std::string& key, std::uint64_t otherwise = 0) const {
    return stats.number(key + ' ').value_or(otherwise);
  }
};

struct Headroom {
  std::uint64_t memory;
  std::uint64_t swap;
  std::uint64_t both = unlimited;

  /// `file` includes `shmem`. What is neither that nor anonymous is the kernel's.
  void limit_by_version_2(const Group& group) {
    const std::uint64_t freeable =
        left_of(group.stat("file"), group.stat("shmem")) + group.stat("slab_reclaimable");
    const std::uint64_t used =
        std::max(group.stat("anon") + group.stat("shmem"), left_of(group.usage("memory.current"), freeable));
    // Above `memory.high` the process lives, but is slowed almost to a halt.
    memory = std::min(memory, left_of(std::min(group.limit("memory.max"), group.limit("memory.high")), used));
    swap = std::min(swap, left_of(group.limit("memory.swap.max"), group.usage("memory.swap.current")));
  }

  /// Here the second limit is on the sum. The hierarchical ones tell of ancestors that a container cannot
  /// see.
  void limit_by_version_1(const Group& group) {
    const auto total = [&](const std::string& key) { return group.stat("total_" + key, group.stat(key)); };
    const std::uint64_t freeable = left_of(total("cache"), total("shmem"));
    const std::uint64_t used =
        std::max(total("rss") + total("shmem"), left_of(group.usage("memory.usage_in_bytes"), freeable));
    const std::uint64_t with_swap =
        std::max(used + total("swap"), left_of(group.usage("memory.memsw.usage_in_bytes"), freeable));
    memory = std::min({memory, left_of(group.limit("memory.limit_in_bytes"), used),
                       left_of(group.stat("hierarchical_memory_limit", unlimited), used)});
    both = std::min({both, left_of(group.limit("memory.memsw.limit_in_bytes"), with_swap),
                     left_of(group.stat("hierarchical_memsw_limit", unlimited), with_swap)});
  }
};

}  // namespace

std::uint64_t left_in_control_groups(const fs::path& root, std::uint64_t memory, std::uint64_t swap) {
  Headroom left{unlimited, swap};
  for (const fs::path& folder : folders_of_groups(root, version_2)) left.limit_by_version_2({folder});
  std::optional<std::uint64_t> swappiness;
  for (const fs::path& folder : folders_of_groups(root, "memory")) {
    if (swappiness && KernelFile(folder / "memory.use_hierarchy").number() == 0) break;
    left.limit_by_version_1({folder});
    if (!swappiness) swappiness = KernelFile(folder / "memory.swappiness").number();
  }
  if (swappiness == 0)
    left.both = std::min(left.both, left.memory);  // at its limit, such a group does not swap
  return std::min(left.both, std::min(left.memory, memory) + left.swap);
}

int cores_in_control_groups(const fs::path& root) {
  std::int64_t cores = std::numeric_limits<int>::max();
  const auto limit_by = [&](std::int64_t quota, std::int64_t period) {
    if (quota > 0 && period > 0) cores = std::min(cores, (quota + period - 1) / period);
  };
  for (const fs::path& folder : folders_of_groups(root, version_2)) {
    std::int64_t quota = 0;  // stays so where the file says "max"
    std::int64_t period = 0;
    std::ifstream(folder / "cpu.max") >> quota >> period;
    limit_by(quota, period);
  }
  for (const fs::path& folder : folders_of_groups(root, "cpu")) {
    std::int64_t quota = 0;  // -1 where there is none
    std::int64_t period = 0;
    std::ifstream(folder / "cpu.cfs_quota_us") >> quota;
    std::ifstream(folder / "cpu.cfs_period_us") >> period;
    limit_by(quota, period);
  }
  return static_cast<int>(cores);
}

}  // namespace quartics
