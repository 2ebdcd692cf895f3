import Toll.Proofs.Sets
/-! # Walks inside a set, components, and the sets K(x, y) -/
namespace Toll.Graph
variable {V W : Type} {G : Graph V} {A B C P Q X : Set V} {u v w x y : V}

theorem adj_facts (h : G.adj u v) : G.adj v u ∧ u ≠ v := ⟨G.symm h, fun e => G.loopless v (e ▸ h)⟩
grind_pattern adj_facts => G.adj u v

@[grind =] theorem mem_N : v ∈ G.N P X ↔ v ∈ P ∧ v ∉ X ∧ ∃ x ∈ X, G.adj x v := .rfl
@[grind =] theorem mem_far : v ∈ G.far P X ↔ v ∈ P ∧ v ∉ X ∧ ∀ x ∈ X, ¬ G.adj x v := .rfl
@[grind =] theorem mem_component : v ∈ G.component A u ↔ G.Joined A u v := .rfl
theorem mem_nonUniversal : v ∈ G.nonUniversal P ↔ v ∈ P ∧ ∃ u ∈ P, u ≠ v ∧ ¬ G.adj v u := .rfl
theorem mem_far_single : v ∈ G.far P {x} ↔ v ∈ P ∧ v ≠ x ∧ ¬ G.adj x v := by simp [mem_far]

namespace Joined

@[grind →] theorem mem (h : G.Joined A u v) : u ∈ A ∧ v ∈ A := by induction h <;> grind

