#include "core/system/whole_files.hpp"

#include <filesystem>
#include <random>

#include <fcntl.h>
#include <quartics/quartics.hpp>

#include "core/system/descriptor.hpp"

namespace quartics {
namespace {

namespace fs = std::filesystem;

void write_all(const Descriptor& file, std::string_view bytes) {
  while (!bytes.empty()) bytes.remove_prefix(checked(::write(file.number(), bytes.data(), bytes.size())));
}

/// Whether `path` names a stream that is already open, which may well lead to a regular file.
bool names_open_stream(const std::string& path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/");
}

/// The file that writing `path` replaces: links are followed, also to a file or through a folder that is not
/// there.
fs::path destination(const std::string& path) {
  constexpr int most_links = 40;
  fs::path target = fs::weakly_canonical(fs::absolute(path));
  for (int links = 0; links < most_links && fs::is_symlink(target); ++links)
    target = fs::weakly_canonical(target.parent_path() / fs::read_symlink(target));
  return fs::weakly_canonical(target);
}

/// A new file in a folder, which is removed again unless it has been renamed.
struct Temporary {
  explicit Temporary(const fs::path& folder)
      : path(folder / (".quartics-" + std::to_string(std::random_device{}()))),
        file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) {}
  ~Temporary() { ::unlink(path.c_str()); }

  fs::path path;
  Descriptor file;
};

void replace(const fs::path& target, std::string_view bytes) {
  const Temporary temporary(target.parent_path());
  if (fs::exists(target)) fs::permissions(temporary.path, fs::status(target).permissions());
  write_all(temporary.file, bytes);
  checked(::fsync(temporary.file.number()));
  fs::rename(temporary.path, target);
}

void try_folder(const fs::path& folder) {
  fs::create_directories(folder);
  const Temporary trial(folder);
}

/// Runs `act`, and turns what goes wrong into an Error that starts with these words.
template <class Act>
void saying(const std::string& failure, Act act) {
  try {
    act();
  } catch (const std::system_error& error) {
    throw Error(failure + ": " + error.code().message());
  }
}

}  // namespace

void write_file(const std::string& path, std::string_view bytes) {
  saying("cannot write " + path, [&] {
    if (!is_stream(path)) return replace(destination(path), bytes);
    write_all(Descriptor(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC)), bytes);
  });
}

bool is_stream(const std::string& path) {
  std::error_code unknown;
  return names_open_stream(path) || fs::is_other(path, unknown);
}

bool same_file(const std::string& one, const std::string& other) try {
  if (fs::is_other(one) || fs::is_other(other)) return false;
  // An open stream is asked as it is, since its file may have no name.
  const auto file_of = [](const std::string& path) {
    return fs::exists(path) ? fs::path(path) : destination(path);
  };
  const fs::path first = file_of(one);
  const fs::path second = file_of(other);
  return fs::exists(first) && fs::exists(second) ? fs::equivalent(first, second) : first == second;
} catch (const std::system_error&) {  // a name that leads nowhere is refused when it is used
  return false;
}

bool lies_below(const std::string& path, const std::string& folder) try {
  return destination(path).string().starts_with((destination(folder) / "").string());
} catch (const std::system_error&) {
  return false;
}

void prepare_file(const std::string& path) {
  if (path.empty()) throw Error("cannot write a file with an empty name");
  saying("cannot write " + path, [&] {
    if (is_stream(path)) return static_cast<void>(checked(::access(path.c_str(), W_OK)));
    const fs::path target = destination(path);
    if (path.ends_with('/') || !target.has_filename() || fs::is_directory(target))
      throw std::system_error(EISDIR, std::generic_category());
    try_folder(target.parent_path());
    if (fs::exists(target)) checked(::access(target.c_str(), W_OK));
  });
}

void prepare_folder(const std::string& path) {
  saying("cannot make or write the folder " + path, [&] { try_folder(path); });
}

}  // namespace quartics
