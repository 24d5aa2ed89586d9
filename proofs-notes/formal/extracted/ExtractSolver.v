(** The proved solver as OCaml, by Coq's own rules for booleans, lists, pairs, machine integers and arrays. *)
From Coq Require Import ExtrOcamlBasic ExtrOCamlInt63 ExtrOCamlPArray.
From Quartics Require Statements Solver.

Definition solve : Quartics.Statements.solver := Solver.solver_holds.

(* The first is called for what it prints. The second would be printed as no type of OCaml. *)
Extraction NoInline Names.after PArray.array.
Extraction Inline PArray.get PArray.set Uint63.add Uint63.sub Uint63.mul Uint63.lsr Uint63.eqb Uint63.ltb Uint63.leb.
Extraction "proved.ml" solve.
