#include "python/long_call.hpp"

#if __has_include(<cxxabi.h>)
#include <cxxabi.h>
#endif

namespace quartics::python {
namespace {

namespace py = pybind11;

/// Python ends a daemon thread that asks for the lock after the interpreter's end by unwinding it. That must
/// not be caught, or happen in a destructor, which is why the lock is not left to pybind11's scoped guards.
std::exception_ptr exception_of(const std::function<void()>& act) {
  try {
    act();
    return nullptr;
#ifdef __GLIBCXX__
  } catch (const abi::__forced_unwind&) {
    throw;
#endif
  } catch (...) {
    return std::current_exception();
  }
}

bool is_main_thread() {
  return py::module_::import("threading").attr("main_thread")().attr("ident").cast<unsigned long>() ==
         PyThread_get_thread_ident();
}

}  // namespace

void LongCall::run(const std::function<void()>& work) {
  hears_signals_ = is_main_thread();
  const StopCondition interrupted([this] { return is_interrupted(); });
  state_ = PyEval_SaveThread();
  const std::exception_ptr failure = exception_of(work);
  PyEval_RestoreThread(state_);
  if (raised_ || failure) std::rethrow_exception(raised_ ? raised_ : failure);
}

void LongCall::in_python(const std::function<void()>& act) {
  if (!raised_) {
    const StopShield user_may_call_us;
    PyEval_RestoreThread(state_);
    raised_ = exception_of(act);
    state_ = PyEval_SaveThread();
  }
  if (raised_) throw Stopped{};
}

// Getting the lock from a busy thread takes 5 ms, so it is asked for only ten times a second.
bool LongCall::is_interrupted() {
  if (hears_signals_ && since_listening_.elapsed() > Seconds(0.1)) {
    in_python([] {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    });
    since_listening_ = {};
  }
  return raised_ != nullptr;
}

}  // namespace quartics::python
