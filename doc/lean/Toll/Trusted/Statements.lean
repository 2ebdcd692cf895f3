import Toll.Trusted.Steps
/-! # The statements, with the numbers that they have in the manual
`L.Pairwise r` says that `r` holds between any two entries of the list `L`, and `(L.map f).sum` is
the sum of `f` over the entries. `.type3 C` is short for `Item.type3 C`. -/
namespace Toll
open Classical

/-- All of this is proved for every finite simple graph `G` and every set `P` of its vertices. -/
structure Theorems {V : Type} [Finite V] (G : Graph V) (P : Set V) : Prop where
  /-- The interval of a pair. The sides of equal or adjacent vertices are empty. -/
  lemma_1 : ∀ x y, G.interval P {x, y} = {x, y} ∪ G.side P x y ∩ G.side P y x
  /-- Parts of Lemma 2: which pairs enter a set `C`, and how much of `C` a hull set needs. -/
  lemma_2f : ∀ C, G.Connected C → ∀ a ∈ G.N P C, ∀ b ∈ G.N P C, a ≠ b → ¬ G.adj a b →
    Meets C (G.interval ({a, b} ∪ C) {a, b})
  lemma_2h : ∀ C, C ⊆ P → G.Connected C ∨ G.Module P C → G.Clique (G.N P C) → ∀ v ∈ C,
    ∀ x y, x ∉ C → y ∉ C → (v ∈ G.interval P {x, y} ↔ G.Reaches (P \ C) x y (G.N P C))
  lemma_2i : ∀ C S, C ⊆ P → G.Connected C → G.Concave P C → G.HullSet P S →
    G.granularity P C ≤ size (S ∩ C)
  /-- The search finds a pair that reaches the clique `B`, if there is one. -/
  lemma_3 : ∀ B answer, G.Clique B → G.EnteringPair P B answer →
    (∀ x y, answer = some (x, y) → G.Reaches P x y B) ∧ (answer = none → ∀ x y, ¬ G.Reaches P x y B)
  concavity_test : ∀ C verdict, C ⊆ P → G.Connected C ∨ G.Module P C → G.IsConcave P C verdict →
    (verdict = true ↔ G.Concave P C)
  /-- A maximal set gives an end, an end gives poles, and `poles` always finds two. -/
  lemma_4a : ∀ A, A ⊆ P → G.Connected A → (∃ v, v ∈ G.far P A) →
    (∀ B, A ⊆ B → B ⊆ P → G.Connected B → (∃ v, v ∈ G.far P B) → B ⊆ A) → G.End P (G.far P A)
  lemma_4b : (∀ X Y, G.End P X → G.FarModule P X Y → G.Poles P X Y) ∧
    (∀ X Y, G.FindPoles P X Y → G.Poles P X Y) ∧ (¬ G.Clique P → ∃ X Y, G.FindPoles P X Y)
  lemma_4c : ∀ X Y D, G.Poles P X Y → D = G.far P X →
    G.N P D = G.N P X ∧ (D = Y ∨ G.Connected D ∧ ¬ G.Module P D)
  /-- `S` and `T` are the vertices that are chosen in the poles `X` and `Y`. -/
  theorem_5 : ∀ X Y S T, G.Poles P X Y →
    (if G.Concave P X then G.MinimumHullSet X S else ∃ x ∈ X, S = {x}) →
    (if G.Concave P Y then G.MinimumHullSet Y T else ∃ y ∈ Y, T = {y}) → G.MinimumHullSet P (S ∪ T)
  theorem_5_type_1 : ∀ X Y D, G.Poles P X Y → G.Concave P X → ¬ G.Concave P Y → D = G.far P X →
    G.Concave P D ∧ G.Connected D ∧ ¬ G.Module P D
  /-- A run ends with members only, since `G.type` is never 0. They are concave, of their types. -/
  theorem_6a : ∀ L, G.Certificate P L → L.Pairwise (fun i j => G.Apart i.vertices j.vertices) ∧
    ∀ i ∈ L, i.vertices ⊆ P ∧ G.Connected i.vertices ∧ G.Concave P i.vertices ∧
      G.type P i.vertices = i.type
  /-- Every run gives a minimum hull set, and exactly the extreme vertices. -/
  theorem_6b : ∀ L, G.Certificate P L → G.MinimumHullSet P (selection L) ∧
    size (selection L) = (L.map fun i => G.granularity P i.vertices).sum
  theorem_6c : ∀ L v, G.Certificate P L → (G.Extreme P v ↔ ∃ C, .type3 C ∈ L ∧ v ∈ C)
  /-- If `S` contains the extreme vertices and meets each member, the local graphs give [S]. -/
  theorem_7a : ∀ L S, G.Certificate P L → (∀ v, G.Extreme P v → v ∈ S) →
    (∀ i ∈ L, i.type ≠ 3 → Meets S i.vertices) →
    (∀ v ∈ P, (∀ i ∈ L, i.type ≠ 3 → v ∉ i.vertices) → v ∈ G.interval P S) ∧
    (∀ C x y, .type2 C x y ∈ L → G.interval C (S ∩ C) = G.interval P S ∩ C) ∧
    ∀ C y T, .type1 C y ∈ L → S ∩ C ⊆ T → T ⊆ S ∩ C ∪ G.N P C →
      G.localInterval P C T = G.interval P S ∩ C ∪ G.N P C
  large_interval : ∀ S I, S ⊆ P → G.ComputeInterval P S I → I = G.interval P S
  /-- [H] consists of `H` and the gaps whose neighborhoods a pair of `H` reaches. -/
  lemma_13 : ∀ H I, H ⊆ P → G.CliqueBorders P H → I = G.interval P H → G.CliqueBorders P I ∧
    I = H ∪ {v | ∃ C, G.IsComponent (P \ H) C ∧ v ∈ C ∧ ∃ x y, G.Reaches H x y (G.N P C)}
  /-- The search for a pair that reaches `B` may enter a module `M`, or shrink it. -/
  lemma_14 : ∀ B M x y, B ⊆ P → G.Clique B →
    (G.Reaches P x y B → G.Joined (G.nonUniversal P) x y) ∧
    (G.Module P M → x ∈ M → y ∈ M → (G.Reaches P x y B ↔ G.Reaches M x y (B ∩ M))) ∧
    (G.Module P M → y ∉ M → ∀ m ∈ M, (G.Reaches P x y B ↔
      G.Reaches (shrink M m P) (if x ∈ M then m else x) y (shrink M m B)))
  /-- `H` is convex if `escape` finds no vertex to add, and is not convex if it finds one. -/
  convexity_test : ∀ H, H ⊆ P → (G.Convex P H ↔ G.CliqueBorders P H ∧ G.NoGapEntered P H) ∧
    ∀ H', G.AddVertices P H H' → ¬ G.Convex P H
  hull_search : ∀ S H, S ⊆ P → G.ComputeHull P S H → H = G.hull P S
  /-- Inside a convex set `H`, intervals and hulls can be computed in G[H]. -/
  lemma_33 : ∀ H S, H ⊆ P → G.Convex P H → S ⊆ H →
    G.interval H S = G.interval P S ∧ G.hull H S = G.hull P S ∧ G.HullSet (G.hull P S) S
  /-- A vertex with two twins in `T` adds only itself to the interval of `T`. -/
  lemma_34 : ∀ S T, S ⊆ P → T ⊆ S →
    (∀ x ∈ S \ T, ∃ y ∈ T, ∃ z ∈ T, y ≠ z ∧ G.Twins P x y ∧ G.Twins P x z) →
    G.interval P S = S ∪ G.interval P T
  /-- When the search of `far_module` stops, no vertex can be added to `A`. -/
  lemma_35 : ∀ seed A refused, seed ⊆ P → (∃ w, w ∈ G.far P seed) →
    Result (G.Grow P) (seed, ∅) (A, refused) →
    (∃ w, w ∈ G.far P A) ∧ ∀ v ∈ G.N P A, ∀ w, w ∉ G.far P (insert v A)
  /-- The pass finds the pieces, and the first vertex of a core can start the search for poles. -/
  lemma_36 : ∀ place, G.ByDegree P place → (∀ i, G.Found P place i ↔ G.Piece P i) ∧
    ∀ C, G.Found P place (.core C) → ∀ v ∈ C, (∀ u ∈ C, place v ≤ place u) → v ∈ G.nonUniversal C
  /-- A certificate is sound, however it was found. -/
  lemma_37 : ∀ S (sets : List (Set V)), G.HullSet P S → sets.Pairwise (fun A B => ¬ Meets A B) →
    (∀ C ∈ sets, C ⊆ P ∧ G.Connected C ∧ G.Concave P C) →
    size S = (sets.map (G.granularity P)).sum → G.MinimumHullSet P S
  every_run_ends : (∀ L, Ends G.Step L) ∧ (∀ state, Ends (G.Grow P) state) ∧
    ∀ H, Ends (G.AddVertices P) H ∧ Ends (G.AddGaps P) H
  /-- No statement above is true merely because the steps allow no run. -/
  runs_exist : (∃ L, G.Certificate P L) ∧ ∀ S, S ⊆ P → (∃ answer, G.EnteringPair P S answer) ∧
    (∃ verdict, G.IsConcave P S verdict) ∧ (∃ H, G.ComputeHull P S H) ∧ ∃ I, G.ComputeInterval P S I