theorem trans (h : G.Joined A u v) (h' : G.Joined A v w) : G.Joined A u w := by
  induction h' with
  | refl => exact h
  | step _ e m ih => exact ih.step e m

theorem near (h : G.Joined A u v) (e : v = w ∨ G.adj v w) (m : w ∈ A) : G.Joined A u w :=
  e.elim (· ▸ h) (h.step · m)

theorem symm (h : G.Joined A u v) : G.Joined A v u := by
  induction h with
  | refl m => exact .refl m
  | step h e m ih => exact ((Joined.refl m).step (G.symm e) h.mem.2).trans ih

/-- A walk stays a walk in any set that contains the component in which it runs. -/
theorem within (h : G.Joined A u v) (sub : ∀ w, G.Joined A u w → w ∈ B) : G.Joined B u v := by
  induction h with
  | refl m => exact .refl (sub _ (.refl m))
  | step h e m ih => exact ih.step e (sub _ (h.step e m))

theorem mono (h : G.Joined A u v) (sub : A ⊆ B) : G.Joined B u v :=
  h.within fun w hw => sub w hw.mem.2

/-- A walk that ends in `C` and starts outside `C` has a first edge into `C`. -/
theorem enter (h : G.Joined A u v) (hu : u ∉ C) (hv : v ∈ C) :
    ∃ a b, G.Joined (A \ C) u a ∧ G.adj a b ∧ b ∈ A ∧ b ∈ C := by
  suffices G.Joined (A \ C) u v ∨ ∃ a b, G.Joined (A \ C) u a ∧ G.adj a b ∧ b ∈ A ∧ b ∈ C from
    this.resolve_left fun h => h.mem.2.2 hv
  clear hv
  induction h with
  | refl m => exact .inl (.refl ⟨m, hu⟩)
  | @step a b _ e m ih =>
    refine ih.elim (fun h => ?_) .inr
    by_cases hb : b ∈ C
    · exact .inr ⟨a, b, h, e, m, hb⟩
    · exact .inl (h.step e ⟨m, hb⟩)

theorem component_eq (h : G.Joined A u v) : G.component A u = G.component A v :=
  set_ext fun _ => ⟨h.symm.trans, h.trans⟩

end Joined

theorem isComponent (h : v ∈ A) : G.IsComponent A (G.component A v) := ⟨v, h, rfl⟩

namespace IsComponent

theorem subset (h : G.IsComponent A C) : C ⊆ A := by
  obtain ⟨u, -, rfl⟩ := h
  exact fun v hv => Joined.mem hv |>.2

theorem eq (h : G.IsComponent A C) (hv : v ∈ C) : C = G.component A v := by
  obtain ⟨u, -, rfl⟩ := h
  exact Joined.component_eq hv

theorem closed (h : G.IsComponent A C) : ∀ u ∈ C, ∀ v ∈ A, G.adj u v → v ∈ C := by
  obtain ⟨u, -, rfl⟩ := h
  exact fun _ hu _ hv e => Joined.step hu e hv

theorem connected (h : G.IsComponent A C) : G.Connected C := by
  refine ⟨?_, fun u hu v hv => ?_⟩
  · obtain ⟨u, hu, rfl⟩ := h
    exact ⟨u, .refl hu⟩
  · rw [h.eq hu] at hv ⊢
    exact Joined.within hv fun _ h => h

end IsComponent

theorem connected_of_joined (hu : u ∈ A) (h : ∀ v ∈ A, G.Joined A u v) : G.Connected A :=
  ⟨⟨u, hu⟩, fun a ha b hb => (h a ha).symm.trans (h b hb)⟩

/-- A connected subset of `A` to which no other vertex of `A` is adjacent is a component. -/
theorem Connected.isComponent (h : G.Connected C) (sub : C ⊆ A)
    (closed : ∀ u ∈ C, ∀ v ∈ A, G.adj u v → v ∈ C) : G.IsComponent A C := by
  obtain ⟨u, hu⟩ := h.1
  refine ⟨u, sub u hu, set_ext fun v => ⟨fun hv => (h.2 u hu v hv).mono sub, fun hv => ?_⟩⟩
  induction hv <;> grind

theorem Connected.eq_of_isComponent (h : G.Connected A) (c : G.IsComponent A C) : C = A := by
  obtain ⟨u, hu, rfl⟩ := c
  exact set_ext fun v => ⟨fun hv => (Joined.mem hv).2, h.2 u hu v⟩

theorem connected_of_universal (hv : v ∈ A) (h : v ∉ G.nonUniversal A) : G.Connected A :=
  connected_of_joined hv fun w hw => (Joined.refl hv).near (by grind [mem_nonUniversal]) hw

theorem Clique.connected (h : G.Clique A) (hv : v ∈ A) : G.Connected A :=
  connected_of_universal hv (by grind [mem_nonUniversal, Clique])

theorem Apart.symm (h : G.Apart A B) : G.Apart B A := by grind [Apart]

/-! ## The sets K(x, y) -/

@[grind →] theorem K_facts (h : v ∈ G.K P x y) :
    v ∈ P ∧ v ≠ x ∧ ¬ G.adj x v ∧ y ∈ P ∧ y ≠ x ∧ ¬ G.adj x y := by
  have := Joined.mem h
  simp only [mem_far_single] at this
  grind

theorem K_refl (h : y ∈ P ∧ y ≠ x ∧ ¬ G.adj x y) : y ∈ G.K P x y := .refl (mem_far_single.2 h)

theorem K_step (h : u ∈ G.K P x y) (e : u = v ∨ G.adj u v) (m : v ∈ P ∧ v ≠ x ∧ ¬ G.adj x v) :
    v ∈ G.K P x y := Joined.near h e (mem_far_single.2 m)

theorem K_induction {p : V → Prop} (h : v ∈ G.K P x y) (base : y ∈ G.K P x y → p y)
    (step : ∀ u w, u ∈ G.K P x y → w ∈ G.K P x y → G.adj u w → p u → p w) : p v := by
  induction h with
  | refl m => exact base (.refl m)
  | step h e m ih => exact step _ _ h (h.step e m) e ih

theorem K_within (h : v ∈ G.K P x y) (sub : G.K P x y ⊆ Q) : v ∈ G.K Q x y :=
  Joined.within h fun w hw => ⟨sub w hw, hw.mem.2.2⟩

theorem K_mono (h : v ∈ G.K P x y) (sub : P ⊆ Q) : v ∈ G.K Q x y := K_within h (by grind)

/-- A map that keeps or contracts edges, and keeps K(x, y) away from `x`, maps K(x, y) into K. -/
theorem K_map {H : Graph W} {Q : Set W} (f : V → W) (h : v ∈ G.K P x y)
    (edges : ∀ a ∈ P, ∀ b ∈ P, G.adj a b → f a = f b ∨ H.adj (f a) (f b))
    (away : ∀ a ∈ G.K P x y, f a ∈ Q ∧ f a ≠ f x ∧ ¬ H.adj (f x) (f a)) :
    f v ∈ H.K Q (f x) (f y) :=
  K_induction (p := fun v => f v ∈ H.K Q (f x) (f y)) h (fun h => K_refl (away y h))
    fun a b ha hb e ih => K_step ih (edges a (K_facts ha).1 b (K_facts hb).1 e) (away b hb)

theorem mem_side : v ∈ G.side P x y ↔ v ∈ P ∧ ∃ k ∈ G.K P x y, k = v ∨ G.adj k v := by
  unfold side; grind

theorem side_map {H : Graph W} {Q : Set W} (f : V → W) (h : v ∈ G.side P x y) (hv : f v ∈ Q)
    (edges : ∀ a ∈ P, ∀ b ∈ P, G.adj a b → f a = f b ∨ H.adj (f a) (f b))
    (away : ∀ a ∈ G.K P x y, f a ∈ Q ∧ f a ≠ f x ∧ ¬ H.adj (f x) (f a)) :
    f v ∈ H.side Q (f x) (f y) := by
  obtain ⟨m, k, hk, e⟩ := mem_side.1 h
  exact mem_side.2 ⟨hv, f k, K_map f hk edges away, by grind⟩

/-- A connected set that contains `y` and avoids N[x] has its closed neighborhood in the side. -/
theorem Connected.side (h : G.Connected C) (hy : y ∈ C)
    (away : ∀ a ∈ C, a ∈ P ∧ a ≠ x ∧ ¬ G.adj x a) (hv : v ∈ C ∪ G.N P C) : v ∈ G.side P x y := by
  have : ∀ a ∈ C, a ∈ G.K P x y := fun a ha =>
    (h.2 y hy a ha).mono fun b hb => mem_far_single.2 (away b hb)
  rw [mem_side]; grind

end Toll.Graph
