// The one way in which a command writes files.
#pragma once

#include <csignal>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/options/common_options.hpp"
#include "cli/output/console.hpp"

namespace quartics::cli {

/// A file that the user asked for; "-" is standard output.
struct Output {
  std::string option;
  /// Absent when the option was not given.
  std::optional<std::string> path;
};

/// The report of a command and its files. A failed write is told at once, and stops no other.
class Outputs {
 public:
  /// Makes the missing folders. Throws Error for a file that cannot be written, or that is an input or
  /// another output under any name.
  Outputs(std::vector<Output> wanted, const std::vector<std::string>& inputs, const CommonOptions& common,
          const Console& console);
  Outputs(const Outputs&) = delete;
  Outputs& operator=(const Outputs&) = delete;
  ~Outputs();

  /// More of the report. It goes to standard error when a file has taken standard output.
  void print(std::string_view text);

  /// A first version, in case the process is killed. A stream cannot take it back, and so gets none.
  void draft(const std::string& path, std::string_view bytes) const;

  /// Returns whether nothing failed. What goes to a stream waits for `finish`, so that it follows the report.
  bool write(const std::string& path, std::string bytes);

  /// Writes the grid if there is a path, and returns that if the reader will find the grid there.
  std::optional<std::string> save(const std::optional<std::string>& path, const Grid& grid);

  /// `status`, unless a write has failed.
  Status finish(Status status);

 private:
  void send(std::string_view text);
  bool write_now(const std::string& path, std::string_view bytes);

  const Console& console_;
  bool standard_output_taken_ = false;
  bool standard_output_failed_ = false;
  bool failed_ = false;
  std::vector<std::pair<std::string, std::string>> for_streams_;
  /// What a closed pipe did before. With files to write, it must not end the process.
  void (*on_closed_pipe_)(int) = SIG_ERR;
};

/// Whether `path` is a file that can be read again, and no stream.
bool is_kept(const std::string& path);

/// Throws Error when two files are one, or when one is named as a folder of the other.
/// Requires: both have a path.
void require_apart(const Output& one, const Output& other);

/// Throws Error when writing this file would destroy one of the inputs.
void require_no_input(const std::string& path, const std::vector<std::string>& inputs);

/// What a text report shows for a grid: its rows, unless they are many and `saved_in` has them.
std::string shown(const Grid& grid, const std::optional<std::string>& saved_in);

/// Tells the reader where a grid was saved.
std::string pointer_to(const std::string& saved_in);

/// Whether `shown` leaves a saved grid out.
inline bool is_too_large_to_show(const Grid& grid) { return grid.cells().size() > 2500; }

}  // namespace quartics::cli
