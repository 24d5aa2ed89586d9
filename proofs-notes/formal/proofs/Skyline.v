(** 4.9 and 4.10, and the one word that the code has in their place. *)
From Quartics Require Export Anchors Candidates.

Section Strips.
  Context {A : Type} (G : grid A).

  Lemma root_around R i0 j x top n : primitive R -> 2 * width R <= j -> tiled G i0 (j - 2 * width R) R x 5 ->
    height R <= n -> i0 <= top -> top + n <= i0 + x * height R -> power_around (strip G top n) (width G) 2 j (width R).
  Proof.
    intros P ? T ? ? ?. pose proof T as (_ & ? & _). do 2 (split; [lia|]). apply (root_in_later_strip G i0 _ R x 5); auto; lia.
  Qed.

  (** The rows from top have the period w for n rows, and the vertical period h on w columns. A strip that overlaps
      them by h rows has a fifth power of the same class only if that too has the period w. *)
  Lemma next_strip top j h w size n next :
    0 < h -> power_around (strip G top size) (width G) 2 j w -> size <= n ->
    period (strip G top n) (j - 2 * w) (j + 3 * w) w -> period (strip (transpose G) j w) top (top + 5 * h) h ->
    has_bit (strip G next size) (width G) 2 j (log2 w) ->
    h <= size -> top <= next -> next + h <= top + n -> next + size <= top + 5 * h ->
    period (strip G top (next + size - top)) (j - 2 * w) (j + 3 * w) w.
  Proof.
    intros tall around ? across down (v & other & class) ? ? ? ?. pose proof around as (? & _ & [wide _] & _).
    pose proof other as (_ & _ & [? _] & _). apply around_period in other.
    apply log2_range in class; [|easy]. pose proof (log2_range _ _ wide eq_refl).
    assert (w | v) as [[|[|m]] ?]; try lia.
    { apply (around_rigid _ _ _ _ _ j _ around); try lia. intros c ? ?. apply strip_eq. intros r ?.
      destruct (into_window h next (top + r) tall) as (d & a & b & ? & ?).
      assert (forall c, j <= c < j + 3 * w -> cell G (top + r) c = cell G (next + d) c) as like.
      { intros x ?. pose proof (Nat.div_mod (x - j) w ltac:(lia)). pose proof (Nat.mod_upper_bound (x - j) w ltac:(lia)).
        assert (strip G top n x = strip G top n (j + (x - j) mod w)) as first
          by (apply (period_congruent _ _ _ _ _ _ 0 ((x - j) / w) across); lia).
        rewrite strip_eq in first. replace (next + d) with (top + (next + d - top)) by lia. rewrite !first by lia.
        apply (strip_eq (transpose G) j j w); [|easy]. apply (period_congruent _ _ _ _ _ _ a b down); lia. }
      rewrite !like by lia. apply (strip_eq G next next size); [apply other|]; lia. }
    replace v with w in * by lia. intros c ? ?. apply strip_eq. intros r ?. destruct (le_lt_dec next (top + r)).
    - replace (top + r) with (next + (top + r - next)) by lia. apply (strip_eq G next next size); [now apply other | lia].
    - apply (strip_eq G top top n); [now apply across | lia].
  Qed.

  (** 4.10 looks at m = 3w columns, and the code at the least power of two above w. *)
  Lemma anchored_by_strips i j h w m : 2 * h <= i -> i + 3 * h <= height G -> strips_have_bit G i j h (log2 w) ->
    power_around (H G (log2 (5 * h)) (i - 2 * h)) (width G) 2 j w -> w <= m <= 3 * w ->
    primitive_at (strip (transpose G) j m) (i - 2 * h) h -> period (strip (transpose G) j m) (i - 2 * h) (i + 3 * h) h ->
    anchored_root G i j (fragment G (i - 2 * h) j h w).
  Proof.
    intros ? ? (_ & bottom & middle) around ? least down. pose proof least as [tall _]. unfold Definitions.H in *.
    pose proof (log2_range (5 * h) _ ltac:(lia) eq_refl). generalize dependent (2 ^ log2 (5 * h)). intros size bottom middle around ?.
    pose proof around as (? & ? & [? _] & _). pose proof (around_period _ _ _ _ _ around) as first.
    apply (period_of_thinner_strip _ _ _ j w) in down; try lia. replace (i + 3 * h) with (i - 2 * h + 5 * h) in down by lia.
    assert (period (strip G (i - 2 * h) (5 * h)) (j - 2 * w) (j + 3 * w) w) as across.
    { replace (5 * h) with (i + 3 * h - size + size - (i - 2 * h)) by lia. destruct (le_lt_dec (6 * h) (2 * size)) as [|apart].
      - apply (next_strip _ _ h _ _ size); auto; lia.
      - apply (next_strip _ _ h _ _ (i + size - 3 * h + size - (i - 2 * h))); auto; try lia.
        apply (next_strip _ _ h _ _ size); auto; lia. }
    assert (tiled G (i - 2 * h) (j - 2 * w) (fragment G (i - 2 * h) j h w) 5 5) as T.
    { replace j with (j - 2 * w + 2 * w) at 2 by lia. apply tiled_by_periods; try lia; [apply (period_within _ _ across); lia|].
      now rewrite Nat.sub_add. }
    split; [|do 2 (split; [easy|]); now apply occurs_tiled].
    apply (primitive_by_periods G _ _ _ 5 5 size (2 * w) m T); cbn [height width fragment]; try lia; [apply around|].
    now rewrite Nat.sub_add.
  Qed.
