(** Arrays of any length, and hash tables. A hash only picks a bucket, so nothing is proved about it. *)
From Coq Require PArray.
From Quartics Require Export Loops.
Export PArray.PArrayNotations.
Open Scope array_scope.
Notation array := PArray.array@{Set}.

Definition fill {V : Set} {S} n (blank : V) (make : int -> S -> V * S) s :=
  for_each 0 n (fun k '(t, s) => let '(v, s) := make k s in (t.[k <- v], s)) (PArray.make n blank, s).

(** [I k s]: the state before item k. [R k v s]: v is a right item k, which later states must keep true. *)
Lemma fill_right {V : Set} {S} (I : nat -> S -> Prop) (R : nat -> V -> S -> Prop) n blank make s :
  (Z.of_nat n <= 4194303)%Z -> I 0 s ->
  (forall k s, k < n -> I k s -> let '(v, s') := make #k s in
     I (k + 1) s' /\ R k v s' /\ forall k' v', R k' v' s -> R k' v' s') ->
  let '(t, s') := fill #n blank make s in I n s' /\ forall k, k < n -> R k t.[#k] s'.
Proof.
  intros ? ? step. unfold fill.
  epose proof (for_each_invariant (fun m '(t, s') => PArray.length t = #n /\ I m s' /\ forall k, k < m -> R k t.[#k] s')
                 0 n _ (PArray.make #n blank, s)) as loop.
  change #0 with 0%uint63 in loop. instantiate (1 := fun k '(t, s) => let '(v, s) := make k s in (t.[k <- v], s)) in loop.
  destruct for_each. apply loop; try lia.
  - split; [|split; [easy | lia]]. rewrite PArray.length_make.
    now replace (#n <=? PArray.max_length)%uint63 with true by (symmetry; apply leb_spec; rewrite value by lia; easy).
  - intros m [t s'] [_ below] (L & before & items). specialize (step m s' below before). destruct (make #m s') as [v s''].
    rewrite PArray.length_set. do 2 (split; [easy|]). intros k ?. destruct (Nat.eq_dec m k) as [<-|differ].
    + rewrite PArray.get_set_same; [easy|]. rewrite L. natural. now apply Nat.ltb_lt.
    + rewrite PArray.get_set_other; [apply step, items; lia|]. intros ?%machine_injective; lia.
Qed.

(** * Long arrays. One of Coq's holds fewer than 2^22 items, so these are cut into pieces of 1024. *)

Definition long := array (array int).
Definition entry (t : long) k := (let piece := k >> 10 in t.[piece].[k - piece * 1024])%uint63.
Definition no_entries : long := PArray.make 0 (PArray.make 0 0%uint63).

Definition fill_long {S} n (make : int -> S -> int * S) s : long * S :=
  (fill (n / 1024 + 1) (PArray.make 0 0) (fun piece => fill 1024 0 (fun k => make (piece * 1024 + k))) s)%uint63.

Global Opaque fill.

Lemma fill_long_right {S} (I : S -> Prop) (R : nat -> int -> S -> Prop) n make s : small n -> I s ->
  (forall k s, k < n + 1024 -> I s -> let '(v, s') := make #k s in I s' /\ R k v s' /\ forall k' v', R k' v' s -> R k' v' s') ->
  let '(t, s') := fill_long #n make s in I s' /\ forall k, k < n -> R k (entry t #k) s'.
Proof.
  intros ? start step. unfold fill_long. change 1024%uint63 with #1024. natural. pose proof (quotient n 1024 ltac:(lia)).
  match goal with |- context [fill _ ?blank ?piece s] =>
    pose proof (fill_right (fun _ => I) (fun m t s => forall k, k < 1024 -> R (m * 1024 + k) t.[#k] s) (n / 1024 + 1)
                  blank piece s ltac:(lia) start) as pieces end.
  destruct (fill _ _ _ s) as [t last]. lapply pieces; clear pieces; cycle 1.
  - intros m s0 ? ?.
    pose proof (fill_right (fun _ s => I s /\ forall k v, R k v s0 -> R k v s) (fun k => R (m * 1024 + k)) 1024 #0
                  (fun k => make (#m * #1024 + k)%uint63) s0 ltac:(lia)) as piece.
    destruct (fill _ _ _ s0). destruct piece as [[] ?]; [auto | | auto].
    intros k s2 ? [G ?]. natural. specialize (step (m * 1024 + k) s2 ltac:(lia) G). destruct make. intuition.
  - intros [? pieces]. split; [easy|]. intros k ?. unfold entry. pose proof (quotient k 1024 ltac:(lia)).
    replace (#k >> 10)%uint63 with (#k / #1024)%uint63 by (apply to_Z_inj; now rewrite lsr_spec, div_spec).
    change 1024%uint63 with #1024. natural. replace k with (k / 1024 * 1024 + (k - k / 1024 * 1024)) at 1 by lia.
    apply pieces; lia.
Qed.

(** * Buckets *)

Section Buckets.
  Context {V : Set}.
  Implicit Type t : array (list V).

  Definition no_buckets n : array (list V) := PArray.make (if (n =? 0)%uint63 then 1%uint63 else n) [].
  Definition bucket t hash := t.[(hash mod PArray.length t)%uint63].
  Definition put t hash v := let k := (hash mod PArray.length t)%uint63 in t.[k <- v :: t.[k]].

  Definition usable t := PArray.length t <> 0%uint63.

  Lemma no_buckets_usable n : usable (no_buckets n).
  Proof.
    unfold usable, no_buckets. rewrite PArray.length_make. destruct (_ <=? _)%uint63; [|now apply eqb_false_spec].
    destruct (n =? 0)%uint63 eqn:?; now apply eqb_false_spec.
  Qed.

  Lemma put_usable t hash v : usable t -> usable (put t hash v).
  Proof. unfold usable, put. now rewrite PArray.length_set. Qed.

  Lemma bucket_put t hash v hash' : usable t ->
    bucket (put t hash v) hash' = v :: bucket t hash' \/ hash <> hash' /\ bucket (put t hash v) hash' = bucket t hash'.
  Proof.
    unfold usable, bucket, put. rewrite PArray.length_set. intro nonzero.
    destruct (eqs (hash mod PArray.length t) (hash' mod PArray.length t))%uint63 as [<-|differ];
      [left; apply PArray.get_set_same | right; split; [intros ->; now apply differ | now apply PArray.get_set_other]].
    apply ltb_spec. rewrite mod_spec. apply Z.mod_pos_bound. pose proof (to_Z_bounded (PArray.length t)).
    enough (to_Z (PArray.length t) <> to_Z 0) as differ by (rewrite to_Z_0 in differ; lia). now intros ?%to_Z_inj.
  Qed.
End Buckets.

(** * Dictionaries, whose keys are lists of integers *)

Definition dictionary (V : Set) := array (list (list int * V)).

Definition hash (key : list int) := fold_left (fun h x => let y := (h + x) * 2545491409 * 2654435761 in y + (y >> 31))%uint63 key 0%uint63.

Fixpoint same_key (key key' : list int) :=
  match key, key' with
  | [], [] => true
  | x :: rest, x' :: rest' => (x =? x')%uint63 && same_key rest rest'
  | _, _ => false
  end.

Lemma same_key_iff key key' : same_key key key' = true <-> key = key'.
Proof.
  revert key'. induction key as [|x key IH]; intros [|x' key']; try easy. simpl.
  rewrite andb_true_iff, eqb_spec, IH. split; [intros [] | intros [=]]; now subst.
Qed.

Section Dictionaries.
  Context {V : Set}.
  Implicit Type t : dictionary V.

  Fixpoint search key (l : list (list int * V)) :=
    match l with [] => None | (key', v) :: rest => if same_key key' key then Some v else search key rest end.

  Definition lookup t key := search key (bucket t (hash key)).
  Definition store t key v : dictionary V := put t (hash key) (key, v).
  Definition has t key := if lookup t key then true else false.

  Lemma lookup_nothing n key : lookup (no_buckets n) key = None.
  Proof. unfold lookup, bucket, no_buckets. now rewrite PArray.get_make. Qed.

  Lemma lookup_store t key v key' : usable t ->
    lookup (store t key v) key' = if same_key key key' then Some v else lookup t key'.
  Proof.
    intro U. unfold lookup, store. destruct (bucket_put t (hash key) (key, v) (hash key') U) as [->|[? ->]]; [easy|].
    destruct (same_key key key') eqn:E; [apply same_key_iff in E; congruence | easy].
  Qed.

  Lemma has_store t key v key' : usable t -> has (store t key v) key' = true <-> key = key' \/ has t key' = true.
  Proof. intro. unfold has. rewrite lookup_store, <- same_key_iff by assumption. destruct same_key; intuition easy. Qed.
End Dictionaries.
