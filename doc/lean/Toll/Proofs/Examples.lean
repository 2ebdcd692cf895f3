import Toll.Trusted.Statements
import Toll.Proofs.Intervals
/-!
# The examples

Lean's kernel computes the sides by a search that is proved correct here, and Lemma 1 does the rest.
Sets are bit masks, because the kernel is fast on numbers.
-/
namespace Toll
open Graph
variable {n : Nat}

def mask (p : Fin n → Bool) : Nat :=
  (List.finRange n).foldr (fun v m => bif p v then 2 ^ v.val ||| m else m) 0

theorem testBit_mask (p : Fin n → Bool) (v : Fin n) : (mask p).testBit v = p v := by
  have (l : List (Fin n)) : (l.foldr (fun v m => bif p v then 2 ^ v.val ||| m else m) 0).testBit v =
      (decide (v ∈ l) && p v) := by
    induction l with
    | nil => simp
    | cons u l ih => cases h : p u <;> simp [h, ih, Nat.testBit_two_pow] <;> grind
  simpa [mask] using this (List.finRange n)

instance (edges : List (Nat × Nat)) : DecidableRel (ofEdges n edges).adj :=
  fun _ _ => inferInstanceAs (Decidable (_ ∧ _))

section Search
variable (G : Graph (Fin n)) [DecidableRel G.adj] (x y : Fin n)

def closed (x : Fin n) : Nat := mask fun v => x = v ∨ G.adj x v

/-- Add to `m` the closed neighborhoods of those of its vertices that are outside N[x]. -/
def spread (m : Nat) : Nat := (List.finRange n).foldr
  (fun (u : Fin n) new => bif m.testBit u && !(closed G x).testBit u then closed G u ||| new else new) m

theorem testBit_spread (m : Nat) (v : Fin n) : (spread G x m).testBit v ↔
    m.testBit v ∨ ∃ u : Fin n, m.testBit u ∧ ¬ (x = u ∨ G.adj x u) ∧ (u = v ∨ G.adj u v) := by
  have (p : Fin n → Bool) (l : List (Fin n)) :
      (l.foldr (fun u new => bif p u then closed G u ||| new else new) m).testBit v ↔
        m.testBit v ∨ ∃ u ∈ l, p u ∧ (closed G u).testBit v := by
    induction l with
    | nil => simp
    | cons u l ih => cases h : p u <;> simp [h, ih, or_left_comm]
  rw [spread, this]
  simp [closed, testBit_mask, and_assoc]

/-- Spread until nothing changes, or give up after the given number of rounds. -/
def search : Nat → Nat → Option Nat
  | 0, _ => none
  | rounds + 1, m => bif (spread G x m).beq m then some m else search rounds (spread G x m)

theorem search_spec {rounds m result : Nat} (h : search G x rounds m = some result)
    (start : m.testBit y) (sound : ∀ v : Fin n, m.testBit v → v ∈ G.side univ x y) (v : Fin n) :
    result.testBit v ↔ v ∈ G.side univ x y := by
  induction rounds generalizing m with
  | zero => cases h
  | succ rounds ih =>
    cases stable : (spread G x m).beq m <;> simp only [search, stable, cond] at h
    · refine ih h ((testBit_spread ..).2 (.inl start)) fun v hv => ?_
      obtain hv | ⟨u, hu, away, e⟩ := (testBit_spread ..).1 hv
      · exact sound v hv
      obtain ⟨-, k, hk, near⟩ := mem_side.1 (sound u hu)
      exact mem_side.2 ⟨trivial, u, K_step hk near ⟨trivial, (away <| .inl ·.symm), (away <| .inr ·)⟩, e⟩
    cases h
    have next {u v} (hu : u ∈ G.K univ x y) (bit : result.testBit u) (e : u = v ∨ G.adj u v) :
        result.testBit v := by
      rw [← Nat.eq_of_beq_eq_true stable, testBit_spread]
      exact .inr ⟨u, bit, not_or.2 ⟨(K_facts hu).2.1.symm, (K_facts hu).2.2.1⟩, e⟩
    refine ⟨sound v, fun hv => ?_⟩
    obtain ⟨-, k, hk, e⟩ := mem_side.1 hv
    exact next hk (K_induction (p := fun u : Fin n => result.testBit u) hk (fun _ => start)
      fun _ _ hu _ e bit => next hu bit (.inr e)) e

def sideMask : Option Nat := bif (closed G x).testBit y then some 0 else search G x n (2 ^ y.val)

