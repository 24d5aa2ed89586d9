(** The grid of the lower bound as OCaml, for a comparison with `quartics generate`. No proof rests on this, so its
    numbers may be OCaml's own. *)
From Coq Require Import ExtrOcamlBasic ExtrOcamlNatInt.
From Quartics Require Definitions.

Extract Constant PeanoNat.Nat.div => "( / )".
Extract Constant PeanoNat.Nat.modulo => "( mod )".
Extraction "family.ml" Definitions.binary_ruler.
