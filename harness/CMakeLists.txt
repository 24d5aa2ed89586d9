quartics_folder(USES core oracle reference/crrwz reference/paper/paper.hpp optimized/optimal.hpp)

add_subdirectory(generators)
add_subdirectory(differential)
add_subdirectory(search)
add_subdirectory(growth)
