#!/usr/bin/env bash
# memory_test.sh QUARTICS: each way to run out of memory, within 128 MiB, and out of threads and descriptors.
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/expect.sh"
quartics=$1

count() { ulimit -v $((128 * 1024)) && "$quartics" count "$@"; }
count_endless() { yes 2>/dev/null | count --input chars -; }

truncate --size 1G "$scratch/large"
expect 2 '*large: out of memory: the file alone needs 1024 MiB' count "$scratch/large"

echo 'P4 8192 8192' >"$scratch/bitmap"
truncate --size +8M "$scratch/bitmap"
expect 2 '*bitmap: out of memory: a grid of 8192 x 8192 needs at least 513 MiB, and * MiB are available' count "$scratch/bitmap"

"$quartics" generate unary --rows 1500 --cols 1500 >"$scratch/kind"
expect 0 '*memory may run out*from 18 MiB to about 331 MiB*562500' count --threads 8 "$scratch/kind"

"$quartics" generate dust --rows 2000 --cols 2000 >"$scratch/hard"
expect 2 '*memory may run out*out of memory: the grid or its quartics*' count "$scratch/hard"

expect 2 '*standard input: out of memory while reading' count_endless

# With no thread or pipe to spare for signals, a long run still does its work.
search() { "$quartics" search runs --rows 2 --cols 2 --rounds 1; }
with_no_room_for_a_thread() { ulimit -s $((1024 * 1024)) 2>/dev/null; ulimit -v $((128 * 1024)) && "$@"; }
with_one_free_descriptor() { exec 3<&- && ulimit -n 4 && "$@"; }
expect 0 '1 run: a lower bound*' with_no_room_for_a_thread search
expect 0 '1 run: a lower bound*' with_one_free_descriptor search

solve() { "$quartics" diff --exhaustive 1x1 --against 'echo 0'; }
expect 0 '2 cases: 2 compared*' with_no_room_for_a_thread solve
expect 2 '*cannot run the solver: Too many open files' with_one_free_descriptor solve
