(** The printed 3.4 and 4.12 are false, on the grids of proofs-notes/witnesses/E13.txt and E16.txt. *)
From Quartics Require Export Samples.

Definition E13 := Grid 14 18 (fun r c => if r + c <? 23 then 0 else 1).
Definition E16 := Grid 13 2 (fun r c => if (r mod 4 =? 3) || (r + c =? 13) then 1 else 0).

Lemma occ_occurs {A} (G R : grid A) i j : occ_5x5 G R i j -> occurs (power R 5 5) G i j.
Proof.
  intros (Q & i0 & j0 & x & y & (_ & O & _) & _ & -> & -> & O'). rewrite occurs_iff in *.
  destruct O as (? & ? & C), O' as (? & ? & C'). repeat split; try lia.
  intros. rewrite <- !Nat.add_assoc, C, C' by lia. easy.
Qed.

Definition positions := list_prod (seq 0 14) (seq 0 18).
Definition places := filter (fun '(i, j) => does_occur Nat.eqb (power dot 5 5) E13 i j) positions.
(** Those that touch the staircase, or would if they moved down or right. *)
Definition thick_fragments := nodup compare (
  filter (fun '(i, j, h, w) => (i + h <=? 14) && (j + w <=? 18) && (i + h + j + w =? 24))
         (list_prod (list_prod positions [6; 8; 10; 12; 14]) [6; 8; 10; 12; 14; 16; 18])).
Definition is_in_BR '(i, j, h, w) := let Q := fragment E13 i j h w in
  is_extreme Nat.eqb E13 i j Q && (5 <=? h) && (5 <=? w) && is_same Nat.eqb Q (power dot h w).

Theorem erratum_E13_holds : erratum_E13.
Proof.
  intro printed. assert (length thick_fragments = 105 /\ length places = 104) as [] by (split; vm_compute; reflexivity).
  enough (length thick_fragments <= length places) by lia.
  apply (printed nat E13 dot).
  - apply (at_most_weaken _ _ _ _ _ (at_most_in places) (le_n _)). intros [i j] O%occ_occurs.
    apply filter_In. split; [|now apply (does_occur_iff _ Nat.eqb_eq)].
    destruct O as (Lh & Lw & _). simpl in Lh, Lw. apply in_prod; apply in_seq; lia.
  - apply distinct_NoDup, NoDup_nodup.
  - assert (forallb is_in_BR thick_fragments = true) as all by (vm_compute; reflexivity).
    apply Forall_forall. intros [[[i j] h] w] F%(proj1 (forallb_forall _ _) all). clear all. unfold is_in_BR in F.
    rewrite !andb_true_iff, !Nat.leb_le, (is_same_iff _ Nat.eqb_eq) in F. destruct F as [[[E ?] ?] ?].
    split; [exact (is_extreme_sound _ Nat.eqb_eq _ _ _ _ E)|]. split; [settle | exists h, w; auto].
Qed.

Theorem erratum_E16_holds : erratum_E16.
Proof.
  intro printed. assert (spans_horizontally dot (marked 4 1 3 0)) as (_ & narrower & _); [|simpl in narrower; lia].
  apply (printed nat _ _ E16); settle.
Qed.
