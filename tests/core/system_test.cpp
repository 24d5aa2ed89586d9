#include "core/system/system.hpp"

#include <cerrno>
#include <cstdlib>
#include <string>

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
/// Stands in for the C library's in this program, as on a kernel or in a sandbox that lacks the call.
extern "C" int memfd_create(const char* /*name*/, unsigned /*flags*/) noexcept {
  errno = ENOSYS;
  return -1;
}
#endif

namespace quartics {
namespace {

class ScratchFile : public testing::Test {
 protected:
  ScratchFile() {
    if (const char* const folder = std::getenv("TMPDIR")) before_ = folder;
  }
  ~ScratchFile() override { before_.empty() ? unsetenv("TMPDIR") : setenv("TMPDIR", before_.c_str(), 1); }

  static void expect_a_private_file() {
    const int file = open_scratch_file();
    struct stat status {};
    ASSERT_EQ(fstat(file, &status), 0);
    EXPECT_EQ(status.st_nlink, 0U);
    EXPECT_EQ(fcntl(file, F_GETFD), FD_CLOEXEC);
    EXPECT_EQ(write(file, "2 2\n", 4), 4);
    close(file);
  }

 private:
  std::string before_;
};

TEST_F(ScratchFile, FallsBackOnAFileWithNoName) {
  unsetenv("TMPDIR");
  expect_a_private_file();
  for (const char* folder : {"", "/tmp"}) {
    setenv("TMPDIR", folder, 1);
    expect_a_private_file();
  }
}

TEST_F(ScratchFile, FailsWhenTheFolderForItIsNone) {
  setenv("TMPDIR", "/dev/null", 1);
  EXPECT_EQ(open_scratch_file(), -1);
  EXPECT_EQ(errno, ENOTDIR);
}

}  // namespace
}  // namespace quartics
