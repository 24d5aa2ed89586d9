quartics_tests(USES algorithms generators)
