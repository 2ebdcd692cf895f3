/-! # Definitions
How to read Lean: `f x y` is f(x, y), `∧` is "and", `∨` is "or", `¬` is "not", and `A → B → C` is
"if A and B, then C". `Prop` marks a statement and `Nat` a natural number. A `structure` lists
conditions that must all hold. An `inductive` relation holds exactly when this follows from finitely
many uses of its rules, each of which starts with `|`. Read `{u v}` before a colon as "for all u
and v", and `fun v => e` as the function that maps v to e. Ignore `noncomputable` and `Classical`.

Most notions take a set `P` of vertices, and are meant **in the induced subgraph G[P]**.
With `P = univ`, the set of all vertices, they are meant in G. -/
namespace Toll
open Classical
variable {V : Type}

/-! ## Sets. A set is a property of vertices, and the symbols have their usual meanings. -/
def Set (V : Type) := V → Prop
def setOf (p : V → Prop) : Set V := p
macro "{" v:ident " | " p:term "}" : term => `(setOf fun $v => $p)
instance : Membership V (Set V) := ⟨fun S v => S v⟩
instance : HasSubset (Set V) := ⟨fun A B => ∀ v, v ∈ A → v ∈ B⟩
instance : Union (Set V) := ⟨fun A B => {v | v ∈ A ∨ v ∈ B}⟩
instance : Inter (Set V) := ⟨fun A B => {v | v ∈ A ∧ v ∈ B}⟩
instance : SDiff (Set V) := ⟨fun A B => {v | v ∈ A ∧ v ∉ B}⟩
instance : EmptyCollection (Set V) := ⟨{_v | False}⟩
instance : Singleton V (Set V) := ⟨fun x => {v | v = x}⟩
instance : Insert V (Set V) := ⟨fun x A => {v | v = x ∨ v ∈ A}⟩
def univ : Set V := {_v | True}
def Meets (A B : Set V) : Prop := ∃ v, v ∈ A ∧ v ∈ B

/-- `V` is finite: a list contains each vertex once. An example is `Fin n` = {0, ..., n - 1}. -/
class Finite (V : Type) where
  list : List V
  complete : ∀ v, v ∈ list
  nodup : list.Nodup
/-- The number of vertices in `S`. -/
noncomputable def size [Finite V] (S : Set V) : Nat := Finite.list.countP fun v => v ∈ S

/-- A simple graph on the vertex set `V`. `G.adj u v` says that `u` and `v` are adjacent. -/
structure Graph (V : Type) where
  adj : V → V → Prop
  symm : ∀ {u v}, adj u v → adj v u
  loopless : ∀ v, ¬ adj v v

namespace Graph
variable (G : Graph V) (P : Set V)

/-! ## Toll convexity, as Dourado's paper defines it -/
/-- `w 0, ..., w k` is a tolled walk from `x` to `y`: `x` is adjacent to `w i` only for i = 1, and
`y` only for i = k - 1. Between adjacent vertices, the only tolled walk is their edge. -/
structure TolledWalk (x y : V) (w : Nat → V) (k : Nat) : Prop where
  first : w 0 = x
  last : w k = y
  inside : ∀ i, i ≤ k → w i ∈ P
  edges : ∀ i, i < k → G.adj (w i) (w (i + 1))
  distinct : x ≠ y
  toll_first : ∀ i, i ≤ k → G.adj x (w i) → i = 1
  toll_last : ∀ i, i ≤ k → G.adj y (w i) → i + 1 = k

/-- [S] consists of `S` and the vertices of the tolled walks between vertices of `S`. -/
def interval (S : Set V) : Set V :=
  {v | v ∈ S ∨ ∃ x ∈ S, ∃ y ∈ S, ∃ w k, G.TolledWalk P x y w k ∧ ∃ i, i ≤ k ∧ w i = v}
def Convex (S : Set V) : Prop := G.interval P S ⊆ S
def Concave (C : Set V) : Prop := G.Convex P (P \ C)
def Extreme (v : V) : Prop := v ∈ P ∧ G.Concave P {v}
/-- The hull of `S` is the intersection of the convex sets that contain `S`. -/
def hull (S : Set V) : Set V := {v | ∀ H, G.Convex P H → S ⊆ H → v ∈ H}
def HullSet (S : Set V) : Prop := S ⊆ P ∧ P ⊆ G.hull P S
def MinimumHullSet [Finite V] (S : Set V) : Prop :=
  G.HullSet P S ∧ ∀ T, G.HullSet P T → size S ≤ size T

/-! ## The terms of the manual -/
/-- `G.Joined A u v` says that a walk inside `A` leads from `u` to `v`. -/
inductive Joined (A : Set V) (u : V) : V → Prop
  | refl : u ∈ A → Joined A u u
  | step {v w} : Joined A u v → G.adj v w → w ∈ A → Joined A u w
def component (A : Set V) (u : V) : Set V := {v | G.Joined A u v}
def IsComponent (A C : Set V) : Prop := ∃ u ∈ A, C = G.component A u
def Connected (A : Set V) : Prop := (∃ v, v ∈ A) ∧ ∀ u ∈ A, ∀ v ∈ A, G.Joined A u v
def Clique (A : Set V) : Prop := ∀ u ∈ A, ∀ v ∈ A, u ≠ v → G.adj u v
/-- `A` and `B` are disjoint, and no edge joins them. -/
def Apart (A B : Set V) : Prop := ∀ u ∈ A, ∀ v ∈ B, u ≠ v ∧ ¬ G.adj u v
def Twins (x y : V) : Prop := ∀ u ∈ P, u ≠ x → u ≠ y → (G.adj x u ↔ G.adj y u)
/-- The vertices that are not universal. -/
def nonUniversal : Set V := {v | v ∈ P ∧ ∃ u ∈ P, u ≠ v ∧ ¬ G.adj v u}

/-- N(X), the vertices outside `X` with a neighbor in `X`. -/
def N (X : Set V) : Set V := {v | v ∈ P ∧ v ∉ X ∧ ∃ x ∈ X, G.adj x v}
/-- P - N[X], the vertices outside `X` with no neighbor in `X`. -/
def far (X : Set V) : Set V := {v | v ∈ P ∧ v ∉ X ∧ ∀ x ∈ X, ¬ G.adj x v}
/-- K(x, y), the component of `y` in G - N[x]. It is empty if `y` is in N[x]. -/
def K (x y : V) : Set V := G.component (G.far P {x}) y
/-- The side R(x, y) = N[K(x, y)]. -/
def side (x y : V) : Set V := G.K P x y ∪ G.N P (G.K P x y)
/-- The pair `x`, `y` reaches the set `B`. -/
def Reaches (x y : V) (B : Set V) : Prop := Meets B (G.K P x y) ∧ Meets B (G.K P y x)
/-- The neighborhood of each gap of `H`, that is, of each component of G - H, is a clique. -/
def CliqueBorders (H : Set V) : Prop := ∀ C, G.IsComponent (P \ H) C → G.Clique (G.N P C)

structure Module (M : Set V) : Prop where
  nonempty : ∃ v, v ∈ M
  subset : M ⊆ P
  adj : ∀ v ∈ P, v ∉ M → ∀ a ∈ M, ∀ b ∈ M, G.adj v a → G.adj v b
def End (X : Set V) : Prop :=
  G.Module P X ∧ G.Connected (G.far P X) ∧ G.N P (G.far P X) = G.N P X
structure Poles (X Y : Set V) : Prop where
  left : G.Module P X
  right : G.Module P Y
  apart : G.Apart X Y
  between : ∀ x ∈ X, ∀ y ∈ Y, P \ (X ∪ Y) ⊆ G.interval P {x, y}

/-- The type and the granularity of a connected concave set. -/
noncomputable def type (C : Set V) : Nat :=
  if ¬ G.Module P C then 1 else if G.Clique (C ∪ G.N P C) then 3 else 2
noncomputable def granularity [Finite V] (C : Set V) : Nat :=
  if G.type P C = 3 then size C else G.type P C

/-- The set `A` after all vertices of `M` are replaced by the one vertex `m`. -/
def _root_.Toll.shrink (M : Set V) (m : V) (A : Set V) : Set V :=
  {v | v ∈ A \ M ∨ v = m ∧ Meets A M}

/-- G with a new vertex, the anchor, whose neighbors are `B`. Lean calls the anchor `none`, and
the old vertex `v` is called `some v`. -/
def withAnchor (B : Set V) : Graph (Option V) where
  adj
    | some u, some v => G.adj u v
    | some v, none | none, some v => v ∈ B
    | none, none => False
  symm := by intro u v; cases u <;> cases v <;> first | exact id | exact G.symm
  loopless := by intro v; cases v <;> first | exact id | exact G.loopless _
/-- The set `A` together with the anchor. -/
def _root_.Toll.anchored (A : Set V) : Set (Option V) := {u | u = none ∨ ∃ v ∈ A, u = some v}
/-- The interval of `T` and the anchor in the local graph of a member `C` of type 1. -/
def localInterval (C T : Set V) : Set V :=
  {v | some v ∈ (G.withAnchor (G.N P C)).interval (anchored (C ∪ G.N P C)) (anchored T)}
