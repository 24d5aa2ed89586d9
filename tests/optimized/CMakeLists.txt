quartics_tests(USES optimized generators proofs-notes)
