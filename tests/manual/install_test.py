"""The README's ways to install, and its program built as a separate project in both ways."""
import json
import shlex
import shutil

from manual import README, ROOT, InScratchCheckout, block_with

NO_TEST_LIBRARIES = "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON -DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON"


class Install(InScratchCheckout):
    def expect_working_command(self, prefix):
        self.assertIn(".TH QUARTICS 1", (prefix / "share/man/man1/quartics.1").read_text())
        self.shell(f"cd {shlex.quote(str(prefix))}; printf 'aa\\naa\\n' | bin/quartics render - -o one.png")
        self.assertTrue((prefix / "one.png").read_bytes().startswith(b"\x89PNG"))

    def expect_working_program(self, lists, options):
        (self.folder / "user").mkdir(exist_ok=True)
        (self.folder / "user/main.cpp").write_text(block_with(README, "cpp", "main"))
        (self.folder / "user/CMakeLists.txt").write_text(lists)
        self.shell(f"cmake -S user -B user/build {NO_TEST_LIBRARIES} {options}")
        self.shell("cmake --build user/build -j 2")
        self.assertEqual(self.shell("user/build/example").splitlines(),
                         ["2 x 2 at row 1, column 4", "2 x 4 at row 0, column 0"])

    def test_prefix_and_debian_package(self):
        self.shell(block_with(README, "sh", "--install"), HOME=str(self.folder))
        moved = (self.folder / ".local").rename(self.folder / "moved")
        self.expect_working_command(moved)
        self.expect_working_program(block_with(README, "cmake", "find_package"),
                                    "-DCMAKE_PREFIX_PATH=$PWD/moved")

        self.shell("dpkg-deb --extract build/package/quartics_*.deb unpacked")
        self.expect_working_command(self.folder / "unpacked/usr")
        self.assertIn("libpng", self.shell("dpkg-deb --field build/package/quartics_*.deb Depends"))

    def test_fetch_content_from_a_git_url(self):
        def leave_out(folder, names):
            return names if "CMakeCache.txt" in names else {".git", "build", "corpus"}

        shutil.copytree(ROOT, self.folder / "origin", ignore=leave_out)
        self.shell("cd origin; git init -b main; git add .")
        self.shell("git -C origin -c user.name=test -c user.email= commit -m all")
        lists = block_with(README, "cmake", "find_package").replace(
            "find_package(quartics REQUIRED)\n", block_with(README, "cmake", "FetchContent"))
        strict = ("add_compile_options(-Wall -Wconversion -Wsign-conversion -Wold-style-cast -Werror)\n"
                  "include_directories(.)\n")
        (self.folder / "user/core").mkdir(parents=True)
        (self.folder / "user/core/grid.hpp").write_text("#error the parent's own header\n")
        self.expect_working_program(lists.replace("include(Fetch", strict + "include(Fetch"),
                                    "-DQUARTICS_URL=file://$PWD/origin -DCMAKE_UNITY_BUILD=ON "
                                    "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
        for unit in json.loads((self.folder / "user/build/compile_commands.json").read_text()):
            self.assertEqual(" -O3 " in unit["command"], "/_deps/" in unit["file"], unit["command"])
        self.shell("cmake --install user/build --prefix installed")
        self.assertEqual(list(self.folder.glob("installed/**/*")), [])
        built = {path.name for path in self.folder.glob("user/build/_deps/quartics-build/*")}
        self.assertIn("optimized", built)
        self.assertEqual(built & {"tests", "examples", "cli", "proofs-notes", "CPackConfig.cmake"}, set())
