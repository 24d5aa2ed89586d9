(** The lower bound. Take p = 3^a and q = 3^(L−1−a). Each aligned block of (3p − 1) × (3q − 1) cells of the ruler has
    four marks, p rows and q columns apart, which bear its number. A window of 2pk × 2qk bits that holds all four is a
    quartic. Its shape gives a, its mark gives the block, and the place of the mark gives the window. *)
From Quartics Require Export Tilings.

Lemma at_least_numbered {T} (e : T -> T -> Prop) (P : T -> Prop) f n :
  (forall x, x < n -> P (f x)) -> (forall x y, x < n -> y < n -> e (f x) (f y) -> x = y) -> at_least e n P.
Proof.
  intros each tells. exists (map f (seq 0 n)). rewrite map_length, seq_length, Forall_map, Forall_forall.
  split; [|split; [intros x ?%in_seq; apply each; lia | easy]]. clear each.
  induction n as [|n IH]; [constructor|]. rewrite seq_S, map_app. apply distinct_app; [auto | repeat constructor|].
  intros ? ? (x & <- & ?%in_seq)%in_map_iff [<-|[]] ?%tells; lia.
Qed.

Lemma at_least_union {T} (e : T -> T -> Prop) (P Q R : T -> Prop) n m : at_least e n P -> at_least e m Q ->
  (forall x y, P x -> Q y -> ~ e x y) -> (forall x, P x \/ Q x -> R x) -> at_least e (n + m) R.
Proof.
  intros (l & ? & Pl & ?) (l' & ? & Ql & ?) apart both. rewrite Forall_forall in Pl, Ql. exists (l ++ l').
  rewrite app_length, Forall_forall. split; [apply distinct_app; auto|]. split; [intros x []%in_app_or; auto | lia].
Qed.

Lemma power_of_3 a : 0 < 3 ^ a.
Proof. pose proof (Nat.pow_nonzero 3 a). lia. Qed.

Lemma bits_suffice L : 3 <= bits L <= max 3 L /\ 3 ^ (L - 1) <= 2 ^ (bits L * bits L - 1).
Proof.
  induction L as [|L [? IH]]; [simpl; lia|]. cbn [bits]. replace (S L - 1) with L by lia.
  destruct (Nat.leb_spec (3 ^ L) (2 ^ (bits L * bits L - 1))) as [|short]; [lia|].
  assert (3 <= L) by (destruct L as [|[|[|]]]; [apply Nat.ltb_lt in short; easy.. | lia]). split; [lia|].
  transitivity (2 ^ (2 + (bits L * bits L - 1))); [|apply Nat.pow_le_mono_r; nia].
  replace L with (1 + (L - 1)) at 1 by lia. rewrite !Nat.pow_add_r. simpl. lia.
Qed.

(** * The marks of one block *)

Definition is_marked p u := (u =? p) || (u =? 2 * p).

Lemma tick_in_block p block u : 0 < u < 3 * p -> tick p (block * (3 * p) + u) = is_marked p u.
Proof.
  intro. unfold tick, is_marked. rewrite (mod_shift _ u p 0 (block * 3)), (mod_shift _ u (3 * p) 0 block), (Nat.mod_small u (3 * p)) by lia.
  apply eq_true_iff_eq. rewrite andb_true_iff, orb_true_iff, negb_true_iff, Nat.eqb_neq, !Nat.eqb_eq, Nat.mod_divide by lia.
  split; [intros [[[|[|[|k]]] ?] _]; lia | intros [|]; (split; [|lia]); [exists 1 | exists 2]; lia].
Qed.

