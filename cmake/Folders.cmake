# Each folder with a CMakeLists.txt is one target. Its USES list, the link line, is all of the project that it
# may include or link.

# The language level, warnings and instrumentation that every target of the project gets.
function(quartics_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  # First, since a parent project hands down its own folders, and may have a core/grid.hpp too.
  target_include_directories(${target} BEFORE PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
  if(NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    target_compile_options(${target} BEFORE PRIVATE $<$<CONFIG:>:-O3>) # for a parent that names no build type
  endif()
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
  # g++ 12 reports an impossible overlap inside "literal" + std::string when it optimises.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  if(QUARTICS_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  elseif(NOT PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE -w) # a parent's warnings, and its -Werror, are for its own code
  endif()
  if(QUARTICS_CHECKED)
    target_compile_definitions(${target} PRIVATE QUARTICS_CHECKED
      $<IF:$<BOOL:${QUARTICS_FUZZ_FAST}>,QUARTICS_ONE_THREAD,_GLIBCXX_ASSERTIONS>)
  endif()
  if(QUARTICS_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${QUARTICS_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${QUARTICS_SANITIZE})
  endif()
endfunction()

# The library that a file of the project belongs to: the nearest folder above it that has a CMakeLists.txt.
function(quartics_owner_of path result)
  cmake_path(GET path PARENT_PATH folder)
  while(folder AND NOT EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    cmake_path(GET folder PARENT_PATH folder)
  endwhile()
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

# The files with these endings under the current folder, without those of subfolders that have a link line.
function(quartics_own_files result)
  file(RELATIVE_PATH here ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(own "")
  foreach(file IN LISTS files)
    quartics_owner_of(${file} owner)
    if(owner STREQUAL here)
      list(APPEND own ${PROJECT_SOURCE_DIR}/${file})
    endif()
  endforeach()
  set(${result} "${own}" PARENT_SCOPE)
endfunction()

# Stops the build when a file of the current folder includes a header that ARGN names neither by its folder
# nor by its own path.
function(quartics_check_includes)
  file(RELATIVE_PATH here ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  set(allowed ${here} ${ARGN})
  quartics_own_files(files *.hpp *.cpp)
  foreach(file IN LISTS files)
    file(STRINGS ${file} lines REGEX "^#include \"")
    foreach(line IN LISTS lines)
      string(REGEX REPLACE "^#include \"([^\"]*).*" "\\1" header "${line}")
      quartics_owner_of(${header} owner)
      if(NOT (owner IN_LIST allowed OR header IN_LIST allowed) OR header MATCHES "\\.\\./")
        message(FATAL_ERROR "${file}: ${line} is outside what this folder may use (${allowed})")
      endif()
    endforeach()
  endforeach()
endfunction()

# quartics_folder(USES folder-or-header... [LIBRARIES target...]) makes a static library from the .cpp files of
# the current folder but main.cpp. That of cli/io is quartics_io.
function(quartics_folder)
  cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
  quartics_check_includes(${ARG_USES})
  quartics_own_files(sources *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(quartics_${name} STATIC ${sources})
  quartics_configure(quartics_${name})
  list(TRANSFORM ARG_USES REPLACE "/[^/]*\\.hpp$" "")
  list(TRANSFORM ARG_USES REPLACE "^.*/" "")
  list(TRANSFORM ARG_USES PREPEND quartics_)
  target_link_libraries(quartics_${name} PUBLIC ${ARG_USES} ${ARG_LIBRARIES})
endfunction()

# quartics_embed(target file...) writes embedded.inc for the target: {"path in the project", "text"}, for each file.
# An installed command then needs no other file.
function(quartics_embed target)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(entries "")
  foreach(file IN LISTS files)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
    file(READ ${PROJECT_SOURCE_DIR}/${file} text)
    string(APPEND entries "{\"${file}\", R\"document(${text})document\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT embedded.inc CONTENT "@entries@" @ONLY)
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endfunction()
