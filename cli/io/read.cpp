#include "cli/io/read.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <new>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "cli/io/formats.hpp"
#include "core/grid.hpp"
#include "core/system/descriptor.hpp"
#include "core/system/memory.hpp"

namespace quartics::io {
namespace {

KeyedGrid read_grid(std::string_view bytes, const ReadOptions& options, Notes& notes) {
  if (options.skip_rows < 0 || options.skip_cols < 0) {
    throw Error("--skip-rows and --skip-cols cannot be negative");
  }
  if (bytes.empty()) throw Error("the file is empty: there are no cells");
  const Format format = options.format == Format::guess ? recognise(bytes) : options.format;
  if (options.separator && format != Format::guess && format != Format::tokens)
    throw Error("--separator is for CSV, and not for an image, an array or characters");
  if (format == Format::npy) return without_skipped(read_npy(bytes, notes), options);
  if (format != Format::png && format != Format::pnm) return read_text(bytes, options, notes);
  KeyedGrid image = format == Format::png ? read_png(bytes, notes) : read_pnm(bytes, notes);
  return with_invisible_colours(without_skipped(std::move(image), options), options, notes);
}

/// Runs `read`, and puts the name of the file before its notes and before whatever goes wrong.
Input naming(const std::string& name, auto read) {
  try {
    Notes notes;
    KeyedGrid keyed = read(notes);
    for (std::string& note : notes) note.insert(0, name + ": ");
    return {std::move(keyed.grid), std::move(keyed.key), std::move(notes)};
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

/// A regular file is mapped, so that a header can be refused before the rest is read.
KeyedGrid read_path(const std::string& path, const ReadOptions& options, Notes& notes) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  checked(::fstat(file.number(), &status));
  if (S_ISDIR(status.st_mode)) throw Error("this is a folder (a directory), not a file");
  if (const std::size_t size = status.st_size; size > 0 && ::lseek(file.number(), 0, SEEK_CUR) == 0) {
    void* const start = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
    if (start != MAP_FAILED) {
      const std::shared_ptr<void> mapping(start, [size](void* mapped) { ::munmap(mapped, size); });
      return read_grid({static_cast<const char*>(start), size}, options, notes);
    }
    if (errno == ENOMEM)
      throw Error("out of memory: the file alone needs " + std::to_string(size >> 20) + " MiB");
  }
  return read_grid(drain(file, options.format), options, notes);
}

}  // namespace

KeyedGrid without_skipped(KeyedGrid read, const ReadOptions& options) {
  if (options.skip_rows == 0 && options.skip_cols == 0) return read;
  const Fragment kept{options.skip_rows, options.skip_cols, read.grid.rows() - options.skip_rows,
                      read.grid.cols() - options.skip_cols};
  if (kept.height < 1 || kept.width < 1) throw Error("--skip-rows and --skip-cols leave no cells");
  return {cropped(read.grid, kept), std::move(read.key)};
}

Input read_bytes(std::string_view bytes, const std::string& name, const ReadOptions& options) {
  return naming(name, [&](Notes& notes) { return read_grid(bytes, options, notes); });
}

Input read_file(const std::string& path, const ReadOptions& options) {
  return naming(path == "-" ? "standard input" : path,
                [&](Notes& notes) { return read_path(path, options, notes); });
}

}  // namespace quartics::io
