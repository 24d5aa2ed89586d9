// C++ work that leaves the interpreter to other threads, and that Ctrl-C ends.
#pragma once

#include <exception>
#include <functional>

#include <pybind11/pybind11.h>

#include "core/stop.hpp"

namespace quartics::python {

class LongCall {
 public:
  /// Does the work without the interpreter's lock. A signal handler that raises ends it, and so does an
  /// exception of `in_python`; either is thrown from here. Requires: this thread holds the lock.
  void run(const std::function<void()>& work);

  /// Takes the lock for a while. Requires: it is called by the work, on the thread that called `run`.
  void in_python(const std::function<void()>& act);

 private:
  bool is_interrupted();

  PyThreadState* state_ = nullptr;
  std::exception_ptr raised_;
  bool hears_signals_ = false;
  Stopwatch since_listening_;
};

}  // namespace quartics::python
