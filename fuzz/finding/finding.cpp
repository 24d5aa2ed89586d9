#include "fuzz/finding/finding.hpp"

#include <csignal>
#include <fstream>
#include <iterator>
#include <ostream>
#include <set>

#include <sys/wait.h>
#include <unistd.h>

#include "cli/io/read.hpp"
#include "core/grid.hpp"
#include "core/system/whole_files.hpp"
#include "fuzz/engine/pacer.hpp"
#include "harness/differential/shrink.hpp"
#include "harness/generators/transforms.hpp"

namespace quartics::fuzz {
namespace {

/// Judges in a child process, since a sanitizer ends the process in which it finds something. A signal from
/// outside is no failure.
bool fails_or_crashes(const Target& target, const Specimen& specimen) {
  const pid_t child = ::fork();
  if (child == 0) {
    Pacer pacer(report_hang);
    ::_exit(pacer.paced([&] { return judge(target, specimen); }).failure ? 1 : 0);
  }
  int status = 0;
  if (child < 0 || ::waitpid(child, &status, 0) != child) return false;
  return WIFSIGNALED(status) ? !std::set{SIGHUP, SIGINT, SIGKILL, SIGTERM}.contains(WTERMSIG(status))
                             : status != 0;
}

void shrink_file(std::string file, const std::function<bool(const std::string&)>& fails) {
  for (std::size_t length = file.size(); length > 0; length /= 2) {
    for (std::size_t first = 0; first < file.size();) {
      std::string shorter = std::string(file).erase(first, length);
      if (fails(shorter)) {
        file = std::move(shorter);
      } else {
        first += length;
      }
    }
  }
}

int repeat(const Target& target, const std::string& path, std::ostream& out) {
  const bool of_grids = std::holds_alternative<Grid>(target.decode({}));
  const Specimen specimen = of_grids ? Specimen(io::read_file(path).grid) : Specimen(bytes_in(path));
  const Outcome outcome = Pacer(report_hang).paced([&] { return judge(target, specimen); });
  out << outcome.failure.value_or("the property holds") << '\n';
  return outcome.failure ? 1 : 0;
}

}  // namespace

std::string bytes_in(const std::string& path) {
  std::ifstream in(path, std::ios::binary);
  if (!in) throw Error("cannot read " + path);
  return {std::istreambuf_iterator<char>(in), {}};
}

Specimen specimen_in(const std::string& path, const Target& target) {
  const std::string input = bytes_in(path);
  return target.decode(std::vector<std::uint8_t>(input.begin(), input.end()));
}

void shrink_into(const std::string& path, const Target& target, const Specimen& specimen) {
  const auto save = [&](const Specimen& smaller) {
    const Grid* const grid = std::get_if<Grid>(&smaller);
    write_file(path, grid != nullptr ? to_text(starting_with_zero(*grid)) : std::get<std::string>(smaller));
  };
  const auto saved_if_failing = [&](const Specimen& candidate) {
    const bool fails = fails_or_crashes(target, candidate);
    if (fails) save(candidate);
    return fails;
  };
  save(specimen);
  if (const Grid* grid = std::get_if<Grid>(&specimen)) {
    const Grid plain = generators::renumbered(*grid);  // readable even if shrinking is cut short
    differential::shrink(saved_if_failing(plain) ? plain : *grid, saved_if_failing);
  } else {
    shrink_file(std::get<std::string>(specimen), saved_if_failing);
  }
}

int run_finding(const std::vector<std::string>& arguments, std::ostream& out) try {
  if (arguments.size() == 3 && arguments[0] == "repeat")
    return repeat(target(arguments[1]), arguments[2], out);
  if (arguments.size() != 4 || arguments[0] != "shrink") {
    throw Error("usage: finding shrink TARGET INPUT FILE, or finding repeat TARGET FILE");
  }
  const Target& chosen = target(arguments[1]);
  shrink_into(arguments[3], chosen, specimen_in(arguments[2], chosen));
  return 0;
} catch (const Error& error) {
  out << "error: " << error.what() << '\n';
  return 2;
}

}  // namespace quartics::fuzz
