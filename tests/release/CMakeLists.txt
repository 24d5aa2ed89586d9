quartics_tests(USES fuzz generators)

# Each sees the public header and the target quartics::quartics alone, as a user's program does.
add_subdirectory(f72220c/program)
add_test(NAME SlowRelease.ItsProgramBuildsAndChecksThePublishedNumbers COMMAND released_program)
set_tests_properties(SlowRelease.ItsProgramBuildsAndChecksThePublishedNumbers PROPERTIES LABELS release)
add_subdirectory(31ef0c0/program)
add_test(NAME Release.ItsProgramGetsTheSameGridsFromTheSuiteAndTheFuzzer COMMAND released_program_31ef0c0)
set_tests_properties(Release.ItsProgramGetsTheSameGridsFromTheSuiteAndTheFuzzer PROPERTIES LABELS release)

find_package(Python3 3.11 COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  return()
endif()

function(release_test name case)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${case} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS release ENVIRONMENT BUILD=${PROJECT_BINARY_DIR})
endfunction()

release_test(Release.CommandsPrintWhatItPrinted commands_test)
release_test(Release.ItsCampaignOpensReportsRepeatsAndResumes campaign_test)
add_dependencies(test_release finding)

quartics_limit_times()
