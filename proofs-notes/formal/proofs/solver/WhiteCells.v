(** From an occurrence of P^{2,2}, which is a *white cell* here, to the quartics of P.

    The *tower* of a white cell is the greatest x for which P^{x,2} stands there. The cell widens its tower both ways
    as far as it can, and lists every even power that fits in that rectangle. Nothing is missed: of the white cells
    along the top of any P^{x,y}, the one with the lowest tower gets a rectangle that holds it. *)
From Quartics Require Export Listing.

(** The dictionary has the powers that are listed with all smaller ones, so that no cell lists them again. *)
Definition state := (dictionary unit * listing)%type.

Section Program.
  Context (N : named).
  Open Scope uint63_scope.

  (** Lists P^{2x',2y'} for all x' ≤ x and y' ≤ y, where P is the p × q block at (i, j). *)
  Definition add_powers i j p q x y (s : state) : state :=
    let root := key_of N i j (2 * p) (2 * q) in
    let add x y '(done, L) := (store done (x :: y :: root) tt, add_quartic N i j (2 * (x * p)) (2 * (y * q)) L) in
    let add_row x s := for_each (longest 0 y (fun y => has (fst s) (x :: y :: root))) y (fun y => add x (y + 1)) s in
    for_each (longest 0 x (fun x => has (fst s) (x :: y :: root))) x (fun x => add_row (x + 1)) s.

  Definition add_if_white i j p q s :=
    if is_quartic_at N i j p q then
      let tower := longest 2 ((rows N - i) / p) (fun x => is_periodic N i j (x * p) (2 * q) p q) in
      let left := longest 0 (j / q) (fun y => is_periodic N i (j - y * q) (tower * p) ((y + 2) * q) p q) in
      let start := j - left * q in
      let across := longest (left + 2) ((cols N - start) / q) (fun y => is_periodic N i start (tower * p) (y * q) p q) in
      add_powers i start p q (tower / 2) (across / 2) s
    else s.
End Program.

