# scripts/platforms builds this folder as a project of its own, which needs the library and nothing else.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.22)
  project(quartics_probe LANGUAGES CXX)
  add_subdirectory(../.. quartics)
endif()

add_executable(probe probe.cpp)
quartics_configure(probe)
target_include_directories(probe PRIVATE ${quartics_SOURCE_DIR})
target_link_libraries(probe PRIVATE quartics::quartics)
add_test(NAME SlowPlatform.PrintsWhatEveryOtherDoes
  COMMAND sh -c "\"$0\" | diff \"$1\" -" $<TARGET_FILE:probe> ${CMAKE_CURRENT_SOURCE_DIR}/expected.txt)
set_tests_properties(SlowPlatform.PrintsWhatEveryOtherDoes PROPERTIES TIMEOUT 900)
