quartics_tests(USES fuzz)

find_program(QUARTICS_PYTHON python3)
if(QUARTICS_PYTHON)
  add_test(NAME Campaign.ResumesMergesAndReportsFindings
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/campaign_test.sh ${PROJECT_SOURCE_DIR})
  add_test(NAME Campaign.VetsInputsAndLosesNoFailure
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/lanes_test.sh ${PROJECT_SOURCE_DIR})
  set_tests_properties(Campaign.ResumesMergesAndReportsFindings Campaign.VetsInputsAndLosesNoFailure PROPERTIES LABELS fuzz)

  function(campaign_test name module)
    add_test(NAME ${name} COMMAND ${QUARTICS_PYTHON} -B -m unittest ${module} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES LABELS fuzz ENVIRONMENT PROGRAMS=${QUARTICS_FUZZ_PROGRAMS})
  endfunction()

  campaign_test(Campaign.BlamesNoInputForAProgramThatCannotStart starts_test)
  campaign_test(Campaign.EndsWithATrueReportAndStatus endings_test)
  campaign_test(Campaign.FixesTheAddressesOfSanitizedPrograms addresses_test)
  if(QUARTICS_FUZZ AND QUARTICS_SANITIZE MATCHES address)
    campaign_test(Campaign.NamesWhatStopsTheRealSanitizers sanitizers_test)
  endif()
endif()

quartics_limit_times()
