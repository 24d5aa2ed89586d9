quartics_tests(USES audit differential generators io oracle)

add_test(NAME SlowErrata.EachCommandShowsItsErratum
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/audit/errata_test.sh $<TARGET_FILE:quartics_command> ${PROJECT_SOURCE_DIR})
set_tests_properties(SlowErrata.EachCommandShowsItsErratum PROPERTIES LABELS proofs-notes)

find_package(Python3 3.11 COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME SlowErrata.WrongAnswersAreWrong
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/audit/wrong_answers_test.py)
  set_tests_properties(SlowErrata.WrongAnswersAreWrong PROPERTIES LABELS proofs-notes
    ENVIRONMENT QUARTICS=$<TARGET_FILE:quartics_command>)
endif()

quartics_limit_times()
