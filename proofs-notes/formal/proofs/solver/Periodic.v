(** Fragments with a period each way, and a test for them. *)
From Quartics Require Export Extreme FindingRoots Names.

Section Periodic.
  Context (G : grid int).

  Definition rows_repeat i j h w q := forall r, i <= r < i + h -> period (cell G r) j (j + w) q.
  Definition columns_repeat i j h w p := forall c, j <= c < j + w -> period (fun r => cell G r c) i (i + h) p.
  Definition periodic i j h w p q := inside G i j h w /\ rows_repeat i j h w q /\ columns_repeat i j h w p.

  Lemma periodic_within i j h w p q j' h' w' :
    periodic i j h w p q -> h' <= h -> j <= j' -> j' + w' <= j + w -> periodic i j' h' w' p q.
  Proof.
    intros ([] & R & C) ? ? ?. split; [split; lia|].
    split; intros k ?; [apply (period_within _ _ (R k ltac:(lia))) | apply (period_within _ _ (C k ltac:(lia)))]; lia.
  Qed.

  Lemma periodic_joined i j h w p q j' w' :
    periodic i j h w p q -> periodic i j' h w' p q -> j' + q <= j + w -> periodic i j h (j' + w' - j) p q.
  Proof.
    intros ([] & R & C) ([] & R' & C') ?. split; [split; lia|]. split.
    - intros r ? c ? ?. destruct (le_lt_dec j' c); [apply R' | apply R]; lia.
    - intros c ?. destruct (le_lt_dec j' c); [apply C' | apply C]; lia.
  Qed.

  Lemma periodic_not_not i j h w p q : ~ ~ periodic i j h w p q -> periodic i j h w p q.
  Proof.
    assert (forall x y : int, ~ ~ x = y -> x = y) as stable by (intros x y; destruct (eqs x y); tauto).
    intro maybe. split; [split; apply le_by_contradiction; intro; apply maybe; now intros ([] & _)|].
    split; intros k ? l ? ?; apply stable; intro no; apply maybe; intros (_ & R & C); apply no; [apply R | apply C]; easy.
  Qed.

  Lemma periodic_cell i j h w p q r c : 0 < p -> 0 < q -> periodic i j h w p q -> r < h -> c < w ->
    cell G (i + r) (j + c) = cell G (i + r mod p) (j + c mod q).
  Proof.
    intros ? ? (_ & R & C) ? ?. pose proof (Nat.div_mod r p ltac:(lia)). pose proof (Nat.div_mod c q ltac:(lia)).
    transitivity (cell G (i + r) (j + c mod q)).
    - apply (period_congruent _ _ _ _ _ _ 0 (c / q) (R (i + r) ltac:(lia))); lia.
    - apply (period_congruent _ _ _ _ _ _ 0 (r / p) (C (j + c mod q) ltac:(lia))); lia.
  Qed.

  Lemma corners_decide i j i' j' h w p q : 0 < p -> 0 < q -> periodic i j h w p q -> periodic i' j' h w p q ->
    alike G i j i' j' p q -> same (fragment G i j h w) (fragment G i' j' h w).
  Proof.
    intros ? ? P P' E. repeat split. cbn [height width cell fragment]. intros r c ? ?.
    rewrite (periodic_cell i j h w p q), (periodic_cell i' j' h w p q) by assumption.
    apply E; apply Nat.mod_upper_bound; lia.
  Qed.

  Lemma corners_along i j h w p q c : periodic i j h w p q -> p <= h -> c * q + q <= w -> alike G i j i (j + c * q) p q.
  Proof. intros (_ & R & _) ? ? r k ? ?. apply (period_congruent _ _ _ _ _ _ c 0 (R (i + r) ltac:(lia))); lia. Qed.

  Lemma periodic_quartic i j x y p q : 0 < x -> 0 < y -> 0 < p -> 0 < q ->
    periodic i j (2 * (x * p)) (2 * (y * q)) p q -> periodic i j (2 * (x * p)) (2 * (y * q)) (x * p) (y * q).
  Proof.
    intros ? ? ? ? (? & R & C). split; [easy|].
    split; intros k ?; (eapply period_multiple; [|apply Nat.divide_factor_r]); auto.
  Qed.

  Lemma quartic_of_periodic i j p q : 0 < p -> 0 < q -> periodic i j (2 * p) (2 * q) p q ->
    quartic (fragment G i j (2 * p) (2 * q)).
  Proof.
    intros ? ? P. exists (fragment G i j p q). repeat split; auto. intros r c ? ?. now apply (periodic_cell _ _ _ _ _ _ _ _ H H0 P).
  Qed.

  Lemma tiled_periodic i j R x y : tiled G i j R x y -> periodic i j (x * height R) (y * width R) (height R) (width R).
  Proof.
    intros (? & ? & T). split; [now split|].
    split; [intros r ? c ? ? | intros c ? r ? ?]; replace r with (i + (r - i)) by lia; replace c with (j + (c - j)) by lia;
      rewrite <- Nat.add_assoc, !T by lia; [apply (tiling_shift R 0 1 0 0) | apply (tiling_shift R 1 0 0 0)]; lia.
  Qed.

  Lemma rows_repeat_strip i j h w q : rows_repeat i j h w q <-> period (strip G i h) j (j + w) q.
  Proof.
    split; [intros R c ? ?; apply strip_eq; intros r ?; apply R; lia|].
    intros P r ? c ? ?. replace r with (i + (r - i)) by lia. apply (strip_eq G i i h); [apply P|]; lia.
  Qed.
