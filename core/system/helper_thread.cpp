#include "core/system/helper_thread.hpp"

#include <csignal>
#include <system_error>
#include <utility>

namespace quartics {

HelperThread::HelperThread(std::function<void()> run) : run_(std::move(run)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  // A thread starts with its maker's mask. The signals of its own faults stay open, for debuggers and
  // sanitizers.
  sigset_t blocked;
  sigset_t before;
  sigfillset(&blocked);
  for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP}) sigdelset(&blocked, fault);
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  const auto start = [](void* self) -> void* {
    static_cast<HelperThread*>(self)->run_();
    return nullptr;
  };
  const int error = pthread_create(&thread_, &attributes, start, this);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::system_error(error, std::generic_category());
}

HelperThread::~HelperThread() { pthread_join(thread_, nullptr); }

}  // namespace quartics
