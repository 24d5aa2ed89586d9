(** The list under construction. A quartic is known by its shape and one name, since the named block in its corner
    holds a whole quarter of it. *)
From Quartics Require Export Periodic.

Record listing := { keys : dictionary unit; found : list (int * int * int * int) }.

Section Adding.
  Context (N : named).
  Open Scope uint63_scope.

  Definition key_of i j h w := [corner_name N i j h w; h; w].

  Definition add_quartic i j h w L :=
    let key := key_of i j h w in
    if has (keys L) key then L else {| keys := store (keys L) key tt; found := (i, j, h, w) :: found L |}.

  (** Any integers may be asked about. *)
  Definition is_quartic_at i j p q :=
    (i <=? rows N) && (j <=? cols N) && (0 <? p) && (0 <? q) && (p <=? (rows N - i) / 2) && (q <=? (cols N - j) / 2) &&
    is_periodic N i j (2 * p) (2 * q) p q.

  Definition add_if_quartic '(i, j, h, w) L :=
    if is_quartic_at i j (h / 2) (w / 2) then add_quartic i j (2 * (h / 2)) (2 * (w / 2)) L else L.

  Definition empty_listing := {| keys := no_buckets (rows N * cols N); found := [] |}.
End Adding.

Section Listed.
  Context (G : grid int) (N : named) (right : names_for G N).

  Definition quartic_at i j p q := 0 < p /\ 0 < q /\ periodic G i j (2 * p) (2 * q) p q.
  Definition blocks L := map (fun '(i, j, h, w) => fragment G i j h w) (map numbers (found L)).
  Definition listed Q L := Exists (same Q) (blocks L).

  Record sound L := {
    keys_usable : usable (keys L);
    all_quartics : Forall (fun '(i, j, h, w) => inside G i j h w /\ quartic (fragment G i j h w)) (map numbers (found L));
    all_distinct : distinct same (blocks L);
    keys_exact : forall i j p q, quartic_at i j p q ->
      has (keys L) (key_of N #i #j #(2 * p) #(2 * q)) = true <-> listed (fragment G i j (2 * p) (2 * q)) L }.

  Lemma listed_same Q Q' L : same Q Q' -> listed Q' L -> listed Q L.
  Proof. intro S. apply Exists_impl. intro. now apply same_trans. Qed.

  Lemma listed_not_not Q L : ~ ~ listed Q L -> listed Q L.
  Proof.
    unfold listed. induction (blocks L) as [|X l IH]; [rewrite Exists_nil; tauto|]. rewrite Exists_cons.
    destruct (same_or_not comparable_integers Q X); tauto.
  Qed.

  Lemma key_of_right i j p q i' j' p' q' : quartic_at i j p q -> quartic_at i' j' p' q' ->
    key_of N #i #j #(2 * p) #(2 * q) = key_of N #i' #j' #(2 * p') #(2 * q') <->
    same (fragment G i j (2 * p) (2 * q)) (fragment G i' j' (2 * p') (2 * q')).
  Proof.
    intros (? & ? & P) (? & ? & P'). pose proof P as ([] & _). pose proof P' as ([] & _). destruct (sizes _ _ right) as (? & ? & _).
    pose proof (log2_range (2 * p) _ ltac:(lia) eq_refl). pose proof (log2_range (2 * q) _ ltac:(lia) eq_refl). split.
    - intro E. pose proof (f_equal (fun key => nth 0 key 0%uint63) E) as name.
      assert (2 * p = 2 * p') by (apply machine_injective, (f_equal (fun key => nth 1 key 0%uint63) E); lia).
      assert (2 * q = 2 * q') by (apply machine_injective, (f_equal (fun key => nth 2 key 0%uint63) E); lia).
      assert (p' = p /\ q' = q) as [-> ->] by lia. apply (corners_decide G _ _ _ _ _ _ p q); auto.
      intros r c ? ?. apply (proj1 (corner_name_right G N right i j i' j' (2 * p) (2 * q) ltac:(lia) ltac:(lia) (proj1 P) (proj1 P')) name); lia.
    - intros (? & ? & E). cbn [height width cell fragment] in *. assert (p' = p /\ q' = q) as [-> ->] by lia.
      unfold key_of. f_equal. apply (corner_name_right G N right); try split; try lia. intros r c ? ?. apply E; lia.
  Qed.

  Lemma empty_listing_sound : sound (empty_listing N).
  Proof.
    split; [apply no_buckets_usable | constructor | constructor|]. intros. unfold has, listed. cbn [keys empty_listing].
    rewrite lookup_nothing. split; [easy | inversion 1].
  Qed.

  Lemma add_quartic_right Q i j p q : quartic_at i j p q ->
    ensures sound (listed Q) (same Q (fragment G i j (2 * p) (2 * q))) (add_quartic N #i #j #(2 * p) #(2 * q)).
  Proof.
    intros here L S. pose proof (keys_exact L S _ _ _ _ here) as known. unfold add_quartic. destruct has.
    { split; [easy|]. intros [|E]; [easy|]. now apply (listed_same _ _ _ E), known. }
    pose proof here as (? & ? & P). pose proof P as ([] & _). destruct (sizes _ _ right) as (? & ? & _).
    assert (numbers (#i, #j, #(2 * p), #(2 * q)) = (i, j, 2 * p, 2 * q)) as E by (cbn [numbers]; now rewrite !number_machine by lia).
    split; [split|]; unfold listed, blocks; cbn [keys found map]; rewrite ?E.
    - apply put_usable, S.
    - constructor; [|apply S]. split; [apply P | now apply quartic_of_periodic].
    - apply distinct_cons. split; [|apply S]. intros X ? ?. enough (false = true) by easy. apply known, Exists_exists. eauto.
    - intros i' j' p' q' there. rewrite has_store, Exists_cons, key_of_right, (keys_exact L S) by (assumption || apply S).
      split; (intros [|]; [left; now apply same_sym | now right]).
    - rewrite Exists_cons. tauto.
  Qed.

  Lemma is_quartic_at_right i j p q : fits i -> fits j -> fits p -> fits q ->
    is_quartic_at N #i #j #p #q = true <-> quartic_at i j p q.
  Proof.
    intros. destruct right as [R C (? & ? & _) _]. unfold is_quartic_at, quartic_at. rewrite R, C. natural.
    destruct (Nat.leb_spec i (height G)), (Nat.leb_spec j (width G)); try (split; [easy | intros (_ & _ & [] & _); lia]).
    pose proof (quotient (height G - i) 2 ltac:(lia)). pose proof (quotient (width G - j) 2 ltac:(lia)). natural.
    rewrite !andb_true_iff, !Nat.ltb_lt, !Nat.leb_le. split.
    - intros [? P%(is_periodic_right G N right)]; [easy | lia | lia | split; lia].
    - intros (? & ? & P). pose proof P as ([] & _). split; [lia|]. apply (is_periodic_right G N right); try split; try lia; apply P.
  Qed.

  Lemma add_if_quartic_sound place L : sound L -> sound (add_if_quartic N place L).
  Proof.
    destruct place as [[[i' j'] h] w]. unfold add_if_quartic.
    destruct (some_number i') as (i & -> & ?), (some_number j') as (j & -> & ?),
             (some_number (h / 2)) as (p & -> & ?), (some_number (w / 2)) as (q & -> & ?).
    destruct is_quartic_at eqn:E; [|easy]. apply is_quartic_at_right in E; auto. natural.
    now apply (add_quartic_right G _ _ _ _ E).
  Qed.
End Listed.
