quartics_tests(USES optimized oracle generators proofs-notes)
