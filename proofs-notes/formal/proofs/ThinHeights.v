(** thin-heights, and its pillars. *)
From Quartics Require Export FindingRoots Runs ThinQuartics.

Lemma whole_periods d n : 0 < d -> d * (n / d) <= n < d * (n / d) + d.
Proof. intro. pose proof (Nat.div_mod n d). pose proof (Nat.mod_upper_bound n d). lia. Qed.

Section Strips.
  Context {A : Type} (G : grid A).

  (** The first and the last strip cover the w columns. *)
  Lemma both_strips b j w i t p : 2 ^ b <= w < 2 * 2 ^ b ->
    period (V G b j) i t p -> period (V G b (j + w - 2 ^ b)) i t p ->
    forall c, c < w -> period (fun r => cell G r (j + c)) i t p.
  Proof.
    intros ? first last c ? r I T. destruct (le_lt_dec (2 ^ b) c).
    - replace (j + c) with (j + w - 2 ^ b + (c + 2 ^ b - w)) by lia. apply (strip_eq (transpose G) _ _ (2 ^ b)); [now apply last | lia].
    - apply (strip_eq (transpose G) j j (2 ^ b)); [now apply first | lia].
  Qed.
End Strips.

Theorem thin_heights_sound_holds : thin_heights_sound.
Proof.
  intros A G i j a b u h [? U] ? Lb (p & i1 & j1 & i2 & j2 & (? & ? & P1 & _) & (_ & ? & P2 & _) & ? & ? & ? & Eh & La).
  pose proof (whole_periods (2 * p) (min j1 j2 - i) ltac:(lia)) as floor.
  generalize dependent ((min j1 j2 - i) / (2 * p)). intros x -> floor. assert (p <= x * p) by (destruct x; lia).
  apply log2_range in La, Lb; try lia.
  assert (forall c, c < 2 * u -> period (fun r => cell G r (j + c)) i (i + 2 * p * x) p) as down.
  { apply (both_strips G b); [easy | apply (period_within _ _ P1) | apply (period_within _ _ P2)]; lia. }
  split; [|repeat split; simpl; lia]. exists (fragment G i j (x * p) u).
  do 2 (split; [simpl; lia|]). repeat split; [simpl; lia|]. cbn [height width cell fragment power]. intros r c ? ?.
  pose proof (Nat.div_mod r (x * p) ltac:(lia)). pose proof (Nat.mod_upper_bound r (x * p) ltac:(lia)).
  pose proof (Nat.div_mod c u ltac:(lia)). pose proof (Nat.mod_upper_bound c u ltac:(lia)).
  transitivity (cell G (i + r mod (x * p)) (j + c)).
  - apply (period_congruent _ _ _ _ _ _ 0 (r / (x * p) * x) (down c ltac:(lia))); lia.
  - apply (strip_eq G i i (2 ^ a)); [|lia]. apply (period_congruent _ _ _ _ _ _ 0 (c / u) U); lia.
Qed.

Lemma run_of_root {A} (G : grid A) i j R x y c0 k :
  comparable_letters A -> primitive R -> tiled G i j R x y -> 2 <= x -> width R <= k -> c0 + k <= y * width R ->
  exists start stop, run (strip (transpose G) (j + c0) k) (height G) start stop (height R) /\
                     start <= i /\ i + x * height R <= stop.
