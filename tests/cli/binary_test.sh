#!/usr/bin/env bash
# binary_test.sh QUARTICS
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/expect.sh"
quartics=$1

unary() { "$quartics" generate unary --rows "$1" --cols "$1"; }
count_from_pipe() { unary 10 | "$quartics" count -; }
to_full_device() { unary 2 >/dev/full; }
# The limit would also cut short the counters of a coverage build, so they go elsewhere.
past_size_limit() { ulimit -f 1 && GCOV_PREFIX=$scratch GCOV_ERROR_FILE=/dev/null unary 100 >"$scratch/grid"; }

expect 0 25 count_from_pipe
expect 2 'quartics: cannot write the output: No space left on device' to_full_device
expect 2 'quartics: cannot write the output: File too large' past_size_limit

# The solver holds descriptor 3, so cat ends only when the solver has.
stopped_during_a_solver() {
  mkfifo "$scratch/started"
  {
    "$quartics" diff --exhaustive 1x1 --timeout 60 --against "echo >'$scratch/started'; sleep 30; echo alive >&3" 3>&1 &
    read -r _ <"$scratch/started"
    kill $!
  } | cat
  echo gone
}
against_itself() { "$quartics" diff --exhaustive 2x2 --against "'$quartics' count -"; }

expect 0 '*stopped by SIGTERM*0 with a mismatch?gone' stopped_during_a_solver
expect 0 '16 cases: 16 compared, 0 skipped, 0 with thick quartics, 0 with a mismatch' against_itself
