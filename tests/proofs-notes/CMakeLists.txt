quartics_tests(USES proofs-notes generators oracle)
