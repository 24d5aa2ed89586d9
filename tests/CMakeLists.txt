find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# In seconds, for every test, since a fault of threads may only hang. It is ample for the slowest under gcov.
set(time_limit 900)

# Ends each folder that calls add_test.
function(quartics_limit_times)
  get_directory_property(tests TESTS)
  if(tests)
    set_tests_properties(${tests} PROPERTIES TIMEOUT ${time_limit})
  endif()
endfunction()

# quartics_tests(USES library... [LIBRARIES target...]) makes test_<folder> from the .cpp files under the
# current folder. They compile as one unit, since GoogleTest's headers cost more than the tests do: names in
# anonymous namespaces must differ across the files of a folder.
function(quartics_tests)
  cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  quartics_own_files(sources *.cpp)
  add_executable(test_${folder} ${sources})
  quartics_configure(test_${folder})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(test_${folder} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
  target_compile_definitions(test_${folder} PRIVATE QUARTICS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  list(TRANSFORM ARG_USES PREPEND quartics_)
  target_link_libraries(test_${folder} PRIVATE ${ARG_USES} ${ARG_LIBRARIES} GTest::gmock GTest::gtest_main)
  gtest_discover_tests(test_${folder} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
    PROPERTIES LABELS ${folder} TIMEOUT ${time_limit} ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt */*/CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(suite_folder ${suite} DIRECTORY)
  add_subdirectory(${suite_folder})
endforeach()
