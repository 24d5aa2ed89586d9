(** No statement may be true for lack of instances. [instance S] is made from S by rule: each "for all" becomes "there
    is", each premise must hold, and of the things that a bound counts there must be one. Of an equivalence, both
    sides must hold. *)
From Quartics Require Export Statements.

Ltac instance_of S :=
  lazymatch S with
  | ?P -> ?Q => let rest := instance_of Q in constr:(P /\ rest)
  | forall x : ?T, @?Q x =>
      constr:(exists x : T, ltac:(let body := eval cbv beta in (Q x) in let rest := instance_of body in exact rest))
  | {x : ?T | @?Q x} => instance_of (forall x : T, Q x)
  | at_most _ _ ?P => constr:(exists x, P x)
  | ?P <-> _ => P
  | _ => constr:(True)
  end.
Notation instance S := ltac:(let body := eval red in S in let goal := instance_of body in exact goal) (only parsing).
