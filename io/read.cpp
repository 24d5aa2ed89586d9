#include "io/read.hpp"

#include <fstream>
#include <iostream>
#include <sstream>

namespace quartics::io {

Input read_bytes(std::string_view bytes, const std::string& name, const ReadOptions& /*options*/) {
  std::istringstream text{std::string(bytes)};
  std::vector<Symbol> cells;
  int rows = 0;
  std::size_t cols = 0;
  for (std::string line; std::getline(text, line);) {
    std::istringstream row(line);
    for (Symbol symbol = 0; row >> symbol;) cells.push_back(symbol);
    if (!row.eof()) throw Error(name + ": only grids of integers are read");
    if (++rows == 1) cols = cells.size();
    if (cells.size() != rows * cols) throw Error(name + ": the rows differ in length");
  }
  return {Grid(rows, static_cast<int>(cols), std::move(cells)), {}};
}

Input read_file(const std::string& path, const ReadOptions& options) {
  std::ifstream file(path == "-" ? "/dev/stdin" : path);
  if (!file) throw Error("cannot read " + path);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return read_bytes(bytes.str(), path, options);
}

}  // namespace quartics::io
