#!/usr/bin/env bash
# campaign_test.sh SOURCE_DIR: scripts/fuzz on stand-ins for the fuzzer and for the program that shrinks.
# The fuzzer adds one input named after its seed. It fails twice while the file `fault` exists, and otherwise
# sends the campaign the signal that the file `signal` names, so that no test depends on the clock.
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/../cli/expect.sh"
script=$1/scripts/fuzz
cd "$scratch" || exit

mkdir bin
cat >bin/fuzz_cells <<'END'
#!/usr/bin/env bash
for argument; do
  case $argument in -runs=0) exit ;; -seed=*) seed=${argument#*=} ;; -exact_artifact_path=*) failing=${argument#*=} ;; esac
done
printf '%s' "$seed" >"${!#}/$(printf '%s' "$seed" | sha1sum | cut -c-40)"
printf 'count\ttotal executions\t7\ncount\tbranch thick/intersection\t2\n' >"$QUARTICS_FUZZ_TALLY"
if [[ -e fault ]] && echo >>fault && (($(wc -l <fault) <= 2)); then
  echo "input $seed" >"$failing"
  echo "FINDING: optimal misses a quartic"
  exit 1
fi
kill -s "$(<signal)" $PPID
exec sleep 600
END
cat >bin/finding <<'END'
#!/usr/bin/env bash
if [[ $1 == shrink ]]; then echo "0 0" >"$4"; elif [[ -e fault ]]; then echo "still wrong" && exit 1; fi
echo "the property holds"
END
chmod +x bin/*
fuzz() { "$script" --programs bin --target cells --no-corpus "$@"; }

echo INT >signal
expect 0 'cells: 600 s, from 0 inputs*intersection  *2*NEVER*7 executions*1 of * branches*findings: 0' \
  fuzz --minutes 10 --out a --shard 0/2
echo KILL >signal
expect 137 '*from 1 inputs*' fuzz --minutes 10 --out a --shard 0/2
echo torn >"a/corpus/cells/$(printf '%040d' 0)"
echo TERM >signal
expect 0 '*from 2 inputs*' fuzz --minutes 10 --out a --shard 0/2 --seed 2

touch fault
expect 1 '*found that optimal misses a quartic*21 executions*findings: 1' fuzz --minutes 10 --out b --shard 1/2
expect 0 '0 0' cat b/findings/*/specimen.txt
expect 0 '*Repeat: scripts/fuzz --repeat /*/b/findings/optimal-misses-a-quartic-*still wrong' cat b/findings/*/report.txt
expect 1 'still wrong' fuzz --repeat b/findings/*

expect 1 '*cells  *  6  *findings: 1' fuzz --merge a b --out all
cp all/report.txt first-report
expect 1 "$(<first-report)" fuzz --merge b a --out all
expect 1 "$(<first-report)" fuzz --report --out all

rm fault
expect 0 '*no longer fails*findings: 0' fuzz --minutes 10 --out b --shard 1/2

expect 2 'error: another campaign is using a' flock a/quartics-fuzz-1 "$script" --merge b --out a
expect 2 'error: bin is not the folder of a campaign' fuzz --minutes 1 --out bin
expect 2 "*'2/2' is not I/N*" fuzz --minutes 1 --shard 2/2
expect 2 '*invalid minutes*' fuzz --minutes 0
expect 2 '*error: there is no program */fuzz_png' "$script" --programs bin --target png --minutes 1 --out a
mv a/quartics-fuzz-{1,2}
expect 2 'error: a has the format quartics-fuzz-2*' fuzz --report --out a
