find_package(benchmark REQUIRED)
quartics_check_includes(core cli/io harness/generators harness/search optimized)

add_executable(bench_steps steps.cpp)
quartics_configure(bench_steps)
target_link_libraries(bench_steps PRIVATE
  quartics_generators quartics_io quartics_optimized benchmark::benchmark_main)

find_package(CLI11 REQUIRED)
add_executable(bench_attack attack.cpp)
quartics_configure(bench_attack)
target_link_libraries(bench_attack PRIVATE quartics_search quartics_io quartics_optimized CLI11::CLI11)

add_executable(bench_cores cores.cpp)
quartics_configure(bench_cores)
target_link_libraries(bench_cores PRIVATE quartics_generators quartics_io quartics_optimized CLI11::CLI11)

# For the warnings and the lint. scripts/bench compiles its own, for the processor at hand.
foreach(program stopwatch yardstick)
  add_executable(bench_${program} ${program}.cpp)
  quartics_configure(bench_${program})
endforeach()
