(** Machine integers agree with numbers for as long as they fit. *)
From Quartics Require Export Counting.
From Coq Require Export ZArith Uint63.

Arguments machine : simpl never.
Notation fits n := (Z.of_nat n < 9223372036854775808)%Z.
(** No side, position or count of cells is larger. *)
Notation small n := (Z.of_nat n <= 268435456)%Z.

Lemma value n : fits n -> to_Z #n = Z.of_nat n.
Proof. intro. unfold machine. rewrite of_Z_spec. apply Z.mod_small. split; [lia | assumption]. Qed.

Lemma number_machine n : fits n -> number #n = n.
Proof. intro. unfold number. rewrite value; lia. Qed.

Lemma some_number x : exists n, x = #n /\ fits n.
Proof.
  exists (number x). unfold machine, number. destruct (to_Z_bounded x). rewrite Z2Nat.id, of_to_Z by assumption. easy.
Qed.

Lemma machine_injective a b : fits a -> fits b -> #a = #b -> a = b.
Proof. intros ? ? E%(f_equal number). now rewrite !number_machine in E. Qed.

Lemma comparable_integers : comparable_letters int.
Proof. intros x y. destruct (eqs x y); auto. Qed.

Lemma add_machine a b : (#a + #b)%uint63 = #(a + b).
Proof. apply to_Z_inj. unfold machine. now rewrite add_spec, !of_Z_spec, <- Zplus_mod, Nat2Z.inj_add. Qed.

Lemma mul_machine a b : (#a * #b)%uint63 = #(a * b).
Proof. apply to_Z_inj. unfold machine. now rewrite mul_spec, !of_Z_spec, <- Zmult_mod, Nat2Z.inj_mul. Qed.

Lemma sub_machine a b : b <= a -> (#a - #b)%uint63 = #(a - b).
Proof. intro. apply to_Z_inj. unfold machine. now rewrite sub_spec, !of_Z_spec, <- Zminus_mod, Nat2Z.inj_sub. Qed.

Lemma div_machine a b : fits a -> fits b -> 0 < b -> (#a / #b)%uint63 = #(a / b).
Proof. intros ? ? ?%(quotient a). apply to_Z_inj. rewrite div_spec, !value by lia. now rewrite Nat2Z.inj_div. Qed.

Lemma mod_machine a b : fits a -> fits b -> 0 < b -> (#a mod #b)%uint63 = #(a mod b).
Proof.
  intros. pose proof (Nat.mod_upper_bound a b). apply to_Z_inj. rewrite mod_spec, !value by lia. now rewrite Nat2Z.inj_mod.
Qed.

Lemma ltb_machine a b : fits a -> fits b -> (#a <? #b)%uint63 = (a <? b).
Proof. intros. apply eq_true_iff_eq. rewrite ltb_spec, Nat.ltb_lt, !value; lia. Qed.

Lemma leb_machine a b : fits a -> fits b -> (#a <=? #b)%uint63 = (a <=? b).
Proof. intros. apply eq_true_iff_eq. rewrite leb_spec, Nat.leb_le, !value; lia. Qed.

Lemma eqb_machine a b : fits a -> fits b -> (#a =? #b)%uint63 = (a =? b).
Proof. intros. apply eq_true_iff_eq. rewrite eqb_spec, Nat.eqb_eq. split; [now apply machine_injective | congruence]. Qed.

Definition least x y := if (x <=? y)%uint63 then x else y.

Lemma least_machine a b : fits a -> fits b -> least #a #b = #(Nat.min a b).
Proof. intros. unfold least. rewrite leb_machine by assumption. destruct (Nat.leb_spec a b); f_equal; lia. Qed.

Definition two_to x := (1 << x)%uint63.

Lemma two_to_machine a : fits (2 ^ a) -> two_to #a = #(2 ^ a).
Proof.
  intro. pose proof (Nat.pow_gt_lin_r 2 a). apply to_Z_inj. unfold two_to.
  rewrite lsl_spec, Z.mul_1_l, (value a) by lia. unfold machine. now rewrite of_Z_spec, Nat2Z.inj_pow.
Qed.

Lemma small_iff n : small n <-> n <= 2 ^ 28.
Proof. now rewrite Nat2Z.inj_le, Nat2Z.inj_pow. Qed.

Definition floor_log x := (62 - head0 x)%uint63.

Lemma floor_log_machine n : 0 < n -> fits n -> floor_log #n = #(log2 n).
Proof.
  intros. pose proof (head0_spec #n) as zeros. unfold floor_log. destruct (some_number (head0 #n)) as (z & E & ?).
  rewrite E, !value in * by assumption. clear E. change (wB / 2)%Z with (2 ^ 62)%Z in zeros. change wB with (2 ^ 63)%Z in zeros.
  specialize (zeros ltac:(lia)). assert (Z.log2 (2 ^ Z.of_nat z * Z.of_nat n) = 62%Z) as top by now apply Z.log2_unique.
  rewrite Z.mul_comm, Z.log2_mul_pow2 in top by lia.
  assert (Z.log2 (Z.of_nat n) = Z.of_nat (log2 n)).
  { pose proof (log2_range n _ ltac:(lia) eq_refl) as range. apply Z.log2_unique; [lia|].
    rewrite Z.pow_succ_r, <- (Nat2Z.inj_pow 2) by lia. lia. }
  change 62%uint63 with #62. rewrite sub_machine by lia. f_equal. lia.
Qed.

(** Turns the machine's arithmetic in the goal into that of numbers, wherever [lia] sees that it fits. *)
Ltac natural :=
  cbv beta zeta; change 0%uint63 with #0; change 1%uint63 with #1; change 2%uint63 with #2;
  repeat match goal with
  | |- context [(#?a + #?b)%uint63] => rewrite (add_machine a b)
  | |- context [(#?a * #?b)%uint63] => rewrite (mul_machine a b)
  | |- context [(#?a - #?b)%uint63] => rewrite (sub_machine a b) by lia
  | |- context [(#?a / #?b)%uint63] => rewrite (div_machine a b) by lia
  | |- context [(#?a mod #?b)%uint63] => rewrite (mod_machine a b) by lia
  | |- context [(#?a <? #?b)%uint63] => rewrite (ltb_machine a b) by lia
  | |- context [(#?a <=? #?b)%uint63] => rewrite (leb_machine a b) by lia
  | |- context [(#?a =? #?b)%uint63] => rewrite (eqb_machine a b) by lia
  | |- context [least #?a #?b] => rewrite (least_machine a b) by lia
  | |- context [two_to #?a] => rewrite (two_to_machine a) by lia
  | |- context [floor_log #?a] => rewrite (floor_log_machine a) by lia
  end.
