# shellcheck shell=bash
# What the shell tests share: a scratch folder and one assertion.
set -u
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect STATUS PATTERN COMMAND...: the exit status, and a glob for all that the command prints.
expect() {
  local output status
  output=$("${@:3}" 2>&1)
  status=$?
  # shellcheck disable=SC2053 # the pattern is meant as a glob
  [[ $status == "$1" && $output == $2 ]] && return
  printf '%s\nexpected status %s and: %s\ngot status %s and: %s\n' "${*:3}" "$1" "$2" "$status" "$output"
  exit 1
}
