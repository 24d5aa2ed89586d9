// Between NumPy's arrays and our types. Only Python's buffer protocol is used, so one build serves any NumPy.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include <pybind11/pybind11.h>

#include "core/grid.hpp"

namespace quartics::python {

/// The grid in a 2D buffer with any strides. Cells are equal when their bytes are, or with `floats` when they
/// are equal doubles or both NaN. Throws Error for an impossible shape, and std::bad_alloc when finding its
/// quartics cannot fit in memory. Needs no lock of the interpreter.
Grid grid_in(const pybind11::buffer_info& array, bool floats, int threads);

/// Throws std::bad_alloc when the system cannot give this much.
void require_memory(std::uint64_t bytes);

/// The memory of a result, which numpy.frombuffer takes over without a copy.
class Records {
 public:
  Records() = default;
  template <class Record>
  explicit Records(std::vector<Record> records) : size_(records.size() * sizeof(Record)) {
    records.reserve(1);  // a buffer has an address even when it is empty
    const auto owned = std::make_shared<std::vector<Record>>(std::move(records));
    memory_ = {owned, owned->data()};
  }

  pybind11::buffer_info buffer() const {
    return {static_cast<std::uint8_t*>(memory_.get()), static_cast<pybind11::ssize_t>(size_)};
  }

 private:
  std::shared_ptr<void> memory_;
  std::size_t size_ = 0;
};

/// With the columns of `quartics list`: six 32-bit integers, and the kind as five UTF-32 characters.
Records table_of(const std::vector<Quartic>& quartics, int threads);

/// As 64-bit integers in reading order.
Records cells_of(const Grid& grid);

}  // namespace quartics::python
