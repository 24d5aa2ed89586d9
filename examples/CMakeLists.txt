# A project of its own that uses the installed library. The main build also adds it, as a test.
cmake_minimum_required(VERSION 3.22)
project(quartics_examples LANGUAGES CXX)

if(NOT TARGET quartics::quartics)
  find_package(quartics REQUIRED)
endif()

add_executable(test_my_algorithm test_my_algorithm.cpp)
target_link_libraries(test_my_algorithm PRIVATE quartics::quartics)

enable_testing()
add_test(NAME Examples.TestMyAlgorithm COMMAND test_my_algorithm)

# libFuzzer comes with clang. The counters are on this file alone, so its own coverage guides the search.
option(QUARTICS_FUZZ "Build the fuzz targets, with clang" OFF)
if(QUARTICS_FUZZ AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  foreach(program fuzz_my_algorithm fuzz_my_faulty_algorithm)
    add_executable(${program} fuzz_my_algorithm.cpp)
    target_link_libraries(${program} PRIVATE quartics::quartics -fsanitize=fuzzer)
    target_compile_options(${program} PRIVATE -O2 -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp)
  endforeach()
  target_compile_definitions(fuzz_my_faulty_algorithm PRIVATE PLANT_FAULT)
  add_test(NAME SlowExamples.FuzzingPassesMyAlgorithm COMMAND fuzz_my_algorithm -seed=1 -runs=200)
  add_test(NAME SlowExamples.FuzzingFindsTheFault COMMAND fuzz_my_faulty_algorithm -seed=1 -runs=20000)
  set_tests_properties(SlowExamples.FuzzingFindsTheFault PROPERTIES PASS_REGULAR_EXPRESSION "mine missed")
endif()

get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES TIMEOUT 900)
