# shellcheck shell=bash
# Builds the programs of this folder. These run in a copy of the folder above it, and need gate.sh.

# Checks the solver's proof and its axioms, and makes extracted/solver.
build_solver() {
  local requires='From Quartics Require Statements Solver.' printed kernel
  # Such a command in a proof could replace a proved function, and no check of Coq's would see it.
  if grep -rlE --include='*.v' 'Extract|Load|Declare' proofs >&2; then say "a proof may not change how code is extracted" && return 1; fi
  compile_proofs proofs/solver/Solver.vo || return 1
  printed=$(ask Claim <<<"$requires Print Assumptions Solver.solver_holds.") || return 1
  assumes_only axioms.txt "$requires" "$printed" || return 1
  # Coq's own integers and arrays. They are compiled again, since its library allows no inlining and is four times as slow.
  kernel=$(ocamlfind query coq-core.kernel) || return 1
  (cd extracted && coqc -R .. Quartics ExtractSolver.v && cp "$kernel"/{uint63,parray}.ml{i,} . &&
    ocamlfind ocamlopt -thread -rectypes -inline 200 -package coq-core.vm -linkpkg -c {uint63,parray,proved}.ml{i,} &&
    ocamlfind ocamlopt -thread -rectypes -w +a-70 -warn-error +a -package coq-core.vm -linkpkg {uint63,parray,proved}.cmx solver.ml \
      -o solver)
}

# compare_rulers QUARTICS: the grids of the lower bound are those of the command. At L = 7 the marks get more bits.
compare_rulers() {
  local level rows cols
  (cd extracted && coqc -R .. Quartics ExtractRuler.v && ocamlopt -w -a family.mli family.ml ruler.ml -o ruler) || return 1
  for level in 1 2 3 4 5 6 7; do
    extracted/ruler "$level" "$((level <= 5 ? 1000 : 120))" >ruler.txt
    rows=$(($(wc -l <ruler.txt))) cols=$(($(head -n 1 ruler.txt | wc -w)))
    "$1" generate binary-ruler --rows "$rows" --cols "$cols" | cmp - ruler.txt >&2 || return 1
  done
  echo "the grids of the lower bound are those of \`generate binary-ruler\`: whole up to L = 5, and their top rows up to L = 7"
}
