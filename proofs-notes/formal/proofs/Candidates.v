(** 4.7 and 4.8: powers around a position, and the runs that hold them. *)
From Quartics Require Export MetaStrings Runs.

Section Around.
  Context {A : Type} (s : nat -> A) (n k j : nat).

  Lemma around_period u : power_around s n k j u -> period s (j - k * u) (j + 3 * u) u.
  Proof. intros (? & _ & _ & _ & U). apply (period_within _ _ U); lia. Qed.

  Lemma around_rigid u a q : power_around s n k j u ->
    j - k * u <= a -> a + u + q <= j + 3 * u -> period s a (a + u + q) q -> (u | q).
  Proof. intro around. apply power_rigid; [apply around | now apply around_period]. Qed.

  Lemma around_cube u : power_around s n k j u -> primitive_at s j u /\ power_at s j u 3.
  Proof.
    intro around. pose proof (around_period _ around) as U. pose proof around as (_ & _ & [? _] & _).
    split; [apply rigid_primitive|]; try (split; [easy|]; apply (period_within _ _ U); lia).
    intros q U' Q. destruct (gcd_proper u q) as [proper|]; auto. apply (Nat.divide_trans _ (Nat.gcd u q)); [|apply Nat.gcd_divide_r].
    apply (around_rigid _ j _ around); try lia.
    assert (Nat.gcd u q <= q \/ q = 0) as [| ->] by (destruct q; [auto | left; apply divides_le; [apply Nat.gcd_divide_r | lia]]);
      [|rewrite Nat.gcd_0_r in proper; lia].
    apply (period_within _ _ (fine_wilf _ _ _ _ _ U' Q (le_n _))); lia.
  Qed.

  Lemma around_of_run start stop u : run s n start stop u -> active k start stop u j -> power_around s n k j u.
  Proof.
    intros R []. pose proof R as (? & ? & P & _). do 2 (split; [lia|]).
    split; [apply (run_primitive _ _ _ _ _ _ R); lia|]. split; [easy|]. apply (period_within _ _ P); lia.
  Qed.

  (** A stretch with the period w around j lies in an active run whose period divides w. *)
  Lemma run_around w : comparable_letters A -> 0 < w -> k * w <= j -> j + 3 * w <= n -> period s (j - k * w) (j + 3 * w) w ->
    exists start stop u, run s n start stop u /\ active k start stop u j /\ (u | w) /\ period s (j - k * w) (j + 3 * w) u.
  Proof.
    intros compare positive ? ? W. destruct (in_a_run s n compare (j - k * w) (j + 3 * w) w) as (start & stop & u & R & ? & ? & D); auto; try lia.
    exists start, stop, u. pose proof (divides_le _ _ D positive) as L. pose proof (Nat.mul_le_mono_l _ _ k L).
    split; [easy|]. split; [split; lia|]. split; [easy|]. destruct R as (_ & _ & U & _). apply (period_within _ _ U); lia.
  Qed.
End Around.

Theorem lemma_4_8_holds : lemma_4_8.
Proof.
  intros A s n k j u compare. split; [|intros (start & stop & ? & ?); eauto using around_of_run].
  intro around. pose proof around as (? & ? & [? _] & _).
  destruct (run_around s n k j u) as (start & stop & p & R & ? & D & P); auto; [eapply around_period; eauto|].
  exists start, stop. enough (u = p) as -> by easy. apply Nat.divide_antisym; [|easy]. apply divides_le in D; [|easy].
  apply (around_rigid _ _ _ _ _ j _ around); try apply (period_within _ _ P); lia.
Qed.

Theorem lemma_4_8_apart_holds : lemma_4_8_apart.
Proof.
  intros A s n k j j' start stop p start' stop' p' R R' class [] [] ?. pose proof R as (? & _). pose proof R' as (positive & _).
  apply log2_range in class; [|easy]. pose proof (log2_range _ _ positive eq_refl). apply (runs_overlap s n); auto. lia.
Qed.

Lemma odd_multiples a b x y : (2 * x + 1) * 2 ^ a = (2 * y + 1) * 2 ^ b -> a = b.
Proof. revert b. induction a as [|a IH]; intros [|b]; rewrite ?Nat.pow_succ_r', ?Nat.pow_0_r; try lia. intro. f_equal. apply IH. lia. Qed.

(** In half-positions, the second period of a run of the class b holds an odd multiple of 2^b, and no other run has that one. *)
Theorem lemma_4_8_few_holds : lemma_4_8_few.
Proof.
  intros A s n.
  apply (at_most_inject eq eq (fun '(start, stop, p) t => 2 * (start + p) <= t < 2 * (start + 2 * p) /\
                                 exists x, t = (2 * x + 1) * 2 ^ log2 p) _ _ _ (at_most_below (2 * n))).
  - intros [[start stop] p] [(positive & ? & _) ?]. pose proof (log2_range _ _ positive eq_refl).
    set (u := 2 ^ log2 p) in *. pose proof (quotient (2 * (start + p) + u - 1) (2 * u) ltac:(lia)).
    exists ((2 * ((2 * (start + p) + u - 1) / (2 * u)) + 1) * u). split; [split; [lia | eauto] | lia].
  - intros [[start stop] p] [[start' stop'] p'] t ? [R ?] [R' ?] [? [x ->]] [? [y ->]] E. pose proof (odd_multiples _ _ _ _ E) as class.
    pose proof R as (? & _). pose proof R' as (positive & _).
    apply log2_range in class; [|easy]. pose proof (log2_range _ _ positive eq_refl). apply (runs_overlap s n); auto. lia.
Qed.

Section Forest.
  Context {A : Type} (G : grid A) (i j : nat).

  Lemma one_candidate b b' h h' : candidate G i j b h -> candidate G i j b' h' -> log2 h = log2 h' -> h = h'.
  Proof. intros [_ U%around_cube] [_ U'%around_cube]. exact (one_cube_in_a_class G i j b b' h h' U U'). Qed.

  (** The period that the fifth power of h has at a level is the ancestor there. *)
  Lemma ancestor_by_period level h u : candidate G i j level u -> u <= h ->
    period (V G level j) i (i + 3 * h) u -> ancestor G i j (log2 h) level (log2 u).
  Proof.
    intros own ? U. split; [now apply Nat.log2_le_mono|]. split; [eauto|]. intros v [_ around] below.
    pose proof own as (_ & _ & _ & [? _] & _). apply Nat.log2_le_mono, le_by_contradiction. intro.
    assert (v < 2 * h) by (apply Nat.log2_lt_cancel; rewrite Nat.log2_double; lia).
    enough (v <= u) by lia. apply divides_le; [|easy]. apply (around_rigid _ _ _ _ _ i _ around); try apply (period_within _ _ U); lia.
  Qed.

  Lemma one_ancestor top level a a' : ancestor G i j top level a -> ancestor G i j top level a' -> a = a'.
  Proof. intros (? & (h & C & <-) & most) (? & (h' & C' & <-) & most'). apply Nat.le_antisymm; auto. Qed.

  Lemma period_at_lower_level top level h : comparable_letters A -> candidate G i j top h -> level <= top ->
    exists u, candidate G i j level u /\ 0 < u <= h /\ period (V G level j) i (i + 3 * h) u.
  Proof.
    intros compare%comparable_lists [? around] L. pose proof around as (? & ? & [? _] & _).
    destruct (run_around (V G level j) (height G) 2 i h) as (start & stop & u & R & ? & D%divides_le & U); auto.
    { apply (period_of_lower_level _ _ top); eauto using around_period. }
    exists u. pose proof (Nat.pow_le_mono_r 2 _ _ ltac:(easy) L).
    split; [split; [lia | eauto using around_of_run]|]. split; [split; [apply R | easy]|]. apply (period_within _ _ U); lia.
  Qed.
End Forest.

Theorem lemma_4_7_holds : lemma_4_7.
Proof.
  intros A G i j b b' h h' low high class. pose proof (one_candidate _ _ _ _ _ _ _ low high class) as <-. split; [easy|].
  intros level [above below]. destruct low as (_ & ? & ? & [? least] & _), high as (? & _ & _ & _ & _ & U).
  pose proof (Nat.pow_le_mono_r 2 _ _ ltac:(easy) below). repeat split; try lia.
  - intros d ? ? D%(period_of_lower_level _ b); [now apply (least d) | easy].
  - now apply (period_of_lower_level _ _ b').
Qed.

Theorem lemma_4_7_few_holds : lemma_4_7_few.
Proof.
  intros A G i j. apply (at_most_numbered eq log2).
  - intros h (b & _ & ? & ? & _). enough (log2 h <= log2 (height G / 5)) by lia. apply Nat.log2_le_mono, at_most_quotient; lia.
  - intros h h' [b C] [b' C']. exact (one_candidate _ _ _ _ _ _ _ C C').
Qed.

Theorem lemma_4_7_parent_holds : lemma_4_7_parent.
Proof.
  intros A G j b start stop p compare%comparable_lists (positive & room & P%(period_of_lower_level _ b) & _); [|lia].
  destruct (in_a_run _ _ compare _ _ _ positive room P) as (x & y & q & R & ? & ? & D). pose proof (divides_le _ _ D positive).
  exists (x, y, q). split; [do 4 (split; [easy|]); unfold active; lia|].
  intros [[x' y'] q'] (R' & ? & ? & ?%divides_le & _); [|easy]. apply (runs_overlap _ _ _ _ _ _ _ _ R R'). lia.
Qed.

Theorem lemma_4_7_path_holds : lemma_4_7_path.
Proof.
  intros A G i j b b' start stop start' stop' p (? & ? & P & _) R L [] []. apply (period_of_lower_level _ b') in P; [|easy].
  apply (run_holds _ _ _ _ _ _ _ p R (Nat.divide_refl p)); auto; lia.
Qed.

Theorem thick_intersections_stop_holds : thick_intersections_stop.
Proof.
  intros A G i j h top level lower a compare C [] first.
  destruct (period_at_lower_level G i j top level h) as (u & Cu & ? & U); auto.
  destruct (period_at_lower_level G i j top lower h) as (v & Cv & ? & W); auto; [lia|].
  rewrite (one_ancestor _ _ _ _ _ _ _ first (ancestor_by_period _ _ _ _ h _ Cu ltac:(lia) U)).
  assert (v <= u).
  { apply le_by_contradiction. intro. enough (v <= u) by lia. apply divides_le; [|lia].
    apply (period_of_lower_level _ lower) in U; [|easy].
    apply (around_rigid _ _ _ _ _ i _ (proj2 Cv)); try apply (period_within _ _ U); lia. }
  assert (ancestor G i j (log2 h) lower (log2 v)) as of_h by (apply ancestor_by_period; auto; lia).
  assert (ancestor G i j (log2 u) lower (log2 v)) as of_u by (apply ancestor_by_period; auto; apply (period_within _ _ W); lia).
  intro a'. split; intro other; [now rewrite (one_ancestor _ _ _ _ _ _ _ other of_h) | now rewrite (one_ancestor _ _ _ _ _ _ _ other of_u)].
Qed.

Theorem thick_intersections_table_holds : thick_intersections_table.
Proof.
  assert (forall f a, (forall x y, x <= y -> f x <= f y) -> bits_below f (a + f a) = a) as count.
  { intros f a rising. unfold bits_below.
    enough (forall n, length (filter (fun x => x + f x <? a + f a) (seq 0 n)) = min n a) as -> by lia.
    induction n as [|n IH]; [easy|]. rewrite seq_S, filter_app, app_length, IH. cbn [filter plus].
    pose proof (rising n a). pose proof (rising a n). destruct (Nat.ltb_spec (n + f n) (a + f a)); cbn [length]; lia. }
  intros f f' a b d rising E E'. pose proof (count f a ltac:(intros; now apply rising)) as below.
  pose proof (count f' b ltac:(intros; now apply rising)) as below'. rewrite E in below. rewrite E' in below'. lia.
Qed.
