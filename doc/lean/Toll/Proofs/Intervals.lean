import Toll.Proofs.Components
/-!
# Intervals and hulls (Lemmas 1, 33 and 34)

After Lemma 1, the proofs use `Between` in place of walks.
-/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {C H P Q S T : Set V} {u v x y : V} {w : Nat → V} {k : Nat}

/-- `v` is in both sides of the pair `x`, `y`. -/
def Between (G : Graph V) (P : Set V) (x y v : V) : Prop := v ∈ G.side P x y ∧ v ∈ G.side P y x

theorem Between.symm (h : G.Between P x y v) : G.Between P y x v := ⟨h.2, h.1⟩

@[grind →] theorem Between.facts (h : G.Between P x y v) :
    x ∈ P ∧ y ∈ P ∧ v ∈ P ∧ x ≠ y ∧ ¬ G.adj x y ∧ v ≠ x ∧ v ≠ y := by
  simp only [Between, mem_side] at h; grind

theorem Between.mono (h : G.Between P x y v) (sub : P ⊆ Q) : G.Between Q x y v :=
  ⟨side_map id h.1 (by grind) (by grind) (by grind), side_map id h.2 (by grind) (by grind) (by grind)⟩

theorem TolledWalk.reverse (h : G.TolledWalk P x y w k) :
    G.TolledWalk P y x (fun i => w (k - i)) k where
  first := h.last
  last := by simpa using h.first
  inside i _ := h.inside _ (by omega)
  edges i _ := by
    have := h.edges (k - (i + 1)) (by omega)
    rw [show k - (i + 1) + 1 = k - i by omega] at this
    exact G.symm this
  distinct := h.distinct.symm
  toll_first i _ e := by have := h.toll_last _ (by omega) e; omega
  toll_last i _ e := by have := h.toll_first _ (by omega) e; omega

/-- Up to its third to last position, a tolled walk stays in K(y, x). -/
theorem TolledWalk.side (h : G.TolledWalk P x y w k) {i : Nat} (pos : 0 < i) (lt : i < k) :
    w i ∈ G.side P y x := by
  have away (j) (hj : j + 1 < k) : w j ∈ P ∧ w j ≠ y ∧ ¬ G.adj y (w j) := by
    refine ⟨h.inside j (by omega), fun e => ?_, fun e => ?_⟩
    · have := h.toll_last (j + 1) (by omega) (e ▸ h.edges j (by omega))
      cases j with
      | zero => exact h.distinct (h.first ▸ e)
      | succ j => have := h.toll_last j (by omega) (G.symm (e ▸ h.edges j (by omega))); omega
    · have := h.toll_last j (by omega) e; omega
  have inK (j) (hj : j + 1 < k) : w j ∈ G.K P y x := by
    induction j with
    | zero => exact h.first ▸ K_refl (away 0 hj)
    | succ j ih => exact K_step (ih (by omega)) (.inr (h.edges j (by omega))) (away _ hj)
  obtain ⟨j, rfl⟩ : ∃ j, i = j + 1 := ⟨i - 1, by omega⟩
  exact mem_side.2 ⟨h.inside _ (by omega), w j, inK j lt, .inr (h.edges j (by omega))⟩

/-- Half of a tolled walk: it leads from `x` to `v` through K(y, x), and leaves N(x) at once. -/
def Half (G : Graph V) (P : Set V) (x y v : V) : Prop :=
  ∃ (p : Nat → V) (k : Nat), p 0 = x ∧ p k = v ∧ (∀ i, i < k → p i ∈ G.K P y x) ∧
    (∀ i, i < k → G.adj (p i) (p (i + 1))) ∧ ∀ i, i ≤ k → G.adj x (p i) → i = 1

theorem Half.extend (h : G.Half P x y u) (hu : u ∈ G.K P y x) (e : G.adj u v) : G.Half P x y v := by
  by_cases hx : G.adj x v
  · have : x ∈ G.K P y x := K_refl (by grind)
    exact ⟨fun i => if i = 0 then x else v, 1, by grind⟩
  · obtain ⟨p, k, _, _, _, edges, _⟩ := h
    refine ⟨fun i => if i ≤ k then p i else v, k + 1, by grind, by grind, by grind, ?_, by grind⟩
    intro i; have := edges i; clear edges; grind

theorem half_of_side (h : v ∈ G.side P y x) : G.Half P x y v := by
  obtain ⟨-, u, hu, e⟩ := mem_side.1 h
  have : G.Half P x y u :=
    K_induction hu (fun _ => ⟨fun _ => x, 0, by grind⟩) fun _ _ ha _ e ih => ih.extend ha e
  exact e.elim (· ▸ this) (this.extend hu)

