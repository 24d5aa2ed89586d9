#include "core/system/system.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <thread>

#include <fcntl.h>
#include <unistd.h>

#include "core/system/control_groups.hpp"

#ifdef __linux__
#include <sched.h>
#include <sys/mman.h>
#endif

namespace quartics {

std::unique_lock<std::mutex> hold_descriptors() {
  static std::mutex mutex;
  return std::unique_lock(mutex);
}

int usable_cores() {
  static std::atomic<int> quota = 0;  // read once, and with no lock that a fork could inherit
  if (quota == 0) quota = cores_in_control_groups("/");
  int cores = static_cast<int>(std::thread::hardware_concurrency());
#ifdef __linux__
  cpu_set_t allowed;
  if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0) cores = CPU_COUNT(&allowed);
#endif
  return std::clamp(cores, 1, quota.load());
}

int bytes_in_a_unit_of_rusage() {
#ifdef __APPLE__
  return 1;
#else
  return 1024;
#endif
}

std::string own_program(const char* name) {
  std::error_code missing;
  const std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", missing);
  return missing ? name : path.string();
}

void ask_for_huge_pages([[maybe_unused]] std::span<char> pages) {
#ifdef __linux__
  ::madvise(pages.data(), pages.size(), MADV_HUGEPAGE);
#endif
}

int open_pipe(std::array<int, 2>& ends) {
  const auto hold = hold_descriptors();
  if (::pipe(ends.data()) != 0) return -1;
  for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  return 0;
}

int open_scratch_file() {
#ifdef __linux__
  if (const int in_memory = ::memfd_create("quartics", MFD_CLOEXEC); in_memory >= 0) return in_memory;
#endif
  const char* const folder = std::getenv("TMPDIR");
  std::string name = std::string(folder != nullptr && *folder != 0 ? folder : "/tmp") + "/quartics-XXXXXX";
  const auto hold = hold_descriptors();
  const int file = ::mkstemp(name.data());
  if (file < 0) return -1;
  ::unlink(name.c_str());
  ::fcntl(file, F_SETFD, FD_CLOEXEC);
  return file;
}

}  // namespace quartics
