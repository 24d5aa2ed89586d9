#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace quartics::cli {

/// Does what `quartics ARGS` does, with results on `out` and all else on `err`. Returns the exit status.
/// `program` is as in Console.
int run(const std::vector<std::string>& args, std::ostream& out, std::ostream& err,
        bool err_is_terminal = false, const std::string& program = "");

/// `quartics --meter CMD` is for `growth` alone, and is a meter.
inline constexpr const char* meter_flag = "--meter";

}  // namespace quartics::cli
