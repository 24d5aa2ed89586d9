#!/usr/bin/env bash
# growth_test.sh QUARTICS: what `growth` says of solvers that fail or cannot be judged. No check here rests on a time.
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/expect.sh"
quartics=$1
count="'$quartics' count -"

growth() { "$quartics" growth --family unary --size 64 "$@"; }

expect 2 '*unary*undecided*unary: *--size*0 within n^2.6, 0 too steep, 0 wrong, 1 undecided*no pass*' \
  growth --against "$count" --plot "$scratch/plot.svg" --junit "$scratch/junit.xml"
expect 0 '*>unary: undecided</text>*' cat "$scratch/plot.svg"
expect 0 '*errors="1"*<error type="undecided"*' cat "$scratch/junit.xml"
expect 2 '*"family":"unary","verdict":"undecided","exponent":null,*"side":64,"seconds":*,"peak_bytes":[1-9]*,"optimal_seconds":*' \
  growth --against "'$quartics' list - | tail -n +2 | cut -f 1-4" --format json

expect 1 '*wrong*at side 16, solver counts 4, not 64*repeat with: quartics generate unary --rows 16 --cols 16 --seed 1 | *' \
  growth --against 'echo 4' --save "$scratch/wrong" --junit "$scratch/junit.xml"
expect 0 64 "$quartics" count "$scratch/wrong"
expect 0 '*failures="1"*<failure type="wrong"*' cat "$scratch/junit.xml"
expect 1 '*at side 4, solver reports 2 x 3 at row 0, column 0, which is not a quartic*' growth --against 'echo 0 0 2 3'
expect 1 '*crash with signal 11*its last words*' growth --against 'echo its last words >&2; kill -s SEGV $$'
expect 1 '*timed out after 0.1 s*' growth --against 'sleep 100' --timeout 0.1

expect 2 '*the slowest of * grids of side *solver takes*' growth --against "$count" --worst 0.005 --save "$scratch/slowest"
expect 0 '*agree*' "$quartics" diff "$scratch/slowest"
expect 1 '*the last of * grids*solver counts*' \
  growth --against "awk '{ n = NR - 1 } END { print int(n / 2) ^ 2 }'" --worst 1

expect 1 '*1 family: 0 within n^3.5, 0 too steep, 1 wrong, 0 undecided' \
  growth --against 'echo 0' --family unary --max-exponent 3.5 --worst 600

expect 2 "*unknown damage in 'unary+rust'*" "$quartics" growth --against "$count" --family unary+rust
expect 2 '*--plot takes a name that ends in*' growth --against "$count" --plot "$scratch/plot.gif"
expect 2 '*--max-exponent takes a positive number*' growth --against "$count" --max-exponent fast
