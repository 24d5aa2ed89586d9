#!/usr/bin/env bash
# scripts/certify on files as users have them, and with a command that lies. QUARTICS names a built command.
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../../scripts/common.sh"
find_command
export QUARTICS=$quartics HONEST=$quartics
solver=$("$root/scripts/certify" --program)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# expect STATUS TEXT COMMAND...
expect() {
  local status=0
  "${@:3}" >output 2>&1 || status=$?
  if [[ $status != "$1" ]] || ! grep -qF -- "$2" output; then
    cat output
    say "FAILED: status $status from: ${*:3}"
    exit 1
  fi
}
certify() { "$root/scripts/certify" "$@"; }

# lying FILTER ARGUMENT...: certifies a command whose lists pass through the filter.
cat >liar <<'SH'
#!/bin/sh
if [ "$1" = list ]; then "$HONEST" "$@" | eval "$FILTER"; else exec "$HONEST" "$@"; fi
SH
chmod +x liar
lying() { FILTER=$1 QUARTICS=./liar certify "${@:2}"; }

printf 'a,b,c,d\nx,y,x,y\nx,y,x,y\n' >'-my grid.csv'
cp "$root/examples/courtyard.txt" yard.txt
"$quartics" generate ruler --rows 260 --cols 260 >large.txt

expect 0 'certified: yard.txt (16 x 32) has exactly the 52 distinct quartics' certify yard.txt
expect 0 '-my grid.csv (2 x 4) has exactly the 1 distinct' certify --skip-rows 1 -- '-my grid.csv'
expect 0 '(1 x 3) has exactly the 0 distinct' certify - <<<abc
expect 0 '52 distinct' certify <(cat yard.txt)
expect 2 '52 distinct' certify missing.txt yard.txt
expect 2 'usage' certify
expect 2 'usage' certify --suite yard.txt
expect 0 'on all 15 cases' certify --suite --size 8

expect 1 'NOT CERTIFIED: large.txt (260 x 260)' lying 'sed 999d' large.txt
expect 1 'optimal misses 1,' lying 'sed 9d' yard.txt
expect 1 'it invents or repeats 1,' lying 'sed 9p' yard.txt
expect 1 'invents or repeats 1, such as 2 x 2 at row 4000000000' lying "cat; printf '4000000000\t0\t2\t2\n'" yard.txt
expect 1 'invents or repeats 1, such as 3 x 2' lying "cat; printf '2\t20\t3\t2\n'" yard.txt
expect 1 'invents or repeats 1, such as 2 x 2 at row -1' lying "cat; printf -- '-1\t0\t2\t2\n'" yard.txt
expect 1 'optimal ended with status 139' lying 'cat; exit 139' yard.txt
expect 1 'NOT CERTIFIED: ' lying 'sed 2d' --suite --size 8

expect 0 '0 0 2 2' "$solver" <<<'2 2 4294967295 4294967295 4294967295 4294967295'
expect 2 'ends early' "$solver" <<<'2 2 1 1 1'
expect 2 'more cells' "$solver" <<<'1 1 1 1'
expect 2 'from 1 to 2^28 cells' "$solver" <<<'0 5'
echo "scripts/certify accepts the right lists, and refuses each wrong one"
