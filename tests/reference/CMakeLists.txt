quartics_tests(USES reference generators)