instance (n : Nat) : Finite (Fin n) := ⟨List.finRange n, List.mem_finRange, List.nodup_finRange n⟩
/-- The graph on 0, ..., n - 1 with the given edges. -/
def ofEdges (n : Nat) (edges : List (Nat × Nat)) : Graph (Fin n) :=
  ⟨fun u v => u ≠ v ∧ ((u.val, v.val) ∈ edges ∨ (v.val, u.val) ∈ edges), by grind, by grind⟩
def readme := ofEdges 12 [(0,1), (0,2), (0,3), (0,4), (1,2), (1,3), (1,4), (2,3), (2,4), (3,4),
  (3,5), (3,6), (4,5), (4,6), (5,6), (5,7), (5,8), (6,7), (6,8), (7,8), (7,9), (7,11), (8,9),
  (8,11), (9,10), (10,11)]
def ECro := ofEdges 6 [(0,3), (0,4), (0,5), (1,4), (1,5), (2,5), (3,5)]
def Fqbw := ofEdges 7 [(0,4), (0,5), (1,4), (1,6), (2,5), (2,6), (3,6), (4,6), (5,6)]
/-- The three answers in the README, and the sets that the paper's rules select in two graphs. -/
structure Examples : Prop where
  readme_hull_number : ∃ S, readme.MinimumHullSet univ S ∧ size S = 4
  readme_interval : readme.interval univ {3, 9} = {3, 5, 6, 7, 8, 9}
  readme_extreme_vertices : {v | readme.Extreme univ v} = {0, 1, 2}
  paper_sets : ¬ ECro.HullSet univ {1, 2} ∧ ¬ Fqbw.HullSet univ {1, 3} ∧ ¬ Fqbw.HullSet univ {2, 3}
