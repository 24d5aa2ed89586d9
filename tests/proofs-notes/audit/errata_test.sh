#!/usr/bin/env bash
# errata_test.sh QUARTICS ROOT: each audit in the sh blocks of the errata finds its statement false as printed.
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/../../cli/expect.sh"
PATH=$(dirname "$1"):$PATH
cd "$2" || exit 1

# shellcheck disable=SC2016 # the backticks are Markdown
mapfile -t commands < <(sed -n '/^```sh$/,/^```$/p' proofs-notes/errata.md |
  sed -e ':join' -e '/\\$/{N; s/\\\n//; b join}' | grep 'quartics audit')

expect 0 '' test "${#commands[@]}" -gt 0
for command in "${commands[@]}"; do
  expect 1 '*is violated as printed*' bash -c "$command"
done
