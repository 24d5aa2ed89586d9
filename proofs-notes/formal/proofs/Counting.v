(** Ways to show [at_most]. A bound is decidable, so its proof may argue by cases on anything, with no axiom. *)
From Coq Require Export Lia.
From Quartics Require Export Statements.

Lemma by_cases (P : Prop) : (P -> False) -> (~ P -> False) -> False.
Proof. tauto. Qed.

Lemma le_by_contradiction a b : (~ a <= b -> False) -> a <= b.
Proof. lia. Qed.

Lemma least_such (P : nat -> Prop) n : P n -> ~ ~ exists m, P m /\ forall k, k < m -> ~ P k.
Proof.
  intros Pn none. induction n as [n IH] using lt_wf_ind.
  apply none. exists n. split; [exact Pn | exact IH].
Qed.

Lemma distinct_cons {T} (e : T -> T -> Prop) x l :
  distinct e (x :: l) <-> (forall y, In y l -> ~ e x y) /\ distinct e l.
Proof.
  rewrite <- Forall_forall. split; [inversion 1; auto | intros []; constructor; auto].
Qed.

Lemma distinct_NoDup {T} (l : list T) : distinct eq l <-> NoDup l.
Proof.
  induction l as [|x l IH]; [split; constructor|].
  rewrite distinct_cons, NoDup_cons_iff, IH. split; intros [D N]; split; auto.
  - intro I. exact (D x I eq_refl).
  - intros y I ->. auto.
Qed.

Lemma distinct_app {T} (e : T -> T -> Prop) l m :
  distinct e l -> distinct e m -> (forall x y, In x l -> In y m -> ~ e x y) -> distinct e (l ++ m).
Proof.
  induction l as [|x l IH]; simpl; auto. rewrite !distinct_cons. intros [Dx Dl] Dm apart. split; auto.
  intros y [I|I]%in_app_or; auto.
Qed.

