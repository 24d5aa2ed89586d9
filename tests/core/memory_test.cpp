#include "core/system/memory.hpp"

#include <cstdlib>
#include <fstream>

#include <gtest/gtest.h>
#include <unistd.h>

#include "core/system/control_groups.hpp"

namespace quartics {
namespace {

/// A made-up /proc and /sys.
class Machine : public ::testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root_); }

  void write(const std::string& file, const std::string& text) const {
    std::filesystem::create_directories((root_ / file).parent_path());
    std::ofstream(root_ / file) << text;
  }

  std::uint64_t available() const { return available_memory(root_); }
  int cores() const { return cores_in_control_groups(root_); }

 private:
  std::filesystem::path root_ =
      std::filesystem::temp_directory_path() / ("quartics-machine-" + std::to_string(getpid()));
};

TEST_F(Machine, OffersItsAvailableMemoryAndItsSwap) {
  EXPECT_GT(available(), 1U << 20) << "what cannot be read is no limit";
  write("proc/meminfo", "MemFree: 1 kB\nMemAvailable:   500 kB\nSwapFree: 12 kB\n");
  EXPECT_EQ(available(), 512 * 1024);
}

TEST_F(Machine, OffersWhatIsLeftInTheTightestControlGroup) {
  write("proc/meminfo", "MemAvailable: 500 kB\n");
  write("proc/self/cgroup", "1:name=other:/\n0::/jobs/one\n");
  write("sys/fs/cgroup/jobs/one/memory.max", "max\n");
  write("sys/fs/cgroup/jobs/memory.max", "9000\n");
  write("sys/fs/cgroup/jobs/memory.stat", "anon 2000\nfile 6000\n");
  EXPECT_EQ(available(), 7000);
  write("sys/fs/cgroup/jobs/memory.high", "6000\n");
  EXPECT_EQ(available(), 4000);
  write("sys/fs/cgroup/memory.max", "100\n");
  write("sys/fs/cgroup/memory.stat", "anon 2000\n");
  EXPECT_EQ(available(), 0);
}

