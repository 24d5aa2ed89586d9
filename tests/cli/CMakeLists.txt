quartics_tests(USES cli)

# The real binary, for what a call in the same process cannot show.
add_test(NAME Binary.ReadsAPipeAndReportsFailedWrites
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/binary_test.sh $<TARGET_FILE:quartics_command>)
add_test(NAME Scripts.InstallWhatIsMissing
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/packages_test.sh ${PROJECT_SOURCE_DIR})
add_test(NAME Binary.ReportsOnGrowth COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/growth_test.sh $<TARGET_FILE:quartics_command>)
set_tests_properties(Binary.ReadsAPipeAndReportsFailedWrites Scripts.InstallWhatIsMissing Binary.ReportsOnGrowth
  PROPERTIES LABELS cli)

# The sanitizers reserve more address space than this test allows.
if(NOT QUARTICS_SANITIZE)
  add_test(NAME Binary.SaysWhatRanOutOfMemory
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/memory_test.sh $<TARGET_FILE:quartics_command>)
  set_tests_properties(Binary.SaysWhatRanOutOfMemory PROPERTIES LABELS cli)
endif()

find_package(Python3 3.11 COMPONENTS Interpreter)
if(Python3_FOUND)
  foreach(group Awkward Batch Pipelines)
    add_test(NAME Solvers.${group} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/solvers_test.py ${group})
    set_tests_properties(Solvers.${group} PROPERTIES LABELS cli ENVIRONMENT QUARTICS=$<TARGET_FILE:quartics_command>)
  endforeach()
  foreach(group Signals Blame Shrinking Files)
    add_test(NAME Endings.${group} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/endings_test.py ${group})
    set_tests_properties(Endings.${group} PROPERTIES LABELS cli ENVIRONMENT QUARTICS=$<TARGET_FILE:quartics_command>)
  endforeach()
  add_test(NAME SlowPage.ShowsInChromium COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/page_test.py)
  add_test(NAME SlowTikz.CompilesWithPdflatex COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/tikz_test.py)
  set_tests_properties(SlowPage.ShowsInChromium SlowTikz.CompilesWithPdflatex PROPERTIES LABELS cli SKIP_RETURN_CODE 77
    ENVIRONMENT QUARTICS=$<TARGET_FILE:quartics_command>)
endif()

quartics_limit_times()
