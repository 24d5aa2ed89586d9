#include "cli/io/read.hpp"

#include <algorithm>
#include <array>
#include <new>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "cli/io/formats.hpp"
#include "cli/io/pixels.hpp"
#include "core/grid.hpp"
#include "core/system/descriptor.hpp"
#include "core/system/memory.hpp"

namespace quartics::io {
namespace {

KeyedGrid without_skipped(KeyedGrid read, const ReadOptions& options) {
  if (options.skip_rows == 0 && options.skip_cols == 0) return read;
  const Fragment kept{options.skip_rows, options.skip_cols, read.grid.rows() - options.skip_rows,
                      read.grid.cols() - options.skip_cols};
  if (kept.height < 1 || kept.width < 1) throw Error("--skip-rows and --skip-cols leave no cells");
  return {cropped(read.grid, kept), std::move(read.key)};
}

KeyedGrid read_grid(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  if (options.skip_rows < 0 || options.skip_cols < 0) {
    throw Error("--skip-rows and --skip-cols cannot be negative");
  }
  if (bytes.empty()) throw Error("the file is empty: there are no cells");
  const Format format = options.format == Format::guess ? recognise(bytes) : options.format;
  if (options.separator && format != Format::guess && format != Format::tokens)
    throw Error("--separator is for CSV, and not for an image, an array or characters");
  switch (format) {
    case Format::png:
      return with_invisible_colours(without_skipped(read_png(bytes, notes), options), options, notes);
    case Format::pnm:
      return with_invisible_colours(without_skipped(read_pnm(bytes, notes), options), options, notes);
    case Format::npy:
      return without_skipped(read_npy(bytes, notes), options);
    default:
      return read_text(bytes, options, notes);
  }
}

/// Runs `read`, and puts the name of the file before whatever goes wrong.
template <class Read>
auto naming(const std::string& name, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    throw Error(name + ": " + error.what());
  } catch (const std::system_error& error) {
    throw Error(name + ": cannot read: " + error.code().message());
  } catch (const std::bad_alloc&) {
    throw Error(name + ": out of memory while reading");
  }
}

/// All that is left in a stream. One of unknown format is refused at its start, since it may never end.
std::string drain(const Descriptor& file, Format format) {
  std::string bytes;
  std::array<char, 1 << 16> chunk{};
  while (const std::size_t size = checked(::read(file.number(), chunk.data(), chunk.size()))) {
    const bool doubles = bytes.size() + size > std::max<std::size_t>(bytes.capacity(), little_memory);
    if (doubles && available_memory() < bytes.size()) throw std::bad_alloc();  // before the kernel kills us
    bytes.append(chunk.data(), size);
    if (format == Format::guess && bytes.size() >= chunk.size()) format = recognise(bytes);
  }
  return bytes;
}

/// The bytes of a file. A regular file is mapped, so that a header can be refused before the rest is read.
class Contents {
 public:
  Contents(const std::string& path, Format format) {
    const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    checked(::fstat(file.number(), &status));
    if (S_ISDIR(status.st_mode)) throw Error("this is a folder (a directory), not a file");
    if (status.st_size > 0 && ::lseek(file.number(), 0, SEEK_CUR) == 0) map(file, status.st_size);
    if (mapped_.empty()) drained_ = drain(file, format);
  }
  Contents(const Contents&) = delete;
  Contents& operator=(const Contents&) = delete;
  ~Contents() {
    if (!mapped_.empty()) ::munmap(mapped_.data(), mapped_.size());
  }

  std::string_view bytes() const {
    return mapped_.empty() ? std::string_view(drained_) : std::string_view(mapped_.data(), mapped_.size());
  }

 private:
  void map(const Descriptor& file, std::size_t size) {
    void* const start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
    if (start != MAP_FAILED) {
      mapped_ = {static_cast<char*>(start), size};
    } else if (errno == ENOMEM) {
      throw Error("out of memory: the file alone needs " + std::to_string(size >> 20) + " MiB");
    }
  }

  std::span<char> mapped_;
  std::string drained_;
};

}  // namespace

Input read_bytes(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  Notes notes;
  KeyedGrid read = naming(name, [&] { return read_grid(bytes, options, notes); });
  for (std::string& note : notes) note.insert(0, name + ": ");
  return {std::move(read.grid), std::move(read.key), std::move(notes)};
}

Input read_file(const std::string& path, const ReadOptions& options) {
  const std::string name = path == "-" ? "standard input" : path;
  const Contents contents = naming(name, [&] { return Contents(path, options.format); });
  return read_bytes(contents.bytes(), name, options);
}

}  // namespace quartics::io
