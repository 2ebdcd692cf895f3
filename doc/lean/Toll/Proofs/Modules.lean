import Toll.Proofs.Intervals
/-! # Modules (Lemma 2(a) to 2(e)) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {B C M P Q S : Set V} {m u v x y : V}

/-- What becomes of `v` when `M` is shrunk to `m`. -/
noncomputable def image (M : Set V) (m v : V) : V := if v ∈ M then m else v
theorem image_in (h : v ∈ M) : image M m v = m := if_pos h
theorem image_out (h : v ∉ M) : image M m v = v := if_neg h

theorem module_self (h : v ∈ P) : G.Module P P := ⟨⟨v, h⟩, subset_refl, by grind⟩

namespace Module

theorem trans (h : G.Module P M) (h' : G.Module M C) : G.Module P C := by
  refine ⟨h'.nonempty, subset_trans h'.subset h.subset, fun v hv out a ha b hb => ?_⟩
  by_cases m : v ∈ M
  · exact h'.adj v m out a ha b hb
  · exact h.adj v hv m a (h'.subset a ha) b (h'.subset b hb)

theorem adj_N (h : G.Module P M) (hv : v ∈ G.N P M) (hm : m ∈ M) : G.adj m v :=
  have ⟨hP, out, a, ha, e⟩ := hv
  G.symm (h.adj v hP out a ha m hm (G.symm e))

theorem closed (h : G.Module P M) (hx : x ∈ M) (hu : u ∈ M) (hv : v ∈ P) (e : G.adj u v)
    (no : ¬ G.adj x v) : v ∈ M :=
  byContradiction fun out => no (h.adj_N ⟨hv, out, u, hu, e⟩ hx)

theorem shrink_subset (h : G.Module P M) (hm : m ∈ M) : shrink M m P ⊆ P := by
  have := h.subset; grind

/-- If `x` is in the module, K(x, y) lies inside it or outside it. -/
theorem K_iff (h : G.Module P M) (hx : x ∈ M) (hv : v ∈ G.K P x y) : v ∈ M ↔ y ∈ M :=
  K_induction (p := fun v => v ∈ M ↔ y ∈ M) hv (fun _ => .rfl) fun a b _ _ e ih =>
    .trans ⟨fun m => h.closed hx m (by grind) (G.symm e) (by grind),
      fun m => h.closed hx m (by grind) e (by grind)⟩ ih

theorem K_inside (h : G.Module P M) (hx : x ∈ M) (hy : y ∈ M) (hv : v ∈ G.K P x y) :
    v ∈ G.K M x y := K_within hv fun _ hu => (h.K_iff hx hu).2 hy

theorem side_outside (h : G.Module P M) (hx : x ∈ M) (hy : y ∉ M) (hv : v ∈ G.side P x y) :
    v ∉ M := by
  obtain ⟨-, k, hk, e⟩ := mem_side.1 hv
  have := h.K_iff hx hk
  have := h.closed (u := v) (v := k) hx
  grind

/-- Lemma 2(a), inside the module. -/
theorem between_inside (h : G.Module P M) (hx : x ∈ M) (hy : y ∈ M) (hv : v ∈ M)
    (b : G.Between P x y v) : G.Between M x y v := by
  have side {x y} (hx : x ∈ M) (hy : y ∈ M) (s : v ∈ G.side P x y) : v ∈ G.side M x y :=
    have ⟨_, k, hk, e⟩ := mem_side.1 s
    mem_side.2 ⟨hv, k, h.K_inside hx hy hk, e⟩
  exact ⟨side hx hy b.1, side hy hx b.2⟩

/-- Lemma 2(a), outside the module. -/
theorem between_outside (h : G.Module P M) (hx : x ∈ M) (hy : y ∈ M) (hv : v ∉ M)
    (b : G.Between P x y v) : v ∈ G.N P M := by
  obtain ⟨_, k, hk, e⟩ := mem_side.1 b.1
  have := h.K_iff hx hk
  grind

theorem image_edges (h : G.Module P M) (hm : m ∈ M) : ∀ a ∈ P, ∀ b ∈ P, G.adj a b →
    image M m a = image M m b ∨ G.adj (image M m a) (image M m b) := by
  intro a ha b hb e
  have := fun out m' => h.adj a ha out b m' m hm e
  have := fun out m' => h.adj b hb out a m' m hm (G.symm e)
  grind [image]

theorem image_away (h : G.Module P M) (hm : m ∈ M) (notBoth : ¬ (x ∈ M ∧ y ∈ M)) :
    ∀ a ∈ G.K P x y, image M m a ∈ shrink M m P ∧ image M m a ≠ image M m x ∧
      ¬ G.adj (image M m x) (image M m a) ∨ x ∉ P := by
  intro a ha
  have := fun hx => h.K_iff hx ha
  have := fun hx out m' => h.adj x hx out m hm a m'
  have := fun out m' => h.adj a (K_facts ha).1 out m hm x m'
  grind [image]

theorem K_shrink (h : G.Module P M) (hm : m ∈ M) (hx : x ∈ P) (notBoth : ¬ (x ∈ M ∧ y ∈ M))
    (hv : v ∈ G.K P x y) : image M m v ∈ G.K (shrink M m P) (image M m x) (image M m y) :=
  K_map _ hv (h.image_edges hm) fun a ha => (h.image_away hm notBoth a ha).resolve_right (· hx)

/-- A pair that does not lie in `M` keeps its interval when `M` is replaced by any `m` in it. -/
theorem between_image (h : G.Module P M) (hm : m ∈ M) (notBoth : ¬ (x ∈ M ∧ y ∈ M))
    (b : G.Between P x y v) : G.Between P (image M m x) (image M m y) (image M m v) := by
  have hv : image M m v ∈ shrink M m P := by grind [image]
  refine .mono ⟨side_map _ b.1 hv (h.image_edges hm) fun a ha => ?_,
    side_map _ b.2 hv (h.image_edges hm) fun a ha => ?_⟩ (h.shrink_subset hm)
  · exact (h.image_away hm notBoth a ha).resolve_right (· b.facts.1)
  · exact (h.image_away hm (notBoth ·.symm) a ha).resolve_right (· b.facts.2.1)

/-- Lemma 2(b). -/
theorem replace (h : G.Module P M) (hm : m ∈ M) (hx : x ∈ M) (hy : y ∉ M)
    (b : G.Between P x y v) : G.Between P m y v := by
  have := h.between_image hm (hy ·.2) b
  rwa [image_in hx, image_out hy, image_out (h.side_outside hx hy b.1)] at this

/-- Lemma 2(c). -/
theorem entered (h : G.Module P M) (hm : m ∈ M) (hx : x ∉ M) (hy : y ∉ M) (hv : v ∈ M)
    (b : G.Between P x y v) : G.Between P x y m := by
  have := h.between_image hm (hy ·.2) b
  rwa [image_out hx, image_out hy, image_in hv] at this

theorem exists_entering (h : G.Module P M) (no : ¬ G.Concave P M) :
    ∃ x y, x ∉ M ∧ y ∉ M ∧ ∀ m ∈ M, G.Between P x y m := by
  obtain ⟨x, y, v, b, hv, hx, hy⟩ : ∃ x y v, G.Between P x y v ∧ v ∈ M ∧ x ∉ M ∧ y ∉ M := by
    rw [concave_iff] at no; grind
  exact ⟨x, y, hx, hy, fun m hm => h.entered hm hx hy hv b⟩

theorem not_extreme (h : G.Module P M) (no : ¬ G.Concave P M) (hv : v ∈ M) (sub : P ⊆ Q) :
    ¬ G.Extreme Q v := fun e => by
  obtain ⟨x, y, hx, hy, b⟩ := h.exists_entering no
  have := e.2.between ((b v hv).mono sub) rfl
  grind

/-! ## Concave modules (Lemma 2(e)) -/

theorem between_concave (h : G.Module P M) (c : G.Concave P M) (b : G.Between P x y v)
    (hv : v ∈ M) : G.Between M x y v := by
  have := c.between b hv
  have := fun hx hy => h.side_outside hx hy b.1
  have := fun hx hy => h.side_outside hx hy b.2
  exact h.between_inside (by grind) (by grind) hv b

theorem concave_trans (h : G.Module P M) (c : G.Concave P M) (sub : C ⊆ M) (c' : G.Concave M C) :
    G.Concave P C :=
  concave_iff.2 fun _ _ v b hv => c'.between (h.between_concave c b (sub v hv)) hv

theorem interval_inter (h : G.Module P M) (c : G.Concave P M) (hv : v ∈ M) :
    v ∈ G.interval P S ↔ v ∈ G.interval M (S ∩ M) := by
  refine ⟨fun i => ?_, interval_mono h.subset (fun _ h => h.1) v⟩
  rcases mem_interval.1 i with hS | ⟨x, hx, y, hy, b⟩
  · exact .inl ⟨hS, hv⟩
  · have b := h.between_concave c b hv
    exact b.interval ⟨hx, b.facts.1⟩ ⟨hy, b.facts.2.1⟩

theorem hullSet (h : G.Module P M) (c : G.Concave P M) (s : G.HullSet P S) :
    G.HullSet M (S ∩ M) := by
  refine ⟨fun _ h => h.2, fun v hv H convex sub => ?_⟩
  have : G.Convex P {v | v ∈ M → v ∈ H} := convex_iff.2 fun x y v b hx hy hv =>
    have b := h.between_concave c b hv
    convex.between b (hx b.facts.1) (hy b.facts.2.1)
  exact s.subset this (by grind) v (h.subset v hv) hv

theorem not_concave (h : G.Module P M) (no : ¬ G.Clique (G.N P M)) : ¬ G.Concave P M := by
  refine fun c => no fun a ha b hb ne => byContradiction fun apart => ?_
  obtain ⟨m, hm⟩ := h.nonempty
  have := h.adj_N ha hm; have := h.adj_N hb hm; have := h.subset m hm
  have : G.Between P a b m := ⟨mem_side.2 ⟨this, b, K_refl (by grind), by grind⟩,
    mem_side.2 ⟨this, a, K_refl (by grind), by grind⟩⟩
  exact (c.between this hm).elim ha.2.1 hb.2.1

end Module
end Toll.Graph
