#include <csignal>
#include <filesystem>
#include <fstream>

#include <fcntl.h>
#include <sys/resource.h>

#include "core/system/descriptor.hpp"
#include "core/system/whole_files.hpp"
#include "tests/cli/io/reading.hpp"

namespace quartics::io {
namespace {

namespace fs = std::filesystem;

class Files : public testing::Test {
 protected:
  Files() { fs::create_directory(folder); }
  ~Files() override { fs::remove_all(folder); }

  std::string contents() const {
    std::ifstream in(path);
    return {std::istreambuf_iterator<char>(in), {}};
  }
  std::ptrdiff_t entries() const { return std::distance(fs::directory_iterator(folder), {}); }

  const std::string folder = testing::TempDir() + "quartics-io-" + std::to_string(::getpid());
  const std::string path = folder + "/grid";
};

template <class Action>
void expect_error(Action action, const std::string& message) {
  EXPECT_THAT(action, testing::ThrowsMessage<Error>(HasSubstr(message)));
}

TEST_F(Files, ReadsWhatWasWritten) {
  std::string text;
  for (int row = 0; row < 1100; ++row) text += std::string(1000, 'x') + "y\n";
  write_file(path, text);
  const Grid grid = read_file(path).grid;
  EXPECT_EQ(grid.rows(), 1100);
  EXPECT_EQ(grid(1099, 1000), Symbol{'y'});
}

TEST_F(Files, StandardInputIsReadFromWhereItStands) {
  write_file(path, "read already\nxy\nyx\n");
  const Descriptor saved(::dup(STDIN_FILENO));
  const Descriptor file(::open(path.c_str(), O_RDONLY));
  ::lseek(file.number(), 13, SEEK_SET);
  ::dup2(file.number(), STDIN_FILENO);
  EXPECT_EQ(lettered(read_file("-").grid), "ab/ba");
  expect_error([] { read_file("-"); }, "standard input: the file is empty");
  ::dup2(saved.number(), STDIN_FILENO);
}

TEST_F(Files, FailuresNameTheFile) {
  expect_error([&] { read_file(path); }, path + ": cannot read: No such file");
  expect_error([&] { read_file(folder); }, folder + ": this is a folder");
  expect_error([] { read_file("/dev/zero"); }, "binary data");
  expect_error([&] { write_file(path + "/below", "x"); }, "cannot write " + path + "/below: No such file");
  expect_error([&] { write_file(folder, "x"); }, "Is a directory");
}

TEST_F(Files, ReplacingKeepsLinksAndPermissions) {
  write_file(path, "old and long");
  fs::permissions(path, fs::perms::owner_all);
  fs::create_symlink(path, folder + "/link");
  write_file(folder + "/link", "new");
  EXPECT_EQ(contents(), "new");
  EXPECT_EQ(fs::status(path).permissions(), fs::perms::owner_all);
  EXPECT_EQ(entries(), 2);
}

TEST_F(Files, AnOpenStreamIsWrittenInPlace) {
  write_file(path, "first, ");
  const Descriptor file(::open(path.c_str(), O_WRONLY));
  write_file("/dev/fd/" + std::to_string(file.number()), "second");
  write_file("/proc/self/fd/" + std::to_string(file.number()), ", third");
  EXPECT_EQ(contents(), "first, second, third");
}

TEST_F(Files, TheStandardStreamsAreWrittenInPlace) {
  write_file(path, "to");
  const Descriptor file(::open(path.c_str(), O_WRONLY));
  for (const auto& [name, stream] : {std::pair{"stdout"s, STDOUT_FILENO}, {"stderr", STDERR_FILENO}}) {
    const Descriptor saved(::dup(stream));
    ::dup2(file.number(), stream);
    write_file("/dev/" + name, " " + name);
    ::dup2(saved.number(), stream);
  }
  EXPECT_EQ(contents(), "to stdout stderr");
}

TEST_F(Files, AFailedWriteLeavesTheOldFile) {
  write_file(path, "old");
  rlimit usual{};
  ::getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{10, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  ::setrlimit(RLIMIT_FSIZE, &small);
  expect_error([&] { write_file(path, std::string(100, 'x')); }, "File too large");
  ::setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(contents(), "old");
  EXPECT_EQ(entries(), 1);
}

}  // namespace
}  // namespace quartics::io
