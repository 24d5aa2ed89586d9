#pragma once

#include <string>
#include <string_view>

namespace quartics {

/// Writes a file whole or not at all. A stream is written in place. Throws Error.
void write_file(const std::string& path, std::string_view bytes);

/// Whether it is a device, a pipe, or a name such as /dev/stdout for what is already open.
bool is_stream(const std::string& path);

/// Whether the two names lead to one regular file, or would once it is written.
bool same_file(const std::string& one, const std::string& other);

/// Whether `path` leads to a place below `folder`, though neither need exist.
bool lies_below(const std::string& path, const std::string& folder);

/// Makes the folders above it, and throws Error unless `write_file` may then write it. The file stays as it
/// is.
void prepare_file(const std::string& path);

/// The same for any new file in this folder.
void prepare_folder(const std::string& path);

}  // namespace quartics
