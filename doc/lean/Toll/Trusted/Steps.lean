import Toll.Trusted.Definitions
/-! # The steps of the algorithm
Each function of the package is described by a relation between its input and its output. The
relation allows every choice that the function could make, such as the order of the vertices. -/
namespace Toll
open Classical
variable {V State : Type}

/-- Finitely many steps lead from the state `s` to the state `t`. -/
inductive Steps (step : State → State → Prop) (s : State) : State → Prop
  | refl : Steps step s s
  | tail {t u} : Steps step s t → step t u → Steps step s u
/-- A run from `s` stops at `t`, because no further step is possible. -/
def Result (step : State → State → Prop) (s t : State) : Prop := Steps step s t ∧ ∀ u, ¬ step t u
/-- There is no infinite run from `s`. -/
def Ends (step : State → State → Prop) (s : State) : Prop :=
  ¬ ∃ run : Nat → State, run 0 = s ∧ ∀ i, step (run i) (run (i + 1))

/-- What `certificate` keeps in its lists: a cell or a core that is still to be treated, or a member
of type 1, 2 or 3. A member of type 1 or 2 comes with its selected vertices. -/
inductive Item (V : Type)
  | cell (C : Set V) | core (C : Set V)
  | type1 (C : Set V) (y : V) | type2 (C : Set V) (x y : V) | type3 (C : Set V)
def Item.vertices : Item V → Set V
  | cell C | core C | type1 C _ | type2 C _ _ | type3 C => C
def Item.type : Item V → Nat
  | cell _ | core _ => 0 | type1 .. => 1 | type2 .. => 2 | type3 _ => 3
def Item.selected : Item V → Set V
  | type1 _ y => {y} | type2 _ x y => {x, y} | cell C | core C | type3 C => C
/-- The hull set that a list of members gives. -/
def selection (L : List (Item V)) : Set V := {v | ∃ i ∈ L, v ∈ i.selected}

namespace Graph
variable (G : Graph V)

/-! ## `entering_pair` and `is_concave` (Lemma 3) -/
/-- Blocks are numbered in order. The vertex `u` splits block i into block 2i, the neighbors of
`u`, and block 2i + 1, the others. -/
noncomputable def splitBlocks (block : V → Nat) (u : V) : V → Nat :=
  fun v => 2 * block v + if G.adj u v then 0 else 1
/-- `BlockSearch rest block time`: remove the first block of `rest`, let its vertices split the
others one by one, and repeat. The vertex `v` is removed in round `time v`. -/
inductive BlockSearch : Set V → (V → Nat) → (V → Nat) → Prop
  | done {rest block} : (∀ v, v ∉ rest) → BlockSearch rest block fun _ => 0
  | remove {rest block time} (first : List V) :
      (∀ v, v ∈ first ↔ v ∈ rest ∧ ∀ w ∈ rest, block v ≤ block w) →
      BlockSearch {v | v ∈ rest ∧ v ∉ first} (first.foldl G.splitBlocks block) time →
      BlockSearch rest block fun v => if v ∈ first then 0 else time v + 1
def Umbrella (F : Set V) (time : V → Nat) (x y : V) : Prop :=
  x ∈ F ∧ y ∈ F ∧ ∃ u ∈ F, time u < time x ∧ time x < time y ∧ G.adj u y ∧ ¬ G.adj u x ∧ ¬ G.adj x y
/-- Search G[F] from a new vertex with the neighbors `B`. Answer with the last two vertices of an
umbrella, or with `none` if there is no umbrella. -/
def EnteringPair (F B : Set V) (answer : Option (V × V)) : Prop :=
  ∃ time, G.BlockSearch F (fun v => if v ∈ B then 0 else 1) time ∧
    match answer with
    | some (x, y) => G.Umbrella F time x y
    | none => ∀ x y, ¬ G.Umbrella F time x y
/-- The verdict on `C` is `true` if N(C) is a clique and the search answers `none`. -/
inductive IsConcave (P C : Set V) : Bool → Prop
  | border : ¬ G.Clique (G.N P C) → IsConcave P C false
  | search {answer} : G.Clique (G.N P C) → G.EnteringPair (P \ C) (G.N P C) answer →
      IsConcave P C answer.isNone

