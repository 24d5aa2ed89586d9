#!/usr/bin/env bash
# packages_test.sh SOURCE_DIR: `need` of scripts/common.sh, on a PATH that holds only stand-ins for the
# package tools. The stand-in for dpkg-query says that libpng-dev and libgtest-dev are missing.
# shellcheck source=tests/cli/expect.sh
source "$(dirname "$0")/expect.sh"
common=$1/scripts/common.sh

stand_in() { printf '#!%s\n%s\n' "$BASH" "$2" >"$scratch/$1" && chmod +x "$scratch/$1"; }
need_groups() { PATH=$scratch "$BASH" -c "source \"\$0\" && need $*" "$common"; }
for tool in dirname env tr; do ln -s "$(command -v $tool)" "$scratch"; done

# The jobs of a build, on 16 cores and under these files of a made-up /proc and /sys.
jobs_under() {
  rm -rf "$scratch/top" && mkdir -p "$scratch"/top/{proc,sys/fs/cgroup}
  for ((; $# > 0; )); do echo "$2" >"$scratch/top/$1" && shift 2; done
  PATH=$scratch/cores:$PATH "$BASH" -c "source \"\$0\" && affordable_jobs \"\$1\"" "$common" "$scratch/top"
}
mkdir "$scratch/cores" && stand_in cores/nproc 'echo 16'
expect 0 16 jobs_under proc/meminfo 'MemAvailable: 64000000 kB' sys/fs/cgroup/cpu.max 'max 100000'
expect 0 5 jobs_under proc/meminfo 'MemAvailable: 8000000 kB' sys/fs/cgroup/memory.max max
expect 0 1 jobs_under proc/meminfo 'MemAvailable: 64000000 kB' sys/fs/cgroup/memory.max 1000000000
expect 0 3 jobs_under proc/meminfo 'MemAvailable: 64000000 kB' sys/fs/cgroup/cpu.max '250000 100000'

stand_in dpkg-query 'case $* in *libpng-dev) exit 1 ;; *libgtest-dev) echo rc ;; *) echo ii ;; esac'
expect 0 '' need_groups lint
expect 2 'error: there is no apt-get;*brew install cmake *libpng *: libpng-dev' need_groups build

stand_in sudo '"$@"'
stand_in apt-get 'echo "apt-get $*"'
expect 0 'Installing libpng-dev libgtest-dev?apt-get -q update?apt-get -q install * libpng-dev libgtest-dev' \
  need_groups build test

stand_in apt-get 'exit 100'
expect 2 '*error: could not install: libgtest-dev' need_groups test
