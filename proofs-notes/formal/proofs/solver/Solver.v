(** The proved solver. It takes one class (a, b) of primitive roots at a time. The 2^(a+1) rows from the top of such
    a P^{2,2} have a primitively rooted square of its width, and the 2^(b+1) columns from its left have one of its
    height. Each pair of squares that start at one cell is tried as a white cell. *)
From Quartics Require Export Squares WhiteCells.

Section Program.
  Context (N : named).
  Open Scope uint63_scope.

  (** The bucket of a position has the heights to try there. *)
  Definition heights_of_class a b :=
    let w := 2 * two_to b in
    for_each 0 (cols N - w + 1)
      (fun j => for_each_square (rows N) (fun i h p => repeats_down N i j h w p) (fun i p t => put t (i * cols N + j) p) a)
      (no_buckets (rows N * cols N)).

  Definition add_class a b L :=
    let h := 2 * two_to a in
    let heights := heights_of_class a b in
    let try_heights i j q := fold_left (fun s p => add_if_white N i j p q s) (bucket heights (i * cols N + j)) in
    snd (for_each 0 (rows N - h + 1)
           (fun i => for_each_square (cols N) (fun j w q => repeats_across N i j h w q) (try_heights i) b)
           (no_buckets (rows N * cols N / 4), L)).
End Program.

Definition solve (progress : int -> int -> unit) preferred rows cols symbol :=
  (let naming := floor_log rows + 1 in
   let stages := naming + floor_log rows * floor_log cols in
   let N := name_blocks (fun a _ => progress a stages) rows cols symbol in
   found (for_each 0 (floor_log rows) (fun a => for_each 0 (floor_log cols) (fun b L =>
              after (progress (naming + a * floor_log cols + b) stages) (add_class N a b) L))
            (fold_left (fun L place => add_if_quartic N place L) preferred (empty_listing N))))%uint63.

Lemma square_of_root {A} (G P : grid A) i j : primitive P -> tiled G i j P 2 2 ->
  let s := strip G i (2 * 2 ^ log2 (height P)) in primitive_at s j (width P) /\ power_at s j (width P) 2.
Proof.
  intros prim T. pose proof prim as (tall & ? & _). pose proof (log2_range _ _ tall eq_refl).
  apply (root_in_strip G i j P 2 2); auto; lia.
Qed.