/-! ## `far_module` and `poles` (Lemmas 4 and 35) -/
/-- The state is a growing set `A` and the set of refused vertices. A neighbor of `A` is tried only
once. It is refused if adding it would make N[A] the whole of `P`. -/
inductive Grow (P : Set V) : Set V × Set V → Set V × Set V → Prop
  | add {A refused v} : v ∈ G.N P A \ refused → (∃ w, w ∈ G.far P (insert v A)) →
      Grow P (A, refused) (insert v A, refused)
  | refuse {A refused v} : v ∈ G.N P A \ refused → (∀ w, w ∉ G.far P (insert v A)) →
      Grow P (A, refused) (A, insert v refused)
def FarModule (P seed M : Set V) : Prop :=
  ∃ A refused, Result (G.Grow P) (seed, ∅) (A, refused) ∧ M = G.far P A
def FindPoles (P X Y : Set V) : Prop :=
  ∃ start ∈ G.nonUniversal P, G.FarModule P {start} X ∧ G.FarModule P X Y

/-! ## `pieces` (Lemma 36) -/
/-- The cliques and cores in which cases 1 and 2 of Theorem 6 end. The code does not run this
recursion, but the single pass below. -/
inductive Piece : Set V → Item V → Prop
  | clique {P} : (∃ v, v ∈ P) → G.Clique P → Piece P (.type3 P)
  | core {P} : G.Connected (G.nonUniversal P) → Piece P (.core P)
  | split {P C i} : ¬ G.Connected (G.nonUniversal P) → G.IsComponent (G.nonUniversal P) C →
      Piece C i → Piece P i

variable [Finite V] (P : Set V) (place : V → Nat)
/-- `place` orders `P` by degree in G[P], and breaks ties in any way. -/
def ByDegree : Prop := ∀ u ∈ P, ∀ v ∈ P,
  (place u = place v → u = v) ∧ (size (G.N P {u}) < size (G.N P {v}) → place u < place v)
/-- The pass builds a forest. The subtree of `v` is its component among the vertices up to `v`. -/
def subtree (v : V) : Set V := G.component {u | u ∈ P ∧ place u ≤ place v} v
def Child (w v : V) : Prop := G.IsComponent (G.subtree P place v \ {v}) (G.subtree P place w)
inductive _root_.Toll.Kind | clique | split | core
/-- The kind of `v` depends on whether `v` is universal in its subtree, and on its children. -/
inductive HasKind : V → Kind → Prop
  | core {v} : v ∈ G.nonUniversal (G.subtree P place v) → HasKind v .core
  | leaf {v} : v ∉ G.nonUniversal (G.subtree P place v) → (∀ w, ¬ G.Child P place w v) →
      HasKind v .clique
  | one {v w k} : v ∉ G.nonUniversal (G.subtree P place v) → (∀ u, G.Child P place u v ↔ u = w) →
      HasKind w k → HasKind v k
  | several {v u w} : v ∉ G.nonUniversal (G.subtree P place v) → G.Child P place u v →
      G.Child P place w v → u ≠ w → HasKind v .split
/-- Go down from `v` through the vertices of kind `split`, and output the subtrees below them. -/
inductive Output : V → Item V → Prop
  | clique {v} : G.HasKind P place v .clique → Output v (.type3 (G.subtree P place v))
  | core {v} : G.HasKind P place v .core → Output v (.core (G.subtree P place v))
  | split {v w i} : G.HasKind P place v .split → G.Child P place w v → Output w i → Output v i
def Found (i : Item V) : Prop :=
  ∃ root, G.IsComponent P (G.subtree P place root) ∧ G.Output P place root i
/-- The list `L` contains each output of the pass once. -/
def Pieces (L : List (Item V)) : Prop :=
  ∃ place, G.ByDegree P place ∧ L.Nodup ∧ ∀ i, i ∈ L ↔ G.Found P place i

