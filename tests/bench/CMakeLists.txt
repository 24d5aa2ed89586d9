find_package(Python3 3.11 COMPONENTS Interpreter)
find_program(QUARTICS_GXX g++)
if(Python3_FOUND AND QUARTICS_GXX AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_test(NAME Scripts.BenchComparesAndReports
    COMMAND Python3::Interpreter -B -m unittest race_test report_test
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(Scripts.BenchComparesAndReports PROPERTIES LABELS bench
    ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/bench;QUARTICS=$<TARGET_FILE:quartics_command>")
endif()

quartics_limit_times()
