(** 3.6 and 3.8, and the five rows of copies that its proof gives. *)
From Quartics Require Export Extreme Spans.

Section Anchors.
  Context {A : Type}.
  Implicit Types G Q R M : grid A.

  (** The anchor is a + 2 copies down and b + 2 across in an extreme R^{x,y}, with three more each way. *)
  Lemma assigned_inside G i j R : assigned G i j R ->
    primitive R /\ exists Q i0 j0 x y a b, extreme G i0 j0 Q /\ same Q (power R x y) /\ tiled G i0 j0 R x y /\
      i = i0 + (a + 2) * height R /\ j = j0 + (b + 2) * width R /\ a + 5 <= x /\ b + 5 <= y.
  Proof.
    intros (? & ? & Q & i0 & j0 & a & b & E & (P & x & y & _ & _ & S) & ? & ? & Lh & Lw & _).
    split; [easy|]. exists Q, i0, j0, x, y, a, b. do 2 (split; [easy|]).
    split; [apply (tiled_of _ _ _ _ _ _ _ S), E|].
    destruct S as (Eh & Ew & _), P as (? & ? & _). cbn [height width power] in *. repeat split; nia.
  Qed.

  Lemma assigned_anchored G i j R : assigned G i j R -> anchored G i j R.
  Proof.
    intros (_ & Q & i0 & j0 & x & y & a & b & _ & _ & T & -> & -> & ? & ?)%assigned_inside.
    do 2 (split; [lia|]). apply occurs_tiled.
    replace (_ - 2 * height R) with (i0 + a * height R) by lia.
    replace (_ - 2 * width R) with (j0 + b * width R) by lia. now apply (tiled_part _ _ _ _ x y).
  Qed.

  Lemma assigned_same G i j R R' : assigned G i j R -> assigned G i j R' -> g R = g R' -> same R R'.
  Proof.
    assert (forall R, assigned G i j R -> primitive R /\ tiled G i j R 3 3) as cube.
    { intros S (P & Q & i0 & j0 & x & y & a & b & _ & _ & T & -> & -> & ? & ?)%assigned_inside.
      split; [easy|]. apply (tiled_part _ _ _ _ x y); auto; lia. }
    intros []%cube []%cube. now apply (cubes_in_a_class G i j).
  Qed.

  (** The power of R covers the two copies of M left of the anchor (k = 0), or those right of it (k = 2). *)
  Lemma reaches_across G R M i j i0 j0 x y a b i1 j1 k :
    primitive R -> tiled G i0 j0 R x y -> tiled G i1 j1 M 5 5 ->
    i = i0 + (a + 2) * height R -> i = i1 + 2 * height M -> j = j0 + (b + 2) * width R -> j = j1 + 2 * width M ->
    a * height R + 5 * height R <= x * height R -> height R < height M -> width R < width M -> k = 0 \/ k = 2 ->
    j0 <= j1 + k * width M -> j1 + (k + 2) * width M <= j0 + y * width R ->
    crosses G i j R M.
  Proof.
    intros PR (? & _ & CR) (_ & ? & CM) ? ? ? ? ? ? ? side ? ?.
    set (c0 := j1 + k * width M - j0). set (r0 := 2 * height M - 2 * height R).
    assert (k * width M <= 2 * width M) by (destruct side; subst k; lia).
    assert (forall r c, r < 5 * height R -> c < 2 * width M -> tiling R r (c0 + c) = tiling M (r0 + r) c) as E.
    { intros r c ? ?.
      rewrite (tiling_shift R a 0 0 0 r (c0 + c) (a * height R + r) (c0 + c)), <- CR by lia.
      rewrite (tiling_shift M 0 k 0 0 (r0 + r) c (r0 + r) (k * width M + c)), <- CM by lia. f_equal; lia. }
    assert (width R | width M) as [n En].
    { apply (shift_across R 0 c0 _ PR). intros r c ? ?. rewrite <- Nat.add_assoc, !E by lia.
      apply (tiling_shift M 0 1 0 0); lia. }
    exists (5 * n). split; [lia|]. apply occurs_tiled. do 2 (split; [lia|]). intros r c ? ?.
    pose proof (Nat.div_mod c (width M) ltac:(lia)) as Ec. pose proof (Nat.mod_upper_bound c (width M) ltac:(lia)).
    replace (i - 2 * height R + r) with (i1 + (r0 + r)) by lia. replace (j - 2 * width M) with j1 by lia.
    rewrite CM, (tiling_shift M 0 0 0 (c / width M) _ c (r0 + r) (c mod width M)), <- E by lia.
    generalize dependent (c / width M). intros m Ec. rewrite En in Ec at 1.
    destruct side; subst k; [apply (tiling_shift R 0 (m * n + 2 * n) 0 (b + 2)) | apply (tiling_shift R 0 (m * n) 0 (b + 2))]; lia.
  Qed.

  Lemma crosses_spans G R M i j : primitive R -> anchored_root G i j M -> anchored G i j R ->
    height R < height M -> width R < width M -> crosses G i j R M -> spans_horizontally R M.
  Proof.
    intros PR (PM & ? & ? & (_ & _ & CM)%occurs_tiled) (? & ? & (_ & _ & CR)%occurs_tiled) ? ? (y & ? & (_ & _ & C)%occurs_tiled).
    assert (forall r c, r < 3 * height R -> c < 5 * width M -> tiling R r c = tiling M r c) as E.
    { intros r c ? ?. rewrite (tiling_shift R 2 0 0 0 r c (2 * height R + r) c), <- C by lia.
      rewrite (tiling_shift M 2 0 0 0 r c (2 * height M + r) c), <- CM by lia. f_equal; lia. }
    apply agree_spans; auto. intros r c ? ?. apply E; lia.
  Qed.
