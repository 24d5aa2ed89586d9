(** A name for each block whose sides are powers of two, by doubling (Karp, Miller and Rosenberg). Four names then
    tell whether any two fragments are equal. The cell (i, j) has the position i · cols + j. *)
From Quartics Require Export Arrays.

(** * Naming pairs. The name of a pair is a position where it stands. *)

Section Pairs.
  Context (halves : long) (offset : int).

  Definition pair_at k := (entry halves k, entry halves (k + offset)%uint63).

  (** Most pairs stand at the position that names their first half, and need no place in the dictionary. *)
  Definition known (seen : dictionary int) '(first, second) :=
    if ((entry halves (first + offset) =? second) && (entry halves first =? first))%uint63 then Some first
    else lookup seen [first; second].

  Definition name_pair k seen :=
    let pair := pair_at k in
    match known seen pair with Some name => (name, seen) | None => (k, store seen [fst pair; snd pair] k) end.

  Definition name_pairs n := fst (fill_long n name_pair (no_buckets (n / 2)%uint63)).

  Lemma name_pairs_right n k k' : small n -> k < n -> k' < n ->
    entry (name_pairs #n) #k = entry (name_pairs #n) #k' <-> pair_at #k = pair_at #k'.
  Proof.
    intros L below below'. unfold name_pairs.
    pose proof (fill_long_right (fun seen => usable seen /\ forall pair name, known seen pair = Some name -> pair_at name = pair)
                  (fun k name seen => known seen (pair_at #k) = Some name) n name_pair (no_buckets (#n / 2)%uint63) L) as all.
    destruct fill_long as [t seen]. destruct all as [[_ stands] named].
    - split; [apply no_buckets_usable|]. intros [first second] name. unfold known, pair_at. rewrite lookup_nothing.
      destruct (_ && _) eqn:E; [|easy]. apply andb_prop in E as [?%eqb_spec ?%eqb_spec]. congruence.
    - clear. intros k seen _ [U stands]. unfold name_pair. destruct (known seen (pair_at #k)) eqn:new; [auto|].
      destruct (pair_at #k) as [first second] eqn:here. cbn [fst snd].
      assert (forall pair name, known (store seen [first; second] #k) pair = Some name <->
                                pair = (first, second) /\ name = #k \/ known seen pair = Some name) as after.
      { intros [x y] name. unfold known in *. rewrite lookup_store by assumption.
        destruct (same_key [first; second] [x; y]) eqn:E.
        - apply same_key_iff in E as [= <- <-]. destruct (_ && _); [easy|]. rewrite new. intuition congruence.
        - split; [auto|]. intros [[[= -> ->] _]|]; [|easy]. now rewrite (proj2 (same_key_iff _ _)) in E. }
      split; [split; [now apply put_usable|] | split; intros; apply after; auto].
      intros pair name [[-> ->]|]%after; auto.
    - apply named in below, below'. cbn [fst]. split; [|congruence].
      apply stands in below, below'. congruence.
  Qed.
End Pairs.

(** * The table *)

Record named := { rows : int; cols : int; names : array (array long) }.

(** Runs for what it prints. *)
Definition after {T} (printed : unit) (x : T) := x.

Section Building.
  Context (progress : int -> int -> unit) (rows cols : int) (symbol : int -> int -> int).
  Open Scope uint63_scope.

  Definition name_cells :=
    fst (fill_long (rows * cols) (fun k _ => (if k <? rows * cols then symbol (k / cols) (k mod cols) else 0, tt)) tt).

  (** The tables for the levels from 0 to [top], each of which doubles the one before. *)
  Definition levels {V : Set} top (blank : V) first (double : int -> long -> long) (keep : int -> long -> V) :=
    fst (fill (top + 1) blank (fun l t => let t := if l =? 0 then t else double (two_to (l - 1)) t in (keep l t, t)) first).

  Definition positions h := (rows - h + 1) * cols.

  Definition name_blocks := Build_named rows cols (
    levels (floor_log rows) (PArray.make 0 no_entries) name_cells
      (fun h t => name_pairs t (h * cols) (positions (2 * h)))
      (fun a columns => after (progress a (floor_log rows + 1))
         (levels (floor_log cols) no_entries columns (fun w t => name_pairs t w (positions (two_to a))) (fun _ t => t)))).
End Building.

Section Comparing.
  Context (N : named).
  Open Scope uint63_scope.

  (** Of the largest such block in the top left corner of a fragment. *)
  Definition corner_name i j h w := entry (names N).[floor_log h].[floor_log w] (i * cols N + j).

  Definition equal_fragments i j i' j' h w :=
    let a := floor_log h in let b := floor_log w in let t := (names N).[a].[b] in
    let equal_at i j i' j' := entry t (i * cols N + j) =? entry t (i' * cols N + j') in
    let down := h - two_to a in let across := w - two_to b in
    equal_at i j i' j' && ((across =? 0) || equal_at i (j + across) i' (j' + across)) &&
    ((down =? 0) || equal_at (i + down) j (i' + down) j' &&
                    ((across =? 0) || equal_at (i + down) (j + across) (i' + down) (j' + across))).
End Comparing.

(** * What the names mean *)

Lemma levels_right {V : Set} (P : nat -> long -> Prop) (Q : nat -> V -> Prop) n blank first double keep :
  0 < n -> small n -> P 1 first -> (forall h t, 0 < h -> 2 * h <= n -> P h t -> P (2 * h) (double #h t)) ->
  (forall l t, 2 ^ l <= n -> P (2 ^ l) t -> Q l (keep #l t)) ->
  forall l, l <= log2 n -> Q l (levels #(log2 n) blank first double keep).[#l].
Proof.
  intros positive ? start doubles keeps l ?. unfold levels. rewrite (add_machine _ 1).
  assert (log2 n <= 28) by (rewrite <- (Nat.log2_pow2 28) by lia; now apply Nat.log2_le_mono, small_iff).
  match goal with |- context [fill _ _ ?make _] =>
    pose proof (fill_right (fun l => P (2 ^ (l - 1))) (fun l v _ => Q l v) (log2 n + 1) blank make first ltac:(lia) start) as all end.
  destruct fill. apply all; [|lia]. clear all. intros k t ? before.
  assert (2 ^ k <= n) by (apply Nat.log2_le_pow2; lia). rewrite Nat.add_sub.
  match goal with |- P _ ?t' /\ _ => enough (P (2 ^ k) t') by auto end.
  destruct k as [|k]; [exact before|]. pose proof (Nat.pow_nonzero 2 k). rewrite Nat.pow_succ_r' in *.
  rewrite (sub_machine _ 1) by lia. replace (S k - 1) with k in * by lia. natural. apply doubles; auto; lia.
Qed.

Section Meaning.
  Context (G : grid int).

  Definition inside i j h w := i + h <= height G /\ j + w <= width G.
  Definition alike i j i' j' h w := forall r c, r < h -> c < w -> cell G (i + r) (j + c) = cell G (i' + r) (j' + c).

  Definition names_of_size h w t := forall i j i' j', inside i j h w -> inside i' j' h w ->
    entry t #(i * width G + j) = entry t #(i' * width G + j') <-> alike i j i' j' h w.

  Record names_for N := {
    rows_of : rows N = #(height G);
    cols_of : cols N = #(width G);
    sizes : small (height G) /\ small (width G) /\ small (height G * width G);
    names_of : forall a, a <= log2 (height G) -> forall b, b <= log2 (width G) ->
      names_of_size (2 ^ a) (2 ^ b) (names N).[#a].[#b] }.

  Lemma alike_halves_down i j i' j' h d w : d <= h ->
    alike i j i' j' (d + h) w <-> alike i j i' j' h w /\ alike (i + d) j (i' + d) j' h w.
  Proof.
    intro. split; [intro E; split; intros r c ? ?; rewrite <- ?Nat.add_assoc; apply E; lia|].
    intros [top bottom] r c ? ?. destruct (le_lt_dec h r); [|auto].
    replace r with (d + (r - d)) by lia. rewrite !Nat.add_assoc. apply bottom; lia.
  Qed.

  Lemma alike_halves_across i j i' j' h d w : d <= w ->
    alike i j i' j' h (d + w) <-> alike i j i' j' h w /\ alike i (j + d) i' (j' + d) h w.
  Proof.
    intro. split; [intro E; split; intros r c ? ?; rewrite <- ?Nat.add_assoc; apply E; lia|].
    intros [left right] r c ? ?. destruct (le_lt_dec w c); [|auto].
    replace c with (d + (c - d)) by lia. rewrite !Nat.add_assoc. apply right; lia.
  Qed.

  Lemma names_of_pairs t h w down across : small (height G * width G) -> small (height G) ->
    0 < w -> 0 < h -> h + down <= height G -> names_of_size h w t ->
    forall i j i' j', inside i j (h + down) (w + across) -> inside i' j' (h + down) (w + across) ->
    let t' := name_pairs t #(down * width G + across) (positions #(height G) #(width G) #(h + down)) in
    entry t' #(i * width G + j) = entry t' #(i' * width G + j') <->
    alike i j i' j' h w /\ alike (i + down) (j + across) (i' + down) (j' + across) h w.
  Proof.
    intros ? ? ? ? ? halves i j i' j' [] []. unfold positions. natural.
    assert (forall m, m <= height G -> m * width G <= height G * width G) as most by (intros; now apply Nat.mul_le_mono_r).
    assert (forall i, i + (h + down) <= height G -> (i + 1) * width G <= (height G - (h + down) + 1) * width G) as row
      by (intros; apply Nat.mul_le_mono_r; lia).
    pose proof (most (height G - (h + down) + 1)). pose proof (row i). pose proof (row i').
    rewrite name_pairs_right by lia. unfold pair_at. natural. rewrite pair_equal_spec, <- !(halves _ _ _ _) by (split; lia).
    replace (i * width G + j + (down * width G + across)) with ((i + down) * width G + (j + across)) by lia.
    now replace (i' * width G + j' + (down * width G + across)) with ((i' + down) * width G + (j' + across)) by lia.
  Qed.

  Section Built.
    Context (symbol : int -> int -> int) (symbol_is : forall r c, symbol #r #c = cell G r c).
    Context (tall : 0 < height G) (wide : 0 < width G) (limit : small (height G * width G)).

    Let sides : small (height G) /\ small (width G).
    Proof. nia. Qed.

    Lemma name_cells_right : names_of_size 1 1 (name_cells #(height G) #(width G) symbol).
    Proof.
      enough (forall i j, inside i j 1 1 -> entry (name_cells #(height G) #(width G) symbol) #(i * width G + j) = cell G i j) as own.
      { intros i j i' j' ? ?. rewrite !own by assumption. split.
        - intros ? r c ->%Nat.lt_1_r ->%Nat.lt_1_r. now rewrite !Nat.add_0_r.
        - intro E. specialize (E 0 0). rewrite !Nat.add_0_r in E. auto. }
      intros i j []. unfold name_cells. rewrite mul_machine.
      match goal with |- context [fill_long _ ?make _] =>
        pose proof (fill_long_right (fun _ => True) (fun k v _ => k < height G * width G -> v = cell G (k / width G) (k mod width G))
                      _ make tt limit I) as all end.
      destruct fill_long, all as [_ all].
      - intros k _ ? _. repeat split; auto. intros below%Nat.ltb_lt. natural. now rewrite below.
      - cbn [fst]. rewrite all by nia. f_equal; symmetry; [apply (Nat.div_unique _ _ _ j) | apply (Nat.mod_unique _ _ i)]; lia.
    Qed.

    Theorem name_blocks_right progress : names_for (name_blocks progress #(height G) #(width G) symbol).
    Proof.
      destruct sides. split; try easy. cbn [names name_blocks]. rewrite !floor_log_machine by lia.
      refine (levels_right (fun h => names_of_size h 1)
                (fun a t => forall b, b <= log2 (width G) -> names_of_size (2 ^ a) (2 ^ b) t.[#b]) _ _ _ _ _ _ _ _ _ _);
        auto using name_cells_right.
      - intros h t ? ? halves i j i' j'. natural. replace (2 * h) with (h + h) by lia. rewrite alike_halves_down by easy.
        pose proof (names_of_pairs t h 1 h 0) as pairs. intros I I'.
        specialize (pairs limit ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia) halves i j i' j' I I').
        now rewrite !Nat.add_0_r in pairs.
      - intros a columns ? ?. pose proof (Nat.pow_nonzero 2 a). unfold after.
        apply (levels_right (names_of_size (2 ^ a)) (fun b => names_of_size (2 ^ a) (2 ^ b))); auto.
        intros w t ? ? halves i j i' j'. natural. replace (2 * w) with (w + w) by lia. rewrite alike_halves_across by easy.
        pose proof (names_of_pairs t (2 ^ a) w 0 w limit ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia) halves i j i' j') as pairs.
        now rewrite !Nat.add_0_r in pairs.
    Qed.
  End Built.

  Context (N : named) (right : names_for N).

  Lemma corner_name_right i j i' j' h w : 0 < h -> 0 < w -> inside i j h w -> inside i' j' h w ->
    corner_name N #i #j #h #w = corner_name N #i' #j' #h #w <-> alike i j i' j' (2 ^ log2 h) (2 ^ log2 w).
  Proof.
    intros tall wide [] []. destruct right as [_ C ? meaning]. unfold corner_name. rewrite C. natural.
    pose proof (log2_range _ _ tall eq_refl). pose proof (log2_range _ _ wide eq_refl).
    apply meaning; try apply Nat.log2_le_mono; try split; lia.
  Qed.

  Lemma equal_fragments_right i j i' j' h w : 0 < h -> 0 < w -> inside i j h w -> inside i' j' h w ->
    equal_fragments N #i #j #i' #j' #h #w = true <-> alike i j i' j' h w.
  Proof.
    intros tall wide [] []. destruct right as [_ C ? meaning]. unfold equal_fragments. rewrite C.
    pose proof (log2_range _ _ tall eq_refl). pose proof (log2_range _ _ wide eq_refl).
    specialize (meaning (log2 h) ltac:(apply Nat.log2_le_mono; lia) (log2 w) ltac:(apply Nat.log2_le_mono; lia)).
    natural. repeat rewrite ?andb_true_iff, ?orb_true_iff. rewrite !Nat.eqb_eq, !eqb_spec, !(meaning _ _ _ _) by (split; lia).
    clear meaning. generalize dependent (2 ^ log2 h). generalize dependent (2 ^ log2 w). intros v ? u ?.
    replace (alike i j i' j' h w) with (alike i j i' j' (h - u + u) (w - v + v)) by (f_equal; lia).
    rewrite alike_halves_down, !alike_halves_across by lia.
    destruct (h - u), (w - v); rewrite ?Nat.add_0_r; intuition easy.
  Qed.
End Meaning.
