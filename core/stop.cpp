#include "core/stop.hpp"

#include <utility>

namespace quartics {
namespace {

thread_local const StopCondition* innermost_condition = nullptr;

}  // namespace

void stop_if_due() {
  for (const StopCondition* each = innermost_condition; each != nullptr; each = each->outer_) {
    if (each->due_()) throw Stopped{};
  }
}

StopCondition::StopCondition(std::function<bool()> due)
    : due_(std::move(due)), outer_(std::exchange(innermost_condition, this)) {}

StopCondition::StopCondition(Seconds limit)
    : StopCondition([limit, watch = Stopwatch()] { return watch.elapsed() >= limit; }) {}

StopCondition::~StopCondition() { innermost_condition = outer_; }

StopShield::StopShield() : hidden_(std::exchange(innermost_condition, nullptr)) {}

StopShield::~StopShield() { innermost_condition = hidden_; }

}  // namespace quartics
