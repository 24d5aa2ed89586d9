quartics_folder(USES core harness/differential harness/generators harness/search proofs-notes/checks
  proofs-notes/definitions 
  proofs-notes/statements)
