quartics_tests(USES core generators)
