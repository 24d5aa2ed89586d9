// What must hold on every grid and every file. Each check throws when it does not.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

#include "fuzz/tally.hpp"

namespace quartics::fuzz {

class Failure : public std::logic_error {
 public:
  /// The gist is one line that does not depend on the input, so that a fault is reported once.
  explicit Failure(const std::string& gist, const std::string& detail = "")
      : logic_error(gist + "\n" + detail) {}
};

/// The start of a message, up to where it gives a position or a second line.
inline std::string gist_of(const std::string& message) {
  const std::string line = message.substr(0, message.find('\n'));
  return line.substr(0, line.find(" at "));
}

/// The contenders give the same list, and on a small grid so does each extreme tuning of the optimal
/// algorithm. The oracle and `paper` take part on small grids only.
void check_agreement(const Grid& grid, std::vector<Algorithm> contenders, Tally& seen);

/// The algorithms for 2D runs give the same list, on the grid or else on its top left corner of 48 × 48.
void check_runs(const Grid& grid, Tally& seen);

/// The steps of section 4.4.1 meet their definitions at every anchor.
void check_steps(const Grid& grid, Tally& seen);

/// Every check of the audit holds, with the errata corrected.
void check_statements(const Grid& grid, Tally& seen);

/// The file is refused with an Error, or gives a grid that is the same after printing and reading.
void check_text(const std::string& file, Tally& seen);

/// The same for a printed array, and its grid is the same after printing as a list of lists.
void check_array(const std::string& file, Tally& seen);
/// The same for the other notations.
void check_notations(const std::string& file, Tally& seen);

/// The same, and skipping a row and a column of an image or array crops it.
void check_image(const std::string& file, Tally& seen);

/// A solver's output is refused with a printable cause, or is the same after printing and reading.
void check_answer(const std::string& output, Tally& seen);

}  // namespace quartics::fuzz
