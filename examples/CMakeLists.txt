# A project of its own that uses the installed library. The main build also adds it, as a test.
cmake_minimum_required(VERSION 3.22)
project(quartics_examples LANGUAGES CXX)

if(NOT TARGET quartics::quartics)
  find_package(quartics REQUIRED)
endif()

add_executable(list_quartics list_quartics.cpp)
target_link_libraries(list_quartics PRIVATE quartics::quartics)
add_executable(test_my_algorithm test_my_algorithm.cpp)
target_link_libraries(test_my_algorithm PRIVATE quartics::quartics)

enable_testing()
add_test(NAME Examples.TestMyAlgorithm COMMAND test_my_algorithm)
add_test(NAME Examples.ListQuartics COMMAND list_quartics)
set_tests_properties(Examples.ListQuartics PROPERTIES
  PASS_REGULAR_EXPRESSION "^2 x 2 at row 1, column 4\n2 x 4 at row 0, column 0\n$")
