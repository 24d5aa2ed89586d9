cmake_minimum_required(VERSION 3.22)
project(quartics VERSION 0.1.0 DESCRIPTION "Distinct quartics of a 2D string" LANGUAGES CXX)

option(QUARTICS_COMMAND "Build the quartics command, and not the library alone" ${PROJECT_IS_TOP_LEVEL})
option(QUARTICS_CHECKED "Turn on and count the QUARTICS_LEMMA assertions" OFF)
option(QUARTICS_WERROR "Treat compiler warnings as errors" OFF)
set(QUARTICS_SANITIZE "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests" ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

include(GNUInstallDirs)
include(cmake/Folders.cmake)

add_subdirectory(core)
add_subdirectory(oracle)
add_subdirectory(algorithms)
if(QUARTICS_COMMAND)
  add_subdirectory(io)
endif()

add_library(quartics INTERFACE)
add_library(quartics::quartics ALIAS quartics)
target_link_libraries(quartics INTERFACE quartics_algorithms)

if(PROJECT_IS_TOP_LEVEL AND QUARTICS_COMMAND AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
