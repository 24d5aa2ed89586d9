quartics_folder(USES core optimized generators differential)
