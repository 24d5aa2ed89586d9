#include "cli/output/outputs.hpp"

#include <cerrno>
#include <cstring>

#include "core/grid.hpp"
#include "core/system/whole_files.hpp"

namespace quartics::cli {
namespace {

void require_no_folder_of(const Output& file, const Output& other) {
  const std::string& path = file.path.value();
  if (is_kept(path) && other.path != "-" && lies_below(other.path.value(), path))
    throw Error(file.option + " cannot write " + path + ": " + other.option + " needs it as a folder");
}

void require_usable(const Output& output, const std::vector<std::string>& inputs,
                    const CommonOptions& common) {
  const std::string& path = output.path.value();
  if (path == "-") {
    if (common.json()) throw Error(output.option + " - takes standard output, and so excludes --format json");
    return;
  }
  require_no_input(path, inputs);
  if (is_kept(path) && (same_file(path, "/dev/stdout") || same_file(path, "/dev/stderr")))
    throw Error("cannot write " + path + ": the report or the messages go there; " + output.option +
                " - writes to standard output");
}

}  // namespace

Outputs::Outputs(std::vector<Output> wanted, const std::vector<std::string>& inputs,
                 const CommonOptions& common, const Console& console)
    : console_(console) {
  std::erase_if(wanted, [](const Output& each) { return !each.path; });
  for (auto each = wanted.begin(); each != wanted.end(); ++each) {
    require_usable(*each, inputs, common);
    for (auto other = wanted.begin(); other != each; ++other) require_apart(*other, *each);
  }
  for (const Output& each : wanted) {
    if (each.path == "-") {
      standard_output_taken_ = true;
    } else {
      prepare_file(each.path.value());
      if (on_closed_pipe_ == SIG_ERR) on_closed_pipe_ = std::signal(SIGPIPE, SIG_IGN);
    }
  }
}

Outputs::~Outputs() {
  if (on_closed_pipe_ != SIG_ERR) std::signal(SIGPIPE, on_closed_pipe_);
}

void Outputs::print(std::string_view text) {
  if (standard_output_taken_) {
    console_.err << text << std::flush;
  } else {
    send(text);
  }
}

void Outputs::draft(const std::string& path, std::string_view bytes) const try {
  if (is_kept(path)) write_file(path, bytes);
} catch (const Error&) {  // the last version gets its own try, and its own message
}

bool Outputs::write(const std::string& path, std::string bytes) {
  if (is_kept(path)) return write_now(path, bytes);
  for_streams_.emplace_back(path, std::move(bytes));
  return true;
}

std::optional<std::string> Outputs::save(const std::optional<std::string>& path, const Grid& grid) {
  return path && write(*path, to_text(grid)) && (path == "-" || is_kept(*path)) ? path : std::nullopt;
}

Status Outputs::finish(Status status) {
  for (const auto& [path, bytes] : std::exchange(for_streams_, {})) {
    if (path == "-") {
      send(bytes);
    } else {
      write_now(path, bytes);
    }
  }
  return failed_ ? Status::trouble : status;
}

void Outputs::send(std::string_view text) {
  if (standard_output_failed_ || console_.out << text << std::flush) return;
  const std::string cause = std::strerror(errno);  // a stream keeps no cause of its own
  standard_output_failed_ = failed_ = true;
  console_.tell("cannot write the output: " + cause);
  console_.out.clear();  // or it would be told again at the end
}

bool Outputs::write_now(const std::string& path, std::string_view bytes) try {
  write_file(path, bytes);
  return true;
} catch (const Error& error) {
  console_.tell(error.what());
  failed_ = true;
  return false;
}

bool is_kept(const std::string& path) { return path != "-" && !is_stream(path); }

void require_apart(const Output& one, const Output& other) {
  const std::string& path = one.path.value();
  if (path == "-" ? other.path == "-" : is_kept(path) && same_file(path, other.path.value()))
    throw Error(one.option + " and " + other.option + " cannot both write " + path);
  require_no_folder_of(one, other);
  require_no_folder_of(other, one);
}

void require_no_input(const std::string& path, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    if (same_file(path, input == "-" ? "/dev/stdin" : input))
      throw Error("cannot write " + path + ": it is the input");
  }
}

std::string shown(const Grid& grid, const std::optional<std::string>& saved_in) {
  if (!saved_in || !is_too_large_to_show(grid)) return to_text(grid);
  return pointer_to(*saved_in) + '\n';
}

std::string pointer_to(const std::string& saved_in) {
  return "the grid is in " + (saved_in == "-" ? "the standard output" : saved_in);
}

}  // namespace quartics::cli
