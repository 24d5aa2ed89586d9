quartics_tests(USES oracle generators)
