#pragma once

#include <cerrno>
#include <system_error>

#include <unistd.h>

namespace quartics {

/// The result of a system call. Throws std::system_error when the call failed.
template <class Result>
Result checked(Result result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

/// An open file, closed at the end of its scope.
class Descriptor {
 public:
  /// Takes the result of `open` or `dup`. Throws std::system_error when that failed.
  explicit Descriptor(int number) : number_(checked(number)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { ::close(number_); }

  int number() const { return number_; }

 private:
  int number_;
};

}  // namespace quartics