/-! ## `certificate` (Theorem 6) -/
/-- The items that replace a cell or a core. Any poles may be chosen. By `lemma_4b`, this includes
the poles that the code finds. -/
inductive Replace : Item V → List (Item V) → Prop
  | cell {C L} : G.Pieces C L → Replace (.cell C) L
  | both {C X Y} : G.Poles C X Y → G.IsConcave C X true → G.IsConcave C Y true →
      Replace (.core C) [.cell X, .cell Y]
  | one {C X Y y} : G.Poles C X Y → G.IsConcave C X true →
      G.IsConcave C Y false → y ∈ Y → Replace (.core C) [.cell X, .type1 (G.far C X) y]
  | neither {C X Y x y} : G.Poles C X Y → G.IsConcave C X false → G.IsConcave C Y false →
      x ∈ X → y ∈ Y → Replace (.core C) [.type2 C x y]
/-- Replace any one item of the list. `++` joins lists. -/
def Step (L L' : List (Item V)) : Prop :=
  ∃ before i after new, G.Replace i new ∧ L = before ++ [i] ++ after ∧ L' = before ++ new ++ after
def Certificate (L : List (Item V)) : Prop := ∃ start, G.Pieces P start ∧ Result G.Step start L

/-! ## `escape` and `hull` (Lemmas 13 and 14) -/
/-- `C` is a gap of `H` with a neighbor in the core `Q`. -/
def GapAt (H Q C : Set V) : Prop := G.IsComponent (P \ H) C ∧ ∃ v, v ∈ G.N Q C
/-- The search of the core `Q` adds nothing to `H`. It shrinks both poles, calls `entering_pair` for
each gap at `Q`, takes the answer's interval in `Q` and these gaps, and goes on in each pole. -/
inductive NothingAdded (H : Set V) : Set V → Prop
  | noGap {Q} : (∀ C, ¬ G.GapAt P H Q C) → NothingAdded H Q
  | tested {Q X Y x y L L'} : G.FindPoles Q X Y → x ∈ X → y ∈ Y →
      (∀ C, G.GapAt P H Q C → ∃ answer,
        G.EnteringPair (shrink Y y (shrink X x Q)) (shrink Y y (shrink X x (G.N Q C))) answer ∧
        ∀ a b, answer = some (a, b) →
          G.interval (Q ∪ {v | ∃ D, G.GapAt P H Q D ∧ v ∈ D}) {a, b} ⊆ H) →
      G.Pieces X L → G.Pieces Y L' → (∀ Q', .core Q' ∈ L ++ L' → NothingAdded H Q') →
      NothingAdded H Q
def NoGapEntered (H : Set V) : Prop := ∃ L, G.Pieces H L ∧ ∀ Q, .core Q ∈ L → G.NothingAdded P H Q
/-- The first stage of `hull` adds new vertices from the interval of a pair in a subgraph G[Q]. -/
def AddVertices (H H' : Set V) : Prop := ∃ Q, Q ⊆ P ∧ ∃ x ∈ H, ∃ y ∈ H,
  H ⊆ H' ∧ H' ≠ H ∧ H' ⊆ H ∪ G.interval Q {x, y}
/-- The second stage adds all of such an interval, where `Q` contains each gap that it meets. -/
def AddGaps (H H' : Set V) : Prop := ∃ Q, Q ⊆ P ∧ ∃ x ∈ H, ∃ y ∈ H,
  (∀ C, G.IsComponent (P \ H) C → Meets C Q → C ⊆ Q) ∧ H' ≠ H ∧ H' = H ∪ G.interval Q {x, y}
/-- The neighborhoods of the gaps are tested after the first stage only. -/
def ComputeHull (S H : Set V) : Prop := ∃ middle, Steps (G.AddVertices P) S middle ∧
  G.CliqueBorders P middle ∧ Steps (G.AddGaps P) middle H ∧ G.NoGapEntered P H

/-! ## `interval` of a large set (Theorem 7) -/
/-- The vertices of a member's local graph that the vertices of `S` in that graph do not cover. -/
def missed (S : Set V) : Item V → Set V
  | .type1 C _ => (C ∪ G.N P C) \ G.localInterval P C (S ∩ (C ∪ G.N P C))
  | .type2 C _ _ => C \ G.interval C (S ∩ C)
  | _ => ∅
def ComputeInterval (S I : Set V) : Prop := ∃ H L, G.ComputeHull P S H ∧ G.Certificate H L ∧
  I = {v | v ∈ H ∧ ∀ i ∈ L, v ∉ G.missed H S i}
