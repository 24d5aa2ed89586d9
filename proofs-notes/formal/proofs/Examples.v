(** An instance of each statement, as Instances.v asks for. *)
From Quartics Require Export Instances Chains Misprints ThinWidths.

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

Lemma assigned_in_band : assigned banded 14 4 dot.
Proof. hnf. settle. exists (zeros 6 12), 12, 0, 0, 2. settle. Qed.

Example lemma_3_8_applies : instance lemma_3_8.
Proof. exists nat, banded, dot, M, 14, 4. settle. exact assigned_in_band. Qed.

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

Lemma found_in_cycle i : i = 0 \/ i = 4 -> found_at (cycle 2) 8 (cycle 2) 12 i.
Proof. intro. split; [lia|]. intros k _. apply (mod_shift _ _ _ 0 (i / 2)). destruct H; subst; simpl; lia. Qed.

Example theorem_4_1_progression_applies : instance theorem_4_1_progression.
Proof. exists nat, (cycle 2), (cycle 2), 8, 12, 2, 0, 4. settle; auto using found_in_cycle. Qed.

Example theorem_4_1_few_applies : instance theorem_4_1_few.
Proof. exists nat, (cycle 2), (cycle 2), 8, 12, 2. settle. exists 0. split; [auto using found_in_cycle | lia]. Qed.

Example theorem_4_1_extension_applies : instance theorem_4_1_extension.
Proof. exists nat, fibonacci, 16, 0, 6, 3. settle. Qed.

Example lemma_4_2_marks_applies : instance lemma_4_2_marks.
Proof. exists nat, fibonacci, 16, (0, 5). settle. Qed.

Example lemma_4_2_nearest_applies : instance lemma_4_2_nearest.
Proof.
  exists nat, (fun k => nth k [0; 0; 1; 0; 0; 0; 1; 0; 0; 1; 0; 0; 0; 1] 0), 0, 4, 3. settle. exists 7. settle.
Qed.

Example lemma_4_5_applies : instance lemma_4_5.
Proof. exists nat, (power Y 2 2), (power Y 2 2), 0, 0. settle. Qed.

Example lemma_4_5_few_applies : instance lemma_4_5_few.
Proof. exists nat, (power Y 2 2), 0, 0, (g (power Y 2 2)). apply lemma_4_5_holds; settle. Qed.

Example lemma_4_7_applies : instance lemma_4_7.
Proof. exists nat, banded, 14, 4, 1, 2, 7, 7. settle. Qed.

Example lemma_4_7_few_applies : instance lemma_4_7_few.
Proof. exists nat, banded, 14, 4, 7, 1. settle. Qed.

Example lemma_4_7_parent_applies : instance lemma_4_7_parent.
Proof. exists nat, banded, 4, 0, 0, 35, 7. settle. Qed.

Example lemma_4_7_path_applies : instance lemma_4_7_path.
Proof. exists nat, banded, 14, 4, 2, 1, 0, 35, 0, 35, 7. settle. Qed.

Example lemma_4_8_applies : instance lemma_4_8.
Proof. exists nat, (cycle 3), 15, 2, 6, 3. settle. Qed.

Example lemma_4_8_apart_applies : instance lemma_4_8_apart.
Proof. exists nat, (cycle 3), 16, 2, 6, 7, 0, 16, 3, 0, 16, 3. settle. Qed.

Example lemma_4_8_few_applies : instance lemma_4_8_few.
Proof. exists nat, (cycle 3), 9, (0, 9, 3). settle. Qed.

Example observation_4_9_applies : instance observation_4_9.
Proof. exists nat, banded, M, 14, 4. settle. Qed.

Example lemma_4_10_applies : instance lemma_4_10.
Proof. exists nat, banded, 14, 4, 7, 2. settle. apply (observation_4_9_holds _ banded M). settle. Qed.

(** The squares of a wide root and of a tall one, which share a corner of zeros. *)
Definition wide := marked 4 5 3 4.
Definition tall := marked 9 2 8 1.
Definition corner := Grid 18 10 (fun r c => if r <? 8 then cell (power wide 2 2) r c else cell (power tall 2 2) r c).

