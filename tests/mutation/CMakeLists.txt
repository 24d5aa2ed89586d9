find_package(Python3 3.11 COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME Faults.EachAppliesExactlyOnce
    COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/tests/mutation/driver/faults.py)
  add_test(NAME Scripts.MutateScoresAToyProject
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/mutate_test.py)
  set_tests_properties(Faults.EachAppliesExactlyOnce Scripts.MutateScoresAToyProject PROPERTIES LABELS mutation)
  find_program(QUARTICS_CLANG clang++)
  if(QUARTICS_CLANG)
    add_test(NAME Scripts.RulesMutateAToySource COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/rules_test.py)
    set_tests_properties(Scripts.RulesMutateAToySource PROPERTIES LABELS mutation)
  endif()
endif()

quartics_limit_times()
