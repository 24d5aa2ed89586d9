// The memory and the processor time that Linux's control groups leave to this process, after the kernel's
// Documentation/admin-guide/cgroup-v2.rst and cgroup-v1/memory.rst.
#pragma once

#include <cstdint>
#include <filesystem>

namespace quartics {

/// Bytes of memory and swap together, under the tightest limit of the process's groups and their ancestors.
/// Cached files count as free, since a group gives them up when asked; shared memory does not.
/// `root` holds `proc` and `sys`, and the machine has `memory` and `swap` free.
std::uint64_t left_in_control_groups(const std::filesystem::path& root, std::uint64_t memory,
                                     std::uint64_t swap);

/// The cores that the tightest quota of those groups keeps busy, rounded up; very many where there is none.
int cores_in_control_groups(const std::filesystem::path& root);

}  // namespace quartics