Example fact_4_11_applies : instance fact_4_11.
Proof. exists nat, corner, dot, wide, tall, 0, 0. settle. Qed.

Example lemma_4_13_applies : instance lemma_4_13.
Proof.
  exists nat, corner, wide, tall, 0, 0, 2, 2, 3, 1, 0, 0. settle. exists dot. unfold spans_vertically. settle.
Qed.

Example lower_bound_applies : instance lower_bound.
Proof. now exists 5. Qed.

Example solver_applies : instance solver.
Proof.
  exists (fun _ _ _ _ _ => []), (fun _ _ => tt), [], 2, 2, (fun r _ => r). do 2 (split; [lia|]). split; [|easy].
  now apply (Nat.pow_le_mono_r 2 2 28), leb_complete.
Qed.

Example thin_widths_forms_applies : instance thin_widths_forms.
Proof. exists nat, (zeros 2 2). settle. exact thin_zeros. Qed.

Example thin_widths_complete_applies : instance thin_widths_complete.
Proof. exists nat, banded, M, 0, 0, 3, 4. settle. auto. Qed.

Example thin_widths_few_applies : instance thin_widths_few.
Proof. exists nat, banded, 0, 0, 3, 3, 8. settle. exists 2, 4. settle. auto. Qed.

Example thin_widths_levels_applies : instance thin_widths_levels.
Proof. exists nat, banded, M, 0, 0, 5, 2. settle. Qed.

Example thick_skyline_applies : instance thick_skyline.
Proof. exists nat, banded, 14, 4, 7, 1, M. settle. Qed.

Example thick_chains_cross_applies : instance thick_chains_cross.
Proof. exists nat, banded, dot, M, 14, 4. settle. exact assigned_in_band. Qed.

Example thick_chains_complete_applies : instance thick_chains_complete.
Proof. exists nat, banded, dot, M, 14, 4. settle. exists 10. settle. Qed.

Example thick_dominated_applies : instance thick_dominated.
Proof. exists nat, banded, dot, (fun _ => M), 14, 4, 0, 0. settle; [exact assigned_in_band | intros; settle | lia]. Qed.

Example thick_intersections_stop_applies : instance thick_intersections_stop.
Proof.
  exists nat, banded, 14, 4, 7, 2, 2, 1, (log2 7). settle; [apply ancestor_by_period; settle|].
  exists (log2 7). apply ancestor_by_period; settle.
Qed.

Example thick_intersections_table_applies : instance thick_intersections_table.
Proof. exists (fun x => x / 2), (fun x => 2 * x), 2, 1, 3. settle. intros. split; [apply Nat.div_le_mono|]; lia. Qed.

Example thick_rectangles_sound_applies : instance thick_rectangles_sound.
Proof. exists nat, (power Y 6 6), 8, 4, 4, 2, 2, 2. settle. intros [|[|r]] [|[|c]] ? ?; try lia; settle. Qed.

Example thick_rectangles_complete_applies : instance thick_rectangles_complete.
Proof. exists nat, (zeros 6 6), dot, 0, 0, 2, 2, 1, 0. settle. Qed.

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
Proof. apply (thin_heights_pillars_sound_holds _ stack 2 0 3 2); settle. exact test_in_stack. Qed.

Example thin_heights_pillars_sound_applies : instance thin_heights_pillars_sound.
Proof. exists nat, stack, 2, 0, 3, 2, 2, 2, 4, 3. settle. exact test_in_stack. Qed.

Example thin_heights_pillars_foot_applies : instance thin_heights_pillars_foot.
Proof. exists nat, stack, rotated_Y, 2, 0, 3, 1, 1. settle. exact pillar_in_stack. Qed.

Example thin_heights_pillars_complete_applies : instance thin_heights_pillars_complete.
Proof. exists nat, stack, rotated_Y, 6, 0, 2, 2. settle. Qed.

Example thin_heights_pillars_last_applies : instance thin_heights_pillars_last.
Proof. exists nat, stack, rotated_Y, 2, 0, 3, 2, 2, 2, 0. settle. exact pillar_in_stack. Qed.

Example thin_heights_pillars_few_applies : instance thin_heights_pillars_few.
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
