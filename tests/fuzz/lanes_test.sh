#!/usr/bin/env bash
# lanes_test.sh SOURCE_DIR: how scripts/fuzz passes inputs between its lanes, and how it loses no failure. The
# fuzzers are stand-ins, and a test acts through the files `fast` and `sanitized`, which they run.
# shellcheck source=tests/cli/expect.sh disable=SC2016
source "$(dirname "$0")/../cli/expect.sh"
source=$1
cd "$scratch" || exit

mkdir bin
cat >bin/fast_cells <<'END'
#!/usr/bin/env bash
for argument; do
  case $argument in -runs=0) exit ;; -exact_artifact_path=*) failing=${argument#*=} ;; -*) ;; *) paths+=("$argument") ;; esac
done
printf 'count\ttotal executions\t1\n' >"${QUARTICS_FUZZ_TALLY:-/dev/null}"
add() { printf '%s' "$1" >"${paths[0]}/$(printf '%s' "$1" | sha1sum | cut -c-40)"; }
stop() { kill -s TERM $PPID && exec sleep 600; }
if [[ $0 == *fast_cells ]]; then source fast; elif [[ -d ${paths[0]} ]]; then source sanitized; fi
for input in "${paths[@]}"; do
  [[ -f $input ]] || exit 0
  echo "Running: $input"
  if [[ $(<"$input") == bad ]]; then printf '==1==ERROR: \nSUMMARY: an overflow\n' && exit 1; fi
  echo "Executed $input in 1 ms"
done
END
cp bin/{fast,fuzz}_cells
printf '#!/bin/sh\n[ "$1" = shrink ] && echo 0 >"$4"\n' >bin/finding
chmod +x bin/*
fuzz() { "$source/scripts/fuzz" --programs bin --target cells --no-corpus "$@"; }

# What the fast lane finds waits for the sanitizers, through a stop and a merge.
echo 'add good; add bad; stop' >fast
expect 0 '*findings: 0' fuzz --minutes 10 --out a
expect 0 '*findings: 0' fuzz --merge a --out b
expect 0 '' find b -path '*/corpus/*' -type f
echo stop >sanitized
mv bin/fast_cells fast_cells
expect 1 '*found that an overflow*findings: 1' fuzz --minutes 10 --out b
expect 0 good cat b/corpus/cells/*
expect 0 bad cat b/findings/*/input
mv fast_cells bin

# An input that outlasts its turn is waited for.
echo 'sleep 1; echo slow >"$failing"; echo "FINDING: an input hangs"; exit 77' >fast
expect 1 '*found that an input hangs*findings: 1' fuzz --minutes 0.002 --out c

# The fuzzer is told to end before the campaign is, or in its place.
echo '(sleep 0.05; kill -s TERM $PPID) & exit 72' >fast
expect 0 '*findings: 0' fuzz --minutes 10 --out d
echo '[[ -e once ]] && stop; touch once; kill -s TERM $$' >fast
expect 0 '*findings: 0' fuzz --minutes 10 --out d
expect 0 '*findings: 0' cat d/report.txt

# A finding that cannot be saved is printed.
echo 'rm -rf e/scratch; touch e/scratch; printf hi >"$failing"; echo "FINDING: wrong"; exit 77' >fast
expect 2 '*could not save that wrong; the input, in hexadecimal, is 6869*' fuzz --minutes 10 --out e

# A task of a Slurm array has one shard, whatever else is in the array.
mkdir scripts
printf '#!/bin/sh\necho "$@"\n' >scripts/fuzz
chmod +x scripts/fuzz
for count in 1 16; do
  expect 0 '*night/shard-7 --shard 7/65536 *' env SLURM_ARRAY_TASK_ID=7 SLURM_ARRAY_TASK_COUNT=$count \
    bash "$source/scripts/fuzzing/campaign.sbatch" night
done