theorem Between.walk (h : G.Between P x y v) :
    ∃ w k, G.TolledWalk P x y w k ∧ ∃ i, i ≤ k ∧ w i = v := by
  obtain ⟨p, k, p0, pk, pK, pE, pT⟩ := half_of_side h.2
  obtain ⟨q, l, q0, ql, qK, qE, qT⟩ := half_of_side h.1
  have facts := h.facts
  let w i := if i ≤ k then p i else q (k + l - i)
  have left (i) (hi : i ≤ k) : w i = p i := if_pos hi
  have right (i) (hi : k ≤ i) : w i = q (k + l - i) := by
    by_cases e : i = k
    · rw [e, left k (Nat.le_refl _), pk, ← ql]; congr; omega
    · exact if_neg (by omega)
  refine ⟨w, k + l, ⟨?_, ?_, fun i hi => ?_, fun i hi => ?_, facts.2.2.2.1, fun i hi e => ?_,
    fun i hi e => ?_⟩, k, by omega, by rw [left k (Nat.le_refl _), pk]⟩
  · rw [left 0 (by omega), p0]
  · rw [right _ (by omega), Nat.sub_self, q0]
  · rcases Nat.lt_trichotomy i k with c | c | c
    · rw [left i (by omega)]; exact (K_facts (pK i c)).1
    · rw [left i (by omega), c, pk]; exact facts.2.2.1
    · rw [right i (by omega)]; exact (K_facts (qK _ (by omega))).1
  · by_cases c : i < k
    · rw [left i (by omega), left _ c]; exact pE i c
    · rw [right i (by omega), right _ (by omega), show k + l - i = k + l - (i + 1) + 1 by omega]
      exact G.symm (qE _ (by omega))
  · by_cases c : i ≤ k
    · exact pT i c (left i c ▸ e)
    · exact absurd (right i (by omega) ▸ e) (K_facts (qK _ (by omega))).2.2.1
  · by_cases c : i < k
    · exact absurd (left i (by omega) ▸ e) (K_facts (pK i c)).2.2.1
    · have := qT _ (by omega) (right i (by omega) ▸ e); omega

/-- Lemma 1, for any set. -/
theorem mem_interval : v ∈ G.interval P S ↔ v ∈ S ∨ ∃ x ∈ S, ∃ y ∈ S, G.Between P x y v := by
  refine ⟨?_, Or.imp_right fun ⟨x, hx, y, hy, h⟩ => ⟨x, hx, y, hy, h.walk⟩⟩
  rintro (h | ⟨x, hx, y, hy, w, k, h, i, hi, rfl⟩)
  · exact .inl h
  by_cases first : i = 0
  · exact .inl (first ▸ h.first ▸ hx)
  by_cases last : i = k
  · exact .inl (last ▸ h.last ▸ hy)
  have := h.reverse.side (i := k - i) (by omega) (by omega)
  rw [show k - (k - i) = i by omega] at this
  exact .inr ⟨x, hx, y, hy, this, h.side (by omega) (by omega)⟩

theorem mem_interval_pair : v ∈ G.interval P {x, y} ↔ v = x ∨ v = y ∨ G.Between P x y v := by
  rw [mem_interval]
  refine ⟨?_, by grind⟩
  rintro (h | ⟨a, rfl | rfl, b, rfl | rfl, h⟩) <;> have := @Between.symm V G P <;> grind

theorem Between.interval (h : G.Between P x y v) (hx : x ∈ S) (hy : y ∈ S) : v ∈ G.interval P S :=
  mem_interval.2 (.inr ⟨x, hx, y, hy, h⟩)

theorem interval_mono (hP : P ⊆ Q) (hS : S ⊆ T) : G.interval P S ⊆ G.interval Q T := by
  intro v hv
  rcases mem_interval.1 hv with h | ⟨x, hx, y, hy, h⟩
  · exact .inl (hS v h)
  · exact (h.mono hP).interval (hS x hx) (hS y hy)

/-! ## Convex sets and hulls -/

theorem convex_iff : G.Convex P H ↔ ∀ x y v, G.Between P x y v → x ∈ H → y ∈ H → v ∈ H := by
  simp only [Convex, subset_iff, mem_interval]; grind

theorem concave_iff : G.Concave P C ↔ ∀ x y v, G.Between P x y v → v ∈ C → x ∈ C ∨ y ∈ C := by
  simp only [Concave, convex_iff]; grind

theorem Convex.between (h : G.Convex P H) (b : G.Between P x y v) : x ∈ H → y ∈ H → v ∈ H :=
  convex_iff.1 h x y v b

theorem Concave.between (h : G.Concave P C) (b : G.Between P x y v) : v ∈ C → x ∈ C ∨ y ∈ C :=
  concave_iff.1 h x y v b

theorem Convex.restrict (h : G.Convex P H) (sub : Q ⊆ P) : G.Convex Q H :=
  subset_trans (interval_mono sub subset_refl) h

theorem Convex.interval (h : G.Convex P H) (hQ : Q ⊆ P) (hS : S ⊆ H) : G.interval Q S ⊆ H :=
  subset_trans (interval_mono hQ hS) h

theorem convex_self : G.Convex P P := convex_iff.2 (by grind)
theorem concave_self : G.Concave P P := concave_iff.2 (by grind)
theorem Clique.convex (h : G.Clique H) : G.Convex P H := convex_iff.2 (by grind [Clique])

