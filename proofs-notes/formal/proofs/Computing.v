(** Tests that a machine can run, for the examples. *)
From Quartics Require Export Extreme.

Definition all_below n (f : nat -> bool) := forallb f (seq 0 n).

Lemma all_below_iff n f : all_below n f = true <-> forall k, k < n -> f k = true.
Proof. unfold all_below. rewrite forallb_forall. split; intros F k I; apply F; rewrite in_seq in *; lia. Qed.

Section Tests.
  Context {A : Type} (equal : A -> A -> bool) (equal_iff : forall x y, equal x y = true <-> x = y).
  Implicit Types G Q W X Y : grid A.

  Definition is_same X Y := (height X =? height Y) && (width X =? width Y) &&
    all_below (height X) (fun r => all_below (width X) (fun c => equal (cell X r c) (cell Y r c))).

  Lemma is_same_iff X Y : is_same X Y = true <-> same X Y.
  Proof.
    unfold is_same, same. rewrite !andb_true_iff, !Nat.eqb_eq, all_below_iff.
    setoid_rewrite all_below_iff. setoid_rewrite equal_iff. firstorder.
  Qed.

  Definition does_occur X G i j := (i + height X <=? height G) && (j + width X <=? width G) &&
    is_same X (fragment G i j (height X) (width X)).

  Lemma does_occur_iff X G i j : does_occur X G i j = true <-> occurs X G i j.
  Proof. unfold does_occur, occurs. rewrite !andb_true_iff, !Nat.leb_le, is_same_iff. tauto. Qed.

  Definition is_quartic Q := (0 <? height Q) && (0 <? width Q) &&
    is_same Q (power (Grid (height Q / 2) (width Q / 2) (cell Q)) 2 2).

  Lemma is_quartic_iff Q : is_quartic Q = true <-> quartic Q.
  Proof.
    unfold is_quartic. rewrite !andb_true_iff, !Nat.ltb_lt, is_same_iff. split.
    - intros [[] S]. eexists. split; [|split; [|exact S]]; destruct S as (? & ? & _); cbn [height width power] in *; lia.
    - intro isQ. destruct (quartic_sides Q isQ), isQ as (W & _ & _ & S).
      split; [lia|]. apply (power_of_own_corner Q W); auto; lia.
  Qed.

  Definition is_extreme G i j Q := is_quartic Q && does_occur Q G i j &&
    all_below (1 + height G) (fun i' => all_below (1 + width G) (fun j' =>
      if (i <=? i') && (j <=? j') && (i + j <? i' + j') then negb (does_occur Q G i' j') else true)).

  Lemma is_extreme_sound G i j Q : is_extreme G i j Q = true -> extreme G i j Q.
  Proof.
    unfold is_extreme. rewrite !andb_true_iff, is_quartic_iff, does_occur_iff, all_below_iff.
    intros [[] later]. do 2 (split; [easy|]). intros i' j' Li Lj O. pose proof O as (? & ? & _).
    specialize (later i' ltac:(lia)). rewrite all_below_iff in later. specialize (later j' ltac:(lia)).
    rewrite (proj2 (does_occur_iff _ _ _ _) O), (leb_correct _ _ Li), (leb_correct _ _ Lj) in later.
    destruct (Nat.ltb_spec (i + j) (i' + j')); [easy | lia].
  Qed.

  Definition is_primitive W := (0 <? height W) && (0 <? width W) &&
    all_below (1 + height W) (fun x => all_below (1 + width W) (fun y =>
      if 2 <? x + y then negb (is_same W (power (Grid (height W / x) (width W / y) (cell W)) x y)) else true)).

  Lemma is_primitive_sound W : is_primitive W = true -> primitive W.
  Proof.
    unfold is_primitive. rewrite !andb_true_iff, !Nat.ltb_lt, all_below_iff. intros [[] none].
    do 2 (split; [easy|]). intros Y x y S. destruct (power_of_own_corner W Y x y) as (? & ? & S'); auto.
    specialize (none x ltac:(lia)). rewrite all_below_iff in none. specialize (none y ltac:(lia)).
    rewrite (proj2 (is_same_iff _ _) S') in none. destruct (Nat.ltb_spec 2 (x + y)); [easy | lia].
  Qed.
End Tests.
