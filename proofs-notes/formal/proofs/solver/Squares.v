(** The primitively rooted squares of one string, given a test for the periods of its fragments.

    The first half of a square with the period q holds a multiple x of q. So it is enough to extend the period both
    ways from each multiple, which makes n / q tries for a period, and O(n log n) in all. *)
From Quartics Require Export Loops Periodicity.

Section Search.
  Context {S : Type} (n : int) (has_period : int -> int -> int -> bool) (visit : int -> int -> S -> S).
  Open Scope uint63_scope.

  (** Tries the divisors up to √q, each with its cofactor. A wrong "no" would only cost time. *)
  Definition is_power x q :=
    let repeats d := (0 <? d) && (d <? q) && (q mod d =? 0) && has_period x q d in
    any 0 (two_to (floor_log q / 2 + 1)) (fun d => (q mod d =? 0) && (repeats d || repeats (q / d))).

  Definition squares_around q x s :=
    let right := longest 0 (least q (n - x - q)) (fun r => has_period x (q + r) q) in
    let last := x + right - q in
    if (0 <? right) && (q <=? x + right) && has_period last (2 * q) q && negb (is_power x q) then
      let left := longest 0 (least last (right - 1)) (fun l => has_period (last - l) (2 * q + l) q) in
      for_each (last - left) (last + 1) (fun j => visit j q) s
    else s.

  (** Visits (j, q) for each such square at j whose period q has the class b. *)
  Definition for_each_square b :=
    for_each (two_to b) (2 * two_to b) (fun q => for_each 0 ((n - 1) / q) (fun m => squares_around q (m * q))).
End Search.

Section Completeness.
  Context {A S : Type} (s : nat -> A) (n : nat) (has_period : int -> int -> int -> bool) (limit : small n).
  Context (exact : forall x length q, 0 < q < length -> x + length <= n ->
                     has_period #x #length #q = true <-> period s x (x + length) q).

  Lemma not_a_power j q x : primitive_at s j q -> power_at s j q 2 -> j + 2 * q <= n -> j <= x < j + q ->
    is_power has_period #x #q = false.
  Proof.
    intros P square ? ?. apply not_true_is_false. intros [k [_ found]%andb_prop]%any_sound.
    assert (forall d, ((0 <? d) && (d <? #q) && (#q mod d =? 0) && has_period #x #q d)%uint63 = true -> False) as none.
    { intro d'. destruct (some_number d') as (d & -> & ?). destruct (Nat.eq_dec d 0) as [->|]; [easy|]. natural.
      pose proof (Nat.mod_upper_bound q d). natural.
      rewrite !andb_true_iff, !Nat.ltb_lt, Nat.eqb_eq, Nat.mod_divide by easy. intros [[[] D] E%exact]; try lia.
      apply (rotation_is_primitive s j q x P square) with (d := d); auto; lia. }
    apply orb_prop in found as [|]; eapply none; eassumption.
  Qed.

  Context (good goal : S -> Prop) (visit : int -> int -> S -> S) (C : Prop) (j q : nat).
  Context (target : C -> primitive_at s j q /\ power_at s j q 2 /\ j + 2 * q <= n).
  Context (visits : forall j' q', 0 < q' -> j' + 2 * q' <= n -> ensures good goal (C /\ j' = j /\ q' = q) (visit #j' #q')).

  Lemma squares_around_visits p x : 0 < p -> x + p < n ->
    ensures good goal (C /\ p = q /\ j <= x < j + q) (squares_around #n has_period visit #p #x).
  Proof.
    intros. unfold squares_around. natural.
    destruct (longest_greatest (fun r => period s x (x + (p + r)) p) 0 (Nat.min p (n - x - p))
                (fun r => has_period #x (#p + r)%uint63 #p)) as (right & -> & ? & R & far); try lia.
    { intros k ? ?. lia. }
    { intros r ?. natural. apply exact; lia. }
    { intros r r' ? ? P. apply (period_within _ _ P); lia. }
    assert (C /\ p = q /\ j <= x < j + q -> j + p <= x + right /\ period s j (x + p + right) p) as reaches.
    { intros ((_ & [_ U] & ?)%target & -> & ?).
      assert (j + q - x <= right) by (apply far; [|apply (period_within _ _ U)]; lia).
      split; [lia|]. intros k ? ?. destruct (le_lt_dec x k); [apply R | apply U]; lia. }
    clear far R. natural. destruct (Nat.ltb_spec 0 right), (Nat.leb_spec p (x + right)); cbn [andb];
      try (apply ensures_nothing; intro D; destruct (reaches D); lia).
    natural. remember (x + right - p) as last. destruct (has_period #last #(2 * p) #p) eqn:square; cbn [andb].
    2: { apply ensures_nothing. intros [? P]%reaches. apply not_true_iff_false in square.
         apply square, exact, (period_within _ _ P); lia. }
    destruct (is_power has_period #x #p) eqn:power; cbn [negb].
    { apply ensures_nothing. intros ((? & ? & ?)%target & -> & ?). now rewrite (not_a_power j) in power. }
    apply exact in square; try lia.
    destruct (longest_greatest (fun l => period s (last - l) (last + 2 * p) p) 0 (Nat.min last (right - 1))
                (fun l => has_period (#last - l) (#(2 * p) + l) #p)%uint63) as (left & -> & ? & _ & far); try lia.
    { now rewrite Nat.sub_0_r. }
    { intros l ?. natural. rewrite exact by lia. now replace (last - l + (2 * p + l)) with (last + 2 * p) by lia. }
    { intros l l' ? ? P. apply (period_within _ _ P); lia. }
    natural. apply (ensures_for_each _ _ j); try lia.
    - intro D. destruct (reaches D) as [? P]. enough (last - j <= left) by lia. apply far; [|apply (period_within _ _ P)]; lia.
    - intros j' ?. eapply ensures_weaken; [apply visits; lia | tauto].
  Qed.

  Lemma for_each_square_visits b : 2 ^ b <= n -> (C -> log2 q = b) ->
    ensures good goal C (for_each_square #n has_period visit #b).
  Proof.
    intros ? class. unfold for_each_square. pose proof (Nat.pow_nonzero 2 b). rewrite two_to_machine by lia.
    rewrite (mul_machine 2). apply (ensures_for_each _ _ q); try lia.
    { intro D. destruct (target D) as ([] & _). now apply log2_range; auto. }
    intros p ?. rewrite (sub_machine _ 1), div_machine by lia. pose proof (quotient (n - 1) p ltac:(lia)).
    pose proof (quotient (j + p - 1) p ltac:(lia)). apply (ensures_for_each _ _ ((j + p - 1) / p) _ 0); try lia.
    - intros [(_ & _ & ?)%target <-]. enough ((j + p - 1) / p + 1 <= (n - 1) / p) by lia. apply at_most_quotient; lia.
    - intros m [_ ?%at_most_quotient]; [|lia]. rewrite mul_machine.
      eapply ensures_weaken; [apply squares_around_visits; lia|]. intros [[? <-] ->]. split; [easy | lia].
  Qed.
End Completeness.
