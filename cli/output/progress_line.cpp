#include "cli/output/progress_line.hpp"

#include <ostream>

namespace quartics::cli {

ProgressLine::ProgressLine(const Console& console)
    : console_(console), listener_([this](const Progress& progress) { hear(progress); }) {}

ProgressLine::~ProgressLine() {
  if (shown_) console_.wipe();
}

void ProgressLine::show(const std::string& text) {
  if (!console_.terminal) return;
  console_.err << "\r\033[K" + text + '\r' << std::flush;
  shown_ = true;
}

bool ProgressLine::is_due() {
  const Clock::time_point now = Clock::now();
  if (now < due_) return false;
  due_ = now + console_.patience / 5;
  return true;
}

void ProgressLine::hear(const Progress& progress) {
  if (!is_due()) return;
  show(std::string(progress.stage) + ": " + std::to_string(progress.done) + " of " +
       std::to_string(progress.total) + " (" +
       std::to_string((Clock::now() - start_) / std::chrono::seconds(1)) + " s)");
}

}  // namespace quartics::cli