theorem sideMask_spec {result : Nat} (h : sideMask G x y = some result) (v : Fin n) :
    result.testBit v ↔ v ∈ G.side univ x y := by
  by_cases near : x = y ∨ G.adj x y <;> simp only [sideMask, closed, testBit_mask, near] at h
  · cases h
    simp only [Nat.zero_testBit, mem_side]; grind
  · refine search_spec G x y h (by simp) (fun v bit => ?_) v
    obtain rfl : y = v := Fin.ext (by simpa [Nat.testBit_two_pow] using bit)
    exact .inl (K_refl ⟨trivial, (near <| .inl ·.symm), (near <| .inr ·)⟩)

/-- The mask of the vertices between `x` and `y`. -/
def betweenMask : Nat := (sideMask G x y).getD 0 &&& (sideMask G y x).getD 0

theorem between_iff (done : ∀ x y, (sideMask G x y).isSome) (x y v : Fin n) :
    G.Between univ x y v ↔ (betweenMask G x y).testBit v := by
  obtain ⟨_, one⟩ := Option.isSome_iff_exists.1 (done x y)
  obtain ⟨_, two⟩ := Option.isSome_iff_exists.1 (done y x)
  simp [betweenMask, one, two, Between, sideMask_spec G x y one, sideMask_spec G y x two]

end Search

instance : DecidableRel readme.adj := inferInstanceAs (DecidableRel (ofEdges _ _).adj)
instance : DecidableRel ECro.adj := inferInstanceAs (DecidableRel (ofEdges _ _).adj)
instance : DecidableRel Fqbw.adj := inferInstanceAs (DecidableRel (ofEdges _ _).adj)

theorem readme_between : ∀ x y v, readme.Between univ x y v ↔ (betweenMask readme x y).testBit v :=
  between_iff _ (by decide +kernel)

theorem readme_concave : readme.Concave univ {9, 10} := by
  simp only [concave_iff, readme_between, mem_insert, mem_single]
  decide +kernel

theorem readme_extreme : ∀ v, readme.Extreme univ v ↔ v = 0 ∨ v = 1 ∨ v = 2 := by
  have (v : Fin 12) : readme.Extreme univ v ↔ ∀ x y, ¬ readme.Between univ x y v := by
    simp only [Extreme, concave_iff]; grind
  simp only [this, readme_between]
  decide +kernel

theorem readme_minimum :
    readme.MinimumHullSet univ {0, 1, 2, 10} ∧ size ({0, 1, 2, 10} : Set (Fin 12)) = 4 := by
  have four (v : Fin 12) (h : v = 9 ∨ v = 10) : size ({0, 1, 2, v} : Set (Fin 12)) = 4 := by
    rw [size, List.countP_congr (q := fun u => u = 0 ∨ u = 1 ∨ u = 2 ∨ u = v) (by simp)]
    rcases h with rfl | rfl <;> decide +kernel
  have all : ∀ v, v ∈ readme.interval univ {0, 1, 2, 10} := by
    simp only [mem_interval, readme_between, mem_insert, mem_single]
    decide +kernel
  refine ⟨⟨⟨fun _ _ => trivial, fun v _ _ c sub => c.interval subset_refl sub v (all v)⟩,
    fun T t => ?_⟩, four 10 (.inr rfl)⟩
  obtain ⟨v, hT, hv⟩ := t.meets readme_concave (.inl rfl) trivial
  have extreme u h := t.extreme ((readme_extreme u).2 h)
  rw [four 10 (.inr rfl), ← four v hv]
  exact size_mono (by clear all four; grind)

/-- A pair is not a hull set if it lies in a convex set of three vertices that misses vertex 0. -/
theorem not_hullSet (G : Graph (Fin (n + 1))) [DecidableRel G.adj] {a b : Fin (n + 1)}
    (c : Fin (n + 1)) (check : (∀ x y, (sideMask G x y).isSome) ∧ 0 ∉ [a, b, c] ∧
      ∀ x ∈ [a, b, c], ∀ y ∈ [a, b, c], ∀ v : Fin _, (betweenMask G x y).testBit v → v ∈ [a, b, c]) :
    ¬ G.HullSet univ {a, b} := fun s =>
  check.2.1 <| s.subset (H := {v | v ∈ [a, b, c]})
    (convex_iff.2 fun x y v h hx hy => check.2.2 x hx y hy v ((between_iff G check.1 ..).1 h))
    (by clear check; grind) 0 trivial

theorem examples : Examples where
  readme_hull_number := ⟨_, readme_minimum⟩
  readme_interval := set_ext <| by
    simp only [mem_interval_pair, readme_between, mem_insert, mem_single]
    decide +kernel
  readme_extreme_vertices := set_ext readme_extreme
  paper_sets := ⟨not_hullSet _ 5 (by decide +kernel), not_hullSet _ 6 (by decide +kernel),
    not_hullSet _ 6 (by decide +kernel)⟩

end Toll
