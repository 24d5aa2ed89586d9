# Each source folder is one target, and its USES list is all of the project that it may include or link.

# The language level, warnings and instrumentation that every target of the project gets.
function(quartics_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
  # g++ 12 reports an impossible overlap inside "literal" + std::string when it optimises.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  if(QUARTICS_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(QUARTICS_CHECKED)
    target_compile_definitions(${target} PRIVATE QUARTICS_CHECKED _GLIBCXX_ASSERTIONS)
  endif()
  if(QUARTICS_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${QUARTICS_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${QUARTICS_SANITIZE})
  endif()
endfunction()

# Stops the build when a file under the current folder includes a header of a folder not in ARGN.
function(quartics_check_includes)
  file(GLOB_RECURSE files *.hpp *.cpp)
  foreach(file IN LISTS files)
    file(STRINGS ${file} lines REGEX "^#include \"")
    foreach(line IN LISTS lines)
      string(REGEX REPLACE "^#include \"([^/\"]*).*" "\\1" folder "${line}")
      if(NOT folder IN_LIST ARGN OR line MATCHES "\\.\\./")
        message(FATAL_ERROR "${file}: ${line} is outside what this folder may use (${ARGN})")
      endif()
    endforeach()
  endforeach()
endfunction()

# quartics_folder(USES folder... [LIBRARIES target...]) makes the static library quartics_<folder> from
# every .cpp file under the current folder but main.cpp.
function(quartics_folder)
  cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  quartics_check_includes(${folder} ${ARG_USES})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(quartics_${folder} STATIC ${sources})
  quartics_configure(quartics_${folder})
  list(TRANSFORM ARG_USES PREPEND quartics_)
  target_link_libraries(quartics_${folder} PUBLIC ${ARG_USES} ${ARG_LIBRARIES})
endfunction()
