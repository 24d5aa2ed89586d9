find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_subdirectory(io)
add_subdirectory(render)
add_subdirectory(web)

quartics_folder(USES core cli/io cli/render cli/web harness harness/differential harness/generators
  harness/growth harness/search optimized/explain_anchor.hpp proofs-notes/audit reference/paper/errata.hpp
  reference/paper/paper.hpp)
target_link_libraries(quartics_cli PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(quartics_cli PRIVATE QUARTICS_VERSION="${PROJECT_VERSION}")

add_executable(quartics_command main.cpp)
quartics_configure(quartics_command)
target_link_libraries(quartics_command PRIVATE quartics_cli)
set_target_properties(quartics_command PROPERTIES
  OUTPUT_NAME quartics RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

configure_file(quartics.1.in quartics.1 @ONLY)