Section Proof.
  Context (G : grid int) (N : named) (right : names_for G N).

  Definition power_of i j p q x y := fragment G i j (2 * (x * p)) (2 * (y * q)).
  Definition stands i j p q x y := 0 < p /\ 0 < q /\ 0 < x /\ 0 < y /\ periodic G i j (2 * (x * p)) (2 * (y * q)) p q.
  Definition covered i j p q x y L := forall x' y', 0 < x' <= x -> 0 < y' <= y -> listed G (power_of i j p q x' y') L.
  Definition power_key i j p q x y := #x :: #y :: key_of N #i #j #(2 * p) #(2 * q).

  Definition good (s : state) := usable (fst s) /\ sound G N (snd s) /\
    forall i j p q x y, stands i j p q x y -> has (fst s) (power_key i j p q x y) = true -> covered i j p q x y (snd s).
  Definition grows (s s' : state) := good s' /\ forall Q, listed G Q (snd s) -> listed G Q (snd s').

  Lemma stands_smaller i j p q x y x' y' : stands i j p q x y -> 0 < x' <= x -> 0 < y' <= y -> stands i j p q x' y'.
  Proof. intros (? & ? & _ & _ & P) ? ?. do 4 (split; [easy|]). apply (periodic_within _ _ _ _ _ _ _ _ _ _ P); nia. Qed.

  Lemma stands_small i j p q x y : stands i j p q x y -> small x /\ small y.
  Proof. intros (? & ? & _ & _ & [] & _). destruct (sizes _ _ right) as (? & ? & _). nia. Qed.

  Lemma stands_white i j p q x y : stands i j p q x y -> quartic_at G i j p q.
  Proof. intros (? & ? & ? & ? & P). do 2 (split; [easy|]). apply (periodic_within _ _ _ _ _ _ _ _ _ _ P); nia. Qed.

  Lemma same_powers i j i' j' p q x y : stands i j p q x y -> stands i' j' p q x y -> alike G i j i' j' p q ->
    same (power_of i j p q x y) (power_of i' j' p q x y).
  Proof. intros (? & ? & _ & _ & ?) (_ & _ & _ & _ & ?). now apply corners_decide. Qed.

  Lemma add_power_right i j p q x y done L : stands i j p q x (y + 1) -> good (done, L) ->
    covered i j p q (x - 1) (y + 1) L -> covered i j p q x y L ->
    let L' := add_quartic N #i #j #(2 * (x * p)) #(2 * ((y + 1) * q)) L in
    grows (done, L) (store done (power_key i j p q x (y + 1)) tt, L') /\ covered i j p q x (y + 1) L'.
  Proof.
    intros here (U & S & meaning) above beside L'. cbn [fst snd] in *. pose proof here as (? & ? & ? & ? & P).
    assert (quartic_at G i j (x * p) ((y + 1) * q)) as isQ by (do 2 (split; [nia|]); now apply periodic_quartic).
    pose proof (fun Q => add_quartic_right G N right Q _ _ _ _ isQ L S) as added. fold L' in added.
    assert (covered i j p q x (y + 1) L') as now.
    { intros x' y' ? ?. apply added. destruct (le_lt_dec y' y); [left; apply beside; lia|].
      destruct (le_lt_dec x x'); [right | left; apply above; lia].
      replace x' with x by lia. replace y' with (y + 1) by lia. apply same_refl. }
    split; [|easy]. split; [|intros; apply added; auto]. split; [now apply put_usable|]. split; [apply (added G)|].
    cbn [fst snd]. intros i' j' p' q' x' y' there [E|old]%has_store; [| |easy].
    2: { intros ? ? ? ?. apply added. left. now apply (meaning _ _ _ _ _ _ there old). }
    destruct (stands_small _ _ _ _ _ _ here), (stands_small _ _ _ _ _ _ there).
    assert (x = x') as <- by (apply machine_injective, (f_equal (fun key => nth 0 key 0%uint63) E); lia).
    assert (y + 1 = y') as <- by (apply machine_injective, (f_equal (fun key => nth 1 key 0%uint63) E); lia).
    apply (f_equal (skipn 2)), (key_of_right G N right) in E as (? & ? & E); eauto using stands_white.
    cbn [height width cell fragment] in *. assert (p' = p /\ q' = q) as [-> ->] by lia.
    intros a b ? ?. apply (listed_same _ _ (power_of i j p q a b)); [|auto].
    apply same_sym, same_powers; eauto using stands_smaller. intros r c ? ?. apply E; lia.
  Qed.

  Lemma add_powers_right i j p q x y s : stands i j p q x y -> good s ->
    let s' := add_powers N #i #j #p #q #x #y s in grows s s' /\ covered i j p q x y (snd s').
  Proof.
    intros here start. destruct (stands_small _ _ _ _ _ _ here). pose proof here as (_ & _ & ? & ? & _).
    unfold add_powers. natural.
    match goal with |- context [longest #0 #x ?ok] => destruct (longest_stops 0 x ok) as (x0 & -> & ? & known & _); try lia end.
    apply (for_each_invariant (fun x' s' => grows s s' /\ covered i j p q x' y (snd s'))); try lia.
    { split; [now split|]. destruct (Nat.eq_dec x0 0); [intros ? ? ?; lia|].
      apply start; [apply (stands_smaller _ _ _ _ _ _ _ _ here); lia | tauto]. }
    clear known. intros x' s1 ? [[good1 since] above]. natural.
    match goal with |- context [longest #0 #y ?ok] => destruct (longest_stops 0 y ok) as (y0 & -> & ? & known & _); try lia end.
    match goal with |- grows s ?s' /\ _ => enough (grows s1 s' /\ covered i j p q (x' + 1) y (snd s')) as [[] ?] by (unfold grows; auto) end.
    apply (for_each_invariant (fun y' s' => grows s1 s' /\ covered i j p q (x' + 1) y' (snd s'))); try lia.
    { split; [now split|]. destruct (Nat.eq_dec y0 0); [intros ? ? ? ?; lia|].
      apply good1; [apply (stands_smaller _ _ _ _ _ _ _ _ here); lia | tauto]. }
    intros y' [done L] ? [[good2 later] beside]. natural.
    destruct (add_power_right i j p q (x' + 1) y' done L) as [[] ?]; auto.
    - apply (stands_smaller _ _ _ _ _ _ _ _ here); lia.
    - intros ? ? ? ?. apply later, above; lia.
    - split; [split|]; auto.
  Qed.

  (** The white cell c copies along the top of a power has the lowest tower. *)
  Definition lowest i j p q y c := c + 2 <= 2 * y /\
    forall t, periodic G i (j + c * q) (t * p) (2 * q) p q -> periodic G i j (t * p) (2 * (y * q)) p q.

  Lemma some_lowest i j p q x y : stands i j p q x y -> ~ ~ exists c, lowest i j p q y c.
  Proof.
    intros (? & ? & _ & ? & _) none.
    apply (least_such (fun t => ~ periodic G i j (t * p) (2 * (y * q)) p q) (height G + 1)); [intros [[] _]; nia|].
    intros (top & fails & below). apply fails.
    assert (forall c, c + 2 <= 2 * y -> periodic G i (j + c * q) (top * p) (2 * q) p q) as each.
    { intros c ?. apply periodic_not_not. intro stops. apply none. exists c. split; [easy|]. intros t P.
      apply periodic_not_not, below, le_by_contradiction. intro. apply stops, (periodic_within _ _ _ _ _ _ _ _ _ _ P); nia. }
    enough (forall c, c + 2 <= 2 * y -> periodic G i j (top * p) ((c + 2) * q) p q) as all.
    { apply (periodic_within _ _ _ _ _ _ _ _ _ _ (all (2 * y - 2) ltac:(lia))); nia. }
    induction c as [|c IH]; intro L; [apply (periodic_within _ _ _ _ _ _ _ _ _ _ (each 0 L)); lia|].
    apply (periodic_within _ _ _ _ _ _ _ _ _ _ (periodic_joined _ _ _ _ _ _ _ _ _ (IH ltac:(lia)) (each _ L) ltac:(lia))); lia.
  Qed.

  Context (i0 j0 p0 q0 x0 y0 c : nat).

  Lemma add_if_white_right i j p q : fits i -> fits j -> fits p -> fits q ->
    ensures good (fun s => listed G (power_of i0 j0 p0 q0 x0 y0) (snd s))
      (stands i0 j0 p0 q0 x0 y0 /\ lowest i0 j0 p0 q0 y0 c /\ i = i0 /\ j = j0 + c * q0 /\ p = p0 /\ q = q0)
      (add_if_white N #i #j #p #q).
  Proof.
    intros Fi Fj Fp Fq. pose proof (is_quartic_at_right G N right i j p q Fi Fj Fp Fq) as white. unfold add_if_white.
    destruct is_quartic_at.
    2: { apply ensures_nothing. intros ((? & ? & ? & ? & P) & [? _] & -> & -> & -> & ->). enough (false = true) by easy.
         apply white. do 2 (split; [easy|]). apply (periodic_within _ _ _ _ _ _ _ _ _ _ P); nia. }
    destruct (proj1 white eq_refl) as (tall & wide & P). clear white Fi Fj Fp Fq. pose proof P as ([] & _).
    destruct right as [-> -> (? & ? & _) _]. pose proof (is_periodic_right G N right) as exact.
    pose proof (fun a k => at_most_quotient a p k tall) as times_p. pose proof (fun a k => at_most_quotient a q k wide) as times_q.
    pose proof (fun a => proj1 (quotient a p tall)) as over_p. pose proof (fun a => proj1 (quotient a q wide)) as over_q.
    assert (forall a b m, a <= b -> a * m <= b * m) as scale by (intros; now apply Nat.mul_le_mono_r).
    natural.
    match goal with |- context [longest #2 #?hi ?ok] =>
      destruct (longest_greatest (fun x => periodic G i j (x * p) (2 * q) p q) 2 hi ok) as (tower & -> & [two _] & Tower & highest) end.
    { pose proof (over_p (height G - i)). lia. }
    { apply times_p. lia. }
    { easy. }
    { intros x [?%(scale _ _ p) ?%times_p]. natural. apply exact; try split; lia. }
    { intros x x' [_ ?%(scale _ _ p)] _ Q. apply (periodic_within _ _ _ _ _ _ _ _ _ _ Q); lia. }
    pose proof Tower as ([? _] & _). pose proof (scale _ _ p two). assert (tower <= tower * p) by (clear - tall; nia).
    match goal with |- context [longest #?lo #?hi ?ok] =>
      destruct (longest_greatest (fun y => periodic G i (j - y * q) (tower * p) ((y + 2) * q) p q) lo hi ok)
        as (left & -> & [_ ?%times_q] & Left & leftmost) end.
    { pose proof (over_q j). lia. }
    { lia. }
    { apply (periodic_within _ _ _ _ _ _ _ _ _ _ Tower); lia. }
    { intros y [_ ?%times_q]. natural. apply exact; try split; lia. }
    { intros y y' [_ ?%(scale _ _ q)] ?%times_q Q. apply (periodic_within _ _ _ _ _ _ _ _ _ _ Q); lia. }
    natural. remember (j - left * q) as start.
    match goal with |- context [longest #?lo #?hi ?ok] =>
      destruct (longest_greatest (fun y => periodic G i start (tower * p) (y * q) p q) lo hi ok)
        as (across & -> & [? _] & Across & widest) end.
    { pose proof (over_q (width G - start)). lia. }
    { apply times_q. lia. }
    { easy. }
    { intros y [?%(scale _ _ q) ?%times_q]. natural. apply exact; try split; lia. }
    { intros y y' [_ ?%(scale _ _ q)] _ Q. apply (periodic_within _ _ _ _ _ _ _ _ _ _ Q); lia. }
    pose proof Across as ([_ ?] & _). assert (across <= across * q) by (clear - wide; nia). natural.
    pose proof (quotient tower 2 ltac:(lia)) as (_ & half & ?). pose proof (quotient across 2 ltac:(lia)) as (_ & half' & ?).
    assert (stands i start p q (tower / 2) (across / 2)) as here.
    { do 4 (split; [lia|]). apply (scale _ _ p) in half. apply (scale _ _ q) in half'.
      apply (periodic_within _ _ _ _ _ _ _ _ _ _ Across); lia. }
    intros s start_good. destruct (add_powers_right _ _ _ _ _ _ s here start_good) as [[? kept] all]. split; [easy|].
    intros [|(target & [room low] & <- & Ej & <- & <-)]; [auto|]. pose proof target as (_ & _ & ? & ? & Target).
    pose proof Target as ([] & _). pose proof (scale _ _ q room). rewrite <- Ej in low. specialize (low _ Tower).
    assert (2 * x0 <= tower) by (apply highest; [apply times_p | apply (periodic_within _ _ _ _ _ _ _ _ _ _ Target)]; lia).
    assert (c <= left) by (apply leftmost; [apply times_q | apply (periodic_within _ _ _ _ _ _ _ _ _ _ low)]; lia).
    assert (exists d, left = c + d) as [d ->] by (exists (left - c); lia). assert (j0 = start + d * q) as Ej0 by lia.
    assert (d + 2 * y0 <= across) as reach.
    { apply widest; [apply times_q; lia|].
      apply (periodic_within _ _ _ _ _ _ _ _ _ _ (periodic_joined _ _ _ _ _ _ _ _ _ Left low ltac:(lia))); lia. }
    apply (listed_same _ _ (power_of i start p q x0 y0)); [|apply all; lia].
    apply same_sym, same_powers; [apply (stands_smaller _ _ _ _ _ _ _ _ here); lia | easy|].
    rewrite Ej0. apply (corners_along _ _ _ _ _ _ _ _ Left); lia.
  Qed.
End Proof.
