find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(uses core harness/differential harness/generators proofs-notes/definitions)
quartics_check_includes(${uses})
quartics_own_files(sources *.cpp)
Python_add_library(quartics_python MODULE WITH_SOABI ${sources})
quartics_configure(quartics_python)
target_link_libraries(quartics_python PRIVATE quartics quartics_definitions pybind11::headers)
target_compile_definitions(quartics_python PRIVATE QUARTICS_VERSION="${PROJECT_VERSION}")

# With this build folder on PYTHONPATH, the package works without being installed.
set_target_properties(quartics_python PROPERTIES OUTPUT_NAME _core CXX_VISIBILITY_PRESET hidden
  LIBRARY_OUTPUT_DIRECTORY $<1:${CMAKE_CURRENT_BINARY_DIR}/quartics>)
file(GLOB package CONFIGURE_DEPENDS quartics/*.py quartics/*.pyi quartics/py.typed)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/quartics)
foreach(file IN LISTS package)
  cmake_path(GET file FILENAME name)
  file(CREATE_LINK ${file} ${CMAKE_CURRENT_BINARY_DIR}/quartics/${name} SYMBOLIC COPY_ON_ERROR)
endforeach()

install(TARGETS quartics_python LIBRARY DESTINATION quartics COMPONENT python EXCLUDE_FROM_ALL)