theorem subset_hull : S ⊆ G.hull P S := fun v hv _ _ sub => sub v hv
theorem Convex.hull (h : G.Convex P H) (sub : S ⊆ H) : G.hull P S ⊆ H := fun _ hv => hv H h sub
theorem convex_hull : G.Convex P (G.hull P S) :=
  fun v hv _ h sub => h.interval subset_refl (h.hull sub) v hv

theorem HullSet.subset (h : G.HullSet P S) (c : G.Convex P H) (sub : S ⊆ H) : P ⊆ H :=
  subset_trans h.2 (c.hull sub)

theorem HullSet.meets (h : G.HullSet P S) (c : G.Concave P C) (hv : v ∈ C) (hP : v ∈ P) :
    Meets S C :=
  byContradiction fun no => (h.subset c (by have := h.1; grind) v hP).2 hv

theorem HullSet.extreme (h : G.HullSet P S) (e : G.Extreme P v) : v ∈ S := by
  have := h.meets e.2 rfl e.1; grind

/-! ## Lemma 33: inside a convex set -/

theorem Convex.interval_eq (h : G.Convex P H) (hH : H ⊆ P) (hS : S ⊆ H) :
    G.interval H S = G.interval P S := by
  refine set_ext fun v => ⟨interval_mono hH subset_refl v, Or.imp_right ?_⟩
  rintro ⟨x, hx, y, hy, w, k, walk, on⟩
  have inside i (hi : i ≤ k) := h (w i) (.inr ⟨x, hS x hx, y, hS y hy, w, k, walk, i, hi, rfl⟩)
  exact ⟨x, hx, y, hy, w, k, { walk with inside }, on⟩

theorem Convex.convex_iff (h : G.Convex P H) (hH : H ⊆ P) (hS : S ⊆ H) :
    G.Convex H S ↔ G.Convex P S := by
  unfold Convex; rw [h.interval_eq hH hS]

theorem Convex.hull_eq (h : G.Convex P H) (hH : H ⊆ P) (hS : S ⊆ H) : G.hull H S = G.hull P S :=
  set_ext fun v => ⟨(convex_hull.restrict hH).hull subset_hull v,
    ((h.convex_iff hH (convex_self.hull hS)).1 convex_hull).hull subset_hull v⟩

theorem hullSet_hull (h : S ⊆ P) : G.HullSet (G.hull P S) S :=
  ⟨subset_hull, by rw [convex_hull.hull_eq (convex_self.hull h) subset_hull]; exact subset_refl⟩

/-! ## Lemma 34: twins -/

/-- Exchanging two twins is an automorphism. -/
theorem Between.twin {z : V} (h : G.Between P x y v) (hz : z ∈ P) (hy : y ≠ z) (hv : v ≠ z)
    (twins : ∀ u ∈ P, u ≠ x → u ≠ z → (G.adj x u ↔ G.adj z u)) : G.Between P z y v := by
  have facts := h.facts
  let f u := if u = x then z else if u = z then x else u
  have adj : ∀ a ∈ P, ∀ b ∈ P, (G.adj (f a) (f b) ↔ G.adj a b) ∧ (f a = f b ↔ a = b) := by
    intro a ha b hb
    have := twins a ha; have := twins b hb; clear twins; grind
  have mem : ∀ a ∈ P, f a ∈ P := by grind
  have fixed : f x = z ∧ f y = y ∧ f v = v := by grind
  clear twins; clear_value f
  have : G.Between P (f x) (f y) (f v) :=
    ⟨side_map f h.1 (by grind) (by grind) (by grind), side_map f h.2 (by grind) (by grind) (by grind)⟩
  simpa only [fixed] using this

theorem interval_twins (sub : S ⊆ P) (kept : T ⊆ S)
    (twins : ∀ x ∈ S \ T, ∃ y ∈ T, ∃ z ∈ T, y ≠ z ∧ G.Twins P x y ∧ G.Twins P x z) :
    G.interval P S = S ∪ G.interval P T := by
  have replace {x y v} (h : G.Between P x y v) (hx : x ∈ S) (hv : v ∉ S) :
      ∃ z ∈ T, G.Between P z y v := by
    by_cases hT : x ∈ T
    · exact ⟨x, hT, h⟩
    obtain ⟨a, ha, b, hb, ne, twinA, twinB⟩ := twins x ⟨hx, hT⟩
    obtain ⟨z, hz, other, same⟩ : ∃ z ∈ T, y ≠ z ∧ G.Twins P x z :=
      if e : y = a then ⟨b, hb, e ▸ ne, twinB⟩ else ⟨a, ha, e, twinA⟩
    exact ⟨z, hz, h.twin (sub z (kept z hz)) other (fun e => hv (e ▸ kept z hz)) same⟩
  refine set_ext fun v => ⟨fun hv => ?_, (·.elim .inl (interval_mono subset_refl kept v))⟩
  by_cases hS : v ∈ S
  · exact .inl hS
  obtain ⟨x, hx, y, hy, h⟩ := (mem_interval.1 hv).resolve_left hS
  obtain ⟨x', hx', h⟩ := replace h hx hS
  obtain ⟨y', hy', h⟩ := replace h.symm hy hS
  exact .inr (h.interval hy' hx')

end Toll.Graph