End Periodic.

Lemma columns_repeat_strip G i j h w p : columns_repeat G i j h w p <-> period (strip (transpose G) j w) i (i + h) p.
Proof. apply (rows_repeat_strip (transpose G)). Qed.

Section Tests.
  Context (N : named).
  Open Scope uint63_scope.

  Definition repeats_across i j h w q := equal_fragments N i j i (j + q) h (w - q).
  Definition repeats_down i j h w p := equal_fragments N i j (i + p) j (h - p) w.
  Definition is_periodic i j h w p q := repeats_down i j h w p && repeats_across i j h w q.
End Tests.

Section Exact.
  Context (G : grid int) (N : named) (right : names_for G N).

  Lemma repeats_across_right i j h w q : 0 < h -> q < w -> inside G i j h w ->
    repeats_across N #i #j #h #w #q = true <-> rows_repeat G i j h w q.
  Proof.
    intros ? ? []. unfold repeats_across. natural. rewrite (equal_fragments_right G N right) by (try split; lia). split.
    - intros E r ? c ? ?. specialize (E (r - i) (c - j)).
      replace (i + (r - i)) with r in E by lia. replace (j + (c - j)) with c in E by lia. rewrite E by lia. f_equal. lia.
    - intros R r c ? ?. apply (period_step _ _ (R (i + r) ltac:(lia))); lia.
  Qed.

  Lemma repeats_down_right i j h w p : p < h -> 0 < w -> inside G i j h w ->
    repeats_down N #i #j #h #w #p = true <-> columns_repeat G i j h w p.
  Proof.
    intros ? ? []. unfold repeats_down. natural. rewrite (equal_fragments_right G N right) by (try split; lia). split.
    - intros E c ? r ? ?. specialize (E (r - i) (c - j)).
      replace (i + (r - i)) with r in E by lia. replace (j + (c - j)) with c in E by lia. rewrite E by lia. f_equal. lia.
    - intros C r c ? ?. apply (period_step _ _ (C (j + c) ltac:(lia))); lia.
  Qed.

  Lemma is_periodic_right i j h w p q : p < h -> q < w -> inside G i j h w ->
    is_periodic N #i #j #h #w #p #q = true <-> periodic G i j h w p q.
  Proof.
    intros. unfold is_periodic, periodic.
    rewrite andb_true_iff, repeats_down_right, repeats_across_right by (assumption || lia). tauto.
  Qed.
End Exact.
