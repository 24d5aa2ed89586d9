#!/usr/bin/env bash
# Each way to claim more than is proved must fail the gate of scripts/prove. They are tried on a small development.
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../../scripts/common.sh"
# shellcheck source=proofs-notes/formal/gate.sh
source "$root/proofs-notes/formal/gate.sh"
need prove
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$work/sound/proofs"
cd "$work/sound"
cp "$root"/proofs-notes/formal/{Instances.v,axioms.txt} .
echo 'Definition at_most {T} (equal : T -> T -> Prop) (n : nat) (P : T -> Prop) := True.' >Definitions.v
cat >Statements.v <<'COQ'
From Quartics Require Export Definitions.
Definition lemma_1_1 := forall n, 0 < n -> 0 <= n.
Definition lemma_1_10 := forall n : nat, n = n.
Definition solver := forall n : nat, n <= n.
COQ
cat >proofs/Proofs.v <<'COQ'
From Quartics Require Export Statements.
Theorem lemma_1_1_holds : lemma_1_1. Proof. intros n _. apply le_0_n. Qed.
Theorem lemma_1_10_holds : lemma_1_10. Proof. now intro. Qed.
Theorem solver_holds : solver. Proof. intro. apply le_n. Qed.
COQ
cat >proofs/Examples.v <<'COQ'
From Quartics Require Export Instances.
Example lemma_1_1_applies : instance lemma_1_1. Proof. exists 1. auto. Qed.
Example lemma_1_10_applies : instance lemma_1_10. Proof. now exists 1. Qed.
Example solver_applies : instance solver. Proof. now exists 1. Qed.
COQ
printf '%s\t%s\t%s\t%s\n' id file statements remark 1.1 Proofs lemma_1_1 - 1.10 Proofs lemma_1_10 - solver Proofs solver - >proved.tsv

edit() { sed "$2" "$1" >edited && mv edited "$1"; }

# expect STATUS TEXT CHANGE: with the change made, the gate ends with that status and says that.
expect() {
  local status=0
  rm -rf "$work/changed"
  cp -R "$work/sound" "$work/changed"
  cd "$work/changed"
  eval "$3"
  judge >output 2>&1 || status=$?
  if [[ $status != "$1" ]] || ! grep -qF -- "$2" output; then
    cat output
    say "FAILED: status $status after: $3"
    exit 1
  fi
}
tab=$'\t'

expect 0 'proved 3 of 3' true
expect 1 'NOT PROVED  1.1' "edit proofs/Proofs.v 's/intros n _. apply le_0_n. Qed./Admitted./'"
expect 1 '2.5: its row names no statement' "printf '2.5\tProofs\t\t-\n' >>proved.tsv"
expect 1 '2.5: lemma_1_1 is no statement of it' "printf '2.5\tProofs\tlemma_1_1\t-' >>proved.tsv"
expect 1 '1.1: lemma_1_10 is no statement of it' "edit proved.tsv 's/lemma_1_1$tab/lemma_1_1 lemma_1_10$tab/'"
expect 1 '1.1: it has two rows' "printf '1.1\tProofs\tlemma_1_1\t-\n' >>proved.tsv"
expect 1 'NOT PROVED  lemma_1_10, which has no row' "edit proved.tsv /^1.10/d"
expect 1 '1.1: its row leaves out lemma_1_1_more' "echo 'Definition lemma_1_1_more := False.' >>Statements.v"
expect 1 'proved 0 of 3' "edit proved.tsv 1q"
# A statement with no instance, and a proof file that changes the rule for examples to hide that.
expect 1 'NOT PROVED  1.1' "edit Statements.v 's/0 < n/n < 0/'
  edit proofs/Examples.v 's/Instances.\$/& Ltac instance_of S ::= constr:(exists n : nat, True)./'"
# An axiom that borrows the name of one that is allowed.
expect 1 'it assumes Quartics.proofs.Proofs.Uint63.add_spec' "edit proofs/Proofs.v '
  s/^Theorem solver_holds.*/Module Uint63. Axiom add_spec : solver. End Uint63. Definition solver_holds := Uint63.add_spec./'"

# Loading Coq's integers makes the second checker slow, and these two do not need it.
recheck_proofs() { true; }
integers='s/^From.*/& From Coq Require Uint63./'
expect 1 'NOT PROVED  1.10' "edit proofs/Proofs.v '$integers; s/now intro./exact (let _ := Uint63.add_spec in @eq_refl nat)./'"
expect 1 'it assumes Coq.Numbers.Cyclic.Int63.PrimInt63.lxor' "edit proofs/Proofs.v '$integers
  s/intro. apply le_n./exact (let _ := Uint63.lxor_spec in le_n)./'"
# shellcheck source=proofs-notes/formal/extracted/build.sh
source "$root/proofs-notes/formal/extracted/build.sh"
judge() { build_solver; }
expect 1 'a proof may not change how code is extracted' "echo 'Extract Constant negb => Fun.id.' >>proofs/Proofs.v"
echo "the gate refuses each false claim"
