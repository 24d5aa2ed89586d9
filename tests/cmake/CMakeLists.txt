add_test(NAME LinkLines.RefuseWhatTheyDoNotName
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/link_lines_test.sh ${PROJECT_SOURCE_DIR} ${CMAKE_COMMAND})
set_tests_properties(LinkLines.RefuseWhatTheyDoNotName PROPERTIES LABELS cmake)

add_test(NAME Scripts.WorkOnOtherMachines COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/scripts_test.sh ${PROJECT_SOURCE_DIR})
set_tests_properties(Scripts.WorkOnOtherMachines PROPERTIES LABELS cmake)

quartics_limit_times()
