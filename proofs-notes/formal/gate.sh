# shellcheck shell=bash
# shellcheck disable=SC2154 # root and jobs come from scripts/common.sh
# What makes a claim count as proved. These run in a copy of this folder, and say on standard error why they fail.

# compile_proofs TARGET
compile_proofs() {
  find proofs -name '*.v' -print0 | xargs -0 coq_makefile -R . Quartics -o Makefile Definitions.v Statements.v Instances.v >&2 &&
    make --keep-going --silent -j "$jobs" "$1" >/dev/null
}

# ask NAME: has Coq check standard input as the module NAME, and prints its answers.
ask() { cat >"$1.v" && coqc -R . Quartics "$1.v"; }

# Everything that Statements.v defines, by Coq's own account.
all_statements() {
  ask AllStatements <<<'From Quartics Require Statements. Set Search Output Name Only. Search _ inside Quartics.Statements.' |
    sed 's/.*\.//'
}

# belongs ID STATEMENT: the name of a statement fixes its claim, so the table cannot.
belongs() {
  local word=${1//[.-]/_}
  case $1 in
  [0-9]*) [[ $2 =~ ^[a-z]+_$word(_[a-z].*)?$ ]] ;;
  E*) [[ $2 == "erratum_$word" ]] ;;
  *) [[ $2 == "$word" || $2 == "$word"_* ]] ;;
  esac
}

# assumes_only FILE REQUIRES ASSUMPTIONS: each thing that `Print Assumptions` printed is a line of the file.
assumes_only() {
  local names others
  [[ $3 != 'Closed under the global context' ]] || return 0
  names=$(sed -n '2,$s/^\([^ :][^ ]*\).*/\1/p' <<<"$3")
  [[ $3 == Axioms:* && -n $names ]] || { say "$3" && return 1; }
  # A short name could be anyone's, so Coq is asked for the full ones.
  names=$({ echo "Set Printing Width 1000. $2" && awk '{ print "Locate Term " $1 "." }' <<<"$names"; } | ask FullNames) || return 1
  others=$(awk '/^[A-Z]/ { print $2 }' <<<"$names" | sort -u | comm -23 - <(sort "$1"))
  [[ -z $others ]] || { say "it assumes ${others//$'\n'/, }" && return 1; }
}

# The grid of an erratum in Misprints.v must be that of its witness.
witness_goal() {
  local rows
  rows=$(sed 's/ /;/g; s/.*/[&]/' "$root/proofs-notes/witnesses/$1.txt" | paste -sd ';' -)
  echo "Import Quartics.Definitions."
  echo "Goal map (fun r => map (cell Misprints.$1 r) (seq 0 (width Misprints.$1))) (seq 0 (height Misprints.$1)) = [$rows]."
  echo "reflexivity. Qed."
}

# check_claim ID FILE STATEMENT...: each has a proof, and an example unless it is a refutation, that assume nothing.
check_claim() {
  local id=$1 requires="From Quartics Require Wanted $2 Examples." file=$2 name terms=tt printed allowed=/dev/null
  shift 2
  (($# > 0)) || { say "$id: its row names no statement" && return 1; }
  for name; do
    belongs "$id" "$name" || { say "$id: $name is no statement of it" && return 1; }
    terms+=", ($file.${name}_holds : Quartics.Statements.$name)"
    [[ $id == E* ]] || terms+=", (Examples.${name}_applies : Quartics.Wanted.$name)"
  done
  printed=$({
    echo "$requires Definition claim := ($terms). Print Assumptions claim."
    [[ $id != E* ]] || witness_goal "$id"
  } | ask Claim) || return 1
  [[ $id != solver ]] || allowed=axioms.txt
  assumes_only "$allowed" "$requires" "$printed"
}

# Coq's separate checker reads every proof again, with the libraries under it, and lists what any of them assumes.
recheck_proofs() {
  local summary axioms
  summary=$(find proofs -name '*.vo' -print0 | xargs -0 coqchk -silent -o -R . Quartics 2>&1) || { say "$summary" && return 1; }
  axioms=$(sed -n '/^\* Axioms:/,/^\* Constants/s/^  *\([^ ]\)/\1/p' <<<"$summary" |
    grep -vE '^Coq\.(Numbers\.Cyclic\.Int63|Array\.PArray)\.' || true)
  [[ -z $axioms && $(grep -v '^\* Axioms:' <<<"$summary" | grep -c '<none>') == 3 ]] || { say "$summary" && return 1; }
  echo "coqchk: no axiom but Coq's own for integers and arrays, and no check switched off"
}

# Prints a line for each claim and each statement that has none, and then the total. It fails unless all are proved.
judge() {
  local statements name row id file names listed=' ' ids=' ' proved=0 claimed=0 status=0
  compile_proofs all || status=1
  statements=$(all_statements) || return 1
  # The examples get their types where no proof has been loaded, since a proof could redefine the rule.
  {
    echo 'From Quartics Require Import Instances.'
    for name in $statements; do echo "Definition $name := instance Quartics.Statements.$name."; done
  } | ask Wanted || return 1

  while IFS= read -r row || [[ -n $row ]]; do
    IFS='|' read -r id file names _ <<<"${row//$'\t'/|}"
    claimed=$((claimed + 1))
    local complete=true
    for name in $statements; do
      if belongs "$id" "$name" && [[ " $names " != *" $name "* ]]; then say "$id: its row leaves out $name" && complete=false; fi
    done
    [[ $ids != *" $id "* ]] || { say "$id: it has two rows" && complete=false; }
    # shellcheck disable=SC2086 # the names are words
    if $complete && check_claim "$id" "$file" $names </dev/null; then
      proved=$((proved + 1))
      echo "proved      $id"
    else
      echo "NOT PROVED  $id"
    fi
    ids+="$id " listed+="$names "
  done < <(tail -n +2 proved.tsv)

  for name in $statements; do
    [[ $listed == *" $name "* ]] || { claimed=$((claimed + 1)) && echo "NOT PROVED  $name, which has no row in proved.tsv"; }
  done
  recheck_proofs || proved=0
  echo "proved $proved of $claimed"
  ((status == 0 && proved == claimed && proved > 0))
}
