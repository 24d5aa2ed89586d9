if(NOT QUARTICS_PYTHON_MODULE)
  return()
endif()
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter)

file(GLOB files CONFIGURE_DEPENDS *_test.py)
foreach(file IN LISTS files)
  cmake_path(GET file STEM name)
  add_test(NAME Python.${name} COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider ${file})
  set_tests_properties(Python.${name} PROPERTIES LABELS python
    ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;QUARTICS=$<TARGET_FILE:quartics_command>")
endforeach()

quartics_limit_times()