Lemma distinct_map {T U} (e : T -> T -> Prop) (e' : U -> U -> Prop) f l :
  distinct e l -> (forall x y, e' (f x) (f y) -> e x y) -> distinct e' (map f l).
Proof.
  intros D injective. induction l as [|x l IH]; [constructor|]. simpl.
  apply distinct_cons in D as [Dx Dl]. apply distinct_cons. split; auto.
  intros y (z & <- & I)%in_map_iff E. exact (Dx z I (injective _ _ E)).
Qed.

Lemma split_list {T} (e : T -> T -> Prop) (P Q : T -> Prop) l :
  distinct e l -> Forall (fun x => P x \/ Q x) l ->
  exists a b, distinct e a /\ distinct e b /\ Forall P a /\ Forall Q b /\ incl a l /\ incl b l /\
              length l = length a + length b.
Proof.
  intros D F. induction F as [|x l PQ F IH].
  - exists [], []. repeat split; auto using incl_refl.
  - apply distinct_cons in D as [Dx Dl]. destruct (IH Dl) as (a & b & Da & Db & Pa & Qb & Ia & Ib & L).
    destruct PQ; [exists (x :: a), b | exists a, (x :: b)];
      repeat split; try apply distinct_cons; simpl; auto with datatypes; lia.
Qed.

Lemma Forall_not_not {T} (P : T -> Prop) l : Forall (fun x => ~ ~ P x) l -> ~ ~ Forall P l.
Proof.
  induction 1 as [|x l Px F IH]; intro no; [auto|]. apply Px; intro. apply IH; intro. auto.
Qed.

Section AtMost.
  Context {T : Type} (e : T -> T -> Prop).
  Implicit Types P Q : T -> Prop.

  Lemma at_most_not_not n P Q : at_most e n Q -> (forall x, P x -> ~ ~ Q x) -> at_most e n P.
  Proof.
    intros bound PQ l D F. apply le_by_contradiction. intro long.
    apply (Forall_not_not Q l); [eapply Forall_impl; eauto | auto].
  Qed.

  Lemma at_most_weaken n m P Q : at_most e m Q -> m <= n -> (forall x, P x -> Q x) -> at_most e n P.
  Proof. intros bound L PQ l D F. rewrite <- L. apply bound; auto. eapply Forall_impl; eauto. Qed.

  Lemma at_most_cases (C : Prop) n P : (C -> at_most e n P) -> (~ C -> at_most e n P) -> at_most e n P.
  Proof.
    intros yes no l D F. apply le_by_contradiction. intro long.
    apply (by_cases C); intro c; apply long; [apply yes | apply no]; auto.
  Qed.

  Lemma at_most_none n P : (forall x, ~ P x) -> at_most e n P.
  Proof. intros none [|x l] _ F; [simpl; lia|]. inversion F. firstorder. Qed.

  Lemma at_most_one P : (forall x y, P x -> P y -> e x y) -> at_most e 1 P.
  Proof.
    intros one [|x [|y l]] D F; simpl; try lia. apply distinct_cons in D as [D _].
    rewrite Forall_forall in F. destruct (D y); auto with datatypes.
  Qed.

  Lemma at_most_union n m P Q : at_most e n P -> at_most e m Q -> at_most e (n + m) (fun x => P x \/ Q x).
  Proof.
    intros bP bQ l D F. destruct (split_list e P Q l D F) as (a & b & ? & ? & ? & ? & _ & _ & ->).
    apply Nat.add_le_mono; auto.
  Qed.

  (** Each thing pays with a token that only its equals can use. *)
  Lemma at_most_inject {U} (e' : U -> U -> Prop) (pays : T -> U -> Prop) n P (Q : U -> Prop) :
    at_most e' n Q -> (forall x, P x -> exists y, pays x y /\ Q y) ->
    (forall x x' y y', P x -> P x' -> pays x y -> pays x' y' -> e' y y' -> e x x') -> at_most e n P.
  Proof.
    intros bound total injective l D F.
    enough (exists m, length m = length l /\ distinct e' m /\ Forall Q m /\
                      forall y, In y m -> exists x, In x l /\ pays x y) as (m & <- & ? & ? & _) by auto.
    induction F as [|x l Px F IH].
    - exists []. repeat split; auto; [constructor | easy].
    - apply distinct_cons in D as [Dx Dl]. destruct (IH Dl) as (m & L & Dm & Qm & from).
      destruct (total x Px) as (y & Rxy & Qy). exists (y :: m). repeat split; simpl; auto.
      + apply distinct_cons. split; auto. intros y' (x' & I & R')%from E.
        rewrite Forall_forall in F. apply (Dx x' I). eauto.
      + intros z [<-|(x' & ? & ?)%from]; eauto.
  Qed.

  (** There are at most k keys, and at most n things for each. *)
  Lemma at_most_product {K} (Key : K -> Prop) (P : K -> T -> Prop) k n :
    at_most eq k Key -> (forall key, Key key -> at_most e n (P key)) ->
    at_most e (k * n) (fun x => exists key, Key key /\ P key x).
  Proof.
    revert Key. induction k as [|k IH]; intros Key keys each;
      (apply (at_most_cases (exists key, Key key)); [intros [key Hkey] | intro; apply at_most_none; firstorder]).
    - enough (1 <= 0) by lia. apply (keys [key]); repeat constructor; auto.
    - apply at_most_not_not with (Q := fun x => P key x \/ exists other, (Key other /\ key <> other) /\ P other x).
      + apply at_most_union; auto. apply IH; [|firstorder]. intros l D F. rewrite Forall_forall in F.
        apply le_S_n, (keys (key :: l)).
        * apply distinct_cons. split; auto. apply F.
        * constructor; auto. apply Forall_forall, F.
      + intros x (other & ? & ?) no. apply (by_cases (key = other)); intro; subst; eauto 6.
  Qed.
End AtMost.

Lemma at_most_in {T} (m : list T) : at_most eq (length m) (fun x => In x m).
Proof. intros l D%distinct_NoDup F. rewrite Forall_forall in F. now apply NoDup_incl_length. Qed.

Lemma at_most_below n : at_most eq n (fun x => x < n).
Proof.
  eapply at_most_weaken; [apply (at_most_in (seq 0 n)) | now rewrite seq_length | intros; apply in_seq; lia].
Qed.

Lemma at_most_pairs {T U} (P : T -> Prop) (Q : U -> Prop) n m :
  at_most eq n P -> at_most eq m Q -> at_most eq (n * m) (fun p => P (fst p) /\ Q (snd p)).
Proof.
  intros bP bQ. eapply at_most_weaken; [apply (at_most_product eq P (fun x p => fst p = x /\ Q (snd p)) n m bP) | easy |].
  - intros x _. apply (at_most_inject eq eq (fun p y => snd p = y) m _ Q bQ); [firstorder eauto|].
    intros [] []; simpl; intuition congruence.
  - intros p []. eauto.
Qed.

(** A number below n tells each thing from the others. *)
Lemma at_most_numbered {T} (e : T -> T -> Prop) (number : T -> nat) n (P : T -> Prop) :
  (forall x, P x -> number x < n) -> (forall x y, P x -> P y -> number x = number y -> e x y) -> at_most e n P.
Proof.
  intros below tells. apply (at_most_inject e eq (fun x k => number x = k) n P _ (at_most_below n)); eauto.
  intros. apply tells; congruence.
Qed.

Lemma at_most_two (P : nat -> Prop) : (forall u v w, P u -> P v -> P w -> u < v < w -> False) -> at_most eq 2 P.
Proof.
  intros no [|u [|v [|w l]]] D F; simpl; try lia. exfalso. rewrite Forall_forall in F.
  apply distinct_cons in D as [Du [Dv _]%distinct_cons].
  assert (P u /\ P v /\ P w) as (Pu & Pv & Pw) by (repeat split; apply F; simpl; auto).
  assert (u <> v /\ u <> w /\ v <> w) by (repeat split; (apply Du || apply Dv); simpl; auto).
  assert (u < v < w \/ u < w < v \/ v < u < w \/ v < w < u \/ w < u < v \/ w < v < u)
    as [O|[O|[O|[O|[O|O]]]]] by lia; revert O; apply no; assumption.
Qed.

Lemma log2_range n a : 0 < n -> log2 n = a -> 2 ^ a <= n < 2 * 2 ^ a.
Proof. intros positive <-. exact (Nat.log2_spec n positive). Qed.

Lemma divides_le d n : (d | n) -> 0 < n -> d <= n.
Proof. intros. now apply Nat.divide_pos_le. Qed.

Lemma quotient a b : 0 < b -> a / b <= a /\ a / b * b <= a < a / b * b + b.
Proof. intro. pose proof (Nat.div_mod a b). pose proof (Nat.mod_upper_bound a b). nia. Qed.

Lemma at_most_quotient a b k : 0 < b -> k <= a / b <-> k * b <= a.
Proof. intros ?%(quotient a). nia. Qed.
