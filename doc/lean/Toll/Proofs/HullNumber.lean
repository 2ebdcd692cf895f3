import Toll.Proofs.Concavity
import Toll.Proofs.Poles
/-! # Lower bounds on the hull number (Lemma 2(i), Lemma 37 and Theorem 5) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {C H P S T X Y : Set V} {v : V}

/-- By Lemma 2(e), the closed neighborhood of a concave module is convex. -/
theorem Module.concave_far (h : G.Module P X) (c : G.Concave P X) : G.Concave P (G.far P X) := by
  refine concave_iff.2 fun x y v b hv => byContradiction fun near => ?_
  have := c.clique h.subset (.inr h) x
  have := @h.adj_N (m := x) (v := y); have := @h.adj_N (m := y) (v := x)
  have := fun hx hy => h.between_outside hx hy hv.2.1 b
  have : x ∈ X ∨ x ∈ G.N P X := by grind
  have : y ∈ X ∨ y ∈ G.N P X := by grind
  grind

theorem Poles.far_type1 (h : G.Poles P X Y) (c : G.Concave P X) (no : ¬ G.Concave P Y) :
    G.Concave P (G.far P X) ∧ G.Connected (G.far P X) ∧ ¬ G.Module P (G.far P X) :=
  ⟨h.left.concave_far c, h.far_connected fun e => no (e ▸ h.left.concave_far c)⟩

theorem Poles.not_clique (h : G.Poles P X Y) : ¬ G.Clique P := fun c =>
  have ⟨x, hx⟩ := h.left.nonempty
  have ⟨y, hy⟩ := h.right.nonempty
  have apart := h.apart x hx y hy
  apart.2 (c x (h.left.subset x hx) y (h.right.subset y hy) apart.1)

theorem Module.clique_closed (h : G.Module P C) (c : G.Concave P C) :
    G.Clique (C ∪ G.N P C) ↔ G.Clique C := by
  refine ⟨fun k u hu v hv => k u (.inl hu) v (.inl hv), ?_⟩
  rintro k u (hu | hu) v (hv | hv) ne
  · exact k u hu v hv ne
  · exact h.adj_N hv hu
  · exact G.symm (h.adj_N hu hv)
  · exact c.clique h.subset (.inr h) u hu v hv ne

theorem Module.type_eq (h : G.Module P C) (c : G.Concave P C) :
    G.type P C = if G.Clique C then 3 else 2 := by
  simp [type, h, h.clique_closed c]

variable [Finite V]

theorem HullSet.two_le (s : G.HullSet P S) (no : ¬ G.Clique P) : 2 ≤ size S := by
  refine byContradiction fun small => no ?_
  have clique : G.Clique S := fun u hu v hv ne => small.elim <| by
    simpa [size_single] using
      size_disjoint (A := {u}) (B := {v}) (S := S) (by grind) (by grind) (by grind)
  have sub := s.subset clique.convex subset_refl
  exact fun u hu v hv => clique u (sub u hu) v (sub v hv)

/-- Lemma 2(i). -/
theorem HullSet.granularity_le (s : G.HullSet P S) (sub : C ⊆ P) (hv : v ∈ C) (c : G.Concave P C) :
    G.granularity P C ≤ size (S ∩ C) := by
  by_cases module : G.Module P C
  · have inner := module.hullSet c s
    by_cases clique : G.Clique C
    · simpa [granularity, module.type_eq c, clique] using size_mono <|
        inner.subset (Clique.convex fun u hu v hv => clique u hu.2 v hv.2) subset_refl
    · simpa [granularity, module.type_eq c, clique] using inner.two_le clique
  · obtain ⟨u, hu⟩ := s.meets c hv (sub v hv)
    simpa [granularity, type, module] using size_pos (A := S ∩ C) hu

/-- The lower bound of Lemma 37. -/
theorem HullSet.sum_le {family : List (Set V)} (s : G.HullSet P S)
    (disjoint : family.Pairwise fun A B => ¬ Meets A B)
    (each : ∀ C ∈ family, C ⊆ P ∧ G.Connected C ∧ G.Concave P C) :
    (family.map (G.granularity P)).sum ≤ size S :=
  sum_le_size _ disjoint fun C m =>
    have ⟨sub, ⟨⟨_, hv⟩, _⟩, c⟩ := each C m
    s.granularity_le sub hv c

/-- Theorem 5. -/
theorem Poles.minimum (h : G.Poles P X Y)
    (hS : if G.Concave P X then G.MinimumHullSet X S else ∃ x ∈ X, S = {x})
    (hT : if G.Concave P Y then G.MinimumHullSet Y T else ∃ y ∈ Y, T = {y}) :
    G.MinimumHullSet P (S ∪ T) := by
  have inside {X S} (module : G.Module P X)
      (hS : if G.Concave P X then G.MinimumHullSet X S else ∃ x ∈ X, S = {x}) :
      S ⊆ X ∧ Meets S X := by
    split at hS
    · exact ⟨hS.1.1, module.nonempty.elim fun _ hv => hS.1.meets concave_self hv hv⟩
    · obtain ⟨x, hx, rfl⟩ := hS
      exact ⟨fun _ e => e ▸ hx, x, rfl, hx⟩
  have ⟨subS, x, xS, xX⟩ := inside h.left hS
  have ⟨subT, y, yT, yY⟩ := inside h.right hT
  clear inside
  refine ⟨⟨fun v hv => hv.elim (h.left.subset v <| subS v ·) (h.right.subset v <| subT v ·),
    fun v hv H c sub => h.all_of_subset c ?_ ?_ v hv⟩, fun U u => ?_⟩
  · split at hS
    · exact hS.1.subset (c.restrict h.left.subset) fun v m => sub v (.inl m)
    · exact h.subset_convex ‹_› c ⟨xX, sub x (.inl xS)⟩ ⟨yY, sub y (.inr yT)⟩
  · split at hT
    · exact hT.1.subset (c.restrict h.right.subset) fun v m => sub v (.inr m)
    · exact h.symm.subset_convex ‹_› c ⟨yY, sub y (.inr yT)⟩ ⟨xX, sub x (.inl xS)⟩
  have one {X Y S} (h : G.Poles P X Y) (c : G.Concave P X) (s : G.MinimumHullSet X S) :
      size S + 1 ≤ size U := by
    obtain ⟨y, hy⟩ := h.right.nonempty
    obtain ⟨d, hU, hd⟩ := u.meets (h.left.concave_far c) (h.subset_far y hy) (h.right.subset y hy)
    exact Nat.lt_of_le_of_lt (s.2 _ (h.left.hullSet c u))
      (Toll.size_lt (fun _ m => m.1) hU (hd.2.1 ·.2))
  refine Nat.le_trans (size_cover subset_refl) ?_
  split at hS <;> split at hT
  · exact Nat.le_trans
      (Nat.add_le_add (hS.2 _ (h.left.hullSet ‹_› u)) (hT.2 _ (h.right.hullSet ‹_› u)))
      (size_disjoint (fun _ m => m.1) (fun _ m => m.1) fun ⟨_, a, b⟩ => h.disjoint a.2 b.2)
  · obtain ⟨_, -, rfl⟩ := hT
    simpa [size_single] using one h ‹_› hS
  · obtain ⟨_, -, rfl⟩ := hS
    simpa [size_single, Nat.add_comm] using one h.symm ‹_› hT
  · obtain ⟨_, -, rfl⟩ := hS
    obtain ⟨_, -, rfl⟩ := hT
    simpa [size_single] using u.two_le h.not_clique

end Toll.Graph
