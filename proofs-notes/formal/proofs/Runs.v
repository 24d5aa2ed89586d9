(** Runs, and stacked-runs. *)
From Coq Require Import Wf_nat.
From Quartics Require Export Periodicity.

Section Runs.
  Context {A : Type} (s : nat -> A) (n : nat).

  Lemma run_rigid i j p a q :
    run s n i j p -> i <= a -> a + p + q <= j -> period s a (a + p + q) q -> (p | q).
  Proof.
    intros (positive & _ & P & least & _) ? ? Q. destruct (gcd_proper p q positive) as [proper|]; [|easy].
    destruct (least _ proper). apply fine_wilf; [easy | | lia]. now apply (period_spreads s i j p a).
  Qed.

  (** A run holds every stretch with a multiple of its period that overlaps it enough. *)
  Lemma run_holds i j p a b q :
    run s n i j p -> (p | q) -> 0 < q -> period s a b q -> b <= n -> max i a + q <= min j b -> i <= a /\ b <= j.
  Proof.
    intros (positive & ? & P & _ & left & right) [k E] ? Q ? ?. assert (p <= q) by (destruct k; lia).
    split; apply le_by_contradiction; intro.
    - apply left; [lia|]. rewrite (Q (i - 1)) by lia. apply (period_congruent s _ _ _ _ _ 1 k P); lia.
    - apply right; [lia|]. rewrite <- (period_step (j - q) j Q) by lia.
      apply (period_congruent s _ _ _ _ _ 1 k P); lia.
  Qed.

  Lemma run_primitive i j p a : run s n i j p -> i <= a -> a + 2 * p <= j -> primitive_at s a p.
  Proof.
    intros R ? ?. pose proof R as (? & _ & P & _). split; [easy|]. intros d ? D Q. enough (p <= d) by lia.
    apply divides_le; [|lia]. apply (run_rigid _ _ _ a _ R); try lia.
    apply root_of_power; auto; try lia. apply (period_within _ _ P); lia.
  Qed.

  Lemma runs_overlap i j p i' j' p' :
    run s n i j p -> run s n i' j' p' -> max i i' + p + p' <= min j j' -> (i, j, p) = (i', j', p').
  Proof.
    intros R R' ?. pose proof R as (? & ? & P & _). pose proof R' as (? & ? & P' & _).
    assert (p = p') as <-.
    { apply Nat.divide_antisym; [apply (run_rigid _ _ _ (max i i') _ R) | apply (run_rigid _ _ _ (max i i') _ R')];
        try lia; [apply (period_within _ _ P') | apply (period_within _ _ P)]; lia. }
    destruct (run_holds _ _ _ i' j' p R (Nat.divide_refl p)), (run_holds _ _ _ i j p R' (Nat.divide_refl p)); auto; try lia.
    repeat f_equal; lia.
  Qed.

  Context (compare : comparable_letters A).

  Lemma period_or_not i j p : period s i j p \/ ~ period s i j p.
  Proof.
    induction j as [|j [P|no]]; [left; intros ? ? ?; lia | | right; intro P; apply no, (period_within _ _ P); lia].
    destruct (le_lt_dec (i + p) j); [|left; intros ? ? ?; lia].
    destruct (compare (s (j - p)) (s (j - p + p))) as [|differ]; [left | right; intro Q; apply differ, Q; lia].
    intros k ? ?. destruct (Nat.eq_dec k (j - p)) as [->|]; [easy | apply P; lia].
  Qed.

  Lemma extend_left a b p : period s a b p ->
    exists i, i <= a /\ period s i b p /\ (0 < i -> s (i - 1) <> s (i - 1 + p)).
  Proof.
    induction a as [|a IH]; intro P; [exists 0; now repeat split|]. destruct (compare (s a) (s (a + p))).
    - destruct IH as (i & ? & ?); [|exists i; auto].
      intros k ? ?. destruct (Nat.eq_dec k a) as [->|]; [easy | apply P; lia].
    - exists (S a). rewrite Nat.sub_succ, Nat.sub_0_r. auto.
  Qed.

  Lemma extend_right a b p : b <= n -> period s a b p ->
    exists j, b <= j <= n /\ period s a j p /\ (j < n -> s (j - p) <> s j).
  Proof.
    remember (n - b) as d eqn:E. revert b E. induction d as [|d IH]; intros b ? ? P; [exists b; repeat split; auto; lia|].
    destruct (compare (s (b - p)) (s b)) as [E'|]; [|exists b; auto].
    destruct (IH (S b)) as (j & ? & ?); try lia; [|exists j; split; [lia | easy]].
    intros k ? ?. destruct (Nat.eq_dec (k + p) b) as [<-|]; [now rewrite Nat.add_sub in E' | apply P; lia].
  Qed.

  Lemma in_a_run a b r : 0 < r -> a + 2 * r <= b <= n -> period s a b r ->
    exists i j p, run s n i j p /\ i <= a /\ b <= j /\ (p | r).
  Proof.
    intros ? ? R.
    destruct (dec_inh_nat_subset_has_unique_least_element (fun p => 0 < p /\ period s a b p))
      as (p & ((? & P) & least) & _); [|eauto|].
    { intro p. destruct (period_or_not a b p), (lt_dec 0 p); tauto. }
    assert (p <= r) by auto.
    destruct (extend_left _ _ _ P) as (i & ? & P' & ?), (extend_right i b p ltac:(lia) P') as (j & ? & ? & ?).
    assert (run s n i j p) as Run.
    { repeat split; auto; try lia. intros q ? Q. enough (p <= q) by lia.
      apply least. split; [lia | apply (period_within _ _ Q); lia]. }
    exists i, j, p. do 3 (split; [assumption || lia|]).
    apply (run_rigid _ _ _ a _ Run); try apply (period_within _ _ R); lia.
  Qed.
End Runs.

Lemma comparable_lists A : comparable_letters A -> comparable_letters (list A).
Proof.
  intros compare l. induction l as [|x l IH]; intros [|y m]; try (now right); [now left|].
  destruct (compare x y), (IH m); (left; congruence) || (right; congruence).
Qed.

Lemma stacked_period {A B} (top : nat -> A) (bottom : nat -> B) i j p :
  period (stacked top bottom) i j p <-> period top i j p /\ period bottom i j p.
Proof.
  split.
  - intro P. split; intros k I J; now injection (P k I J).
  - intros [P Q] k ? ?. unfold stacked. f_equal; auto.
Qed.

Theorem stacked_runs_overlap_holds : stacked_runs_overlap.
Proof.
  intros A B top bottom n i1 j1 p i2 j2 q R1 R2. pose proof R1 as (? & ? & P & _). pose proof R2 as (? & ? & Q & _).
  pose proof (Nat.divide_lcm_l p q) as Dp. pose proof (Nat.divide_lcm_r p q) as Dq.
  assert (0 < Nat.lcm p q) as positive by (pose proof (Nat.lcm_eq_0 p q); lia).
  pose proof (divides_le _ _ Dp positive). pose proof (divides_le _ _ Dq positive).
  pose proof (fun r => Nat.lcm_least p q r) as least. generalize dependent (Nat.lcm p q). intros L; intros.
  remember (max i1 i2) as i. remember (min j1 j2) as j.
  assert (period (stacked top bottom) i j L) as S.
  { apply stacked_period. split; [refine (period_multiple _ _ _ _ _ _ Dp) | refine (period_multiple _ _ _ _ _ _ Dq)];
      [apply (period_within _ _ P) | apply (period_within _ _ Q)]; lia. }
  assert (forall a b, period (stacked top bottom) a b L -> a <= i -> j <= b <= n -> i <= a /\ b <= j) as maximal.
  { intros a b [T Bo]%stacked_period ? ?.
    destruct (run_holds _ _ _ _ _ _ _ _ R1 Dp positive T), (run_holds _ _ _ _ _ _ _ _ R2 Dq positive Bo); lia. }
  do 3 (split; [assumption || lia|]). split; [|split].
  - intros r ? [T Bo]%stacked_period. enough (L <= r) by lia. apply divides_le; [|lia].
    apply least; [apply (run_rigid _ _ _ _ _ i _ R1) | apply (run_rigid _ _ _ _ _ i _ R2)]; try lia;
      [apply (period_within _ _ T) | apply (period_within _ _ Bo)]; lia.
  - intros ? E. destruct (maximal (i - 1) j); try lia.
    intros k ? ?. destruct (Nat.eq_dec k (i - 1)) as [->|]; [easy | apply S; lia].
  - intros ? E. destruct (maximal i (j + 1)); try lia.
    intros k ? ?. destruct (Nat.eq_dec (k + L) j) as [<-|]; [now rewrite Nat.add_sub in E | apply S; lia].
Qed.

Theorem stacked_runs_complete_holds : stacked_runs_complete.
Proof.
  intros A B top bottom n i j r CA CB R. pose proof R as (positive & room & [T Bo]%stacked_period & least & _).
  destruct (in_a_run _ n CA _ _ _ positive room T) as (i1 & j1 & p & R1 & ? & ? & Dp),
           (in_a_run _ n CB _ _ _ positive room Bo) as (i2 & j2 & q & R2 & ? & ? & Dq).
  exists i1, j1, p, i2, j2, q. do 2 (split; [assumption|]).
  pose proof (divides_le _ _ (Nat.lcm_least _ _ _ Dp Dq) positive).
  destruct (stacked_runs_overlap_holds _ _ _ _ _ _ _ _ _ _ _ R1 R2) as (? & ? & S & _); [lia|].
  assert (Nat.lcm p q = r) as E.
  { enough (~ Nat.lcm p q < r) by lia. intro. apply (least (Nat.lcm p q)); [lia | apply (period_within _ _ S); lia]. }
  rewrite E in *. destruct (run_holds _ _ _ _ _ _ _ _ R (Nat.divide_refl r) positive S); lia.
Qed.
