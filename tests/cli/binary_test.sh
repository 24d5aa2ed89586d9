#!/usr/bin/env bash
# binary_test.sh QUARTICS
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/expect.sh"
quartics=$1

unary() { "$quartics" generate unary --rows "$1" --cols "$1"; }
count_from_pipe() { unary 10 | "$quartics" count -; }
to_full_device() { unary 2 >/dev/full; }
past_size_limit() { ulimit -f 1 && unary 100 >"$scratch/grid"; }

expect 0 25 count_from_pipe
expect 2 'quartics: cannot write the output: No space left on device' to_full_device
expect 2 'quartics: cannot write the output: File too large' past_size_limit
