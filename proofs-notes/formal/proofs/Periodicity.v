(** 2.1, and what follows from it about primitive strings. *)
From Quartics Require Export Counting.

Lemma into_window p a k : 0 < p -> exists d m n, d < p /\ k + m * p = a + d + n * p.
Proof.
  intro positive. exists ((k + a * p - a) mod p), a, ((k + a * p - a) / p).
  pose proof (Nat.div_mod (k + a * p - a) p). pose proof (Nat.mod_upper_bound (k + a * p - a) p). nia.
Qed.

Section Periods.
  Context {A : Type} (s : nat -> A).

  Lemma period_within i j i' j' p : period s i j p -> i <= i' -> j' <= j -> period s i' j' p.
  Proof. intros P ? ? k ? ?. apply P; lia. Qed.

  Lemma period_step i j p x y : period s i j p -> i <= x -> y < j -> y = x + p -> s x = s y.
  Proof. intros P ? ? ->. auto. Qed.

  Lemma period_multiple i j p q : period s i j p -> (p | q) -> period s i j q.
  Proof.
    intros P [n ->]. induction n as [|n IH]; intros k ? ?; [f_equal; lia|].
    rewrite (IH k) by lia. apply (period_step _ _ _ _ _ P); lia.
  Qed.

  Lemma period_congruent i j p x y m n :
    period s i j p -> i <= x < j -> i <= y < j -> x + m * p = y + n * p -> s x = s y.
  Proof.
    intros P ? ? ?. destruct (le_lt_dec n m); [|symmetry].
    - apply (period_step i j ((m - n) * p)); try nia. eapply period_multiple; eauto using Nat.divide_factor_r.
    - apply (period_step i j ((n - m) * p)); try nia. eapply period_multiple; eauto using Nat.divide_factor_r.
  Qed.

  (** What holds for one whole period holds throughout. *)
  Lemma period_spreads i j p a q :
    0 < p -> period s i j p -> i <= a -> a + p + q <= j -> period s a (a + p + q) q -> period s i j q.
  Proof.
    intros positive P ? ? Q k ? ?. destruct (into_window p a k positive) as (d & m & n & ? & ?).
    rewrite (period_congruent i j p k (a + d) m n), (period_congruent i j p (k + q) (a + d + q) m n) by (auto; lia).
    apply Q; lia.
  Qed.

  Lemma period_difference i j p d : period s i j p -> period s i j (d + p) -> i + p + (d + p) <= j -> period s i j d.
  Proof.
    intros P Q ? k ? ?. destruct (le_lt_dec (i + p) k).
    - transitivity (s (k - p)); [symmetry; apply (period_step _ _ _ _ _ P) | apply (period_step _ _ _ _ _ Q)]; lia.
    - rewrite (Q k) by lia. symmetry. apply (period_step _ _ _ _ _ P); lia.
  Qed.

  Lemma fine_wilf i j p q : period s i j p -> period s i j q -> i + p + q <= j -> period s i j (Nat.gcd p q).
  Proof.
    remember (p + q) as n eqn:E. revert p q E. induction n as [n IH] using lt_wf_ind.
    assert (forall p q, n = p + q -> p <= q -> period s i j p -> period s i j q -> i + p + q <= j ->
                        period s i j (Nat.gcd p q)) as ordered.
    { intros p q E L P Q room. destruct (Nat.eq_dec p 0) as [->|]; [exact Q|].
      rewrite <- Nat.gcd_sub_diag_r by assumption. apply (IH q); auto; try lia.
      apply (period_difference i j p); auto; [now rewrite Nat.sub_add | lia]. }
    intros p q ? ? ? ?. destruct (le_lt_dec p q); [|rewrite Nat.gcd_comm]; apply ordered; auto; lia.
  Qed.

  (** Primitivity in the form that the proofs use: only multiples of u can move the root onto itself. *)
  Definition rigid i u := forall q, period s i (i + u + q) u -> period s i (i + u + q) q -> (u | q).

  Lemma gcd_proper u q : 0 < u -> 0 < Nat.gcd u q < u \/ (u | q).
  Proof.
    intro positive. pose proof (divides_le _ _ (Nat.gcd_divide_l u q) positive).
    destruct (Nat.eq_dec (Nat.gcd u q) u) as [E|]; [right; rewrite <- E at 1; apply Nat.gcd_divide_r|].
    pose proof (Nat.gcd_eq_0_l u q). lia.
  Qed.

  Lemma primitive_rigid i u : primitive_at s i u -> rigid i u.
  Proof.
    intros [positive least] q U Q. destruct (gcd_proper u q positive) as [proper|]; auto.
    destruct (least _ proper (Nat.gcd_divide_l u q)).
    eapply period_within; [apply (fine_wilf _ _ _ _ U Q) | |]; lia.
  Qed.

  Lemma rigid_divides i u q j k :
    rigid i u -> period s i j u -> period s i k q -> i + u + q <= j -> i + u + q <= k -> (u | q).
  Proof. intros R U Q ? ?. apply R; eapply period_within; eauto. Qed.

  (** If U is a power of d letters, so is what follows it in UU. *)
  Lemma root_of_power i u d :
    period s i (i + 2 * u) u -> (d | u) -> d < u -> period s i (i + u) d -> period s i (i + u + d) d.
  Proof.
    intros U [n E] ? D k ? ?. destruct (le_lt_dec (i + u) (k + d)); [|auto].
    transitivity (s (k + d - u)); [apply (period_congruent _ _ _ _ _ 1 n D) | apply (period_step _ _ _ _ _ U)]; lia.
  Qed.

  Lemma rigid_primitive i u : power_at s i u 2 -> rigid i u -> primitive_at s i u.
  Proof.
    intros [positive U] R. split; auto. intros d ? ? D. enough (u <= d) by lia. apply divides_le; [|lia].
    apply R; [eapply period_within; eauto; lia | now apply root_of_power].
  Qed.

  (** A power of a primitive U has no other period, but for multiples, on any window that is long enough. *)
  Lemma power_rigid i j u a q :
    primitive_at s i u -> period s i j u -> i <= a -> a + u + q <= j -> period s a (a + u + q) q -> (u | q).
  Proof.
    intros P U ? ? Q. apply (rigid_divides i u q j j); auto using primitive_rigid; try lia.
    apply (period_spreads i j u a); auto. apply P.
  Qed.

  Lemma rotation_is_primitive i u x : primitive_at s i u -> power_at s i u 2 -> i <= x <= i + u -> primitive_at s x u.
  Proof.
    intros [positive least] [_ U] ?. split; [easy|]. intros d ? [n E] D. apply (least d); [easy | now exists n|].
    assert (forall k, i <= k < i + u -> exists k' m, x <= k' < x + u /\ s k = s k' /\ k' = k + m * d) as moved.
    { intros k ?. destruct (le_lt_dec x k); [exists k, 0 | exists (k + u), n]; repeat split; try apply U; lia. }
    intros k ? ?. destruct (moved k ltac:(lia)) as (a & m & ? & -> & ?), (moved (k + d) ltac:(lia)) as (b & m' & ? & -> & ?).
    apply (period_congruent _ _ _ _ _ (m' + 1) m D); lia.
  Qed.
End Periods.

Arguments period_step {A s i j p} x y.
Arguments period_within {A s i j} i' j' {p}.
Arguments rigid_divides {A s i u q j k}.

Theorem lemma_2_1_holds : lemma_2_1.
Proof. intros A s i j p q _ _. apply fine_wilf. Qed.
