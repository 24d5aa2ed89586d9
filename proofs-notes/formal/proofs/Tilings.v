(** A root, repeated over the whole quadrant, and what its being primitive rules out. *)
From Quartics Require Export Periodicity.

Section Tilings.
  Context {A : Type}.
  Implicit Types G Q R S W X Y Z : grid A.

  Definition tiling R r c := cell R (r mod height R) (c mod width R).

  Lemma mod_shift x y p m n : x + m * p = y + n * p -> x mod p = y mod p.
  Proof.
    intro E. destruct p; [f_equal; lia|]. rewrite <- (Nat.mod_add x m), E, Nat.mod_add by lia. reflexivity.
  Qed.

  Lemma tiling_shift R x y x' y' r c r' c' :
    r + x * height R = r' + x' * height R -> c + y * width R = c' + y' * width R -> tiling R r c = tiling R r' c'.
  Proof. intros. unfold tiling. f_equal; eapply mod_shift; eassumption. Qed.

  Lemma tiling_cell R r c : r < height R -> c < width R -> tiling R r c = cell R r c.
  Proof. intros. unfold tiling. now rewrite !Nat.mod_small. Qed.

  Lemma same_refl X : same X X.
  Proof. now repeat split. Qed.

  Lemma same_sym X Y : same X Y -> same Y X.
  Proof. intros (? & ? & C). repeat split; auto. intros. symmetry. apply C; lia. Qed.

  Lemma same_trans X Y Z : same X Y -> same Y Z -> same X Z.
  Proof. intros (? & ? & C) (? & ? & D). repeat split; try lia. intros. rewrite C, D; auto; lia. Qed.

  Lemma same_g X Y : same X Y -> g X = g Y.
  Proof. intros (E & F & _). unfold g. now rewrite E, F. Qed.

  Lemma same_power X Y x y : same X Y -> same (power X x y) (power Y x y).
  Proof.
    intros (E & F & C). unfold same; simpl. rewrite <- E, <- F. repeat split.
    intros. apply C; apply Nat.mod_upper_bound; nia.
  Qed.

  Lemma occurs_iff X G i j : occurs X G i j <->
    i + height X <= height G /\ j + width X <= width G /\
    forall r c, r < height X -> c < width X -> cell G (i + r) (j + c) = cell X r c.
  Proof.
    split; [intros (? & ? & _ & _ & C) | intros (? & ? & C)]; repeat split; auto; intros; symmetry; now apply C.
  Qed.

  (** An occurrence of R^{x,y}, as the proofs use it. *)
  Definition tiled G i j R x y :=
    i + x * height R <= height G /\ j + y * width R <= width G /\
    forall r c, r < x * height R -> c < y * width R -> cell G (i + r) (j + c) = tiling R r c.

  Lemma occurs_tiled G i j R x y : occurs (power R x y) G i j <-> tiled G i j R x y.
  Proof. apply occurs_iff. Qed.

  Lemma occurs_same X Y G i j : same X Y -> occurs X G i j -> occurs Y G i j.
  Proof.
    rewrite !occurs_iff. intros (? & ? & C) (? & ? & D). repeat split; try lia. intros. rewrite D, C; auto; lia.
  Qed.

  Lemma tiled_of G Q i j R x y : same Q (power R x y) -> occurs Q G i j -> tiled G i j R x y.
  Proof. intros. apply occurs_tiled. eapply occurs_same; eauto. Qed.

  Lemma occurs_unique X Y G i j :
    occurs X G i j -> occurs Y G i j -> height X = height Y -> width X = width Y -> same X Y.
  Proof.
    rewrite !occurs_iff. intros (_ & _ & C) (_ & _ & D) ? ?. repeat split; auto. intros. rewrite <- C, D; auto; lia.
  Qed.

  Lemma tiled_part G i j R x y a b x' y' :
    tiled G i j R x y -> a + x' <= x -> b + y' <= y -> tiled G (i + a * height R) (j + b * width R) R x' y'.
  Proof.
    intros (? & ? & C) ? ?. repeat split; try nia. intros r c ? ?.
    rewrite <- !Nat.add_assoc, C by nia. apply (tiling_shift R 0 0 a b); lia.
  Qed.

  Lemma tiled_transpose G i j R x y : tiled G i j R x y -> tiled (transpose G) j i (transpose R) y x.
  Proof. intros (? & ? & C). repeat split; auto. intros r c ? ?. now apply C. Qed.

  Lemma primitive_transpose R : primitive R -> primitive (transpose R).
  Proof.
    intros (? & ? & P). split; [easy|]. split; [easy|]. intros Y x y (? & ? & C).
    apply and_comm, (P (transpose Y)). repeat split; auto. intros r c ? ?. now apply (C c r).
  Qed.

  (** If one whole copy, anywhere in the tiling, recurs q columns on, then the width divides q. *)
  Lemma shift_across R r0 c0 q : primitive R ->
    (forall r c, r < height R -> c < width R -> tiling R (r0 + r) (c0 + c) = tiling R (r0 + r) (c0 + c + q)) ->
    (width R | q).
  Proof.
    intros (h & w & P) window. set (d := Nat.gcd (width R) q).
    assert (forall r, period (tiling R r) 0 (width R + q) d) as D.
    { intro r. apply fine_wilf; [| |lia]; intros c _ _; [apply (tiling_shift R 0 1 0 0); lia|].
      destruct (into_window _ r0 r h) as (r' & m & n & ? & ?), (into_window _ c0 c w) as (c' & m' & n' & ? & ?).
      rewrite (tiling_shift R m m' n n' r c (r0 + r') (c0 + c')), window by lia.
      apply (tiling_shift R n n' m m'); lia. }
    destruct (Nat.gcd_divide_l (width R) q) as [y E]. fold d in E.
    destruct (P (Grid (height R) d (cell R)) 1 y) as [_ ->].
    - repeat split; simpl; try lia. intros r c ? ?. rewrite (Nat.mod_small r) by assumption.
      assert (d <> 0) as nonzero by nia. pose proof (Nat.div_mod c d nonzero).
      rewrite <- !tiling_cell by nia. apply (period_congruent _ _ _ _ _ _ 0 (c / d) (D r)); nia.
    - replace (width R) with d by lia. apply Nat.gcd_divide_r.
  Qed.

  (** The tilings agree on n rows and m columns. *)
  Definition agree R S n m := forall r c, r < n -> c < m -> tiling R r c = tiling S r c.

  Lemma agree_sym R S n m : agree R S n m -> agree S R n m.
  Proof. intros E r c ? ?. symmetry. auto. Qed.

  Lemma agree_transpose R S n m : agree R S n m -> agree (transpose R) (transpose S) m n.
  Proof. intros E r c ? ?. now apply (E c r). Qed.

  Lemma agree_widths R S n m :
    primitive R -> agree R S n m -> height R <= n -> width R + width S <= m -> (width R | width S).
  Proof.
    intros P E ? ?. apply (shift_across R 0 0 _ P). intros r c ? ?.
    rewrite !E by lia. apply (tiling_shift S 0 1 0 0); lia.
  Qed.
