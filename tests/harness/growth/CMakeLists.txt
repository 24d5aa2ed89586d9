quartics_tests(USES growth)
