#pragma once

#include <functional>

#include <pthread.h>

namespace quartics {

/// A thread that the program around the library does not notice: it takes no signal that is sent to the
/// process, and its stack does not grow with `ulimit -s`. It is joined at the end of its scope.
class HelperThread {
 public:
  static constexpr std::size_t stack_bytes = 8 << 20;

  /// Throws std::system_error when the system has no thread to spare. Requires: `run` throws nothing.
  explicit HelperThread(std::function<void()> run);
  HelperThread(const HelperThread&) = delete;
  HelperThread& operator=(const HelperThread&) = delete;
  ~HelperThread();

 private:
  std::function<void()> run_;
  pthread_t thread_{};
};

}  // namespace quartics
