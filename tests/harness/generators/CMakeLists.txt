quartics_tests(USES generators oracle harness)
