(** 4.5 and thin-widths. *)
From Quartics Require Export MetaStrings ThinHeights.

Lemma greatest_or_none (P : nat -> Prop) n : (forall k, P k \/ ~ P k) ->
  (exists m, P m /\ forall k, k < n -> P k -> k <= m) \/ forall k, k < n -> ~ P k.
Proof.
  intro decide. induction n as [|n IH]; [right; lia|]. destruct (decide n); [left; exists n; split; [easy | lia]|].
  destruct IH as [(m & ? & greatest)|none]; [left; exists m; split; [easy|] | right]; intros k [| ->]%le_S_n%Nat.le_lteq; auto; easy.
Qed.

Section Sets.
  Context {A : Type} (G : grid A) (i j : nat).

  Definition under p := exists z, longest_squares G i j z /\ dominates z p.

  Lemma square_at_lower_level a a' u : square_in_strip G i j a u -> a' <= a -> square_in_strip G i j a' u.
  Proof.
    intros (? & ? & ? & U) ?%(Nat.pow_le_mono_r 2); [|easy]. repeat split; try lia.
    apply (period_of_thinner_strip _ _ _ _ _ _ _ _ U); lia.
  Qed.

  Lemma square_of_under a b : under (a, b) -> exists u, square_in_strip G i j a u /\ 2 ^ b <= 2 * u.
  Proof.
    intros ([a' b'] & (_ & u & S & _ & ->) & La & Lb). exists u. split; [now apply (square_at_lower_level a')|].
    apply Nat.log2_le_pow2; [destruct S as (_ & _ & ? & _); lia | easy].
  Qed.

  Lemma under_or_not a b : comparable_letters A -> 1 <= a ->
    under (a, b) \/ forall u, square_in_strip G i j a u -> 2 * u < 2 ^ b.
  Proof.
    intros compare level. destruct (greatest_or_none (square_in_strip G i j a) (1 + width G)) as [(u & S & greatest)|none].
    - intro u. unfold square_in_strip, power_at.
      destruct (le_dec (i + 2 ^ a) (height G)), (le_dec (j + 2 * u) (width G)), (lt_dec 0 u),
               (period_or_not (H G a i) (comparable_lists _ compare) j (j + 2 * u) u); tauto.
    - assert (forall v, square_in_strip G i j a v -> v <= u) as longest by (intros v V; apply greatest; [destruct V; lia | easy]).
      destruct (le_lt_dec (2 ^ b) (2 * u)); [left | right; intros v ?%longest; lia].
      exists (a, log2 (2 * u)). split; [split; eauto|]. split; [easy|].
      apply Nat.log2_le_pow2; [destruct S as (_ & _ & ? & _); lia | easy].
    - right. intros u S. destruct (none u); [destruct S; lia | easy].
  Qed.

  Lemma on_staircase a b : staircase (longest_squares G i j) (a, b) <-> under (a, b) /\ ~ under (a + 1, b + 1).
  Proof.
    unfold staircase, under, strictly_dominates, dominates. cbn [fst snd].
    split; intros [? none]; (split; [easy|]); intros (z & ? & ?); apply none; exists z; (split; [easy | lia]).
  Qed.
End Sets.

Theorem lemma_4_5_holds : lemma_4_5.
Proof.
  intros A G Q i j compare E. destruct (g Q) as [a b] eqn:C. destruct (classes_of _ _ _ _ _ _ E C) as (? & ? & [] & []).
  do 2 (split; [easy|]). pose proof E as (isQ & O & _). pose proof O as (? & ? & _).
  destruct (under_or_not G i j (a + 1) (b + 1)) as [next|short]; [easy | lia | exists 1, 1 | exists 0, 0];
    do 2 (split; [lia|]); apply on_staircase; split.
  - easy.
  - intros (u & (? & ? & ? & U) & long)%square_of_under. rewrite !Nat.pow_add_r in long. simpl in long.
    apply (lemma_4_4_stronger_holds A G Q i j (a + 1 + 1) u); auto; try lia; [apply (period_within _ _ U); lia|].
    rewrite !Nat.pow_add_r. simpl. lia.
  - rewrite !Nat.add_0_r. destruct (under_or_not G i j a b) as [|none]; auto.
    destruct (lemma_4_3_holds A G Q i j isQ O) as (u & ? & U). injection C as La _. rewrite La in U.
    specialize (none u ltac:(split; [|split]; assumption || lia)). lia.
  - rewrite !Nat.add_0_r. intros (u & ?%short & ?)%square_of_under. lia.
Qed.

(** A set is known by its diagonal, and by a modulo 3. *)
Theorem lemma_4_5_few_holds : lemma_4_5_few.
Proof.
  intros A G i j.
  assert (forall a b, sets_to_try G i j (a, b) ->
            1 <= a <= log2 (height G) /\ 1 <= b <= log2 (width G) /\
            forall a' b', sets_to_try G i j (a', b') -> ~ (a + 3 <= a' /\ b + 3 <= b')) as near.
  { intros a b (? & ? & x & y & ? & ? & [(u & (? & ? & _) & ?)%square_of_under beyond]%on_staircase).
    assert (a + x <= log2 (height G) /\ b + y <= log2 (width G))
      by (pose proof (Nat.pow_nonzero 2 (a + x)); pose proof (Nat.pow_nonzero 2 (b + y)); split; apply Nat.log2_le_pow2; lia).
    do 2 (split; [lia|]). intros a' b' (_ & _ & x' & y' & _ & _ & (z & ? & ? & ?) & _) ?. apply beyond. exists z.
    split; [easy|]. split; simpl in *; lia. }
  apply (at_most_numbered eq (fun '(a, b) => 3 * (a + log2 (width G) - b - 1) + a mod 3)).
  - intros [a b] (? & ? & _)%near. pose proof (Nat.mod_upper_bound a 3). lia.
  - intros [a b] [a' b'] T T'. destruct (near _ _ T) as (? & ? & far), (near _ _ T') as (? & ? & far').
    specialize (far _ _ T'). specialize (far' _ _ T). pose proof (Nat.div_mod a 3). pose proof (Nat.div_mod a' 3).
    pose proof (Nat.mod_upper_bound a 3). pose proof (Nat.mod_upper_bound a' 3). intro. f_equal; lia.
Qed.

Theorem thin_widths_forms_holds : thin_widths_forms.
Proof.
  intros A Q compare (W & h & w & S) not_thick. destruct (find_root compare W h w) as (P & x & y & prim & SW).
  assert (same Q (power P (2 * x) (2 * y))) by (eapply same_trans; [exact S|]; eapply same_trans; [apply same_power, SW | apply power_power]).
  exists P, x, y. do 2 (split; [easy|]). destruct SW as (Eh & Ew & _). simpl in Eh, Ew.
  enough (~ (3 <= x /\ 3 <= y)) by (destruct x, y; lia). intro. apply not_thick. exists P. split; [easy|].
  exists (2 * x), (2 * y). do 2 (split; [lia|]). easy.
Qed.

Theorem thin_widths_complete_holds : thin_widths_complete.
Proof.
  intros A G P i j x y prim ? ? T%occurs_tiled. exists (width P), y. do 2 (split; [easy|]). pose proof prim as (? & _).
  assert (2 * height P <= x * height P) by nia. pose proof (log2_range (x * height P) _ ltac:(lia) eq_refl).
  apply (root_in_strip G i j P x y); auto; lia.
Qed.

Theorem thin_widths_few_holds : thin_widths_few.
Proof.
  intros A G i j a b.
  apply (at_most_inject eq eq (fun w u => w = 2 * u \/ w = 4 * u) 2 _ _ (two_open (H G a i) j (2 ^ b))).
  - intros w [(u & y & times & -> & P & ? & U) L%log2_range]; [|destruct times; subst; lia]. exists u.
    repeat split; auto using primitive_rigid; try apply (period_within _ _ U); destruct times; subst y; lia.
  - assert (forall w, candidate_width G i j a w -> 0 < w) as positive by (intros w (u & y & [] & ? & [] & _); subst; lia).
    intros w w' u ? [?%positive ?%log2_range] [?%positive ?%log2_range]; lia.
Qed.

Theorem thin_widths_levels_holds : thin_widths_levels.
Proof.
  intros A G P i j x y compare prim ? ? T%occurs_tiled. pose proof prim as (_ & ? & _).
  assert (2 * width P <= y * width P) by nia. pose proof (log2_range (y * width P) _ ltac:(lia) eq_refl).
  rewrite <- (Nat.add_0_r j). apply (run_of_root G i j P x y); auto; lia.
Qed.