End Anchors.

Theorem fact_3_6_holds : fact_3_6.
Proof. intros A G i j a b. apply at_most_one. intros R R' [] []. apply (assigned_same G i j); congruence. Qed.

(** The extreme power of R does not fit in the M^{4,4} around the anchor, so it reaches across one of its halves. *)
Lemma assigned_crosses {A} (G R M : grid A) i j :
  assigned G i j R -> anchored_root G i j M -> strictly_dominates (g M) (g R) ->
  crosses G i j R M \/ crosses (transpose G) j i (transpose R) (transpose M).
Proof.
  intros (PR & Q & i0 & j0 & x & y & a & b & E & (Eh & Ew & _) & T & Ei & Ej & ? & ?)%assigned_inside
    (PM & ? & ? & TM%occurs_tiled) [? ?]%smaller_sides.
  set (i1 := i - 2 * height M) in *. set (j1 := j - 2 * width M) in *. cbn [height width power] in Eh, Ew.
  assert ((a + 5) * height R <= x * height R /\ (b + 5) * width R <= y * width R) as [] by (clear - H H0; nia).
  assert (j0 <= j1 \/ j + 2 * width M <= j0 + y * width R \/
          i0 <= i1 \/ i + 2 * height M <= i0 + x * height R) as reach.
  { enough (~ (i1 <= i0 /\ j1 <= j0 /\ i0 + height Q <= i + 2 * height M /\ j0 + width Q <= j + 2 * width M)) by lia.
    intros (? & ? & ? & ?). destruct (no_room G i1 j1 M 5 5 (i0 - i1) (j0 - j1) Q 1 1 TM); try lia.
    replace (i1 + (i0 - i1)) with i0 by lia. now replace (j1 + (j0 - j1)) with j0 by lia. }
  pose proof (fun k => reaches_across G R M i j i0 j0 x y a b i1 j1 k PR T TM) as across.
  pose proof (fun k => reaches_across _ _ _ j i j0 i0 y x b a j1 i1 k (primitive_transpose _ PR)
                (tiled_transpose _ _ _ _ _ _ T) (tiled_transpose _ _ _ _ _ _ TM)) as down.
  cbn [height width transpose] in down.
  destruct reach as [|[|[|]]];
    [left; apply (across 0) | left; apply (across 2) | right; apply (down 0) | right; apply (down 2)]; lia.
Qed.

Lemma anchored_transpose {A} (G R : grid A) i j : anchored_root G i j R -> anchored_root (transpose G) j i (transpose R).
Proof.
  intros (P & ? & ? & T%occurs_tiled). split; [now apply primitive_transpose|]. do 2 (split; [easy|]).
  now apply occurs_tiled, tiled_transpose.
Qed.

Lemma assigned_root {A} (G R : grid A) i j : assigned G i j R -> anchored_root G i j R.
Proof. intro assign. split; [apply (assigned_inside _ _ _ _ assign) | now apply assigned_anchored]. Qed.

Theorem lemma_3_8_holds : lemma_3_8.
Proof.
  intros A G R M i j assign PM AM above. pose proof (assigned_root _ _ _ _ assign) as root. destruct (smaller_sides _ _ above).
  destruct (assigned_crosses G R M i j assign (conj PM AM) above); [left | right].
  - now apply (crosses_spans G R M i j); try apply root.
  - apply anchored_transpose in root. apply (crosses_spans (transpose G) _ _ j i); auto; try apply root. now apply anchored_transpose.
Qed.
