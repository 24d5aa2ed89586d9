(** 4.3, 4.4 and 4.6. *)
From Quartics Require Export Extreme.

Theorem lemma_4_3_holds : lemma_4_3.
Proof.
  intros A G Q i j (W & ? & ? & S) O. pose proof S as (Eh & Ew & _). cbn [height width power] in Eh, Ew.
  exists (width W). do 2 (split; [assumption|]). pose proof (log2_range (height Q) _ ltac:(lia) eq_refl).
  unfold Definitions.H. rewrite <- (Nat.add_0_r i).
  apply (tiled_period _ _ _ _ _ _ _ _ (tiled_of _ _ _ _ _ _ _ S O)). lia.
Qed.

Theorem lemma_4_4_stronger_holds : lemma_4_4_stronger.
Proof.
  intros A G Q i j a p ? ? P _ (? & ? & _) ? E. destruct (not_repeated G i j Q 0 p E); try lia.
  intros r c ? ?. rewrite Nat.add_0_r. apply (strip_eq G i i (2 ^ a)); [|lia].
  symmetry. apply (period_step _ _ P); lia.
Qed.

Theorem lemma_4_4_holds : lemma_4_4.
Proof.
  intros A G Q i j a u _ ? [positive P] isQ O low narrow.
  rewrite (Nat.log2_double u positive), Nat.sub_succ, Nat.sub_0_r in narrow.
  pose proof (log2_range u _ positive eq_refl). pose proof (Nat.pow_le_mono_r 2 (a - 1) a).
  apply (lemma_4_4_stronger_holds A G Q i j a u); auto; try lia. apply (period_within _ _ P); lia.
Qed.

Lemma period_of_lower_level {A} (G : grid A) b b' j i k p :
  b <= b' -> period (V G b' j) i k p -> period (V G b j) i k p.
Proof.
  intros L%(Nat.pow_le_mono_r 2) P; [|easy]. apply (period_of_thinner_strip _ _ _ _ _ _ _ _ P); lia.
Qed.

Theorem lemma_4_6_holds : lemma_4_6.
Proof.
  intros A G i j b b' u v Ru%primitive_rigid [positive U] Rv%primitive_rigid [_ W] ?.
  apply le_by_contradiction. intro. destruct (Nat.le_ge_cases b b') as [L|L].
  - destruct (rigid_divides Ru U (period_of_lower_level _ _ _ _ _ _ _ L W)) as [[|[|k]] ?]; lia.
  - enough (v <= u) by lia. apply divides_le; [|easy].
    apply (rigid_divides Rv W (period_of_lower_level _ _ _ _ _ _ _ L U)); lia.
Qed.

Lemma one_cube_in_a_class {A} (G : grid A) i j b b' u v :
  primitive_at (V G b j) i u /\ power_at (V G b j) i u 3 -> primitive_at (V G b' j) i v /\ power_at (V G b' j) i v 3 ->
  log2 u = log2 v -> u = v.
Proof.
  intros [P U] [P' U'] class%log2_range; [|apply P]. pose proof (log2_range v _ (proj1 P') eq_refl).
  pose proof (lemma_4_6_holds A G i j b b' u v P U P' U'). pose proof (lemma_4_6_holds A G i j b' b v u P' U' P U). lia.
Qed.
