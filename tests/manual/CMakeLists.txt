find_package(Python3 3.11 COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  return()
endif()

# A user's project has to be compiled as the library was, or it would lack the runtime of any instrumentation.
string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
set(environment BUILD=${PROJECT_BINARY_DIR} CXX=${CMAKE_CXX_COMPILER}
  "LDFLAGS=${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}} ${CMAKE_EXE_LINKER_FLAGS}")

function(manual_test name case)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${case} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS manual ENVIRONMENT "${environment}")
endfunction()

manual_test(Manual.CommandsPrintWhatItSays commands_test)
manual_test(Manual.NamesEveryOptionAndFile reference_test)
manual_test(Manual.RecordsHaveTheirWitnesses records_test)
manual_test(SlowManual.InstallsAndLinksAsItSays install_test)

quartics_limit_times()
