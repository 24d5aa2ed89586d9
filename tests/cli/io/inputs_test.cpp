// The files of `inputs` and `printed`, as other programs write them. `expected.tsv` gives the outcome of
// each: it is `read`; or read once the options are given that a message names (`ask`); or gets a `note`; or
// is refused, perhaps by name.
#include <fstream>

#include "core/grid.hpp"
#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

ReadOptions with_options(ReadOptions options, const std::string& words) {
  const auto has = [&](const char* word) { return words.find(word) != words.npos; };
  if (has("--pad ' '")) options.pad = " ";
  if (has("--input chars")) options.format = Format::chars;
  if (has("--input tokens")) options.format = Format::tokens;
  if (has("--skip-rows 1")) options.skip_rows = 1;
  if (has("--skip-cols 1")) options.skip_cols = 1;
  if (has("--merge-transparent")) options.merge_transparent = true;
  if (has("--separator ,")) options.separator = ",";
  return options;
}

std::string figures_of(const Grid& grid) {
  std::ostringstream figures;
  figures << grid.rows() << ' ' << grid.cols() << ' ' << alphabet_size(grid) << ' '
          << find_quartics(grid).quartics.size();
  return figures.str();
}

/// Returns the number of files in the folder's table.
int check_outcomes(const std::string& folder) {
  const std::string inputs = QUARTICS_SOURCE_DIR "/tests/cli/io/" + folder + '/';
  std::ifstream table(inputs + "expected.tsv");
  std::string line;
  std::getline(table, line);
  int files = 0;
  for (; std::getline(table, line); ++files) {
    std::vector<std::string> row;
    std::istringstream fields(line);
    for (std::string field; std::getline(fields, field, '\t');) row.push_back(field);
    SCOPED_TRACE(line);
    const std::string path = inputs + row[0];
    const ReadOptions options = with_options({}, row[6]);
    if (row[1] == "refuse") {
      EXPECT_THROW(read_file(path, options), Error);
      continue;
    }
    if (row[1] == "named") {
      EXPECT_THAT([&] { read_file(path, options); }, testing::ThrowsMessage<Error>(HasSubstr("CSV")));
      continue;
    }
    const Input input = read_file(path, options);
    const std::string expected = row[2] + ' ' + row[3] + ' ' + row[4] + ' ' + row[5];
    if (row[1] == "note") {
      EXPECT_THAT(input.notes, testing::Contains(HasSubstr("animation")));
    } else if (row[1] == "read") {
      EXPECT_EQ(figures_of(input.grid), expected);
      EXPECT_TRUE(folder == "inputs" || input.notes.empty());
    } else {
      EXPECT_THAT(input.notes,
                  testing::Contains(HasSubstr(figures_of(input.grid) == expected ? "--" : row[7])));
      EXPECT_EQ(figures_of(read_file(path, with_options(options, row[7])).grid), expected);
    }
  }
  return files;
}

TEST(Inputs, OfOtherProgramsHaveTheirOutcomes) { EXPECT_EQ(check_outcomes("inputs"), 28); }
TEST(Inputs, OfAlgebraSystemsHaveTheirOutcomes) { EXPECT_EQ(check_outcomes("printed"), 19); }

}  // namespace
}  // namespace quartics::io
