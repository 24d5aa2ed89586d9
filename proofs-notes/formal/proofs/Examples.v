(** No statement is true for lack of instances. [instance S] is made from S by rule: each "for all" becomes "there
    is", each premise must hold, and of the things that a bound counts there must be one. *)
From Quartics Require Export Misprints ThinHeights.

Ltac instance_of S :=
  lazymatch S with
  | ?P -> ?Q => let rest := instance_of Q in constr:(P /\ rest)
  | forall x : ?T, @?Q x =>
      constr:(exists x : T, ltac:(let body := eval cbv beta in (Q x) in let rest := instance_of body in exact rest))
  | at_most _ _ ?P => constr:(exists x, P x)
  | _ => constr:(True)
  end.
Notation instance S := ltac:(let body := eval red in S in let goal := instance_of body in exact goal) (only parsing).

Definition blank (k : nat) := 0.
Definition fibonacci k := nth k [0; 1; 0; 0; 1; 0; 1; 0; 0; 1; 0; 0; 1; 0; 1; 0] 0.
Definition cycle p k := k mod p.

Example lemma_2_1_applies : instance lemma_2_1.
Proof. exists nat, blank, 0, 5, 2, 3. settle. Qed.

Example lemma_2_2_applies : instance lemma_2_2.
Proof. exists nat, fibonacci, 0, 3, 5, 8. settle. Qed.

Example proposition_2_3_applies : instance proposition_2_3.
Proof. exists nat, fibonacci, 0, 3, 5. settle. Qed.

Example proposition_2_4_applies : instance proposition_2_4.
Proof. exists nat, (cycle 2), 0, 2, 2, 4, 5. settle. Qed.

Lemma thin_zeros : thin (zeros 2 2).
Proof. intros (R & (? & _) & x & y & ? & _ & E & _). simpl in E. nia. Qed.

Example lemma_3_1_applies : instance lemma_3_1.
Proof. exists nat, (zeros 3 3), 1, 1, (1, 1), (zeros 2 2). settle. Qed.

Example lemma_3_2_applies : instance lemma_3_2.
Proof. exists nat, (zeros 3 3), 1, 1, 1, 1, (zeros 2 2). settle. exact thin_zeros. Qed.

Example lemma_3_3_applies : instance lemma_3_3.
Proof. exists nat, (zeros 3 3), (zeros 2 2). settle. exact thin_zeros. Qed.

Example lemma_3_4_applies : instance lemma_3_4.
Proof.
  exists nat, (zeros 6 6), dot, 4. split; [|exists (zeros 6 6); settle; exists 0, 0; settle].
  apply (at_most_weaken _ _ _ _ _ (at_most_pairs _ _ _ _ (at_most_below 2) (at_most_below 2)) (le_n _)).
  intros [i j] (Lh & Lw & _)%occ_occurs. simpl in *. lia.
Qed.

Example fact_3_5_applies : instance fact_3_5.
Proof. exists nat, (power (marked 4 4 3 3) 3 3), dot, (marked 4 4 3 3), 0, 0. settle. Qed.

Lemma assigned_in_zeros : assigned (zeros 6 6) 2 2 dot.
Proof. hnf. settle. exists (zeros 6 6), 0, 0, 0, 0. settle. Qed.

Example fact_3_6_applies : instance fact_3_6.
Proof. exists nat, (zeros 6 6), 2, 2, 0, 0, dot. settle. exact assigned_in_zeros. Qed.

Example fact_3_7_applies : instance fact_3_7.
Proof. exists nat, (marked 4 1 3 0), E16. settle. Qed.

(** M^{5,5}, with a band of zeros through its anchor that goes on for two more columns. *)
Definition M := marked 7 2 4 1.
Definition banded :=
  Grid 35 12 (fun r c => if c <? 10 then cell (power M 5 5) r c else if (12 <=? r) && (r <? 18) then 0 else 1).

Example lemma_3_8_applies : instance lemma_3_8.
Proof. exists nat, banded, dot, M, 14, 4. settle. hnf. settle. exists (zeros 6 12), 12, 0, 0, 2. settle. Qed.

Definition Y := marked 4 2 3 1.
Definition Z := Grid 13 4 (fun r c => if r + c =? 15 then 1 else cell (power Y 4 2) r c).

Example lemma_3_9_applies : instance lemma_3_9.
Proof. exists nat, dot, Y, Z. settle. Qed.

Example corollary_3_10_applies : instance corollary_3_10.
Proof. exists nat, dot, Y, Z. settle. Qed.

Example lemma_3_11_applies : instance lemma_3_11.
Proof.
  exists 3, (fun p => fst p < 3 /\ snd p < 3). split; [easy|]. split; [|exists (2, 2); settle].
  intros p ?. exists (fun q => fst q = 0), (fun q => fst q = 1).
  unfold chain, comparable, dominates, strictly_dominates. repeat split; intros; lia.
Qed.

Example theorem_3_12_assign_applies : instance theorem_3_12_assign.
Proof. exists nat, (zeros 6 6), 2, 2, dot. exact assigned_in_zeros. Qed.

Example theorem_3_12_applies : instance theorem_3_12.
Proof. exists nat, banded, (power M 2 2). settle. Qed.

Example lemma_4_3_applies : instance lemma_4_3.
Proof. exists nat, banded, (power M 2 2), 0, 0. settle. Qed.

Example lemma_4_4_applies : instance lemma_4_4.
Proof. exists nat, (zeros 8 8), (zeros 2 2), 0, 0, 3, 4. settle. Qed.

Example lemma_4_4_stronger_applies : instance lemma_4_4_stronger.
Proof. exists nat, (zeros 2 3), (zeros 2 2), 0, 0, 1, 1. settle. Qed.

Example lemma_4_6_applies : instance lemma_4_6.
Proof. exists nat, (power (marked 2 2 1 1) 3 1), 0, 0, 0, 1, 1, 2. settle. Qed.

Example lemma_4_12_applies : instance lemma_4_12.
Proof. exists nat, dot, Y, Z. settle. Qed.

Example stacked_runs_overlap_applies : instance stacked_runs_overlap.
Proof. exists nat, nat, (cycle 2), (cycle 3), 12, 0, 12, 2, 0, 12, 3. settle. Qed.

Example stacked_runs_complete_applies : instance stacked_runs_complete.
Proof. exists nat, nat, (cycle 2), (cycle 3), 12, 0, 12, 6. settle. Qed.

Lemma height_of_Y : height_from_runs (power Y 2 2) 0 0 3 2 4 8.
Proof. exists 4, 0, 8, 0, 8. settle. Qed.

Example thin_heights_sound_applies : instance thin_heights_sound.
Proof. exists nat, (power Y 2 2), 0, 0, 3, 2, 2, 8. settle. exact height_of_Y. Qed.

Example thin_heights_complete_applies : instance thin_heights_complete.
Proof. exists nat, (power Y 2 2), (power Y 2 2), 0, 0, 3, 2. settle. Qed.

Example thin_heights_few_applies : instance thin_heights_few.
Proof. exists nat, (power Y 2 2), 0, 0, 3, 2, 4, 8. exact height_of_Y. Qed.

(** Three copies of Y down, and half of a fourth. *)
Definition stack := fragment (power Y 4 2) 0 0 14 4.

Lemma test_in_stack : pillar_from_runs stack 2 0 3 2 4 4 3.
Proof. exists 0, 14, 0, 14. settle. Qed.

Definition rotated_Y := fragment stack 2 0 4 2.

Lemma pillar_in_stack : pillar stack 2 0 rotated_Y 3 2.
Proof. apply (pillars_sound_holds _ stack 2 0 3 2); settle. exact test_in_stack. Qed.

Example pillars_sound_applies : instance pillars_sound.
Proof. exists nat, stack, 2, 0, 3, 2, 2, 2, 4, 3. settle. exact test_in_stack. Qed.

Example pillars_foot_applies : instance pillars_foot.
Proof. exists nat, stack, rotated_Y, 2, 0, 3, 1, 1. settle. exact pillar_in_stack. Qed.

Example pillars_complete_applies : instance pillars_complete.
Proof. exists nat, stack, rotated_Y, 6, 0, 2, 2. settle. Qed.

Example pillars_last_applies : instance pillars_last.
Proof. exists nat, stack, rotated_Y, 2, 0, 3, 2, 2, 2, 0. settle. exact pillar_in_stack. Qed.

Example pillars_few_applies : instance pillars_few.
Proof. exists nat, stack, 2, 0, 3, 2, 4, (4, 3). exact test_in_stack. Qed.

Example root_names_strip_applies : instance root_names_strip.
Proof. exists nat, (power Y 3 3), Y, Y, 0, 0, 4, 2, 2. settle. Qed.

Lemma cycle_repeats p : primitive_at (cycle p) 0 p -> repeats (cycle p) p.
Proof. split; [easy|]. intro k. apply (mod_shift _ _ _ 1 0). lia. Qed.

Example root_names_phase_applies : instance root_names_phase.
Proof.
  exists nat, (cycle 3), (cycle 3), 3, 3, 0, 3, 1, 7. settle; try (apply cycle_repeats; settle).
  intro k. apply (mod_shift _ _ _ 1 0). lia.
Qed.

Example root_names_stacked_applies : instance root_names_stacked.
Proof.
  exists nat, (cycle 3), (cycle 2), (cycle 3), (cycle 2), 3, 2, 3, 2, 0, 0, 0, 0, 0, 6.
  settle; try (apply cycle_repeats; settle); try (now intros _ k); (split; [reflexivity | intros; apply Nat.le_0_l]).
Qed.
