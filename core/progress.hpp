// How long work says how far it has come.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

namespace quartics {

struct Progress {
  std::string_view stage;
  std::int64_t done = 0;
  std::int64_t total = 0;
};

/// Tells the listener of this thread, if it has one. Of a loop that threads share, a listener so hears the
/// tasks that its own thread takes, and needs no lock. It is also a place to `stop_if_due`.
void report_progress(const Progress& progress);

/// The listener of the thread that makes it, for as long as it lives. With no function it mutes an outer one.
class ProgressListener {
 public:
  explicit ProgressListener(std::function<void(const Progress&)> hear = {});
  ProgressListener(const ProgressListener&) = delete;
  ProgressListener& operator=(const ProgressListener&) = delete;
  ~ProgressListener();

 private:
  friend void report_progress(const Progress& progress);

  std::function<void(const Progress&)> hear_;
  const ProgressListener* outer_;
};

}  // namespace quartics
