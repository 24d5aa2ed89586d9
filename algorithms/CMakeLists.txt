quartics_folder(USES core oracle optimized)