End Tilings.

Section Roots.
  Context {A : Type}.
  Implicit Types G Q R S W X Y Z : grid A.

  Lemma agree_heights R S n m :
    primitive R -> agree R S n m -> height R + height S <= n -> width R <= m -> (height R | height S).
  Proof. intros P%primitive_transpose E%agree_transpose ? ?. now apply (agree_widths _ _ _ _ P E). Qed.

  Lemma agree_same R S n m :
    primitive R -> primitive S -> agree R S n m -> height R + height S <= n -> width R + width S <= m -> same R S.
  Proof.
    intros PR PS E ? ?. pose proof (agree_sym _ _ _ _ E) as E'.
    assert (height R = height S) by (apply Nat.divide_antisym; eapply agree_heights; eauto; lia).
    assert (width R = width S) by (apply Nat.divide_antisym; eapply agree_widths; eauto; lia).
    repeat split; auto. intros. rewrite <- !tiling_cell by lia. apply E; lia.
  Qed.

  Lemma mod_multiple c x p : c mod (x * p) mod p = c mod p.
  Proof.
    destruct (Nat.eq_dec (x * p) 0) as [->|nonzero]; [reflexivity|].
    apply (mod_shift _ _ _ (c / (x * p) * x) 0). pose proof (Nat.div_mod c _ nonzero). lia.
  Qed.

  Lemma power_power R a b x y : same (power (power R a b) x y) (power R (x * a) (y * b)).
  Proof. repeat split; simpl; try lia. intros. now rewrite !mod_multiple. Qed.

  Lemma power_of_own_corner W Y x y : 0 < height W -> 0 < width W -> same W (power Y x y) ->
    0 < x <= height W /\ 0 < y <= width W /\ same W (power (Grid (height W / x) (width W / y) (cell W)) x y).
  Proof.
    intros ? ? (Eh & Ew & C). simpl in Eh, Ew, C.
    assert (0 < x /\ 0 < y /\ 0 < height Y /\ 0 < width Y) as (? & ? & ? & ?) by nia. do 2 (split; [nia|]).
    replace (height W / x) with (height Y) by (apply Nat.div_unique_exact; lia).
    replace (width W / y) with (width Y) by (apply Nat.div_unique_exact; lia).
    repeat split; auto. intros r c ? ?. simpl.
    pose proof (Nat.mod_upper_bound r (height Y)). pose proof (Nat.mod_upper_bound c (width Y)).
    rewrite !C, !Nat.mod_mod by nia. easy.
  Qed.

  Lemma quartic_same Q Q' : same Q Q' -> quartic Q -> quartic Q'.
  Proof. intros S (W & ? & ? & ?). exists W. eauto using same_trans, same_sym. Qed.

  Lemma has_root W : 0 < height W -> 0 < width W -> ~ ~ exists R x y, primitive R /\ same W (power R x y).
  Proof.
    remember (height W + width W) as n eqn:E. revert W E. induction n as [n IH] using lt_wf_ind.
    intros W E h w none. apply none. exists W, 1, 1. split.
    - split; [easy|]. split; [easy|]. intros Y x y S. pose proof S as (Eh & Ew & _). simpl in Eh, Ew.
      enough (x <= 1 /\ y <= 1) by nia. enough (x + y <= 2) by nia. apply le_by_contradiction. intro.
      assert (0 < x /\ 0 < y /\ 0 < height Y /\ 0 < width Y) as (? & ? & ? & ?) by nia.
      apply (IH (height Y + width Y)) with Y; auto; [nia|]. intros (R & a & b & P & SY).
      apply none. exists R, (x * a), (y * b). eauto using same_trans, same_power, power_power.
    - repeat split; simpl; try lia. intros. symmetry. now apply tiling_cell.
  Qed.

  Lemma quartic_has_root Q :
    quartic Q -> ~ ~ exists R x y, primitive R /\ 0 < x /\ 0 < y /\ same Q (power R (2 * x) (2 * y)).
  Proof.
    intros (W & h & w & S) none. apply (has_root W h w). intros (R & x & y & P & SW).
    apply none. exists R, x, y. pose proof SW as (? & ? & _). simpl in *.
    split; [easy|]. split; [nia|]. split; [nia|].
    eapply same_trans; [exact S|]. eapply same_trans; [apply same_power, SW | apply (power_power R x y 2 2)].
  Qed.

  Lemma strip_eq G i i' n c c' :
    strip G i n c = strip G i' n c' <-> forall r, r < n -> cell G (i + r) c = cell G (i' + r) c'.
  Proof. unfold strip. rewrite map_ext_in_iff. split; intros E r I; apply E; rewrite in_seq in *; lia. Qed.

  Lemma tiled_period G i j R x y r0 n :
    tiled G i j R x y -> r0 + n <= x * height R -> period (strip G (i + r0) n) j (j + y * width R) (width R).
  Proof.
    intros (_ & _ & C) ? k ? ?. apply strip_eq. intros r ?. replace k with (j + (k - j)) by lia.
    rewrite <- !Nat.add_assoc, !C by lia. apply (tiling_shift R 0 1 0 0); lia.
  Qed.

  (** A strip that holds every row of a primitive root has no shorter period. *)
  Lemma tiled_rigid G i j R x y r0 n :
    primitive R -> tiled G i j R x y -> height R <= n -> r0 + n <= x * height R -> 2 <= y ->
    rigid (strip G (i + r0) n) j (width R).
  Proof.
    intros P T ? ? ?. pose proof T as (_ & _ & C). pose proof P as (_ & w & _). intros q U Q.
    apply (shift_across R r0 0 q P). intros r c ? ?. simpl.
    destruct (into_window _ 0 (c + q) w) as (d & a & b & ? & ?).
    rewrite (tiling_shift R 0 a 0 b (r0 + r) (c + q) (r0 + r) d), <- !C, !Nat.add_assoc by nia.
    apply (strip_eq G (i + r0) (i + r0) n); [|lia].
    rewrite (Q (j + c)) by lia. apply (period_congruent _ _ _ _ _ _ a b U); lia.
  Qed.

  Lemma root_in_later_strip G i j R x y top n :
    primitive R -> tiled G i j R x y -> height R <= n -> i <= top -> top + n <= i + x * height R -> 2 <= y ->
    primitive_at (strip G top n) j (width R) /\ power_at (strip G top n) j (width R) y.
  Proof.
    intros P T ? ? ? ?. pose proof P as (_ & ? & _). replace top with (i + (top - i)) by lia.
    pose proof (tiled_period _ _ _ _ _ _ (top - i) n T ltac:(lia)) as U. split; [|easy].
    apply rigid_primitive; [split; [easy|]; apply (period_within _ _ U); nia | apply (tiled_rigid _ _ _ _ x y); auto; lia].
  Qed.

  Lemma root_in_strip G i j R x y n : primitive R -> tiled G i j R x y -> height R <= n <= x * height R -> 2 <= y ->
    primitive_at (strip G i n) j (width R) /\ power_at (strip G i n) j (width R) y.
  Proof. intros. apply (root_in_later_strip G i j R x y); auto; lia. Qed.

  Lemma period_of_thinner_strip G i n i' n' j k p :
    period (strip G i n) j k p -> i <= i' -> i' + n' <= i + n -> period (strip G i' n') j k p.
  Proof.
    intros P ? ? c ? ?. apply strip_eq. intros r ?. replace (i' + r) with (i + (i' + r - i)) by lia.
    apply (strip_eq G i i n); [now apply P | lia].
  Qed.

  (** If all rows have the period w, then one column of blocks with the period h makes a power. *)
  Lemma tiled_by_periods G i j h w x y k : 0 < h -> 0 < w -> k < y -> i + x * h <= height G -> j + y * w <= width G ->
    period (strip G i (x * h)) j (j + y * w) w -> period (strip (transpose G) (j + k * w) w) i (i + x * h) h ->
    tiled G i j (fragment G i (j + k * w) h w) x y.
  Proof.
    intros ? ? ? ? ? across down. do 2 (split; [assumption|]). unfold tiling. cbn [height width cell fragment]. intros r c ? ?.
    pose proof (Nat.div_mod r h ltac:(lia)). pose proof (Nat.div_mod c w ltac:(lia)).
    pose proof (Nat.mod_upper_bound c w ltac:(lia)). assert ((k + 1) * w <= y * w) by (apply Nat.mul_le_mono_r; lia).
    transitivity (cell G (i + r) (j + k * w + c mod w)).
    - apply (strip_eq G i i (x * h)); [|easy]. apply (period_congruent _ _ _ _ _ _ k (c / w) across); lia.
    - apply (strip_eq (transpose G) (j + k * w) (j + k * w) w); [|easy].
      apply (period_congruent _ _ _ _ _ _ 0 (r / h) down); lia.
  Qed.

  (** A smaller root would give a strip across, or one down, a shorter period. *)
  Lemma primitive_by_periods G i j P x y n c m : tiled G i j P x y -> 0 < x -> 0 < y ->
    n <= x * height P -> c + m <= y * width P ->
    primitive_at (strip G i n) j (width P) -> primitive_at (strip (transpose G) (j + c) m) i (height P) -> primitive P.
  Proof.
    intros T ? ? ? ? [wide across] [tall down]. do 2 (split; [assumption|]).
    intros Y a b S. pose proof S as (Eh & Ew & _). cbn [height width power] in Eh, Ew.
    assert (0 < a /\ 0 < height Y) as [] by (clear - Eh tall; nia). assert (0 < b /\ 0 < width Y) as [] by (clear - Ew wide; nia).
    assert (tiled G i j Y (x * a) (y * b)) as TY.
    { apply (tiled_of G (power P x y)); [|now apply occurs_tiled]. eapply same_trans; [apply same_power, S | apply power_power]. }
    assert (x * a * height Y = x * height P) by (rewrite Eh; lia). assert (y * b * width Y = y * width P) by (rewrite Ew; lia).
    split; [enough (a <= 1) by lia | enough (b <= 1) by lia]; apply le_by_contradiction; intro more.
    - apply (down (height Y)); [clear - Eh more tall; nia | now exists a|].
      eapply period_within; [apply (tiled_period _ _ _ _ _ _ c m (tiled_transpose _ _ _ _ _ _ TY)) | |];
        cbn [height width transpose]; destruct x; lia.
    - apply (across (width Y)); [clear - Ew more wide; nia | now exists b|]. rewrite <- (Nat.add_0_r i).
      eapply period_within; [apply (tiled_period _ _ _ _ _ _ 0 n TY) | |]; destruct y; lia.
  Qed.
End Roots.
