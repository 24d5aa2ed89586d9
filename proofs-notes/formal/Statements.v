(** What is proved, in the words of Definitions.v. Each [Definition] here states a claim, and its note has it in prose.

    Spanning vertically is defined by transposing, so what is said of one direction for all strings holds of the
    other. [at_most eq] counts numbers or points, and [at_most same] counts 2D strings.

    The name of a statement says which claim it belongs to: [lemma_4_7_few] to 4.7, and [thin_heights_few] to
    thin-heights. Everything in this file must be proved. *)
From Quartics Require Export Definitions.

(** * The greatest number of distinct quartics is Θ(n² log n) *)

(** Over any alphabet, no grid has more than 22 · cells · ⌊log n⌋ distinct quartics, where n is its longer side. *)
Definition theorem_3_12 := forall A (G : grid A),
  at_most same (22 * cells G * log2 (max (height G) (width G))) (quartic_of G).

(** Over two symbols, the L-th grid of one family has at least (1/72) · cells · ⌊log n⌋ of them. Its sides grow with L.
    Any other side follows by padding, since the sides grow by a bounded factor; that last step is not in Coq. *)
Definition lower_bound := forall L, let G := binary_ruler L in
  L <= height G /\ height G = width G /\
  exists count, at_least same count (quartic_of G) /\ cells G * log2 (height G) <= 72 * count.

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

(** * Section 4. No claim of time is proved. *)

(** 4.1 cites a data structure. These make its answers short. Close occurrences of U lie in one progression, *)
Definition theorem_4_1_progression := forall A (U s : nat -> A) m n p i d,
  least_period U 0 m p -> found_at U m s n i -> found_at U m s n (i + d) -> 2 * d <= m ->
  (p | d) /\ forall k, k * p <= d -> found_at U m s n (i + k * p).

(** few progressions start (erratum E22), *)
Definition theorem_4_1_few := forall A (U s : nat -> A) m n p,
  least_period U 0 m p ->
  at_most eq (1 + (n - m) / (m / 2 + 1)) (fun i => found_at U m s n i /\ ~ (p <= i /\ found_at U m s n (i - p))).

(** and a periodic fragment extends to just one run. *)
Definition theorem_4_1_extension := forall A (s : nat -> A) n i j p,
  comparable_letters A -> least_period s i j p -> i + 2 * p <= j <= n ->
  exists! '(start, stop), run s n start stop p /\ start <= i /\ j <= stop.

(** 4.2 marks each distinct square, a start and a period, in a suffix tree. There are few to mark, *)
Definition lemma_4_2_marks := forall A (s : nat -> A) n,
  at_most (fun '(i, u) '(i', u') => u = u' /\ forall k, k < 2 * u -> s (i + k) = s (i' + k))
    (2 * n) (fun '(i, u) => i + 2 * u <= n /\ power_at s i u 2).

(** and one of the class k is among the two longest primitively rooted squares that are shorter than 2^(k+1). *)
Definition lemma_4_2_nearest := forall A (s : nat -> A) i u k,
  primitive_at s i u -> power_at s i u 2 -> log2 (2 * u) = k ->
  at_most eq 1 (fun v => primitive_at s i v /\ power_at s i v 2 /\ u < v /\ 2 * v < 2 ^ (k + 1)).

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

Definition lemma_4_5 := forall A (G Q : grid A) i j,
  comparable_letters A -> extreme G i j Q ->
  sets_to_try G i j (g Q).

Definition lemma_4_5_few := forall A (G : grid A) i j,
  at_most eq (3 * (log2 (height G) + log2 (width G) - 1)) (sets_to_try G i j).

Definition lemma_4_6 := forall A (G : grid A) i j b b' u v,
  primitive_at (V G b j) i u -> power_at (V G b j) i u 3 ->
  primitive_at (V G b' j) i v -> power_at (V G b' j) i v 3 -> u < v ->
  2 * u <= v.

(** A class has one candidate, and its levels are an interval. *)
Definition lemma_4_7 := forall A (G : grid A) i j b b' h h',
  candidate G i j b h -> candidate G i j b' h' -> log2 h = log2 h' ->
  h = h' /\ forall level, b <= level <= b' -> candidate G i j level h.

Definition lemma_4_7_few := forall A (G : grid A) i j,
  at_most eq (log2 (height G / 5) + 1) (fun h => exists b, candidate G i j b h).

(** The forest: a run has one parent, which is active whenever the run is. The candidates are the active runs, by 4.8. *)
Definition lemma_4_7_parent := forall A (G : grid A) j b start stop p,
  comparable_letters A -> run (V G (b + 1) j) (height G) start stop p ->
  exists! '(start', stop', p'), run (V G b j) (height G) start' stop' p' /\ start' <= start /\ stop <= stop' /\ (p' | p) /\
                               forall i, active 2 start stop p i -> active 2 start' stop' p' i.

