#!/usr/bin/env bash
# scripts_test.sh ROOT: the scripts on a network disk, with a Mac's tools, and with an old Python. All three are stand-ins.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp -R "$1/scripts" "$1/examples" .
mkdir -p bin build/release
export PATH=$work/bin:$PATH

# stand_in FILE LINE
stand_in() { printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"; }

# expect STATUS TEXT COMMAND...
expect() {
  local status=0
  "${@:3}" >output 2>&1 || status=$?
  if [[ $status != "$1" ]] || ! grep -qF -- "$2" output || grep -q REFUSED output; then
    cat output
    echo "FAILED: status $status from: ${*:3}"
    exit 1
  fi
}

echo 'need() { :; }' >>scripts/common.sh
stand_in bin/cmake 'mkdir -p build/release'
# shellcheck disable=SC2016 # for the stand-in to expand
stand_in build/release/quartics 'echo "ran $*"'
stand_in bin/realpath 'echo REFUSED >&2; exit 1'
# NFS locks only a file that is open for writing.
stand_in bin/flock 'printf x 2>/dev/null >&9 || { echo REFUSED >&2; exit 65; }'
expect 0 'ran diff examples/courtyard.txt' scripts/run
stand_in bin/flock 'exit 71'
expect 0 'This disk has no locks' scripts/run count -

stand_in bin/python3 'echo Python 3.8.2'
expect 2 'needs Python 3.9 or later as python3, and found: Python 3.8' scripts/fuzz --minutes 1
stand_in bin/python3 'echo Python 3.10.12'
for script in bench coverage figures mutate; do expect 2 'needs Python 3.11' "scripts/$script"; done
expect 0 'Python 3.10' scripts/fuzz --minutes 1

# What bash 3.2 lacks, and options that only GNU's tools have, in the scripts that work on a Mac.
newer='mapfile|readarray|(declare|local) -[An]|\$\{[a-z_]+(,,|\^\^|@Q)|&>>|\|&|;;&|wait -n|\[-1\]|\{[a-z]+\}[<>]'
gnu='realpath|sed -i|xargs -[dr]|stat -c|date -d|grep -P|sort -V|cp -[a-z]*T|head -n -|timeout [0-9]'
if grep -nE "$newer|$gnu" "$1"/scripts/{common.sh,run,test,prove,certify,records,figures} "$1"/proofs-notes/formal/{,extracted/}*.sh; then
  exit 1
fi
