// What Linux does better than POSIX promises. No other file of the library or the command asks which system
// it is on, apart from reading /proc and /sys where they exist.
#pragma once

#include <array>
#include <mutex>
#include <span>
#include <string>

namespace quartics {

/// The cores that this process may run on, or as many as its container's quota keeps busy.
int usable_cores();

/// `ru_maxrss` counts bytes on a Mac, and KiB elsewhere.
int bytes_in_a_unit_of_rusage();

/// A path that starts this program again, or else `name`, by which it was started.
std::string own_program(const char* name);

/// A hint that changes no contents. Requires: whole huge pages.
void ask_for_huge_pages(std::span<char> pages);

/// The next two open descriptors that no started program inherits, and return -1 with `errno` set on failure.
int open_pipe(std::array<int, 2>& ends);
/// An empty file with no name.
int open_scratch_file();

/// To be held while starting a program. POSIX takes two steps to open such a descriptor, and another thread
/// must not start one between them.
std::unique_lock<std::mutex> hold_descriptors();

}  // namespace quartics
