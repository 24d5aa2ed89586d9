(** Small strings of numbers, and a tactic that settles claims about them by computing. *)
From Quartics Require Export Computing.

Definition zeros h w := Grid h w (fun _ _ => 0).
Definition dot := zeros 1 1.
(** Zeros, and a 1 at (i, j). *)
Definition marked h w i j := Grid h w (fun r c => if (r =? i) && (c =? j) then 1 else 0).

Class Comparable A := compare : forall x y : A, {x = y} + {x <> y}.
#[export] Instance comparable_numbers : Comparable nat := Nat.eq_dec.
#[export] Instance comparable_columns : Comparable (list nat) := list_eq_dec Nat.eq_dec.
#[export] Instance comparable_pairs A B {CA : Comparable A} {CB : Comparable B} : Comparable (A * B).
Proof. intros x y. decide equality. Defined.

Lemma numbers_compare : comparable_letters nat.
Proof. intros x y. lia. Qed.

Section Strings.
  Context {A : Type} `{Comparable A} (s : nat -> A).

  Definition alike x y := if compare (s x) (s y) then true else false.
  Definition is_period i j p := all_below (j - p - i) (fun k => alike (i + k) (i + k + p)).

  Lemma alike_iff x y : alike x y = true <-> s x = s y.
  Proof. unfold alike. now destruct compare. Qed.

  Lemma is_period_iff i j p : is_period i j p = true <-> period s i j p.
  Proof.
    unfold is_period. rewrite all_below_iff. setoid_rewrite alike_iff. split; [|intros P k ?; apply P; lia].
    intros P k ? ?. replace k with (i + (k - i)) by lia. apply P. lia.
  Qed.

  Definition none_shorter i j p := all_below p (fun q => (q =? 0) || negb (is_period i j q)).

  Lemma none_shorter_sound i j p : none_shorter i j p = true -> forall q, 0 < q < p -> ~ period s i j q.
  Proof.
    intros none q [? L] P%is_period_iff. apply (proj1 (all_below_iff _ _) none) in L. rewrite P in L. now destruct q.
  Qed.

  Lemma is_primitive_at i u :
    (0 <? u) && all_below u (fun d => (d =? 0) || negb (u mod d =? 0) || negb (is_period i (i + u) d)) = true ->
    primitive_at s i u.
  Proof.
    rewrite andb_true_iff, Nat.ltb_lt, all_below_iff. intros [? none]. split; [easy|].
    intros d [? L%none] D%Nat.mod_divide P%is_period_iff; [|lia]. rewrite P, D in L. now destruct d.
  Qed.

  Lemma is_least_period i j p : (0 <? p) && is_period i j p && none_shorter i j p = true -> least_period s i j p.
  Proof. rewrite !andb_true_iff, Nat.ltb_lt, is_period_iff. intros [[] ?]. repeat split; auto. now apply none_shorter_sound. Qed.

  (** A run that fills the string. *)
  Lemma is_run n p : (0 <? p) && (2 * p <=? n) && is_period 0 n p && none_shorter 0 n p = true -> run s n 0 n p.
  Proof.
    rewrite !andb_true_iff, Nat.ltb_lt, Nat.leb_le, is_period_iff. intros [[[] ?] none].
    repeat split; auto; try lia. now apply none_shorter_sound.
  Qed.
End Strings.

Lemma spans_by (S T : grid nat) y :
  3 * height S <= 2 * height T -> width S < width T -> 2 <= y -> same (span S T) (power S 3 y) ->
  spans_horizontally S T.
Proof. unfold spans_horizontally. eauto. Qed.

Ltac test lemma := apply lemma; vm_compute; reflexivity.

Ltac settle :=
  lazymatch goal with
  | |- _ /\ _ => split; settle
  | |- True => exact I
  | |- _ = _ => reflexivity
  | |- _ <= _ => test leb_complete
  | |- _ < _ => test leb_complete
  | |- comparable_letters _ => exact numbers_compare
  | |- period ?s ?i ?j ?p => test (is_period_iff s i j p)
  | |- power_at _ _ _ _ => split; settle
  | |- primitive_at ?s _ _ => test (is_primitive_at s)
  | |- least_period ?s _ _ _ => test (is_least_period s)
  | |- power_around _ _ _ _ _ => split; settle
  | |- candidate _ _ _ _ _ => split; settle
  | |- active _ _ _ _ _ => split; settle
  | |- anchored_root _ _ _ _ => split; settle
  | |- run ?s _ _ _ _ => test (is_run s)
  | |- same _ _ => test (is_same_iff _ Nat.eqb_eq)
  | |- ~ same _ _ => rewrite <- (is_same_iff _ Nat.eqb_eq); vm_compute; discriminate
  | |- occurs _ _ _ _ => test (does_occur_iff _ Nat.eqb_eq)
  | |- quartic _ => test (is_quartic_iff _ Nat.eqb_eq)
  | |- quartic_of _ _ => split; [|exists 0, 0]; settle
  | |- extreme _ _ _ _ => test (is_extreme_sound _ Nat.eqb_eq)
  | |- primitive _ => test (is_primitive_sound _ Nat.eqb_eq)
  | |- thick_with_root ?R ?Q => split; [|exists (height Q / height R), (width Q / width R)]; settle
  | |- anchored _ _ _ _ => split; settle
  | |- dominates _ _ => split; settle
  | |- strictly_dominates _ _ => split; settle
  | |- spans_horizontally ?S ?T => apply (spans_by S T (2 * width T / width S)); settle
  | |- spans _ _ => left; settle
  | |- _ => idtac
  end.
