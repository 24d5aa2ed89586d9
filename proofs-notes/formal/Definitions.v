(** The paper's definitions. With Statements.v, this is all that a reader has to trust.

    Numbers are natural, and positions count from 0. Subtraction stops at 0, [/] rounds down, and [log2 n] is ⌊log n⌋,
    or 0 for n = 0. An alphabet is any [Type].

    [f x y]        f(x, y). So [quartic_of G], with an argument missing, is the property "is a quartic of G".
    [x : T]        x has the type T. [Prop] is that of claims, [nat * nat] that of pairs, and [T -> U] that of functions.
    [fun x => e]   the function from x to e. ['(a, b)] names the parts of a pair, which are also its [fst] and [snd].
    [{A}]          an argument that Coq fills in
    [P -> Q]       if P then Q. [/\] is "and", [\/] "or", [~] "not", [<->] "just when", and [<>] is ≠.
    [exists!]      there is exactly one
    [(d | n)]      d divides n
    [Forall P l]   each item of the list l has P. [Exists] asks that of some item, and [ForallOrdPairs] of each two.
    [seq 0 n]      the list 0, …, n − 1. [map f] applies f to each item, and [filter] keeps those that pass a test.
    [=?], [<=?]    tests that a program can run; [&&] is their "and", and [negb] their "not"
    [find t l]     [Some x] for the first x of l that passes the test t, or else [None]; [match] tells these apart
    [Fixpoint]     a definition by recursion, from l to [S l], which is l + 1 *)
From Coq Require Export Arith Bool List.
From Coq Require BinInt Uint63.
Export ListNotations.
Notation log2 := Nat.log2.
Notation "( d | n )" := (Nat.divide d n) (at level 0).

(** * Counting *)

Definition distinct {T} (equal : T -> T -> Prop) (l : list T) := ForallOrdPairs (fun x y => ~ equal x y) l.

(** No list of distinct things with the property P is longer than n. *)
Definition at_most {T} (equal : T -> T -> Prop) n (P : T -> Prop) :=
  forall l, distinct equal l -> Forall P l -> length l <= n.

Definition at_least {T} (equal : T -> T -> Prop) n (P : T -> Prop) :=
  exists l, distinct equal l /\ Forall P l /\ n <= length l.

(** Letters can be compared. Only the statements that find runs need this. *)
Definition comparable_letters (A : Type) := forall x y : A, x = y \/ x <> y.

(** * Strings (Section 2). The string s has the letter [s k] at k; each definition says where it looks. *)

(** p is a period of s[i .. j). *)
Definition period {A} (s : nat -> A) i j p := forall k, i <= k -> k + p < j -> s k = s (k + p).

Definition least_period {A} (s : nat -> A) i j p := 0 < p /\ period s i j p /\ forall q, 0 < q < p -> ~ period s i j q.

(** U[0 .. m) occurs at i in s[0 .. n). *)
Definition found_at {A} (U : nat -> A) m (s : nat -> A) n i := i + m <= n /\ forall k, k < m -> s (i + k) = U k.

(** The u letters from i are no power of fewer. *)
Definition primitive_at {A} (s : nat -> A) i u :=
  0 < u /\ forall d, 0 < d < u -> (d | u) -> ~ period s i (i + u) d.

(** U^e starts at i, for the U of u letters there. *)
Definition power_at {A} (s : nat -> A) i u e := 0 < u /\ period s i (i + e * u) u.

(** s[i .. j) is a run of s[0 .. n), and its period is p. *)
Definition run {A} (s : nat -> A) n i j p :=
  0 < p /\ i + 2 * p <= j <= n /\ period s i j p /\ (forall q, 0 < q < p -> ~ period s i j q) /\
  (0 < i -> s (i - 1) <> s (i - 1 + p)) /\ (j < n -> s (j - p) <> s j).

(** * 2D strings (Section 2). Cells outside the height and the width never matter. *)

Record grid (A : Type) := Grid { height : nat; width : nat; cell : nat -> nat -> A }.
Arguments Grid {A}. Arguments height {A}. Arguments width {A}. Arguments cell {A}.

Definition cells {A} (G : grid A) := height G * width G.

(** X and Y are one 2D string. *)
Definition same {A} (X Y : grid A) :=
  height X = height Y /\ width X = width Y /\
  forall r c, r < height X -> c < width X -> cell X r c = cell Y r c.

Definition fragment {A} (G : grid A) i j h w := Grid h w (fun r c => cell G (i + r) (j + c)).
Definition transpose {A} (W : grid A) := Grid (width W) (height W) (fun r c => cell W c r).

Definition occurs {A} (X G : grid A) i j :=
  i + height X <= height G /\ j + width X <= width G /\ same X (fragment G i j (height X) (width X)).

(** W^{x,y}: x copies down and y across. *)
Definition power {A} (W : grid A) x y :=
  Grid (x * height W) (y * width W) (fun r c => cell W (r mod height W) (c mod width W)).

Definition primitive {A} (W : grid A) :=
  0 < height W /\ 0 < width W /\ forall Y x y, same W (power Y x y) -> x = 1 /\ y = 1.

Definition horizontal_period {A} (W : grid A) p :=
  0 < p <= width W /\ forall r c, r < height W -> c + p < width W -> cell W r c = cell W r (c + p).

Definition quartic {A} (Q : grid A) := exists W, 0 < height W /\ 0 < width W /\ same Q (power W 2 2).
Definition quartic_of {A} (G Q : grid A) := quartic Q /\ exists i j, occurs Q G i j.

(** * Extreme occurrences (Section 3) *)

(** Q is in BR(i, j). *)
Definition extreme {A} (G : grid A) i j (Q : grid A) :=
  quartic Q /\ occurs Q G i j /\ forall i' j', i <= i' -> j <= j' -> occurs Q G i' j' -> i' = i /\ j' = j.

Definition thick_with_root {A} (R Q : grid A) :=
  primitive R /\ exists x y, 5 <= x /\ 5 <= y /\ same Q (power R x y).
Definition thin {A} (Q : grid A) := ~ exists R, thick_with_root R Q.

(** (i, j) is in occ_5×5(R): a member of BR_R holds R^{5,5} there, a whole number of copies from its corner. *)
Definition occ_5x5 {A} (G R : grid A) i j :=
  exists Q i0 j0 x y, extreme G i0 j0 Q /\ thick_with_root R Q /\
    i = i0 + x * height R /\ j = j0 + y * width R /\ occurs (power R 5 5) Q (x * height R) (y * width R).

Definition anchored {A} (G : grid A) i j (R : grid A) :=
  2 * height R <= i /\ 2 * width R <= j /\ occurs (power R 5 5) G (i - 2 * height R) (j - 2 * width R).

(** R is in assign(i, j). *)
Definition assigned {A} (G : grid A) i j (R : grid A) :=
  2 * height R <= i /\ 2 * width R <= j /\ occ_5x5 G R (i - 2 * height R) (j - 2 * width R).

Definition anchored_root {A} (G : grid A) i j (R : grid A) := primitive R /\ anchored G i j R.

(** * Points and spans (Section 3.1). The canonical set (a, b) holds the quartics Q with g Q = (a, b). *)

Definition g {A} (W : grid A) := (log2 (height W), log2 (width W)).
Definition dominates (p q : nat * nat) := fst q <= fst p /\ snd q <= snd p.
Definition strictly_dominates (p q : nat * nat) := fst q < fst p /\ snd q < snd p.
Definition comparable p q := dominates p q \/ dominates q p.
Definition chain (C : nat * nat -> Prop) := forall p q, C p -> C q -> comparable p q.

(** The top 3 · height(S) rows of T^{2,2}. *)
Definition span {A} (S T : grid A) := fragment (power T 2 2) 0 0 (3 * height S) (2 * width T).

Definition spans_horizontally {A} (S T : grid A) :=
  3 * height S <= 2 * height T /\ width S < width T /\ exists y, 2 <= y /\ same (span S T) (power S 3 y).
Definition spans_vertically {A} (S T : grid A) := spans_horizontally (transpose S) (transpose T).
Definition spans {A} (S T : grid A) := spans_horizontally S T \/ spans_vertically S T.

(** * Meta-strings (Section 4.2). A letter is a list of cells. *)

(** The columns of the n rows from row i. *)
Definition strip {A} (G : grid A) i n := fun c => map (fun r => cell G (i + r) c) (seq 0 n).
Definition H {A} (G : grid A) a i := strip G i (2 ^ a).
Definition V {A} (G : grid A) b j := strip (transpose G) j (2 ^ b).
Definition stacked {A B} (top : nat -> A) (bottom : nat -> B) := fun k => (top k, bottom k).

(** * Canonical sets to try (Section 4.3) *)

(** H^a_i has a square of length 2u at j. *)
Definition square_in_strip {A} (G : grid A) i j a u :=
  i + 2 ^ a <= height G /\ j + 2 * u <= width G /\ power_at (H G a i) j u 2.

(** The paper's Z, and its Z' with strict dominance (erratum E3). *)
Definition longest_squares {A} (G : grid A) i j '(a, b) :=
  1 <= a /\ exists u, square_in_strip G i j a u /\ (forall v, square_in_strip G i j a v -> v <= u) /\ b = log2 (2 * u).
Definition staircase (Z : nat * nat -> Prop) p :=
  (exists z, Z z /\ dominates z p) /\ ~ exists z, Z z /\ strictly_dominates z p.
Definition sets_to_try {A} (G : grid A) i j '(a, b) :=
  1 <= a /\ 1 <= b /\ exists x y, x <= 2 /\ y <= 2 /\ staircase (longest_squares G i j) (a + x, b + y).

(** * Candidate heights (Section 4.4), with classes and levels from 0 (erratum E1) *)

(** In s[0 .. n), a primitive U of u letters stands k times before j and three times from j on. *)
Definition power_around {A} (s : nat -> A) n k j u :=
  k * u <= j /\ j + 3 * u <= n /\ primitive_at s (j - k * u) u /\ power_at s (j - k * u) u (k + 3).

(** Bit b of β(s, j). *)
Definition has_bit {A} (s : nat -> A) n k j b := exists u, power_around s n k j u /\ log2 u = b.

(** The run [start .. stop) of the period p is active at j (erratum E6). *)
Definition active k start stop p j := start + k * p <= j /\ j + 3 * p <= stop.

(** h is a candidate at (i, j), and the level b is in I_h. On the transposed grid, these are the candidate widths. *)
Definition candidate {A} (G : grid A) i j b h := j + 2 ^ b <= width G /\ power_around (V G b j) (height G) 2 i h.

(** Each of the two or three strips for the height h has bit b (erratum E7). *)
Definition strips_have_bit {A} (G : grid A) i j h b :=
  let l := log2 (5 * h) in
  let bit top := has_bit (H G l top) (width G) 2 j b in
  bit (i - 2 * h) /\ bit (i + 3 * h - 2 ^ l) /\ (2 * 2 ^ l < 6 * h -> bit (i + 2 ^ l - 3 * h)).

(** One of the two conditions of 4.13, for the class b: a cube at level top + 1, and the period at level a + 1. *)
Definition cube_and_period {A} (G : grid A) i j top a columns b :=
  (exists w, primitive_at (H G (top + 1) i) j w /\ power_at (H G (top + 1) i) j w 3 /\ log2 w = b) /\
  exists q, least_period (H G (a + 1) i) j (j + columns) q /\ log2 q = b.

(** * The lower bound *)

(** p divides i, and 3p does not. *)
Definition tick p i := (i mod p =? 0) && negb (i mod (3 * p) =? 0).

(** The ruler, with positions from 1. A cell has a mark if its row ticks for p = 3^a and its column for
    q = 3^(L−1−a). The mark is odd, and holds the number of the block of 3p × 3q cells that it is in. *)
Definition ruler L i j :=
  match find (fun a => tick (3 ^ a) i && tick (3 ^ (L - 1 - a)) j) (seq 0 L) with
  | Some a => 1 + 2 * (i / (3 * 3 ^ a) * 3 ^ a + j / (3 * 3 ^ (L - 1 - a)))
  | None => 0
  end.

(** A k of 3 or more, for which k × k bits hold every mark. *)
Fixpoint bits L := match L with 0 => 3 | S l => let k := bits l in if 3 ^ l <=? 2 ^ (k * k - 1) then k else k + 1 end.

(** The family `binary-ruler`: each cell of the ruler, written as k × k bits. [Nat.testbit m x] is bit x of m. *)
Definition binary_ruler L : grid bool :=
  let k := bits L in
  Grid (k * (3 ^ L - 1)) (k * (3 ^ L - 1)) (fun r c => Nat.testbit (ruler L (r / k + 1) (c / k + 1)) (r mod k * k + c mod k)).

(** * Our own steps *)

(** The width w is that of U^2 or U^4 at j in H^a_i, for a primitive U. *)
Definition candidate_width {A} (G : grid A) i j a w :=
  exists u y, (y = 2 \/ y = 4) /\ w = y * u /\ primitive_at (H G a i) j u /\ power_at (H G a i) j u y.

(** The rule of thin-heights gives the height h, for the width w and the canonical set (a, b) at (i, j). *)
Definition height_from_runs {A} (G : grid A) i j a b w h :=
  exists p start1 end1 start2 end2,
    run (V G b j) (height G) start1 end1 p /\ run (V G b (j + w - 2 ^ b)) (height G) start2 end2 p /\
    start1 <= i /\ start2 <= i /\ i + 2 * p <= min end1 end2 /\
    h = 2 * p * ((min end1 end2 - i) / (2 * p)) /\ log2 h = a.

(** P^{x,y} stands at (i, j), and no further row of copies of P continues it, below or above. *)
Definition pillar {A} (G : grid A) i j (P : grid A) x y :=
  primitive P /\ 2 <= x /\ occurs (power P x y) G i j /\
  ~ occurs (power P (x + 1) y) G i j /\ ~ (height P <= i /\ occurs (power P (x + 1) y) G (i - height P) j).

(** The code's test for a pillar of x periods p, with the width w and the classes (a, b), whose top is at (i, j). *)
Definition pillar_from_runs {A} (G : grid A) i j a b w p x :=
  exists start1 end1 start2 end2,
    run (V G b j) (height G) start1 end1 p /\ run (V G b (j + w - 2 ^ b)) (height G) start2 end2 p /\
    max start1 start2 <= i < max start1 start2 + p /\
    x = (min end1 end2 - i) / p /\ 2 <= x /\ log2 (x * p) = a.

(** R fills the five rows of copies around the anchor (i, j), across all of S^{5,5}. *)
Definition crosses {A} (G : grid A) i j (R S : grid A) :=
  exists y, y * width R = 5 * width S /\ occurs (power R 5 y) G (i - 2 * height R) (j - 2 * width S).

(** Of the classes up to top, a is the greatest that has a candidate at this level. *)
Definition ancestor {A} (G : grid A) i j top level a :=
  a <= top /\ (exists h, candidate G i j level h /\ log2 h = a) /\
  forall h, candidate G i j level h -> log2 h <= top -> log2 h <= a.

(** The whole horizontal chain under a skyline root of the class (α, β) has the class (a, b). *)
Definition in_chain {A} (G : grid A) i j '(α, β) '(a, b) :=
  a < α /\ b < β /\ (exists h, candidate G i j (β + 1) h /\ log2 h = a) /\ ancestor (transpose G) j i β (a + 1) b.

(** The intersection for two neighbours has it, where the wider has the height class α and the taller the width class β. *)
Definition in_intersection {A} (G : grid A) i j α β '(a, b) :=
  a < α /\ b < β /\ ancestor (transpose G) j i β (a + 1) b /\ ancestor G i j α (b + 1) a.

(** The code's G has the class (a, b) for the root k of the skyline S_0, …, S_n. Each neighbour cuts a chain short. *)
Definition in_G {A} (G : grid A) i j (S : nat -> grid A) n k '(a, b) :=
  let α k := log2 (height (S k)) in let β k := log2 (width (S k)) in
  let above_previous := k = 0 \/ α (k - 1) <= a in let beyond_next := k = n \/ β (k + 1) <= b in
  a = α k /\ b <= β k /\ beyond_next \/ b = β k /\ a < α k /\ above_previous \/
  in_chain G i j (α k, β k) (a, b) /\ above_previous \/ in_chain (transpose G) j i (β k, α k) (b, a) /\ beyond_next \/
  0 < k /\ in_intersection G i j (α (k - 1)) (β k) (a, b).

(** The number of bits below d in the word that has bit a + f(a) for each a. *)
Definition bits_below (f : nat -> nat) d := length (filter (fun a => a + f a <? d) (seq 0 d)).

(** For root-names: s is a run, continued for ever, and its period is p. *)
Definition repeats {A} (s : nat -> A) p := primitive_at s 0 p /\ forall k, s k = s (k + p).
Definition read_alike {A} (s : nat -> A) i (s' : nat -> A) i' := forall k, s (i + k) = s' (i' + k).
(** Two runs have one name exactly when this holds. *)
Definition rotations {A} (s s' : nat -> A) := exists i i', read_alike s i s' i'.
(** (j − origin) mod p, without going below 0. *)
Definition phase p origin j := (j + (p - 1) * origin) mod p.
(** Of the origins of a run of period p, x has the least phase in a run of period q. *)
Definition stacked_origin p top_origin q bottom_origin x :=
  phase p top_origin x = 0 /\
  forall y, phase p top_origin y = 0 -> phase q bottom_origin x <= phase q bottom_origin y.

(** * The solver *)

(** Each (row, column, height, width) of the list is a quartic of G. No two are the same, and none is missing. *)
Definition lists_the_quartics {A} (G : grid A) (places : list (nat * nat * nat * nat)) :=
  let found := map (fun '(i, j, h, w) => fragment G i j h w) places in
  Forall (fun '(i, j, h, w) => i + h <= height G /\ j + w <= width G) places /\
  Forall quartic found /\ distinct same found /\ forall Q, quartic_of G Q -> Exists (same Q) found.

(** Machine integers have 63 bits. [#n] is the one for the number n, and [number] is the way back. *)
Notation int := Uint63.int.
Definition machine (n : nat) : int := Uint63.of_Z (BinInt.Z.of_nat n).
Notation "# n" := (machine n) (at level 1, format "# n").
Definition number (x : int) : nat := BinInt.Z.to_nat (Uint63.to_Z x).
Definition numbers '(i, j, h, w) := (number i, number j, number h, number w).
