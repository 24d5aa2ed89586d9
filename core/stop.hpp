// How long work is ended early.
#pragma once

#include <chrono>
#include <functional>

namespace quartics {

using Seconds = std::chrono::duration<double>;

/// Not a std::exception, since it is no fault of the work that it ends.
struct Stopped {};

/// Throws Stopped when a StopCondition of this thread is due. Long work calls it often.
void stop_if_due();

/// Holds on the thread that makes it, for as long as it lives, and beside any outer ones.
class StopCondition {
 public:
  explicit StopCondition(std::function<bool()> due);
  /// Due once this much time has passed.
  explicit StopCondition(Seconds limit);
  StopCondition(const StopCondition&) = delete;
  StopCondition& operator=(const StopCondition&) = delete;
  ~StopCondition();

 private:
  friend void stop_if_due();

  std::function<bool()> due_;
  const StopCondition* outer_;
};

/// While it lives, the conditions that were made before it do not hold on this thread.
class StopShield {
 public:
  StopShield();
  StopShield(const StopShield&) = delete;
  StopShield& operator=(const StopShield&) = delete;
  ~StopShield();

 private:
  const StopCondition* hidden_;
};

/// The time since it was made.
class Stopwatch {
 public:
  Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace quartics