(** The active runs of one period are a path in it. *)
Definition lemma_4_7_path := forall A (G : grid A) i j b b' start stop start' stop' p,
  run (V G b j) (height G) start stop p -> run (V G b' j) (height G) start' stop' p -> b' <= b ->
  active 2 start stop p i -> active 2 start' stop' p i ->
  start' <= start /\ stop <= stop'.

Definition lemma_4_8 := forall A (s : nat -> A) n k j u,
  comparable_letters A ->
  (power_around s n k j u <-> exists start stop, run s n start stop u /\ active k start stop u j).

(** Two runs of one class are never active at one position or at neighbouring ones, so no change of a bit undoes another. *)
Definition lemma_4_8_apart := forall A (s : nat -> A) n k j j' start stop p start' stop' p',
  run s n start stop p -> run s n start' stop' p' -> log2 p = log2 p' ->
  active k start stop p j -> active k start' stop' p' j' -> j <= j' <= j + 1 ->
  (start, stop, p) = (start', stop', p').

(** The runs that change a bit. The runs theorem, which the paper cites, has n. *)
Definition lemma_4_8_few := forall A (s : nat -> A) n,
  at_most eq (2 * n) (fun '(start, stop, p) => run s n start stop p /\ start + 3 * p <= stop).

Definition observation_4_9 := forall A (G R : grid A) i j,
  anchored_root G i j R ->
  strips_have_bit G i j (height R) (log2 (width R)).

Definition lemma_4_10 := forall A (G : grid A) i j h w,
  2 * h <= i -> i + 3 * h <= height G -> strips_have_bit G i j h (log2 w) ->
  power_around (H G (log2 (5 * h)) (i - 2 * h)) (width G) 2 j w ->
  least_period (strip (transpose G) j (3 * w)) (i - 2 * h) (i + 3 * h) h ->
  anchored_root G i j (fragment G (i - 2 * h) j h w).

(** With strict dominance (erratum E15). Two skyline roots of the anchor (i, j) are such S and T. *)
Definition fact_4_11 := forall A (G R S T : grid A) i j,
  occurs (power S 2 2) G i j -> occurs (power T 2 2) G i j -> height S <= height T -> width T <= width S ->
  primitive R -> spans_horizontally R S -> strictly_dominates (g T) (g R) ->
  spans_horizontally R T.

(** With strict dominance (erratum E16). *)
Definition lemma_4_12 := forall A (X Y Z : grid A),
  primitive X -> primitive Y -> primitive Z -> strictly_dominates (g Y) (g X) -> spans_horizontally Y Z ->
  (spans_horizontally X Y <-> spans_horizontally X Z).

(** With the windows and the range of erratum E17. Neighbours on a skyline are such S' and S. *)
Definition lemma_4_13 := forall A (G S' S : grid A) i j a2 b2 a1 b1 a b,
  primitive S' -> primitive S -> occurs (power S' 2 2) G i j -> occurs (power S 2 2) G i j ->
  g S' = (a2, b2) -> g S = (a1, b1) -> a < a2 < a1 -> b < b1 < b2 ->
  ((exists R, primitive R /\ g R = (a, b) /\ spans_horizontally R S /\ spans_vertically R S') <->
   cube_and_period G i j a2 a (2 * width S) b /\ cube_and_period (transpose G) j i b1 b (2 * height S') a).

(** * Our own steps *)

Definition stacked_runs_overlap := forall A B (top : nat -> A) (bottom : nat -> B) n i1 j1 p i2 j2 q,
  run top n i1 j1 p -> run bottom n i2 j2 q -> max i1 i2 + 2 * Nat.lcm p q <= min j1 j2 ->
  run (stacked top bottom) n (max i1 i2) (min j1 j2) (Nat.lcm p q).

Definition stacked_runs_complete := forall A B (top : nat -> A) (bottom : nat -> B) n i j r,
  comparable_letters A -> comparable_letters B -> run (stacked top bottom) n i j r ->
  exists i1 j1 p i2 j2 q,
    run top n i1 j1 p /\ run bottom n i2 j2 q /\ i = max i1 i2 /\ j = min j1 j2 /\ r = Nat.lcm p q.

(** A thin quartic is two or four roots wide, or as many tall. *)
Definition thin_widths_forms := forall A (Q : grid A),
  comparable_letters A -> quartic Q -> thin Q ->
  exists P x y, primitive P /\ same Q (power P (2 * x) (2 * y)) /\ (1 <= x <= 2 \/ 1 <= y <= 2).

Definition thin_widths_complete := forall A (G P : grid A) i j x y,
  primitive P -> 2 <= x -> y = 2 \/ y = 4 -> occurs (power P x y) G i j ->
  candidate_width G i j (log2 (x * height P)) (y * width P).

Definition thin_widths_few := forall A (G : grid A) i j a b,
  at_most eq 2 (fun w => candidate_width G i j a w /\ log2 w = b).

(** A P^{x,y} with x ≥ 5 lies in a run down the columns. The code bounds the levels that it tries by these runs. *)
Definition thin_widths_levels := forall A (G P : grid A) i j x y,
  comparable_letters A -> primitive P -> 5 <= x -> 2 <= y -> occurs (power P x y) G i j ->
  exists start stop, run (V G (log2 (y * width P)) j) (height G) start stop (height P) /\
                     start <= i /\ i + x * height P <= stop.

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
Definition thin_heights_pillars_sound := forall A (G : grid A) i j a b u y p x,
  primitive_at (H G a i) j u -> power_at (H G a i) j u y -> 2 <= y -> j + y * u <= width G -> log2 (y * u) = b ->
  pillar_from_runs G i j a b (y * u) p x ->
  pillar G i j (fragment G i j p u) x y.

(** A pillar holds a quartic of each even height at its foot. *)
Definition thin_heights_pillars_foot := forall A (G P : grid A) i j x y x',
  pillar G i j P x (2 * y) -> 0 < y -> 0 < x' -> 2 * x' <= x ->
  quartic (power P (2 * x') (2 * y)) /\ occurs (power P (2 * x') (2 * y)) G (i + (x - 2 * x') * height P) j.

(** An extreme quartic is at the foot of a pillar. The top row of that has the candidate width, and passes the test. *)
Definition thin_heights_pillars_complete := forall A (G P : grid A) i j x' y,
  comparable_letters A -> primitive P -> 2 <= x' -> 2 <= y -> extreme G i j (power P x' y) ->
  exists top x a b,
    pillar G top j P x y /\ x' <= x /\ i = top + (x - x') * height P /\ g (power P x y) = (a, b) /\
    primitive_at (H G a top) j (width P) /\ power_at (H G a top) j (width P) y /\
    pillar_from_runs G top j a b (y * width P) (height P) x.

(** So a pillar that occurs again, further down or to the right, may be dropped. *)
Definition thin_heights_pillars_last := forall A (G P : grid A) i j x y x' i' j',
  pillar G i j P x y -> x' <= x -> extreme G (i + (x - x') * height P) j (power P x' y) ->
  occurs (power P x y) G i' j' -> i <= i' -> j <= j' ->
  i' = i /\ j' = j.

Definition thin_heights_pillars_few := forall A (G : grid A) i j a b w,
  at_most eq 2 (fun '(p, x) => pillar_from_runs G i j a b w p x).

(** One word has the widths of all anchored roots of a height. The code finds the skyline by it, and verifies by it. *)
Definition thick_skyline := forall A (G : grid A) i j h b,
  (exists R, anchored_root G i j R /\ height R = h /\ log2 (width R) = b) <->
  candidate G i j (b + 1) h /\ strips_have_bit G i j h b.

(** An assigned root crosses each anchored root above it with five rows of copies, or five columns, *)
Definition thick_chains_cross := forall A (G R S : grid A) i j,
  assigned G i j R -> anchored_root G i j S -> strictly_dominates (g S) (g R) ->
  crosses G i j R S \/ crosses (transpose G) j i (transpose R) (transpose S).

(** and is then in that root's chain. *)
Definition thick_chains_complete := forall A (G R S : grid A) i j,
  anchored_root G i j R -> anchored_root G i j S -> strictly_dominates (g S) (g R) -> crosses G i j R S ->
  in_chain G i j (g S) (g R).

(** The staircase, the chains and the intersections hold every assigned root. S_0, …, S_n is the skyline, from the widest. *)
Definition thick_dominated := forall A (G R : grid A) (S : nat -> grid A) i j n top,
  assigned G i j R -> (forall k, k <= n -> anchored_root G i j (S k)) ->
  (forall k, k < n -> log2 (height (S k)) < log2 (height (S (k + 1))) /\ log2 (width (S (k + 1))) < log2 (width (S k))) ->
  top <= n -> dominates (g (S top)) (g R) ->
  exists k, k <= n /\ in_G G i j S n k (g R).

(** The ancestors at lower levels depend only on the one before. So an intersection may stop at a
    class that another has listed. *)
Definition thick_intersections_stop := forall A (G : grid A) i j h top level lower a,
  comparable_letters A -> candidate G i j top h -> lower <= level <= top -> ancestor G i j (log2 h) level a ->
  forall a', ancestor G i j (log2 h) lower a' <-> ancestor G i j a lower a'.

(** The test that the table holds, at a bit that both words have. *)
Definition thick_intersections_table := forall (f f' : nat -> nat) a b d,
  (forall x y, x <= y -> f x <= f y /\ f' x <= f' y) -> a + f a = d -> b + f' b = d ->
  bits_below f d = a /\ (bits_below f d + bits_below f' d = d <-> f a = b /\ f' b = a).

(** Anchored blocks of one shape that lie x down and y across make a power, so the sweep needs no names. *)
Definition thick_rectangles_sound := forall A (G : grid A) i j h w x y,
  0 < h -> 0 < w -> 0 < x -> 0 < y ->
  (forall r c, r < x -> c < y -> anchored G (i + r * h) (j + c * w) (fragment G (i + r * h) (j + c * w) h w)) ->
  occurs (power (fragment G i j h w) (x + 4) (y + 4)) G (i - 2 * h) (j - 2 * w).

Definition thick_rectangles_complete := forall A (G R : grid A) i j x y r c,
  primitive R -> extreme G i j (power R (x + 4) (y + 4)) -> r < x -> c < y ->
  assigned G (i + (r + 2) * height R) (j + (c + 2) * width R) R.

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
Definition erratum_E13 := ~ forall A (G R : grid A) n,
  at_most eq n (fun '(i, j) => occ_5x5 G R i j) ->
  at_most eq n (fun '(i, j, h, w) => extreme G i j (fragment G i j h w) /\ thick_with_root R (fragment G i j h w)).

(** E16: weak dominance. *)
Definition erratum_E16 := ~ forall A (X Y Z : grid A),
  primitive X -> primitive Y -> primitive Z -> dominates (g Y) (g X) -> dominates (g Z) (g Y) ->
  spans_horizontally Y Z ->
  (spans_horizontally X Y <-> spans_horizontally X Z).

(** * The solver. [{solve | P}] is a program with the property P, and scripts/certify runs that very program.

    It is right whatever its first two arguments are. It tells [progress] how many of its stages are done, and of how
    many. Of the occurrences of a quartic, it lists one from [preferred] if there is one; that is not claimed. *)

Definition solver := {solve |
  forall (progress : int -> int -> unit) (preferred : list (int * int * int * int)) rows cols (symbol : int -> int -> int),
  0 < rows -> 0 < cols -> rows * cols <= 2 ^ 28 ->
  lists_the_quartics (Grid rows cols (fun r c => symbol #r #c)) (map numbers (solve progress preferred #rows #cols symbol))}.
