# shellcheck shell=bash
# What the scripts share: installing packages and building. Everything here prints to standard error and
# leaves standard input and the working directory alone, so that they reach the program intact.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)

# affordable_jobs ROOT: one for each core, as far as the memory and a container's limits allow. The largest unit
# takes a compiler about 1.5 GB. ROOT holds proc and sys.
affordable_jobs() {
  local top=$1 jobs bytes=() name value quota period
  jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
  if [[ -r $top/proc/meminfo ]]; then
    while read -r name value _; do
      if [[ $name == MemAvailable: ]]; then bytes+=($((value * 1024))); fi
    done <"$top/proc/meminfo"
  else
    bytes+=("$(sysctl -n hw.memsize 2>/dev/null || echo $((4 << 30)))")
  fi
  local group=$top/sys/fs/cgroup
  for name in memory.max memory.high memory/memory.limit_in_bytes; do bytes+=("$(cat "$group/$name" 2>/dev/null || true)"); done
  for value in "${bytes[@]}"; do
    if [[ $value =~ ^[0-9]+$ ]] && ((value / 1500000000 < jobs)); then jobs=$((value / 1500000000)); fi
  done
  read -r -d '' quota period _ <<<"$(cat "$group/cpu.max" "$group"/cpu/cpu.cfs_{quota,period}_us 2>/dev/null)" || true
  if [[ "$quota $period" =~ ^[0-9]+\ [0-9]+$ ]] && ((quota < jobs * period)); then
    jobs=$(((quota + period - 1) / period))
  fi
  echo $((jobs > 0 ? jobs : 1))
}
jobs=${QUARTICS_JOBS:-$(affordable_jobs /)}

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "error: $*"
  exit 2
}

have() { command -v "$1" >/dev/null; }

# locked COMMAND...: runs one at a time, so that `scripts/run ... | scripts/run ...` builds once. NFS grants the lock
# only on a file that is open for writing, and some network disks grant none.
locked() {
  [[ -d $root/build ]] || mkdir -p "$root/build" || fail "cannot write to $root/build"
  {
    if have flock; then flock 9 || say "This disk has no locks, so run one script at a time."; fi
    "$@" 9>&-
  } 9>>"$root/build/lock" </dev/null >&2
}

# packages_of GROUP...: one on each line.
packages_of() {
  local line
  while read -ra line; do
    if [[ " $* " == *" ${line[0]:-#} "* ]]; then printf '%s\n' "${line[@]:1}"; fi
  done <"$root/scripts/packages.txt"
}

# missing_packages GROUP...: the packages of these groups that dpkg does not list as installed.
missing_packages() {
  local package
  for package in $(packages_of "$@"); do
    [[ $(dpkg-query -W -f='${db:Status-Abbrev}' "$package" 2>/dev/null) == ?i* ]] || echo "$package"
  done
}

install_missing() {
  local missing brew apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)
  read -ra missing <<<"$(missing_packages "$@" | tr '\n' ' ')"
  ((${#missing[@]} > 0)) || return 0
  if ! have apt-get; then
    brew=$(packages_of "${@/#/brew:}" | tr '\n' ' ')
    local wanted="${brew:+with Homebrew: brew install ${brew% }; elsewhere, }these Debian packages or their equivalents: ${missing[*]}"
    if have dpkg-query || ! have cmake || ! have ninja; then fail "there is no apt-get; install, $wanted"; fi
    say "This is not Debian. The build needs, $wanted"
    return 0
  fi
  if ((EUID != 0)); then
    have sudo || fail "there is no sudo; as root, run: apt-get update && apt-get install ${missing[*]}"
    apt=(sudo "${apt[@]}")
  fi
  say "Installing ${missing[*]}"
  "${apt[@]}" update || say "apt-get update failed; trying the package lists that are here"
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" || fail "could not install: ${missing[*]}"
}

# need GROUP...: installs what is missing from these groups of packages.txt.
need() { [[ -z $(missing_packages "$@") ]] || locked install_missing "$@"; }

# need_python MINOR: stops unless python3 is 3.MINOR or later.
need_python() {
  local found
  found=$(python3 --version 2>&1 || true)
  [[ $found =~ ^Python\ 3\.([0-9]+) ]] && ((BASH_REMATCH[1] >= $1)) && return 0
  fail "this script needs Python 3.$1 or later as python3, and found: $found"
}

# configure NAME OPTION...: sets up build/NAME, unless it is already set up here with these options.
configure() {
  local folder=$root/build/$1 wanted="$root $*"
  shift
  [[ -f $folder/configured && $(<"$folder/configured") == "$wanted" ]] && return 0
  rm -f "$folder/configured" "$folder/CMakeCache.txt"
  cmake -S "$root" -B "$folder" -G Ninja "$@" || fail "could not configure $folder"
  echo "$wanted" >"$folder/configured"
}

# build NAME OPTION...: brings build/NAME up to date.
build() {
  locked configure "$@"
  locked cmake --build "$root/build/$1" -j "$jobs" || fail "could not build $root/build/$1"
}

# with_fixed_addresses COMMAND...: Clang 14's sanitizers crash at some starts where vm.mmap_rnd_bits is 32. This turns
# random addresses off for the command and all that it starts, unless setarch is missing or refused.
with_fixed_addresses() {
  if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}

# run_tests NAME CTEST_OPTION...: the build may be sanitized, and ctest starts its programs to list the tests too.
run_tests() {
  with_fixed_addresses ctest --test-dir "$root/build/$1" -j "$jobs" --output-on-failure --no-tests=error "${@:2}"
}

# One translation unit a folder, which reads the standard headers once and not once a file. For this to
# compile, names in anonymous namespaces must differ across the files of a folder.
unity=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

build_release() { build release -DBUILD_TESTING=OFF "${unity[@]}"; }

# find_command: sets `quartics` to the command that QUARTICS names, or else to that of a release build.
find_command() {
  if [[ -z ${QUARTICS:-} ]]; then build_release; fi
  quartics=$(command -v "${QUARTICS:-$root/build/release/quartics}") || fail "QUARTICS names no program: $QUARTICS"
  [[ $quartics == /* ]] || quartics=$PWD/$quartics
}

# python_module: sets `python` to an interpreter that has NumPy, and `python_options` to the CMake options that build
# the module for it. Debian's packages serve /usr/bin/python3, which need not be the first on the path.
python_module() {
  for python in "${PYTHON:-/usr/bin/python3}" python3; do
    if "$python" -c 'import numpy' 2>/dev/null; then
      # shellcheck disable=SC2034 # read by the scripts that source this file
      python_options=(-DQUARTICS_PYTHON_MODULE=ON -DPython_EXECUTABLE="$(command -v "$python")")
      return
    fi
  done
  fail "no python3 has NumPy; the variable PYTHON names another interpreter"
}

# Clang with AddressSanitizer and UBSan, the lemma assertions and the fuzz targets.
# shellcheck disable=SC2034 # read by the scripts that source this file
sanitized=(-DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS_RELEASE='-O1 -gline-tables-only' "${unity[@]}"
  -DQUARTICS_CHECKED=ON -DQUARTICS_SANITIZE="address,undefined" -DQUARTICS_FUZZ=ON)
