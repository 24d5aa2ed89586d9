# A user's project, written against release 31ef0c0. .ci/run also builds it against the installed package.
cmake_minimum_required(VERSION 3.22)
project(released_program_31ef0c0 LANGUAGES CXX)

if(NOT TARGET quartics::quartics)
  find_package(quartics 0.1 REQUIRED)
endif()

add_executable(released_program_31ef0c0 main.cpp)
target_link_libraries(released_program_31ef0c0 PRIVATE quartics::quartics)