Lemma no_higher_tick a block u a' : 0 < u < 3 * 3 ^ a -> tick (3 ^ a') (block * (3 * 3 ^ a) + u) = true -> a' <= a.
Proof.
  intros ? [D%Nat.eqb_eq _]%andb_prop. rewrite Nat.mod_divide in D by now apply Nat.pow_nonzero. apply le_by_contradiction. intro.
  enough (3 * 3 ^ a <= u) by lia. apply divides_le; [|easy]. apply (Nat.divide_add_cancel_r _ (block * (3 * 3 ^ a))); [apply Nat.divide_factor_r|].
  eapply Nat.divide_trans; [|exact D]. exists (3 ^ (a' - S a)). rewrite <- Nat.pow_succ_r', <- Nat.pow_add_r. f_equal. lia.
Qed.

Lemma ruler_in_block a b I J u v : 0 < u < 3 * 3 ^ a -> 0 < v < 3 * 3 ^ b ->
  ruler (a + b + 1) (I * (3 * 3 ^ a) + u) (J * (3 * 3 ^ b) + v) =
  if is_marked (3 ^ a) u && is_marked (3 ^ b) v then 1 + 2 * (I * 3 ^ a + J) else 0.
Proof.
  intros row col. unfold ruler. rewrite <- (tick_in_block _ I u), <- (tick_in_block _ J v) by assumption.
  destruct find as [a'|] eqn:found.
  - apply find_some in found as [?%in_seq both]. pose proof both as [?%no_higher_tick ?%no_higher_tick]%andb_prop; try assumption.
    assert (a' = a) as -> by lia. replace (a + b + 1 - 1 - a) with b in * by lia. rewrite both.
    now rewrite !Nat.div_add_l, !Nat.div_small, !Nat.add_0_r by lia.
  - apply (find_none _ _) with (x := a) in found; [|apply in_seq; lia].
    replace (a + b + 1 - 1 - a) with b in found by lia. now rewrite found.
Qed.

(** * Windows *)

Definition within k d r := (d <=? r) && (r <? d + k).

(** A quarter of a window: zeros, and the mark m at (d, e). *)
Definition quarter k p q m d e :=
  Grid (p * k) (q * k) (fun r c => within k d r && within k e c && Nat.testbit m ((r - d) * k + (c - e))).

Lemma along_window k p block skip d r : 0 < k -> skip + d + k = p * k -> r < 2 * (p * k) ->
  let x := block * (3 * p) * k + skip + r in
  exists u, x / k + 1 = block * (3 * p) + u /\ 0 < u < 3 * p /\ is_marked p u = within k d (r mod (p * k)) /\
            (is_marked p u = true -> x mod k = r mod (p * k) - d).
Proof.
  intros positive ? ? x. pose proof (Nat.div_mod (skip + r) k ltac:(lia)) as E. pose proof (Nat.mod_upper_bound (skip + r) k ltac:(lia)) as L.
  generalize dependent ((skip + r) / k). generalize dependent ((skip + r) mod k). intros z L t E. exists (t + 1).
  rewrite <- (Nat.div_unique x k (block * (3 * p) + t) z), <- (Nat.mod_unique x k (block * (3 * p) + t) z) by (unfold x; lia).
  split; [lia|]. split; [clear x; nia|].
  assert (forall n, t + 1 = n <-> skip + r + k = n * k + z) as exactly by (intro; clear - E positive; nia).
  assert (forall n, n * k <= skip + r + k < n * k + k -> t + 1 = n) as inside by (intro; clear - E L; nia).
  assert (r mod (p * k) = r /\ r < p * k \/ r mod (p * k) + p * k = r /\ p * k <= r) as wraps.
  { destruct (le_lt_dec (p * k) r); [right; rewrite <- (Nat.mod_unique r _ 1 (r - p * k)) | left; rewrite Nat.mod_small]; lia. }
  pose proof (exactly p). pose proof (exactly (2 * p)). pose proof (inside p). pose proof (inside (2 * p)). unfold is_marked, within.
  split; [apply eq_true_iff_eq; rewrite andb_true_iff, Nat.leb_le, Nat.ltb_lt|]; rewrite orb_true_iff, !Nat.eqb_eq; lia.
Qed.

Lemma window_occurs a b n d e : let L := a + b + 1 in let k := bits L in let p := 3 ^ a in let q := 3 ^ b in
  n < p * q -> d + k <= p * k -> e + k <= q * k -> quartic_of (binary_ruler L) (power (quarter k p q (1 + 2 * n) d e) 2 2).
Proof.
  intros L k p q ? ? ?. assert (0 < k) by (destruct (bits_suffice L); unfold k; lia).
  split; [eexists; split; [|split; [|apply same_refl]]; simpl; lia|].
  assert (0 < p) by apply power_of_3. assert (0 < q) by apply power_of_3.
  assert (3 ^ L = 3 * p * q) as side by (unfold L, p, q; rewrite !Nat.pow_add_r; simpl; lia).
  assert (exists I J, n = I * p + J /\ I + 1 <= q /\ J + 1 <= p) as (I & J & -> & LI & LJ).
  { pose proof (quotient n p ltac:(lia)). exists (n / p), (n - n / p * p). nia. }
  exists (I * (3 * p) * k + (p * k - k - d)), (J * (3 * q) * k + (q * k - k - e)). apply occurs_tiled.
  unfold tiled, tiling. cbn [binary_ruler quarter height width cell]. fold k. rewrite side, Nat.mul_sub_distr_l.
  apply (Nat.mul_le_mono_r _ _ (3 * p * k)) in LI. apply (Nat.mul_le_mono_r _ _ (3 * q * k)) in LJ. do 2 (split; [lia|]). clear side LI LJ. intros r c ? ?.
  destruct (along_window k p I (p * k - k - d) d r) as (u & -> & ? & <- & row); try lia.
  destruct (along_window k q J (q * k - k - e) e c) as (v & -> & ? & <- & col); try lia.
  unfold L, p, q in *. rewrite ruler_in_block by assumption.
  destruct (is_marked _ u), (is_marked _ v); try apply Nat.bits_0. now rewrite row, col.
Qed.

Lemma quarters_differ k p q n d e n' d' e' : 0 < k -> n < 2 ^ (k * k - 1) -> n' < 2 ^ (k * k - 1) ->
  d + k <= p * k -> e + k <= q * k -> d' + k <= p * k -> e' + k <= q * k ->
  same (power (quarter k p q (1 + 2 * n) d e) 2 2) (power (quarter k p q (1 + 2 * n') d' e') 2 2) -> n = n' /\ d = d' /\ e = e'.
Proof.
  intros positive short short' ? ? ? ? (_ & _ & E). cbn [power quarter height width cell] in E.
  assert (forall d r, within k d r = true <-> d <= r < d + k) as within_iff
    by (intros; unfold within; now rewrite andb_true_iff, Nat.leb_le, Nat.ltb_lt).
  assert (forall n, Nat.testbit (1 + 2 * n) 0 = true) as odd by (intro; rewrite Nat.add_comm; apply Nat.testbit_odd_0).
  assert (d' <= d /\ e' <= e) as [].
  { specialize (E d e ltac:(lia) ltac:(lia)). rewrite !Nat.mod_small, !Nat.sub_diag, odd, !(proj2 (within_iff _ _)) in E by lia.
    symmetry in E. apply andb_prop in E as [[?%within_iff ?%within_iff]%andb_prop _]. lia. }
  assert (d <= d' /\ e <= e') as [].
  { specialize (E d' e' ltac:(lia) ltac:(lia)).
    rewrite !Nat.mod_small, !Nat.sub_diag, odd, (proj2 (within_iff d' d')), (proj2 (within_iff e' e')) in E by lia.
    apply andb_prop in E as [[?%within_iff ?%within_iff]%andb_prop _]. lia. }
  assert (d' = d /\ e' = e) as [-> ->] by lia. enough (1 + 2 * n = 1 + 2 * n') by lia.
  assert (2 ^ (k * k) = 2 * 2 ^ (k * k - 1)) by (rewrite <- Nat.pow_succ_r'; f_equal; nia).
  apply Nat.bits_inj. intro x. destruct (le_lt_dec (k * k) x).
  - rewrite <- (Nat.mod_small (1 + 2 * n) (2 ^ (k * k))), <- (Nat.mod_small (1 + 2 * n') (2 ^ (k * k))) by lia.
    now rewrite !Nat.mod_pow2_bits_high.
  - assert (exists r c, x = r * k + c /\ r < k /\ c < k) as (r & c & -> & ? & ?).
    { pose proof (quotient x k positive) as Q. exists (x / k), (x - x / k * k). clear - Q l. nia. }
    specialize (E (d + r) (e + c) ltac:(lia) ltac:(lia)).
    now rewrite !Nat.mod_small, (Nat.add_comm d), (Nat.add_comm e), !Nat.add_sub, !(proj2 (within_iff _ _)) in E by lia.
Qed.

(** * Counting them *)

Definition windows k p q := p * q * ((p * k - k + 1) * (q * k - k + 1)).

Fixpoint all_windows k L shapes :=
  match shapes with 0 => 0 | S a => all_windows k L a + windows k (3 ^ a) (3 ^ (L - 1 - a)) end.

Lemma windows_of_a_shape a b : let L := a + b + 1 in
  at_least same (windows (bits L) (3 ^ a) (3 ^ b)) (fun Q => quartic_of (binary_ruler L) Q /\ height Q = 2 * (3 ^ a * bits L)).
Proof.
  intro L. destruct (bits_suffice L) as [[? _] numbers]. replace (L - 1) with (a + b) in numbers by lia. rewrite Nat.pow_add_r in numbers.
  pose proof (window_occurs a b) as occurs. cbv zeta in occurs. fold L in occurs. pose proof (power_of_3 a). pose proof (power_of_3 b).
  unfold windows. generalize dependent (bits L). generalize dependent (3 ^ a). generalize dependent (3 ^ b). intros q ? p ? k ? ? occurs.
  assert (k <= p * k /\ k <= q * k) as [] by nia. remember (p * k - k + 1) as D. remember (q * k - k + 1) as E.
  assert (forall x, x < p * q * (D * E) -> x / E / D < p * q /\ (x / E) mod D < D /\ x mod E < E) as digits.
  { intros x ?. split; [do 2 (apply Nat.div_lt_upper_bound; [lia|]); clear HeqD HeqE; lia|]. split; apply Nat.mod_upper_bound; lia. }
  apply (at_least_numbered _ _ (fun x => power (quarter k p q (1 + 2 * (x / E / D)) ((x / E) mod D) (x mod E)) 2 2)).
  - intros x ?%digits. split; [apply occurs; lia | easy].
  - intros x y ?%digits ?%digits (En & Ed & Ee)%quarters_differ; try lia.
    rewrite (Nat.div_mod x E), (Nat.div_mod y E), (Nat.div_mod (x / E) D), (Nat.div_mod (y / E) D) by lia. congruence.
Qed.

Lemma windows_of_all_shapes L shapes : shapes <= L ->
  at_least same (all_windows (bits L) L shapes) (fun Q => quartic_of (binary_ruler L) Q /\ height Q < 2 * (3 ^ shapes * bits L)).
Proof.
  induction shapes as [|a IH]; intro; [exists []; repeat constructor|].
  pose proof (windows_of_a_shape a (L - 1 - a)) as shape. cbv zeta in shape. replace (a + (L - 1 - a) + 1) with L in shape by lia.
  apply (at_least_union _ _ _ _ _ _ (IH ltac:(lia)) shape); [intros x y [_ ?] [_ ?] [? _]; lia|].
  pose proof (power_of_3 a). destruct (bits_suffice L) as [[? _] _]. rewrite Nat.pow_succ_r'. intros Q [[]|[]]; (split; [easy | nia]).
Qed.

(** Each shape but the first and the last has 4/81 of a quartic for each cell. *)
Lemma many_windows k L shapes : shapes < L -> 4 * (shapes - 1) * (k * 3 ^ L * (k * 3 ^ L)) <= 81 * all_windows k L shapes.
Proof.
  induction shapes as [|[|a] IH]; intro; [simpl; lia.. |]. specialize (IH ltac:(lia)).
  change (all_windows k L (S (S a))) with (all_windows k L (S a) + windows k (3 ^ S a) (3 ^ (L - 1 - S a))).
  replace (S (S a) - 1) with (S a - 1 + 1) by lia.
  enough (4 * (k * 3 ^ L * (k * 3 ^ L)) <= 81 * windows k (3 ^ S a) (3 ^ (L - 1 - S a))) by lia. clear IH.
  assert (exists b, L = S (S a + S b)) as [b ->] by (exists (L - a - 3); lia). replace (S (S a + S b) - 1 - S a) with (S b) by lia.
  rewrite Nat.pow_succ_r', Nat.pow_add_r, !Nat.pow_succ_r'. pose proof (power_of_3 a). pose proof (power_of_3 b).
  generalize dependent (3 ^ a). generalize dependent (3 ^ b). intros q ? p ?. unfold windows.
  enough (3 * p * (3 * q) * (2 * p * k * (2 * q * k)) <= 3 * p * (3 * q) * ((3 * p * k - k + 1) * (3 * q * k - k + 1))) by lia.
  apply Nat.mul_le_mono_l, Nat.mul_le_mono; nia.
Qed.

Theorem lower_bound_holds : lower_bound.
Proof.
  intros L G. destruct (bits_suffice L) as [? _]. pose proof (Nat.pow_gt_lin_r 3 L ltac:(lia)).
  split; [simpl; nia|]. split; [easy|]. exists (all_windows (bits L) L L). split.
  { destruct (windows_of_all_shapes L L (le_n _)) as (l & ? & F & ?). exists l. repeat split; auto. revert F. apply Forall_impl. tauto. }
  destruct (le_lt_dec 5 L) as [large|]; [|do 5 (destruct L as [|L]; [apply leb_complete; vm_compute; reflexivity|]); lia].
  assert (height G <= bits L * 3 ^ L) as side by (apply Nat.mul_le_mono_l; lia).
  assert (log2 (height G) <= 2 * L) as logarithm.
  { assert (L * 3 ^ L < 2 * 4 ^ L) as slower.
    { clear - large. induction large as [|L ? IH]; [apply Nat.ltb_lt; reflexivity | rewrite !Nat.pow_succ_r'; nia]. }
    apply Nat.lt_succ_r, Nat.log2_lt_pow2; [simpl; nia|]. rewrite Nat.pow_succ_r', Nat.pow_mul_r. change (2 ^ 2) with 4. nia. }
  pose proof (many_windows (bits L) L (L - 1) ltac:(lia)) as many.
  assert (all_windows (bits L) L (L - 1) <= all_windows (bits L) L L) as fewer by (replace L with (S (L - 1)) at 6 by lia; simpl; lia).
  pose proof (Nat.mul_le_mono _ _ _ _ (Nat.mul_le_mono _ _ _ _ side side) logarithm) as most.
  change (cells G) with (height G * height G). generalize dependent (bits L * 3 ^ L * (bits L * 3 ^ L)). intros X many most.
  replace (L - 1 - 1) with (L - 5 + 3) in many by lia. replace (2 * L) with (2 * (L - 5) + 10) in most by lia.
  clear - many most fewer. generalize dependent (L - 5). nia.
Qed.
