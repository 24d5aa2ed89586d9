(** 4.11 and 4.13; the code's chains and intersections, which use fifth powers; and the white rectangles. *)
From Quartics Require Export Skyline.

Theorem fact_4_11_holds : fact_4_11.
Proof.
  intros A G R S T i j (_ & _ & CS)%occurs_tiled (_ & _ & CT)%occurs_tiled ? ? P spanning [? ?]%smaller_sides.
  pose proof spanning as (? & _). apply agree_spans; auto; try lia. intros r c ? ?.
  rewrite (spans_agree _ _ P spanning (2 * width T)), <- CS, CT by lia. easy.
Qed.

Section Intersection.
  Context {A : Type} (G : grid A) (i j : nat).
  Implicit Types R S : grid A.

  Lemma spans_iff_tiled R S : primitive R -> tiled G i j S 2 2 -> 3 * height R <= 2 * height S -> width R < width S ->
    spans_horizontally R S <-> exists y, y * width R = 2 * width S /\ tiled G i j R 3 y.
  Proof.
    intros P (? & ? & C) ? ?. split.
    - intro spanning. pose proof spanning as (_ & _ & y & _ & _ & E & _). simpl in E. exists y. repeat split; try lia.
      intros r c ? ?. rewrite C by lia. symmetry. apply (spans_agree _ _ P spanning (2 * width S)); lia.
    - intros (y & ? & _ & _ & D). apply agree_spans; auto. intros r c ? ?. rewrite <- C, D by lia. easy.
  Qed.

  Lemma conditions_of_root R x y top : primitive R -> tiled G i j R x 3 -> tiled G i j R 3 y -> 2 <= y ->
    height R <= 2 ^ (top + 1) <= x * height R -> cube_and_period G i j top (log2 (height R)) (y * width R) (log2 (width R)).
  Proof.
    intros P tall wide ? ?. pose proof P as (positive & ? & _). pose proof (log2_range _ _ positive eq_refl). split; exists (width R).
    - now destruct (root_in_strip G i j R x 3 (2 ^ (top + 1))); auto.
    - destruct (root_in_strip G i j R 3 y (2 ^ (log2 (height R) + 1))) as [prim [_ U]]; auto; [rewrite Nat.pow_add_r; simpl; lia|].
      repeat split; auto. intros q ? Q. enough (width R <= q) by lia. apply divides_le; [|lia].
      apply (rigid_divides (primitive_rigid _ _ _ prim) U Q); nia.
  Qed.

  (** The least period of the rows across S^{2,2}, if of a lower class than S, divides its width and starts a cube. *)
  Lemma period_across S n q : tiled G i j S 2 2 -> n <= 2 * height S -> q < width S ->
    least_period (strip G i n) j (j + 2 * width S) q ->
    (q | width S) /\ primitive_at (strip G i n) j q /\ power_at (strip G i n) j q 3.
  Proof.
    intros T ? ? (positive & Q & least). pose proof (tiled_period _ _ _ _ _ _ 0 n T ltac:(lia)) as W. rewrite Nat.add_0_r in W.
    assert (q | width S) as D.
    { destruct (gcd_proper q (width S) positive) as [proper|]; [|easy]. destruct (least _ proper). apply fine_wilf; auto; lia. }
    assert (2 * q <= width S) by (destruct D as [[|[|k]] ?]; lia).
    repeat split; auto; [|apply (period_within _ _ Q); lia]. intros d ? ? D'. apply (least d); [easy|].
    apply (period_spreads _ _ _ q j); auto; try lia. apply root_of_power; auto; try lia. apply (period_within _ _ Q); lia.
  Qed.
End Intersection.

(** Half of the converse: the cube across and the period down fill the left of S'^{2,2} with copies of one block. *)
Lemma left_columns {A} (G S' : grid A) i j n m w p : tiled G i j S' 2 2 ->
  height S' <= n -> 3 * w <= 2 * width S' -> w <= m -> 0 < p -> (p | height S') -> 0 < height S' ->
  power_at (strip G i n) j w 3 -> period (strip (transpose G) j m) i (i + 2 * height S') p ->
  exists x, x * p = 2 * height S' /\ tiled G i j (fragment G i j p w) x 3.
Proof.
  intros T ? ? ? ? [x E] ? [? U] down. exists (2 * x). split; [lia|]. pose proof T as (? & ? & C).
  replace j with (j + 0 * w) at 2 by lia. apply tiled_by_periods; try lia.
  - intros c ? ?. apply strip_eq. intros r ?. destruct (le_lt_dec (height S') r); [|apply (strip_eq G i i n); [now apply U | lia]].
    assert (forall c, j <= c < j + 3 * w -> cell G (i + r) c = cell G (i + (r - height S')) c) as up.
    { intros k ?. replace k with (j + (k - j)) by lia. rewrite !C by lia. apply (tiling_shift S' 0 0 1 0); lia. }
    rewrite !up by lia. apply (strip_eq G i i n); [now apply U | lia].
  - apply (period_within (i := i) (j := i + 2 * height S')); try lia. apply (period_of_thinner_strip _ _ _ _ _ _ _ _ down); lia.
Qed.

Theorem lemma_4_13_holds : lemma_4_13.
Proof.
  intros A G S' S i j a2 b2 a1 b1 a b (? & ? & _) (? & ? & _) T'%occurs_tiled T%occurs_tiled
    [= La2%log2_range Lb2%log2_range] [= La1%log2_range Lb1%log2_range] [Ra Ra'] [Rb Rb']; try assumption.
  apply (Nat.pow_le_mono_r 2) in Ra, Ra', Rb, Rb'; try easy. rewrite Nat.pow_succ_r' in Ra, Ra', Rb, Rb'.
  assert (forall k, 2 ^ (k + 1) = 2 * 2 ^ k) as next by (intro; now rewrite Nat.add_1_r).
  pose proof (next a). pose proof (next a2). pose proof (next b). pose proof (next b1).
  pose proof (tiled_transpose _ _ _ _ _ _ T') as turned'. pose proof (tiled_transpose _ _ _ _ _ _ T) as turned. split.
  - intros (R & P & [= La Lb] & across & down). pose proof P as (tall & wide & _). pose proof (primitive_transpose _ P) as P'.
    pose proof (log2_range _ _ tall La). pose proof (log2_range _ _ wide Lb).
    apply (spans_iff_tiled G i j) in across as (y & Ey & Ty); auto; try lia.
    apply (spans_iff_tiled (transpose G) j i) in down as (x & Ex & Tx); auto; cbn [height width transpose] in *; try lia.
    rewrite <- Ey, <- Ex, <- La, <- Lb. split.
    + apply (conditions_of_root G i j R x y); auto; [exact (tiled_transpose _ _ _ _ _ _ Tx) | destruct y as [|[|]] | ]; lia.
    + apply (conditions_of_root (transpose G) j i (transpose R) y x); auto using tiled_transpose;
        cbn [height width transpose]; [destruct x as [|[|]] | ]; lia.
  - intros [[(w & Pw & W & Lw) (q & Q & Lq)] [(h & Ph & U & Lh) (p & P & Lp)]].
    pose proof (log2_range _ _ (proj1 Pw) Lw). pose proof (log2_range _ _ (proj1 Q) Lq).
    pose proof (log2_range _ _ (proj1 Ph) Lh). pose proof (log2_range _ _ (proj1 P) Lp).
    destruct (period_across G i j S (2 ^ (a + 1)) q) as [Dq cube]; auto; try lia.
    destruct (period_across (transpose G) j i (transpose S') (2 ^ (b + 1)) p) as [Dp cube']; auto; cbn [height width transpose]; try lia.
    assert (q = w) as -> by (apply (one_cube_in_a_class (transpose G) j i (a + 1) (a2 + 1)); [exact cube | exact (conj Pw W) | congruence]).
    assert (p = h) as -> by (apply (one_cube_in_a_class G i j (b + 1) (b1 + 1)); [exact cube' | exact (conj Ph U) | congruence]).
    destruct (left_columns G S' i j (2 ^ (a2 + 1)) (2 ^ (b + 1)) w h) as (x & Ex & Tx); auto; try lia; [apply P|].
    destruct (left_columns (transpose G) (transpose S) j i (2 ^ (b1 + 1)) (2 ^ (a + 1)) h w) as (y & Ey & Ty%tiled_transpose);
      auto; cbn [height width transpose] in *; try lia; [apply Q|].
    assert (primitive (fragment G i j h w)) as prim.
    { apply (primitive_by_periods G i j _ x 3 (2 ^ (a + 1)) 0 (2 ^ (b + 1)) Tx); cbn [height width fragment];
        rewrite ?Nat.add_0_r; try lia; [apply cube | apply cube']. }
    exists (fragment G i j h w). split; [easy|]. split; [unfold g; simpl; congruence|]. split.
    + apply (spans_iff_tiled G i j); auto; cbn [height width fragment]; try lia. now exists y.
    + apply (spans_iff_tiled (transpose G) j i); auto using primitive_transpose; cbn [height width fragment transpose]; try lia.
      exists x. split; [easy | now apply tiled_transpose].
Qed.

Theorem thick_chains_cross_holds : thick_chains_cross.
Proof. intros A G R S i j. apply assigned_crosses. Qed.

Theorem thick_chains_complete_holds : thick_chains_complete.
Proof.
  intros A G R S i j root (PS & _ & ? & _) above (y & ? & T%occurs_tiled). destruct (smaller_sides _ _ above).
  pose proof root as (P & ? & _). pose proof P as (tall & _). pose proof PS as (_ & wide & _).
  pose proof (log2_range _ _ wide eq_refl). pose proof (log2_range _ _ tall eq_refl).
  do 2 (split; [apply above|]). split.
  - exists (height R). split; [|easy]. apply (root_is_candidate G R i j _ _ _ P ltac:(easy) T); rewrite ?Nat.pow_add_r; simpl; lia.
  - apply ancestor_by_period; [apply (anchored_is_candidate _ _ _ _ (anchored_transpose _ _ _ _ root)) | lia|].
    apply (period_within (i := j - 2 * width S) (j := j - 2 * width S + y * width R)); try lia.
    apply (period_of_thinner_strip G _ _ _ _ _ _ _ (tiled_period _ _ _ _ _ _ 0 _ T (le_n _))); rewrite ?Nat.pow_add_r; simpl; lia.
Qed.

(** Among the skyline roots that strictly dominate R, the first is crossed horizontally, or the last vertically, or a
    vertical crossing is followed by a horizontal one. *)
Theorem thick_dominated_holds : thick_dominated.
Proof.
  intros A G R S i j n top assign roots order. pose proof (assigned_root _ _ _ _ assign) as root.
  set (found := exists k, k <= n /\ in_G G i j S n k (g R)).
  set (strictly k := log2 (height R) < log2 (height (S k)) /\ log2 (width R) < log2 (width (S k))).
  set (down k := in_chain (transpose G) j i (g (transpose (S k))) (g (transpose R))).
  assert (forall k, k <= n -> strictly k -> in_chain G i j (g (S k)) (g R) \/ down k) as each.
  { intros k L above. destruct (assigned_crosses G R (S k) i j); auto; [left | right];
      apply thick_chains_complete_holds; auto using anchored_transpose. split; apply above. }
  assert (forall k, k <= n -> strictly k -> found \/ down k) as from_the_first.
  { induction k as [|k IH]; intros L above; (destruct (each _ L above) as [across|]; [left | now right]).
    - exists 0. split; [easy|]. do 2 right. left. auto.
    - destruct (order k L) as [_ narrower]. rewrite Nat.add_1_r in narrower.
      destruct (le_lt_dec (log2 (height (S k))) (log2 (height R))); [|destruct IH as [|(_ & ? & _ & ?)]; [lia | unfold strictly in *; lia | easy|]];
        exists (Datatypes.S k); (split; [easy|]); unfold in_G, g; rewrite Nat.sub_succ, Nat.sub_0_r; [do 2 right; left; auto|].
      do 4 right. split; [lia|]. destruct across as (_ & ? & _ & ?). now repeat (split; [assumption|]). }
  assert (forall d k, k + d = n -> strictly k -> found) as to_the_last.
  { induction d as [|d IH]; intros k ? above; (destruct (from_the_first k) as [|vertical]; [lia | easy | easy |]).
    - exists k. split; [lia|]. do 3 right. left. split; [exact vertical | lia].
    - destruct (order k); [lia|]. destruct (le_lt_dec (log2 (width (S (k + 1)))) (log2 (width R))).
      + exists k. split; [lia|]. do 3 right. left. auto.
      + apply (IH (k + 1)); unfold strictly in *; lia. }
  intros L [taller wider]. simpl in taller, wider. pose proof (order top) as next. pose proof (order (top - 1)) as previous.
  destruct (Nat.eq_dec (log2 (height R)) (log2 (height (S top)))), (Nat.eq_dec (log2 (width R)) (log2 (width (S top))));
    [| | |apply (to_the_last (n - top) top); unfold strictly; lia].
  1, 2: destruct (Nat.eq_dec top n), (le_lt_dec (log2 (width (S (top + 1)))) (log2 (width R)));
    try (exists top; split; [easy | left; auto]; fail); apply (to_the_last (n - top - 1) (top + 1)); unfold strictly; lia.
  destruct (Nat.eq_dec top 0), (le_lt_dec (log2 (height (S (top - 1)))) (log2 (height R)));
    try (exists top; split; [easy | right; left; lia]; fail).
  replace (top - 1 + 1) with top in previous by lia. apply (to_the_last (n - top + 1) (top - 1)); unfold strictly; lia.
Qed.

Theorem thick_rectangles_sound_holds : thick_rectangles_sound.
Proof.
  intros A G i j h w x y ? ? ? ? white. set (R := fragment G i j h w).
  destruct (white 0 0) as (top & left & _); auto. cbn [height width fragment] in top, left.
  assert (forall r c r' c', r < x -> c < y -> r <= r' <= r + 1 -> c <= c' <= c + 1 ->
            same (fragment G (i + r * h) (j + c * w) h w) (fragment G (i + r' * h) (j + c' * w) h w)) as near.
  { intros r c r' c' Lr Lc ? ?. destruct (white r c Lr Lc) as (_ & _ & (_ & _ & C)%occurs_tiled). repeat split.
    cbn [height width cell fragment] in *. intros a b ? ?.
    transitivity (tiling (fragment G (i + r * h) (j + c * w) h w) a b); [now rewrite tiling_cell|].
    assert (exists dr dc, r' = r + dr /\ c' = c + dc /\ dr * h <= h /\ dc * w <= w) as (dr & dc & -> & -> & ? & ?)
      by (exists (r' - r), (c' - c); nia).
    rewrite (tiling_shift _ (2 + dr) (2 + dc) 0 0 a b ((2 + dr) * h + a) ((2 + dc) * w + b)), <- C by (simpl; lia). f_equal; lia. }
  assert (forall r c, r < x -> c < y -> tiled G (i + r * h - 2 * h) (j + c * w - 2 * w) R 5 5) as each.
  { intros r c Lr Lc. apply (tiled_of G (power (fragment G (i + r * h) (j + c * w) h w) 5 5)); [|now apply white].
    apply same_power, same_sym. revert c Lc. induction r as [|r IH]; intros c Lc.
    - induction c as [|c IH]; [rewrite !Nat.add_0_r; apply same_refl|]. eapply same_trans; [apply IH | apply near]; lia.
    - eapply same_trans; [apply (IH ltac:(lia) c Lc) | apply near; lia]. }
  assert (forall n size k, 0 < n -> 0 < size -> k < (n + 4) * size -> exists a d, a < n /\ d < 5 * size /\ k = a * size + d) as block.
  { intros n size k ? positive ?. pose proof (quotient k size positive).
    destruct (le_lt_dec n (k / size)); [exists (n - 1), (k - (n - 1) * size) | exists (k / size), (k - k / size * size)]; nia. }
  apply occurs_tiled. destruct (each (x - 1) (y - 1)) as (? & ? & _); try lia. unfold tiled in *. cbn [height width R fragment] in *.
  split; [destruct x; simpl in *; rewrite ?Nat.sub_0_r in *; lia|]. split; [destruct y; simpl in *; rewrite ?Nat.sub_0_r in *; lia|].
  intros r c (a & d & La & ? & ->)%block (b & e & Lb & ? & ->)%block; auto. destruct (each a b La Lb) as (_ & _ & C).
  rewrite (tiling_shift R 0 0 a b _ _ d e), <- C by (simpl; lia). f_equal; lia.
Qed.

Theorem thick_rectangles_complete_holds : thick_rectangles_complete.
Proof.
  intros A G R i j x y r c P E ? ?. do 2 (split; [lia|]). exists (power R (x + 4) (y + 4)), i, j, r, c.
  split; [easy|]. split; [split; [easy|]; exists (x + 4), (y + 4); do 2 (split; [lia|]); apply same_refl|]. do 2 (split; [lia|]).
  apply occurs_tiled, (tiled_part _ 0 0 R (x + 4) (y + 4)); try lia. now repeat split.
Qed.
