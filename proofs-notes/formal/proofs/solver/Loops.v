(** Loops and searches over machine integers, and the rules for reasoning about them. *)
From Quartics Require Export Machine.

Section Until.
  Context {S : Type} (done : S -> bool) (hi : int) (step : int -> S -> S).

  Let remaining k := number hi - number k.

  Lemma advances k : (k <? hi)%uint63 = true -> ltof _ remaining (k + 1)%uint63 k.
  Proof.
    unfold ltof, remaining. destruct (some_number k) as (n & -> & ?), (some_number hi) as (m & -> & ?). natural.
    intros ?%Nat.ltb_lt. rewrite !number_machine; lia.
  Qed.

  (** The last argument shows that the loop ends, and is not extracted. *)
  Fixpoint until_from k s (ends : Acc (ltof _ remaining) k) {struct ends} :=
    match Sumbool.sumbool_of_bool (k <? hi)%uint63 with
    | left below => if done s then s else until_from (k + 1)%uint63 (step k s) (Acc_inv ends (advances k below))
    | right _ => s
    end.

  Lemma always_ends k : Acc (ltof _ remaining) k.
  Proof. apply well_founded_ltof. Qed.

  Definition until lo s := until_from lo s (always_ends lo).

  Lemma until_invariant (I : nat -> S -> Prop) lo n s : hi = #n -> fits n -> lo <= n -> I lo s ->
    (forall k s, lo <= k < n -> I k s -> I (k + 1) (step #k s)) ->
    exists k, I k (until #lo s) /\ (k = n \/ done (until #lo s) = true).
  Proof.
    intros E ? L start keeps. unfold until. generalize (always_ends #lo).
    enough (forall d k x s ends, x = #k -> k + d = n -> lo <= k -> I k s ->
              exists k', I k' (until_from x s ends) /\ (k' = n \/ done (until_from x s ends) = true)) as all
      by (intro; apply (all (n - lo) lo); auto; lia).
    clear s start. induction d as [|d IH]; intros k x s [ends] -> ? ? ?; cbn [until_from];
      destruct Sumbool.sumbool_of_bool as [below|below]; pose proof below as test; rewrite E, ltb_machine in test by lia;
      destruct (Nat.ltb_spec k n); try (easy || lia); [exists k; split; [easy | lia]|].
    destruct (done s) eqn:?; [eauto|]. apply (IH (k + 1)); [now natural | lia | lia | apply keeps; [lia | easy]].
  Qed.
End Until.

Definition for_each {S} lo hi (step : int -> S -> S) s := until (fun _ => false) hi step lo s.
Definition any lo hi test := until (fun found => found) hi (fun k _ => test k) lo false.

Lemma for_each_invariant {S} (I : nat -> S -> Prop) lo hi step s : fits hi -> lo <= hi -> I lo s ->
  (forall k s, lo <= k < hi -> I k s -> I (k + 1) (step #k s)) -> I hi (for_each #lo #hi step s).
Proof. intros. now destruct (until_invariant (fun _ => false) #hi step I lo hi s) as (k & ? & [->|]). Qed.

Lemma any_sound hi test : any 0 hi test = true -> exists k, test k = true.
Proof.
  destruct (some_number hi) as (n & -> & ?).
  destruct (until_invariant (fun found => found) #n (fun k _ => test k)
              (fun _ found => found = true -> exists k, test k = true) 0 n false) as (_ & ? & _); eauto; easy || lia.
Qed.

(** * Working towards a goal *)

Section Ensures.
  Context {S : Type} (good goal : S -> Prop).

  (** f keeps the state good, and never loses the goal. Under the condition C it reaches the goal. *)
  Definition ensures (C : Prop) (f : S -> S) := forall s, good s -> good (f s) /\ (goal s \/ C -> goal (f s)).

  Lemma ensures_nothing (C : Prop) : ~ C -> ensures C (fun s => s).
  Proof. firstorder. Qed.

  Lemma ensures_weaken (C D : Prop) f : ensures D f -> (C -> D) -> ensures C f.
  Proof. firstorder. Qed.

  (** It is the turn k that reaches the goal. *)
  Lemma ensures_for_each k (C : Prop) lo hi step : fits hi -> lo <= hi -> (C -> lo <= k < hi) ->
    (forall k', lo <= k' < hi -> ensures (C /\ k' = k) (step #k')) -> ensures C (for_each #lo #hi step).
  Proof.
    intros ? ? inside each s ?.
    destruct (for_each_invariant (fun n s' => good s' /\ (goal s \/ C /\ lo <= k < n -> goal s')) lo hi step s); try tauto.
    - intuition lia.
    - intros n s' range [G before]. destruct (each n range s' G) as [? reached]. split; [easy|].
      intros [|[]]; apply reached; [tauto|]. destruct (Nat.eq_dec n k); [tauto|]. left. apply before. right. split; [easy | lia].
  Qed.

  Lemma ensures_each_of {T} (x : T) (C : Prop) l step : (C -> In x l) ->
    (forall x', ensures (C /\ x' = x) (step x')) -> ensures C (fold_left (fun s x => step x s) l).
  Proof.
    intros inside each. apply (ensures_weaken _ (C /\ In x l)); [clear inside | tauto].
    induction l as [|y l IH]; intros s G; simpl; [tauto|].
    destruct (each y s G) as [G' ?], (IH _ G'). tauto.
  Qed.
End Ensures.

(** * The end of a stretch, in a number of tests that is logarithmic in its length *)

Fixpoint gallop fuel (ok : int -> bool) lo stride :=
  match fuel with
  | 0 => lo
  | S fuel =>
      (if ok (lo + stride) then
         let k := gallop fuel ok (lo + stride) (2 * stride) in if ok (k + stride) then k + stride else k
       else lo)%uint63
  end.

(** The last k from lo to hi that is ok, where lo is taken to be. The usual answers are lo and hi. *)
Definition longest lo hi (ok : int -> bool) :=
  (if (lo <? hi) && ok (lo + 1) then
     if (lo + 1 =? hi) || ok hi then hi else gallop 30 (fun k => (k <=? hi) && ok k) (lo + 1) 1
   else lo)%uint63.

Lemma gallop_stops ok hi fuel : small hi -> (forall k, hi < k -> fits k -> ok #k = false) ->
  forall lo stride, lo <= hi -> stride <= 2 * hi + 1 -> hi < lo + 2 ^ fuel * stride -> ok #lo = true ->
  exists k, gallop fuel ok #lo #stride = #k /\ lo <= k <= hi /\ ok #k = true /\ ok #(k + stride) = false.
Proof.
  intros ? beyond. assert (forall k, ok #k = true -> fits k -> k <= hi) as within.
  { intros k E ?. apply le_by_contradiction. intro. rewrite beyond in E by lia. easy. }
  induction fuel as [|fuel IH]; intros lo stride ? ? far ?; cbn [gallop Nat.pow] in *; natural.
  - exists lo. repeat split; auto. apply beyond; lia.
  - destruct (ok #(lo + stride)) eqn:further; [|now exists lo]. pose proof (within _ further ltac:(lia)).
    destruct (IH (lo + stride) (2 * stride)) as (k & -> & ? & ? & ?); auto; try lia. natural.
    destruct (ok #(k + stride)) eqn:middle; [|exists k; repeat split; auto; lia].
    pose proof (within _ middle ltac:(lia)). exists (k + stride).
    replace (k + stride + stride) with (k + 2 * stride) by lia. repeat split; auto; lia.
Qed.

Lemma longest_stops lo hi ok : small hi -> lo <= hi ->
  exists k, longest #lo #hi ok = #k /\ lo <= k <= hi /\ (k = lo \/ ok #k = true) /\ (k = hi \/ ok #(k + 1) = false).
Proof.
  intros. unfold longest. natural.
  destruct (Nat.ltb_spec lo hi); [|exists lo; intuition lia]. destruct (ok #(lo + 1)) eqn:first; [|exists lo; auto].
  destruct (Nat.eqb_spec (lo + 1) hi) as [<-|]; [exists (lo + 1); auto|]. destruct (ok #hi) eqn:last; [exists hi; auto|].
  cbn [andb orb].
  destruct (gallop_stops (fun k => (k <=? #hi)%uint63 && ok k) hi 30) with (lo := lo + 1) (stride := 1)
    as (k & -> & ? & [_ ?]%andb_prop & stop); try lia.
  - intros k ? ?. natural. now rewrite leb_correct_conv.
  - enough (small (2 ^ 30) -> False) by lia. rewrite Nat2Z.inj_pow. easy.
  - natural. now rewrite leb_correct by lia.
  - exists k. rewrite leb_machine in stop by lia. repeat split; auto; try lia.
    destruct (Nat.leb_spec (k + 1) hi); [auto | lia].
Qed.

(** With an exact test for a property that passes downwards, it is the greatest. *)
Lemma longest_greatest (P : nat -> Prop) lo hi ok : small hi -> lo <= hi -> P lo ->
  (forall k, lo < k <= hi -> ok #k = true <-> P k) -> (forall k k', lo < k <= k' -> k' <= hi -> P k' -> P k) ->
  exists k, longest #lo #hi ok = #k /\ lo <= k <= hi /\ P k /\ forall k', k' <= hi -> P k' -> k' <= k.
Proof.
  intros ? ? ? exact down. destruct (longest_stops lo hi ok) as (k & E & ? & holds & stop); auto.
  exists k. do 2 (split; [easy|]). split.
  - destruct (Nat.eq_dec k lo) as [->|]; [easy|]. apply exact; [lia | tauto].
  - intros k' ? ?. apply le_by_contradiction. intro. destruct stop as [|stop]; [lia|].
    rewrite (proj2 (exact (k + 1) ltac:(lia))) in stop; [easy|]. apply (down _ k'); auto; lia.
Qed.
