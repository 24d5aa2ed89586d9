// Progress, on a terminal and nowhere else.
#pragma once

#include <chrono>
#include <string>

#include "cli/output/console.hpp"
#include "core/progress.hpp"

namespace quartics::cli {

/// One line of a terminal that is written over, and wiped at the end. By itself it shows what the work on
/// this thread reports, once that has taken `console.patience`.
class ProgressLine {
 public:
  explicit ProgressLine(const Console& console);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void show(const std::string& text);

  /// Whether it is time for another line. It says so a few times a second.
  bool is_due();

 private:
  using Clock = std::chrono::steady_clock;

  void hear(const Progress& progress);

  const Console& console_;
  bool shown_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point due_ = start_ + console_.patience;
  ProgressListener listener_;
};

}  // namespace quartics::cli