Section Proof.
  Context (G : grid int) (N : named) (right : names_for G N).
  Context (a b : nat) (tall : 2 * 2 ^ a <= height G) (wide : 2 * 2 ^ b <= width G).

  Lemma heights_complete P i j : primitive P -> tiled G i j P 2 2 -> g P = (a, b) ->
    In #(height P) (bucket (heights_of_class N #a #b) #(i * width G + j)).
  Proof.
    intros prim T [= La Lb]. destruct right as [R C (? & ? & _) _]. unfold heights_of_class. rewrite R, C. natural.
    pose proof (square_of_root _ _ _ _ (primitive_transpose _ prim) (tiled_transpose _ _ _ _ _ _ T)) as square.
    cbn [height width transpose] in square. rewrite Lb in square. destruct T as (? & ? & _), prim as (_ & ? & _).
    apply log2_range in Lb; [|easy].
    apply (ensures_for_each usable (fun t => In #(height P) (bucket t #(i * width G + j))) j True);
      auto using no_buckets_usable; try lia.
    intros j' ?. apply (for_each_square_visits (strip (transpose G) j' (2 * 2 ^ b))) with (j := i) (q := height P); auto; try lia.
    - intros. rewrite <- columns_repeat_strip. apply (repeats_down_right G N right); try split; lia.
    - intros [_ ->]. tauto.
    - intros i' p _ _ t U. natural. split; [now apply put_usable|].
      destruct (bucket_put t #(i' * width G + j') #p #(i * width G + j) U) as [->|[? ->]]; simpl; intuition congruence.
  Qed.

  Lemma add_class_right P i j x y c :
    ensures (sound G N) (listed G (power_of G i j (height P) (width P) x y))
      (primitive P /\ g P = (a, b) /\ tiled G i (j + c * width P) P 2 2 /\
       stands G i j (height P) (width P) x y /\ lowest G i j (height P) (width P) y c)
      (add_class N #a #b).
  Proof.
    match goal with |- ensures _ ?goal ?C _ => set (wanted := C); set (reached := goal) end.
    intros L S. destruct right as [R C (? & ? & _) _]. unfold add_class. rewrite R, C. pose proof (Nat.pow_nonzero 2 a).
    generalize (#(height G) * #(width G) / 4)%uint63. intro size. natural.
    match goal with |- context [for_each #?lo #?hi ?step ?start] =>
      destruct (ensures_for_each (good G N) (fun s => reached (snd s)) i wanted lo hi step) with (s := start) as [(_ & ? & _) ?];
        auto; try lia end.
    - intros ((? & _) & [= ?%log2_range _] & (? & _) & _); lia.
    - intros i' ?.
      apply (for_each_square_visits (strip G i' (2 * 2 ^ a))) with (j := j + c * width P) (q := width P); try lia.
      + intros. rewrite <- rows_repeat_strip. apply (repeats_across_right G N right); try split; lia.
      + intros [(prim & [= <- _] & T & _) ->]. destruct (square_of_root _ _ _ _ prim T), T as (_ & ? & _). easy.
      + intros j' q ? ?. natural. apply (ensures_each_of _ _ #(height P) _ _ (fun p => add_if_white N #i' #j' p #q)).
        * intros [[(? & ? & ? & _) ->] [-> _]]. now apply heights_complete.
        * intro p'. destruct (some_number p') as (p & -> & ?).
          eapply ensures_weaken; [apply (add_if_white_right G N right i j (height P) (width P) x y c); lia|].
          intros [[[(_ & _ & (? & _) & ? & ?) ->] [-> ->]] ?%machine_injective]; [easy | lia | lia].
      + now intros [(_ & [= _ ?] & _) _].
    - split; [apply no_buckets_usable|]. split; [easy|]. intros * _. unfold has. cbn [fst]. now rewrite lookup_nothing.
  Qed.
End Proof.

Theorem solve_is_right progress preferred rows cols symbol : 0 < rows -> 0 < cols -> rows * cols <= 2 ^ 28 ->
  lists_the_quartics (Grid rows cols (fun r c => symbol #r #c)) (map numbers (solve progress preferred #rows #cols symbol)).
Proof.
  intros tall wide limit. set (G := Grid rows cols _). unfold solve. cbv zeta.
  match goal with |- context [name_blocks ?report _ _ _] =>
    pose proof (name_blocks_right G symbol (fun _ _ => eq_refl) tall wide (proj2 (small_iff _) limit) report) as right end.
  cbn [height width G] in right. generalize dependent (name_blocks (fun a _ => progress a (floor_log #rows + 1 + floor_log #rows * floor_log #cols)%uint63) #rows #cols symbol).
  intros N right. destruct (sizes _ _ right) as (? & ? & _). cbn [height width G] in *. unfold after.
  assert (sound G N (fold_left (fun L place => add_if_quartic N place L) preferred (empty_listing N))) as start.
  { generalize (empty_listing N) (empty_listing_sound G N). induction preferred; simpl; auto using add_if_quartic_sound. }
  rewrite !floor_log_machine by lia. pose proof (Nat.log2_lt_lin _ tall). pose proof (Nat.log2_lt_lin _ wide).
  match goal with |- context [found (for_each _ _ ?step ?L)] => generalize dependent L; intros L0 start; set (classes := step) end.
  assert (forall P i j x y c, ensures (sound G N) (listed G (power_of G i j (height P) (width P) x y))
            (primitive P /\ tiled G i (j + c * width P) P 2 2 /\
             stands G i j (height P) (width P) x y /\ lowest G i j (height P) (width P) y c)
            (for_each #0 #(log2 rows) classes)) as all.
  { assert (forall m n, 0 < m -> 2 * m <= n -> log2 m < log2 n) as lower.
    { intros m n ? L%Nat.log2_le_mono. now rewrite Nat.log2_double in L. }
    intros. apply (ensures_for_each _ _ (log2 (height P))); try lia.
    { intros ((? & _) & (L & _) & _). split; [lia | apply lower; cbn [height G] in L; lia]. }
    intros a [_ La%Nat.log2_le_pow2]; [|easy]. apply (ensures_for_each _ _ (log2 (width P)) _ 0); try lia.
    { intros [((_ & ? & _) & (_ & L & _) & _) _]. split; [lia | apply lower; cbn [width G] in L; lia]. }
    intros b [_ Lb%Nat.log2_le_pow2]; [|easy].
    eapply ensures_weaken; [apply (add_class_right G N right a b La Lb P i j x y c)|]. intros [[? ->] ->]. unfold g. tauto. }
  change 0%uint63 with #0. destruct (all G 0 0 0 0 0 L0 start) as [[_ quartics different _] _].
  split; [|split; [|split; [exact different|]]].
  - revert quartics. apply Forall_impl. now intros [[[]]] [].
  - apply Forall_map. revert quartics. apply Forall_impl. now intros [[[]]] [].
  - intros Q (isQ & i & j & O). apply listed_not_not. intro missed.
    apply (quartic_has_root Q isQ). intros (P & x & y & prim & ? & ? & S).
    pose proof (tiled_of _ _ _ _ _ _ _ S O) as T. pose proof prim as (? & ? & _).
    assert (stands G i j (height P) (width P) x y) as here.
    { do 4 (split; [easy|]). rewrite !Nat.mul_assoc. now apply tiled_periodic. }
    apply (some_lowest _ _ _ _ _ _ _ here). intros [c low]. apply missed.
    apply (listed_same _ _ (power_of G i j (height P) (width P) x y)).
    + destruct S as (Eh & Ew & _), O as (_ & _ & O). cbn [height width power] in Eh, Ew. unfold power_of.
      now rewrite !Nat.mul_assoc, <- Eh, <- Ew.
    + apply (all P i j x y c L0 start). right. refine (conj prim (conj _ (conj here low))). rewrite <- (Nat.add_0_r i).
      apply (tiled_part _ _ _ _ _ _ 0 c 2 2 T); [lia | apply low].
Qed.

Definition solver_holds : solver := exist _ solve solve_is_right.
