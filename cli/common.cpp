#include "cli/common.hpp"

#include <algorithm>
#include <ostream>
#include <thread>
#include <utility>

namespace quartics::cli {

void Console::tell(std::string_view message) const { err << "quartics: " << message << '\n'; }

int CommonOptions::thread_count() const {
  return threads > 0 ? threads : static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

Grid load_grid(const std::string& file, const CommonOptions& common, const Console& console) {
  io::Input input = io::read_file(file, common.input);
  for (const std::string& note : input.notes) console.tell(note);
  return std::move(input.grid);
}

Result solve(const Grid& grid, const CommonOptions& common, bool count_only) {
  const Options options{.threads = common.threads, .count_only = count_only};
  return common.algorithm ? common.algorithm->find(grid, options) : find_quartics(grid, options);
}

}  // namespace quartics::cli