End Strips.

Lemma root_is_candidate {A} (G R : grid A) i j j0 y level : primitive R -> 2 * height R <= i ->
  tiled G (i - 2 * height R) j0 R 5 y -> width R <= 2 ^ level -> j0 <= j -> j + 2 ^ level <= j0 + y * width R ->
  candidate G i j level (height R).
Proof.
  intros P%primitive_transpose ? T ? ? ?. split; [destruct T as (_ & ? & _); lia|].
  now apply (root_around (transpose G) (transpose R) j0 i y); try apply tiled_transpose.
Qed.

Lemma anchored_is_candidate {A} (G R : grid A) i j : anchored_root G i j R -> candidate G i j (log2 (width R) + 1) (height R).
Proof.
  intros (P & ? & ? & T%occurs_tiled). pose proof P as (_ & wide & _). pose proof (log2_range _ _ wide eq_refl).
  apply (root_is_candidate G R i j _ _ _ P ltac:(easy) T); rewrite ?Nat.pow_add_r; simpl; lia.
Qed.

Theorem observation_4_9_holds : observation_4_9.
Proof.
  intros A G R i j (P & ? & ? & T%occurs_tiled). pose proof P as (? & _).
  pose proof (log2_range (5 * height R) _ ltac:(lia) eq_refl).
  split; [|split; [|intro]]; exists (width R); (split; [|easy]); apply (root_around G R (i - 2 * height R) j 5); auto; lia.
Qed.

Theorem lemma_4_10_holds : lemma_4_10.
Proof.
  intros A G i j h w ? ? bits around (? & down & least). apply (anchored_by_strips G i j h w (3 * w)); auto; [lia|].
  split; [easy|]. intros d ? ? D. apply (least d); [easy|]. apply (period_spreads _ _ _ h (i - 2 * h)); auto; try lia.
  apply root_of_power; auto; try lia. apply (period_within _ _ down); lia.
Qed.

Theorem thick_skyline_holds : thick_skyline.
Proof.
  intros A G i j h b. split.
  - intros (R & root & <- & <-). split; [now apply anchored_is_candidate | now apply observation_4_9_holds].
  - intros [[_ down] bits]. pose proof bits as ((w & around & <-) & _). pose proof down as (? & ? & ? & _).
    exists (fragment G (i - 2 * h) j h w). split; [|easy]. pose proof around as (_ & _ & [wide _] & _).
    pose proof (log2_range _ _ wide eq_refl).
    apply (anchored_by_strips G i j h w (2 ^ (log2 w + 1))); auto; [rewrite Nat.pow_add_r; simpl; lia|].
    exact (around_period _ _ _ _ _ down).
Qed.
