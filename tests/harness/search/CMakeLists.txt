quartics_tests(USES search)
