(** What keeps the answers of 4.1 and the tree of 4.2 small. *)
From Quartics Require Export Runs ThreeSquares.

Theorem theorem_4_1_progression_holds : theorem_4_1_progression.
Proof.
  intros A U s m n p i d (positive & P & least) [? first] [? second] ?.
  assert (period U 0 m d) as D by (intros k _ ?; rewrite <- second, <- first by lia; f_equal; lia).
  assert (p | d) as [e E].
  { destruct (Nat.eq_dec d 0) as [->|]; [apply Nat.divide_0_r|]. destruct (gcd_proper p d positive) as [proper|]; [|easy].
    assert (p <= d) by (apply le_by_contradiction; intro; apply (least d); [lia | easy]).
    destruct (least _ proper). apply fine_wilf; auto; lia. }
  split; [now exists e|]. intros k ?. split; [lia|]. intros x ?. destruct (le_lt_dec d (k * p + x)).
  - replace (i + k * p + x) with (i + d + (k * p + x - d)) by lia. rewrite second by lia.
    apply (period_congruent _ _ _ _ _ _ e k P); lia.
  - rewrite <- Nat.add_assoc, first by lia. apply (period_congruent _ _ _ _ _ _ 0 k P); lia.
Qed.

Theorem theorem_4_1_few_holds : theorem_4_1_few.
Proof.
  intros A U s m n p least. apply (at_most_numbered eq (fun i => i / (m / 2 + 1))).
  - intros i [[? _] _]. apply le_n_S, Nat.div_le_mono; lia.
  - assert (forall i i', found_at U m s n i -> found_at U m s n i' -> i / (m / 2 + 1) = i' / (m / 2 + 1) -> i < i' ->
                         p <= i' /\ found_at U m s n (i' - p)) as continues.
    { intros i i' F F' E ?. pose proof (quotient i (m / 2 + 1) ltac:(lia)) as near. rewrite E in near.
      pose proof (quotient i' (m / 2 + 1) ltac:(lia)). pose proof (quotient m 2 ltac:(lia)).
      replace i' with (i + (i' - i)) in F' by lia.
      destruct (theorem_4_1_progression_holds A U s m n p i (i' - i) least F F') as [[[|k] ?] between]; try lia.
      split; [lia|]. replace (i' - p) with (i + k * p) by lia. apply between. lia. }
    intros i i' [F starts] [F' starts'] E. destruct (Nat.lt_total i i') as [|[|]]; [destruct starts' | | destruct starts]; eauto.
Qed.

Theorem theorem_4_1_extension_holds : theorem_4_1_extension.
Proof.
  intros A s n i j p compare (positive & P & least) room.
  destruct (in_a_run s n compare i j p positive room P) as (start & stop & q & R & ? & ? & D%divides_le); [|easy].
  pose proof R as (? & _ & Q & _).
  assert (q = p) as -> by (enough (~ q < p) by lia; intro; apply (least q); [lia | apply (period_within _ _ Q); lia]).
  exists (start, stop). split; [easy|]. intros [start' stop'] (R' & ? & ?).
  now injection (runs_overlap _ _ _ _ _ _ _ _ R R' ltac:(lia)) as -> ->.
Qed.

Section Squares.
  Context {A : Type} (s : nat -> A) (n : nat).

  Definition again i u i' := i' + 2 * u <= n /\ forall k, k < 2 * u -> s (i + k) = s (i' + k).
  Definition last_square i u := i + 2 * u <= n /\ power_at s i u 2 /\ forall i', i < i' -> ~ again i u i'.

  (** Fraenkel and Simpson: the shortest of three squares at one position occurs again. *)
  Lemma two_last_squares i : at_most eq 2 (last_square i).
  Proof.
    apply at_most_two. intros u v w (_ & [? U] & last) (_ & [? V] & _) (? & [? W] & _) order.
    assert (forall d, 0 < d -> i + d + 2 * u <= n -> ~ period s i (i + d + 2 * u) d) as stays.
    { intros d ? ? D. apply (last (i + d)); [lia|]. split; [lia|]. intros k ?. apply (period_step _ _ D); lia. }
    destruct (le_lt_dec (2 * u) w); [apply (stays w), (period_within _ _ W); lia|].
    apply (least_such (fun x => 0 < x /\ period s i (i + 2 * u) x) u); [easy|]. intros (x & [? X] & least).
    assert (x <= u) by (apply le_by_contradiction; intro; apply (least u); [lia | easy]).
    assert (rigid s i x) as R.
    { apply primitive_rigid. split; [easy|]. intros d ? D Q. apply (least d); [lia|]. split; [lia|].
      apply (period_spreads s _ _ x i); auto; try lia. apply root_of_power; auto; try lia. apply (period_within _ _ X); lia. }
    assert (x + v <= w) by (apply (three_squares s i); try (easy || lia); split; [easy | apply (period_within _ _ X); lia]).
    assert (x <= v - u).
    { apply divides_le; [|lia]. apply Nat.divide_sub_r; [apply (rigid_divides R X V) | apply (rigid_divides R X U)]; lia. }
    apply (stays x); try lia. apply (period_within (i := i) (j := i + 2 * v)); try lia.
    apply (period_spreads s _ _ v i); auto; try lia. apply (period_within _ _ X); lia.
  Qed.

  Lemma has_last_square i u : i + 2 * u <= n -> power_at s i u 2 -> ~ ~ exists i', again i u i' /\ last_square i' u.
  Proof.
    intros ? [? U] none. apply (least_such (fun d => d <= n /\ again i u (n - d)) (n - i)).
    { split; [lia|]. now replace (n - (n - i)) with i by lia. }
    intros (d & (? & ? & E) & last). apply none. exists (n - d). split; [easy|]. split; [easy|]. split.
    - split; [easy|]. intros k ? ?. replace k with (n - d + (k - (n - d))) by lia. rewrite <- Nat.add_assoc, <- !E by lia.
      apply (period_step _ _ U); lia.
    - intros i' ? [? F]. apply (last (n - i')); [lia|]. replace (n - (n - i')) with i' by lia. repeat split; try lia.
      intros k ?. now rewrite E, F.
  Qed.
End Squares.

Theorem lemma_4_2_marks_holds : lemma_4_2_marks.
Proof.
  intros A s n. apply (at_most_not_not _ _ _ (fun '(i, u) => exists i', again s n i u i' /\ last_square s n i' u)).
  2: { intros [i u] []. now apply has_last_square. }
  apply (at_most_inject _ eq (fun '(i, u) '(i', u') => u = u' /\ again s n i u i') _ _
           (fun place => exists i, i < n /\ fst place = i /\ last_square s n i (snd place))).
  - rewrite Nat.mul_comm. apply (at_most_product eq _ (fun i place => fst place = i /\ last_square s n i (snd place)) _ _ (at_most_below n)).
    intros i _. apply (at_most_inject eq eq (fun place u => snd place = u) _ _ _ (two_last_squares s n i)); [firstorder eauto|].
    intros [] []; simpl; intuition congruence.
  - intros [i u] (i' & ? & L). exists (i', u). split; [easy|]. exists i'. split; [|easy]. destruct L as (? & [] & _). lia.
  - intros [i u] [i' u'] [x v] ? _ _ [-> [_ E]] later <-. destruct later as [-> [_ F]]. split; [easy|]. intros k ?. now rewrite E, F.
Qed.

Theorem lemma_4_2_nearest_holds : lemma_4_2_nearest.
Proof.
  intros A s i u k P U L%log2_range; [|destruct U; lia]. rewrite Nat.pow_add_r. apply at_most_one.
  intros v w (_ & V & ? & ?) (_ & W & ? & ?).
  pose proof (three_squares s i u v w (primitive_rigid _ _ _ P) U V W).
  pose proof (three_squares s i u w v (primitive_rigid _ _ _ P) U W V). simpl in *. lia.
Qed.
