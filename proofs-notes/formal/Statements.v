(** What is proved, in the words of Definitions.v. The note of each statement has it in prose.

    Spanning vertically is defined by transposing, so what is said of one direction for all strings holds of the
    other. [at_most eq] counts numbers or points, and [at_most same] counts 2D strings. *)
From Quartics Require Export Definitions.

(** * Section 2. A prefix of the paper's string is what starts at i here. *)

Definition lemma_2_1 := forall A (s : nat -> A) i j p q,
  0 < p -> 0 < q -> period s i j p -> period s i j q -> i + p + q <= j ->
  period s i j (Nat.gcd p q).

Definition lemma_2_2 := forall A (s : nat -> A) i u v w,
  power_at s i u 2 -> power_at s i v 2 -> power_at s i w 2 -> u < v < w -> primitive_at s i u ->
  u + v <= w.

Definition proposition_2_3 := forall A (s : nat -> A) i a,
  at_most eq 2 (fun u => primitive_at s i u /\ power_at s i u 2 /\ log2 (2 * u) = a).

Definition proposition_2_4 := forall A (s : nat -> A) i u v e f,
  primitive_at s i u -> primitive_at s i v -> power_at s i u e -> power_at s i v f -> 3 <= e -> 3 <= f ->
  log2 (e * u) = log2 (f * v) ->
  u = v.

(** * Section 3 *)

Definition lemma_3_1 := forall A (G : grid A) i j,
  at_most eq (2 * (log2 (height G) + log2 (width G) - 1)) (fun ab => exists Q, extreme G i j Q /\ g Q = ab).

(** The paper has 10. *)
Definition lemma_3_2 := forall A (G : grid A) i j a b,
  at_most same 4 (fun Q => extreme G i j Q /\ thin Q /\ g Q = (a, b)).

Definition lemma_3_3 := forall A (G : grid A),
  at_most same (8 * cells G * (log2 (height G) + log2 (width G) - 1)) (fun Q => quartic_of G Q /\ thin Q).

(** Whatever bounds |occ_5×5(R)| bounds the distinct strings in BR_R (erratum E13). *)
Definition lemma_3_4 := forall A (G R : grid A) n,
  at_most eq n (fun '(i, j) => occ_5x5 G R i j) ->
  at_most same n (fun Q => thick_with_root R Q /\ exists i j, extreme G i j Q).

Definition fact_3_5 := forall A (G W Z : grid A) i j,
  primitive W -> primitive Z -> occurs (power W 3 3) G i j -> occurs (power Z 3 3) G i j -> ~ same W Z ->
  g W <> g Z.

Definition fact_3_6 := forall A (G : grid A) i j a b,
  at_most same 1 (fun R => assigned G i j R /\ g R = (a, b)).

Definition fact_3_7 := forall A (S T : grid A),
  primitive S -> primitive T -> spans_horizontally S T ->
  horizontal_period (span S T) (width S) /\ forall p, horizontal_period (span S T) p -> width S <= p.

Definition lemma_3_8 := forall A (G R M : grid A) i j,
  assigned G i j R -> primitive M -> anchored G i j M -> strictly_dominates (g M) (g R) ->
  spans R M.

(** With the inequality of erratum E14 the right way round. *)
Definition lemma_3_9 := forall A (R1 R2 T : grid A),
  primitive R1 -> primitive R2 -> spans_horizontally R1 T -> spans_horizontally R2 T -> height R1 <= height R2 ->
  (width R1 | width R2) /\ dominates (g R2) (g R1).

Definition corollary_3_10 := forall A (R1 R2 T : grid A),
  primitive R1 -> primitive R2 -> primitive T -> spans R1 T -> spans R2 T ->
  (g R1 = g R2 -> same R1 R2) /\
  (spans_horizontally R1 T -> spans_horizontally R2 T -> comparable (g R1) (g R2)) /\
  (spans_vertically R1 T -> spans_vertically R2 T -> comparable (g R1) (g R2)).

Definition lemma_3_11 := forall m (P : nat * nat -> Prop),
  (forall p, P p -> fst p < m /\ snd p < m) ->
  (forall p, P p -> exists C D, chain C /\ chain D /\ forall q, P q -> strictly_dominates p q -> C q \/ D q) ->
  at_most eq (6 * m) P.

Definition theorem_3_12_assign := forall A (G : grid A) i j,
  at_most same (6 * log2 (max (height G) (width G))) (assigned G i j).

(** The theorem. *)
Definition theorem_3_12 := forall A (G : grid A),
  at_most same (22 * cells G * log2 (max (height G) (width G))) (quartic_of G).

(** * Section 4 *)

Definition lemma_4_3 := forall A (G Q : grid A) i j,
  quartic Q -> occurs Q G i j ->
  exists u, width Q = 2 * u /\ power_at (H G (log2 (height Q)) i) j u 2.

Definition lemma_4_4 := forall A (G Q : grid A) i j a u,
  i + 2 ^ a <= height G -> j + 2 * u <= width G -> power_at (H G a i) j u 2 ->
  quartic Q -> occurs Q G i j -> height Q < 2 ^ (a - 1) -> width Q < 2 ^ (log2 (2 * u) - 1) ->
  ~ extreme G i j Q.

(** The form that the code uses: the period goes on for p columns after Q. *)
Definition lemma_4_4_stronger := forall A (G Q : grid A) i j a p,
  0 < p -> j + width Q + p <= width G -> period (H G a i) j (j + width Q + p) p ->
  quartic Q -> occurs Q G i j -> height Q <= 2 ^ a ->
  ~ extreme G i j Q.

Definition lemma_4_6 := forall A (G : grid A) i j b b' u v,
  primitive_at (V G b j) i u -> power_at (V G b j) i u 3 ->
  primitive_at (V G b' j) i v -> power_at (V G b' j) i v 3 -> u < v ->
  2 * u <= v.

(** With strict dominance (erratum E16). *)
Definition lemma_4_12 := forall A (X Y Z : grid A),
  primitive X -> primitive Y -> primitive Z -> strictly_dominates (g Y) (g X) -> spans_horizontally Y Z ->
  (spans_horizontally X Y <-> spans_horizontally X Z).

(** * Our own steps *)

Definition stacked_runs_overlap := forall A B (top : nat -> A) (bottom : nat -> B) n i1 j1 p i2 j2 q,
  run top n i1 j1 p -> run bottom n i2 j2 q -> max i1 i2 + 2 * Nat.lcm p q <= min j1 j2 ->
  run (stacked top bottom) n (max i1 i2) (min j1 j2) (Nat.lcm p q).

Definition stacked_runs_complete := forall A B (top : nat -> A) (bottom : nat -> B) n i j r,
  comparable_letters A -> comparable_letters B -> run (stacked top bottom) n i j r ->
  exists i1 j1 p i2 j2 q,
    run top n i1 j1 p /\ run bottom n i2 j2 q /\ i = max i1 i2 /\ j = min j1 j2 /\ r = Nat.lcm p q.

(** A candidate width 2u is that of a square of H^a_i. *)
Definition thin_heights_sound := forall A (G : grid A) i j a b u h,
  power_at (H G a i) j u 2 -> j + 2 * u <= width G -> log2 (2 * u) = b -> height_from_runs G i j a b (2 * u) h ->
  quartic (fragment G i j h (2 * u)) /\ occurs (fragment G i j h (2 * u)) G i j.

Definition thin_heights_complete := forall A (G Q : grid A) i j a b,
  comparable_letters A -> extreme G i j Q -> g Q = (a, b) ->
  height_from_runs G i j a b (width Q) (height Q).

Definition thin_heights_few := forall A (G : grid A) i j a b w,
  at_most eq 2 (height_from_runs G i j a b w).

(** What the test finds under a candidate width is a pillar. The code has y = 2 or y = 4. *)
Definition pillars_sound := forall A (G : grid A) i j a b u y p x,
  primitive_at (H G a i) j u -> power_at (H G a i) j u y -> 2 <= y -> j + y * u <= width G -> log2 (y * u) = b ->
  pillar_from_runs G i j a b (y * u) p x ->
  pillar G i j (fragment G i j p u) x y.

(** A pillar holds a quartic of each even height at its foot. *)
Definition pillars_foot := forall A (G P : grid A) i j x y x',
  pillar G i j P x (2 * y) -> 0 < y -> 0 < x' -> 2 * x' <= x ->
  quartic (power P (2 * x') (2 * y)) /\ occurs (power P (2 * x') (2 * y)) G (i + (x - 2 * x') * height P) j.

(** An extreme quartic is at the foot of a pillar. The top row of that has the candidate width, and passes the test. *)
Definition pillars_complete := forall A (G P : grid A) i j x' y,
  comparable_letters A -> primitive P -> 2 <= x' -> 2 <= y -> extreme G i j (power P x' y) ->
  exists top x a b,
    pillar G top j P x y /\ x' <= x /\ i = top + (x - x') * height P /\ g (power P x y) = (a, b) /\
    primitive_at (H G a top) j (width P) /\ power_at (H G a top) j (width P) y /\
    pillar_from_runs G top j a b (y * width P) (height P) x.

(** So a pillar that occurs again, further down or to the right, may be dropped. *)
Definition pillars_last := forall A (G P : grid A) i j x y x' i' j',
  pillar G i j P x y -> x' <= x -> extreme G (i + (x - x') * height P) j (power P x' y) ->
  occurs (power P x y) G i' j' -> i <= i' -> j <= j' ->
  i' = i /\ j' = j.

Definition pillars_few := forall A (G : grid A) i j a b w,
  at_most eq 2 (fun '(p, x) => pillar_from_runs G i j a b w p x).

(** Roots of one height are equal when their strips read alike for one period, which is the root's width. *)
Definition root_names_strip := forall A (G P P' : grid A) i j i' j' a,
  primitive P -> primitive P' -> occurs (power P 2 2) G i j -> occurs (power P' 2 2) G i' j' ->
  height P = height P' -> height P <= 2 ^ a <= 2 * height P ->
  primitive_at (H G a i) j (width P) /\ power_at (H G a i) j (width P) 2 /\
  (same P P' <-> width P = width P' /\ forall c, c < width P -> H G a i (j + c) = H G a i' (j' + c)).

(** Runs of one name, which read alike from their origins, do so from just the places of one phase. *)
Definition root_names_phase := forall A (s s' : nat -> A) p p' origin origin' j j',
  repeats s p -> repeats s' p' -> read_alike s origin s' origin' ->
  p = p' /\ (read_alike s j s' j' <-> phase p origin j = phase p' origin' j').

(** If that holds of the halves, then their two names and one phase name a stacked run, and it holds of that. *)
Definition root_names_stacked := forall A (T B T' B' : nat -> A) p q p' q' t b t' b' x x',
  repeats T p -> repeats B q -> repeats T' p' -> repeats B' q' ->
  (rotations T T' -> read_alike T t T' t') -> (rotations B B' -> read_alike B b B' b') ->
  stacked_origin p t q b x -> stacked_origin p' t' q' b' x' ->
  (rotations (stacked T B) (stacked T' B') <-> rotations T T' /\ rotations B B' /\ phase q b x = phase q' b' x') /\
  (rotations (stacked T B) (stacked T' B') -> read_alike (stacked T B) x (stacked T' B') x').

(** * False as printed *)

(** E13: BR_R as a set of fragments, each a position and a size. *)
Definition printed_3_4_is_false := ~ forall A (G R : grid A) n,
  at_most eq n (fun '(i, j) => occ_5x5 G R i j) ->
  at_most eq n (fun '(i, j, h, w) => extreme G i j (fragment G i j h w) /\ thick_with_root R (fragment G i j h w)).

(** E16: weak dominance. *)
Definition printed_4_12_is_false := ~ forall A (X Y Z : grid A),
  primitive X -> primitive Y -> primitive Z -> dominates (g Y) (g X) -> dominates (g Z) (g Y) ->
  spans_horizontally Y Z ->
  (spans_horizontally X Y <-> spans_horizontally X Z).

(** * What the extracted counter must do: list each distinct quartic once. *)

Definition lists_the_quartics (find : forall A, (A -> A -> bool) -> grid A -> list (nat * nat * nat * nat)) :=
  forall A equal (G : grid A), (forall x y, equal x y = true <-> x = y) ->
  let found := map (fun '(i, j, h, w) => fragment G i j h w) (find A equal G) in
  distinct same found /\ Forall (quartic_of G) found /\ forall Q, quartic_of G Q -> Exists (same Q) found.
