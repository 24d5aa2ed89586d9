quartics_folder(USES core harness/differential harness/generators harness/search)
