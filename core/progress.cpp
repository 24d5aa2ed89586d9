#include "core/progress.hpp"

#include <utility>

#include "core/stop.hpp"

namespace quartics {
namespace {

thread_local const ProgressListener* listener = nullptr;

}  // namespace

void report_progress(const Progress& progress) {
  stop_if_due();
  if (listener != nullptr && listener->hear_) listener->hear_(progress);
}

ProgressListener::ProgressListener(std::function<void(const Progress&)> hear)
    : hear_(std::move(hear)), outer_(std::exchange(listener, this)) {}

ProgressListener::~ProgressListener() { listener = outer_; }

}  // namespace quartics