TEST_F(Machine, OffersTheCoresOfTheTightestQuota) {
  write("proc/self/cgroup", "0::/jobs/one\n");
  write("sys/fs/cgroup/jobs/one/cpu.max", "max 100000\n");
  EXPECT_GT(cores(), 1 << 20);
  write("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
  EXPECT_EQ(cores(), 3);

  write("proc/self/cgroup", "4:cpuset:/\n3:cpu,cpuacct:/jobs\n");
  write("proc/self/mountinfo", "1 1 0:1 / /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n");
  write("sys/fs/cgroup/cpu,cpuacct/jobs/cpu.cfs_period_us", "100000\n");
  write("sys/fs/cgroup/cpu,cpuacct/jobs/cpu.cfs_quota_us", "-1\n");
  EXPECT_GT(cores(), 1 << 20);
  write("sys/fs/cgroup/cpu,cpuacct/jobs/cpu.cfs_quota_us", "5000\n");
  EXPECT_EQ(cores(), 1);
}

TEST_F(Machine, CountsSharedAndKernelMemoryAsUsedInVersion2) {
  write("proc/self/cgroup", "0::/\n");
  write("sys/fs/cgroup/memory.max", "9000\n");
  write("sys/fs/cgroup/memory.stat", "anon 2000\nfile 6000\nshmem 1500\nslab_reclaimable 100\nshmem_thp 7\n");
  EXPECT_EQ(available(), 5500);
  write("sys/fs/cgroup/memory.current", "8400\n");
  EXPECT_EQ(available(), 5200);
}

TEST_F(Machine, OffersNoMoreSwapThanAnyGroupOfVersion2Allows) {
  write("proc/meminfo", "MemAvailable: 500 kB\nSwapFree: 1 kB\n");
  write("proc/self/cgroup", "0::/jobs/one\n");
  write("sys/fs/cgroup/jobs/one/memory.max", "9000\n");
  write("sys/fs/cgroup/jobs/one/memory.swap.max", "max\n");
  EXPECT_EQ(available(), 9000 + 1024);
  write("sys/fs/cgroup/jobs/memory.swap.max", "300\n");
  write("sys/fs/cgroup/jobs/memory.swap.current", "100\n");
  EXPECT_EQ(available(), 9200);
  write("sys/fs/cgroup/jobs/one/memory.max", "max\n");
  EXPECT_EQ(available(), 500 * 1024 + 200);
}

TEST_F(Machine, ObeysGroupsOfVersion1) {
  const std::string jobs = "sys/fs/cgroup/memory/jobs/";
  write("proc/meminfo", "MemAvailable: 500 kB\nSwapFree: 1 kB\n");
  write("proc/self/cgroup", "5:cpu,cpuacct:/other\n4:hugetlb,memory:/jobs/one\n0::/\n");
  write(jobs + "one/memory.limit_in_bytes", "9223372036854771712\n");
  write(jobs + "one/memory.swappiness", "60\n");
  write(jobs + "memory.limit_in_bytes", "9000\n");
  write(jobs + "memory.stat",
        "cache 1\nrss 1\ntotal_cache 6000\ntotal_rss 2000\ntotal_shmem 500\ntotal_swap 100\n");
  EXPECT_EQ(available(), 6500 + 1024);
  write(jobs + "memory.memsw.limit_in_bytes", "9500\n");
  EXPECT_EQ(available(), 6900);
  write(jobs + "one/memory.swappiness", "0\n");
  EXPECT_EQ(available(), 6500);
  write(jobs + "memory.use_hierarchy", "0\n");
  EXPECT_EQ(available(), 501 * 1024);
}

TEST_F(Machine, FindsTheGroupOfAContainerThatSeesThePathOfItsHost) {
  write("proc/self/cgroup", "4:memory:/docker/abc\n");
  write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9000\n");
  write("sys/fs/cgroup/memory/memory.usage_in_bytes", "1000\n");
  EXPECT_EQ(available(), 8000);
  write("sys/fs/cgroup/memory/memory.stat", "hierarchical_memory_limit 5000\n");
  EXPECT_EQ(available(), 4000);
  write("proc/self/mountinfo",
        "short line\n30 25 0:26 /docker /groups rw shared:9 - cgroup cgroup rw,memory\n");
  write("groups/abc/memory.limit_in_bytes", "700\n");
  EXPECT_EQ(available(), 700);
}

TEST(Memory, GrowsWithTheCellsAndWithTheLinesOfANarrowGrid) {
  EXPECT_EQ(least_memory(1, 1000), 4000);
  EXPECT_EQ(least_memory(1000, 1), 4000);
  EXPECT_EQ(in_mebibytes(least_memory(8192, 8192)), "513 MiB");
  EXPECT_EQ(in_mebibytes(least_memory(1 << 20, 2)), "29 MiB");
}

TEST(SlowMemory, IsRefusedAboveACeilingForAsLongAsThatLives) {
  const auto can_take = [](std::size_t bytes) {
    void* volatile block = std::malloc(bytes);
    const bool taken = block != nullptr;
    std::free(block);
    return taken;
  };
  {
    const MemoryCeiling ceiling(64 << 20);
    EXPECT_TRUE(can_take(32 << 20));
    EXPECT_FALSE(can_take(256 << 20));
  }
  EXPECT_TRUE(can_take(256 << 20));
}

TEST_F(Machine, TakesTheTopGroupForOneOutsideItsNamespace) {
  write("proc/self/cgroup", "0::/other\n");
  write("proc/self/mountinfo", "1 1 0:1 /own /sys/fs/cgroup rw - cgroup2 cgroup2 rw\n");
  write("sys/fs/cgroup/memory.max", "9000\n");
  write("sys/fs/other/memory.max", "100\n");
  EXPECT_EQ(available(), 9000);
}

TEST_F(Machine, PassesOverFilesThatAreCutShort) {
  write("sys/fs/cgroup/cpu.max", "100000\n");
  for (const char* groups : {"0::/\n", "0:", "0::"}) {
    write("proc/self/cgroup", groups);
    EXPECT_GT(cores(), 1 << 20) << groups;
  }
}

}  // namespace
}  // namespace quartics