Proof.
  intros compare P T ? L room. pose proof (tiled_transpose _ _ _ _ _ _ T) as T'.
  pose proof (tiled_period _ _ _ _ _ _ c0 k T' room) as U.
  pose proof (tiled_rigid _ _ _ _ _ _ c0 k (primitive_transpose _ P) T' L room ltac:(lia)) as Rigid.
  cbn [height width transpose] in U, Rigid. destruct P as (positive & _), T as (? & _).
  assert (2 * height R <= x * height R) by nia.
  destruct (in_a_run _ (height G) (comparable_lists _ compare) i (i + x * height R) _ positive ltac:(lia) U)
    as (start & stop & p & Run & ? & ? & D).
  exists start, stop. enough (height R = p) as E by now rewrite E at 1. apply Nat.divide_antisym; [|easy].
  apply divides_le in D; [|easy]. destruct Run as (_ & _ & Q & _).
  apply (rigid_divides Rigid U (period_within i stop Q ltac:(lia) ltac:(lia))); lia.
Qed.

Lemma extreme_height_from_runs {A} (G Q R : grid A) i j a b x y :
  comparable_letters A -> extreme G i j Q -> g Q = (a, b) ->
  primitive R -> 0 < x -> 0 < y -> same Q (power R (2 * x) (2 * y)) ->
  height_from_runs G i j a b (width Q) (height Q).
Proof.
  intros compare E C P ? ? S. destruct (classes_of _ _ _ _ _ _ E C) as (_ & Lb & _).
  pose proof (tiled_of _ _ _ _ _ _ _ S (proj1 (proj2 E))) as T. pose proof T as (? & ? & _).
  destruct S as (Eh & Ew & _). cbn [height width power] in Eh, Ew. pose proof P as (? & ? & _).
  assert (height R <= x * height R /\ width R <= y * width R) as [] by nia.
  destruct (run_of_root G i j R _ _ 0 (2 ^ b) compare P T) as (i1 & j1 & R1 & ? & ?); try lia.
  destruct (run_of_root G i j R _ _ (width Q - 2 ^ b) (2 ^ b) compare P T) as (i2 & j2 & R2 & ? & ?); try lia.
  rewrite Nat.add_0_r in R1. rewrite Nat.add_sub_assoc in R2 by lia.
  exists (height R), i1, j1, i2, j2. do 5 (split; [assumption || lia|]). split; [|now injection C].
  enough (min j1 j2 < i + height Q + height R).
  { rewrite <- (Nat.div_unique (min j1 j2 - i) _ x (min j1 j2 - i - height Q)); lia. }
  destruct R1 as (_ & ? & P1 & _), R2 as (_ & _ & P2 & _). apply le_by_contradiction. intro.
  destruct (not_repeated G i j Q (height R) 0 E); try lia. intros r c ? L. rewrite Nat.add_0_r. symmetry.
  apply (period_step (s := fun r => cell G r (j + c)) (i := i) (j := min j1 j2) (p := height R)); try lia.
  apply (both_strips G b j (width Q)); [easy | apply (period_within _ _ P1) | apply (period_within _ _ P2) |]; lia.
Qed.

Theorem thin_heights_complete_holds : thin_heights_complete.
Proof.
  intros A G Q i j a b compare E C. pose proof E as ((W & h & w & S) & _).
  destruct (find_root compare W h w) as (R & x & y & P & SW). pose proof SW as (Eh & Ew & _). simpl in Eh, Ew.
  apply (extreme_height_from_runs G Q R i j a b x y); auto; try (clear - h w Eh Ew; nia).
  eapply same_trans; [exact S|]. eapply same_trans; [apply same_power, SW | apply (power_power R x y 2 2)].
Qed.

Lemma run_is_open {A} (s : nat -> A) n i1 j1 p i k :
  run s n i1 j1 p -> i1 <= i -> i + 2 * p <= j1 -> p < k -> i + k <= j1 -> open s i k p.
Proof.
  intros R ? ? ? ?. pose proof R as (? & ? & P & _).
  assert (period s i (i + 2 * p) p) as square by (apply (period_within _ _ P); lia).
  repeat split; auto; try (apply (period_within _ _ P); lia). apply primitive_rigid, (run_primitive _ _ _ _ _ _ R); lia.
Qed.

Lemma same_end {A} (s : nat -> A) n i1 j1 i2 j2 p :
  run s n i1 j1 p -> run s n i2 j2 p -> max i1 i2 + p <= min j1 j2 -> j2 <= j1.
Proof. intros R (? & ? & P & _) ?. now apply (run_holds _ _ _ _ _ i2 j2 p R (Nat.divide_refl p)). Qed.

Theorem thin_heights_few_holds : thin_heights_few.
Proof.
  intros A G i j a b w.
  apply (at_most_inject eq eq (fun h p => exists i1 j1 i2 j2,
           run (V G b j) (height G) i1 j1 p /\ run (V G b (j + w - 2 ^ b)) (height G) i2 j2 p /\ i1 <= i /\ i2 <= i /\
           i + 2 * p <= min j1 j2 /\ h = 2 * p * ((min j1 j2 - i) / (2 * p))) 2 _ _ (two_open (V G b j) i (2 ^ a))).
  - intros h (p & i1 & j1 & i2 & j2 & R1 & R2 & ? & ? & ? & Eh & La). exists p. split; [eauto 12|].
    pose proof R1 as (? & _). pose proof (whole_periods (2 * p) (min j1 j2 - i) ltac:(lia)) as floor.
    generalize dependent ((min j1 j2 - i) / (2 * p)). intros x -> floor. assert (p <= x * p) by (destruct x; lia).
    apply log2_range in La; [|lia].
    apply (run_is_open _ _ _ _ _ _ _ R1); lia.
  - intros h h' p ? _ _ (i1 & j1 & i2 & j2 & R1 & R2 & ? & ? & ? & ->) (i3 & j3 & i4 & j4 & R3 & R4 & ? & ? & ? & ->) <-.
    replace j3 with j1 by (apply Nat.le_antisymm; eapply same_end; eauto; lia).
    now replace j4 with j2 by (apply Nat.le_antisymm; eapply same_end; eauto; lia).
Qed.

(** * Pillars *)

Section Pillars.
  Context {A : Type} (G : grid A).

  Lemma tiled_period_down i j P x y c0 k :
    tiled G i j P x y -> c0 + k <= y * width P ->
    period (strip (transpose G) (j + c0) k) i (i + x * height P) (height P).
  Proof. intro T. apply (tiled_period _ _ _ _ _ _ c0 k (tiled_transpose _ _ _ _ _ _ T)). Qed.

  Lemma tiled_foot i j P x y x' : tiled G i j P x y -> x' <= x -> tiled G (i + (x - x') * height P) j P x' y.
  Proof. intros T ?. rewrite <- (Nat.add_0_r j). apply (tiled_part _ _ _ _ _ _ (x - x') 0 x' y T); lia. Qed.

  (** One more row of copies would lie in both runs. *)
  Lemma pillar_between i j P x y b i1 j1 i2 j2 :
    primitive P -> tiled G i j P x y -> 2 <= x -> 2 ^ b <= y * width P ->
    run (V G b j) (height G) i1 j1 (height P) -> run (V G b (j + y * width P - 2 ^ b)) (height G) i2 j2 (height P) ->
    max i1 i2 <= i < max i1 i2 + height P -> i + x * height P <= min j1 j2 < i + x * height P + height P ->
    pillar G i j P x y.
  Proof.
    intros prim T ? ? R1 R2 ? ?. pose proof prim as (positive & _). assert (2 * height P <= x * height P) by nia.
    assert (forall top, top <= i <= top + height P -> occurs (power P (x + 1) y) G top j ->
              max i1 i2 <= top /\ top + (x + 1) * height P <= min j1 j2) as inside.
    { intros top ? T'%occurs_tiled. pose proof T' as (? & _).
      pose proof (tiled_period_down _ _ _ _ _ 0 (2 ^ b) T' ltac:(lia)) as P1.
      pose proof (tiled_period_down _ _ _ _ _ (y * width P - 2 ^ b) (2 ^ b) T' ltac:(lia)) as P2.
      rewrite Nat.add_0_r in P1. rewrite Nat.add_sub_assoc in P2 by lia.
      destruct (run_holds _ _ _ _ _ _ _ _ R1 (Nat.divide_refl _) positive P1); try lia.
      destruct (run_holds _ _ _ _ _ _ _ _ R2 (Nat.divide_refl _) positive P2); lia. }
    do 2 (split; [assumption|]). split; [now apply occurs_tiled|].
    split; [intros O%inside | intros [? O%inside]]; lia.
  Qed.
End Pillars.

Theorem thin_heights_pillars_sound_holds : thin_heights_pillars_sound.
Proof.
  intros A G i j a b u y p x prim [? U] ? ? Lb (i1 & j1 & i2 & j2 & R1 & R2 & ? & Ex & ? & La).
  pose proof R1 as (? & ? & P1 & _). pose proof R2 as (_ & ? & P2 & _).
  pose proof (whole_periods p (min j1 j2 - i) ltac:(lia)) as floor. rewrite <- Ex in floor. clear Ex.
  assert (2 * p <= x * p /\ 2 * u <= y * u) as [] by (split; now apply Nat.mul_le_mono_r).
  apply log2_range in La, Lb; try lia.
  assert (forall c, c < y * u -> period (fun r => cell G r (j + c)) i (i + x * p) p) as down.
  { apply (both_strips G b); [easy | apply (period_within _ _ P1) | apply (period_within _ _ P2)]; lia. }
  assert (tiled G i j (fragment G i j p u) x y) as T.
  { unfold tiled, tiling. cbn [height width cell fragment]. do 2 (split; [lia|]). intros r c ? ?.
    pose proof (Nat.div_mod r p ltac:(lia)). pose proof (Nat.mod_upper_bound r p ltac:(lia)).
    pose proof (Nat.div_mod c u ltac:(lia)). pose proof (Nat.mod_upper_bound c u ltac:(lia)).
    transitivity (cell G (i + r mod p) (j + c)).
    - apply (period_congruent _ _ _ _ _ _ 0 (r / p) (down c ltac:(lia))); lia.
    - apply (strip_eq G i i (2 ^ a)); [|lia]. apply (period_congruent _ _ _ _ _ _ 0 (c / u) U); lia. }
  apply (pillar_between G _ _ _ _ _ b i1 j1 i2 j2); cbn [height width fragment]; try (assumption || lia).
  apply (primitive_by_periods G i j _ x y (2 ^ a) 0 (2 ^ b)); cbn [height width fragment]; try (assumption || lia).
  rewrite Nat.add_0_r. apply (run_primitive _ _ _ _ _ _ R1); lia.
Qed.

Theorem thin_heights_pillars_foot_holds : thin_heights_pillars_foot.
Proof.
  intros A G P i j x y x' ((? & ? & _) & _ & T%occurs_tiled & _) ? ? ?. split; [|now apply occurs_tiled, tiled_foot].
  exists (power P x' y). do 2 (split; [simpl; nia|]). apply same_sym, power_power.
Qed.

Theorem thin_heights_pillars_complete_holds : thin_heights_pillars_complete.
Proof.
  intros A G P i j x' y compare prim ? ? E. pose proof prim as (? & ? & _).
  pose proof (proj1 (occurs_tiled _ _ _ _ _ _) (proj1 (proj2 E))) as T. pose proof T as (? & ? & C).
  assert (2 * height P <= x' * height P /\ 2 * width P <= y * width P) as [] by (split; now apply Nat.mul_le_mono_r).
  remember (log2 (y * width P)) as b eqn:Eb. pose proof (eq_sym Eb) as Lb. apply log2_range in Lb; [|lia].
  destruct (run_of_root G i j P _ _ 0 (2 ^ b) compare prim T) as (i1 & j1 & R1 & ? & ?); try lia.
  destruct (run_of_root G i j P _ _ (y * width P - 2 ^ b) (2 ^ b) compare prim T) as (i2 & j2 & R2 & ? & ?); try lia.
  rewrite Nat.add_0_r in R1. rewrite Nat.add_sub_assoc in R2 by lia.
  pose proof R1 as (_ & [_ ?] & P1 & _). pose proof R2 as (_ & _ & P2 & _).
  remember (max i1 i2) as start eqn:Es. remember (min j1 j2) as stop eqn:Et.
  assert (start <= i /\ i + x' * height P <= stop <= height G) as (? & ? & ?) by lia.
  assert (forall c, c < y * width P -> period (fun r => cell G r (j + c)) start stop (height P)) as down.
  { apply (both_strips G b); [easy | apply (period_within _ _ P1) | apply (period_within _ _ P2)]; lia. }
  assert (stop < i + x' * height P + height P).
  { clear Es Et. apply le_by_contradiction. intro.
    destruct (not_repeated G i j _ (height P) 0 E); cbn [height width power]; try lia.
    intros r c ? L. rewrite Nat.add_0_r. symmetry. apply (period_step _ _ (down c L)); lia. }
  assert (exists top k, i = top + k * height P /\ start <= top < start + height P) as (top & k & Ei & ?).
  { clear Es Et. pose proof (whole_periods (height P) (i - start) ltac:(lia)).
    exists (i - (i - start) / height P * height P), ((i - start) / height P). lia. }
  assert (tiled G top j P (k + x') y) as tall.
  { clear Es Et. do 2 (split; [lia|]). intros r c ? L.
    pose proof (Nat.div_mod r (height P) ltac:(lia)). pose proof (Nat.mod_upper_bound r (height P) ltac:(lia)).
    rewrite (tiling_shift P 0 0 (r / height P) 0 r c (r mod height P) c), <- C by lia.
    apply (period_congruent _ _ _ _ _ _ k (r / height P) (down c L)); lia. }
  remember (log2 ((k + x') * height P)) as a eqn:Ea. pose proof (eq_sym Ea) as La. apply log2_range in La; [|lia].
  pose proof (tiled_period _ _ _ _ _ _ 0 (2 ^ a) tall ltac:(lia)) as U.
  pose proof (tiled_rigid _ _ _ _ _ _ 0 (2 ^ a) prim tall ltac:(lia) ltac:(lia) ltac:(lia)) as Rigid.
  rewrite Nat.add_0_r in U, Rigid. exists top, (k + x'), a, b.
  split; [apply (pillar_between G _ _ _ _ _ b i1 j1 i2 j2); rewrite <- ?Es, <- ?Et; assumption || lia|].
  split; [lia|]. split; [now rewrite Nat.add_sub|]. split; [now rewrite Ea, Eb|].
  split; [apply rigid_primitive; [split; [|apply (period_within _ _ U)]; lia | exact Rigid]|]. split; [now split|].
  exists i1, j1, i2, j2. rewrite <- Es, <- Et. clear Es Et. do 3 (split; [assumption|]). split; [|split; [lia | easy]].
  apply (Nat.div_unique _ _ _ (stop - i - x' * height P)); lia.
Qed.

Theorem thin_heights_pillars_last_holds : thin_heights_pillars_last.
Proof.
  intros A G P i j x y x' i' j' _ ? (_ & _ & last) T%occurs_tiled ? ?.
  destruct (last (i' + (x - x') * height P) j'); try lia. now apply occurs_tiled, tiled_foot.
Qed.

Theorem thin_heights_pillars_few_holds : thin_heights_pillars_few.
Proof.
  intros A G i j a b w.
  apply (at_most_inject eq eq (fun found p => fst found = p) 2 _ _ (two_open (V G b j) i (2 ^ a))).
  - intros [p x] (i1 & j1 & i2 & j2 & R1 & _ & ? & Ex & ? & La). exists p. split; [easy|].
    pose proof R1 as (? & _).
    pose proof (whole_periods p (min j1 j2 - i) ltac:(lia)) as floor. rewrite <- Ex in floor. clear Ex.
    assert (2 * p <= x * p) by now apply Nat.mul_le_mono_r. apply log2_range in La; [|lia].
    apply (run_is_open _ _ _ _ _ _ _ R1); lia.
  - assert (forall n p, 2 <= n / p -> 0 < p <= n) as room.
    { intros n [|p] ?; [easy|]. pose proof (whole_periods (S p) n). nia. }
    intros [p x] [p' x'] ? ? (i1 & j1 & i2 & j2 & R1 & R2 & [? _] & -> & ?%room & _)
           (i3 & j3 & i4 & j4 & R3 & R4 & [? _] & -> & ?%room & _) <- <-. simpl. intros <-.
    replace j3 with j1 by (apply Nat.le_antisymm; eapply same_end; eauto; lia).
    now replace j4 with j2 by (apply Nat.le_antisymm; eapply same_end; eauto; lia).
Qed.
