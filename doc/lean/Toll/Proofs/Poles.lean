import Toll.Proofs.Modules
/-! # Ends and poles (Lemmas 4 and 35) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {A H P X Y seed refused : Set V} {u v x y : V}

/-- `A` grew from `seed`, and N[A] is not the whole of `P`. -/
structure Grown (G : Graph V) (P seed A : Set V) : Prop where
  start : seed ⊆ A
  subset : A ⊆ P
  joined : ∀ a ∈ A, ∃ s ∈ seed, G.Joined A s a
  rest : ∃ w, w ∈ G.far P A

/-- Adding any neighbor to `A` would make N[A] the whole of `P`. -/
def Maximal (G : Graph V) (P A : Set V) : Prop := ∀ v ∈ G.N P A, ∀ w, w ∉ G.far P (insert v A)

/-- Lemma 35: P - N[A] only shrinks, so a refused vertex would be refused again. -/
theorem grow_spec (run : Result (G.Grow P) (seed, ∅) (A, refused)) (sub : seed ⊆ P)
    (rest : ∃ w, w ∈ G.far P seed) : G.Grown P seed A ∧ G.Maximal P A := by
  have ⟨grown, again⟩ := run.1.invariant
    (p := fun s => G.Grown P seed s.1 ∧ ∀ v ∈ s.2, ∀ w, w ∉ G.far P (insert v s.1))
    ⟨⟨subset_refl, sub, fun a ha => ⟨a, ha, .refl ha⟩, rest⟩, nofun⟩ <| by
      rintro _ _ (@⟨A, refused, v, hv, rest⟩ | @⟨A, refused, v, hv, full⟩) ⟨grown, again⟩
      · have old a (ha : a ∈ A) : ∃ s ∈ seed, G.Joined (insert v A) s a :=
          (grown.joined a ha).imp fun _ h => ⟨h.1, h.2.mono fun _ => .inr⟩
        obtain ⟨⟨hP, -, a, ha, e⟩, -⟩ := hv
        refine ⟨⟨fun s hs => .inr (grown.start s hs), ?_, ?_, rest⟩, fun r hr w hw => ?_⟩
        · rintro b (rfl | hb)
          · exact hP
          · exact grown.subset b hb
        · rintro b (rfl | hb)
          · exact (old a ha).imp fun _ h => ⟨h.1, h.2.step e (.inl rfl)⟩
          · exact old b hb
        · exact again r hr w (by clear again old; grind)
      · exact ⟨grown, fun r hr => hr.elim (· ▸ full) (again r)⟩
  refine ⟨grown, fun v hv w hw => ?_⟩
  by_cases h : v ∈ refused
  · exact again v h w hw
  · exact run.2 _ (.add ⟨hv, h⟩ ⟨w, hw⟩)

theorem grow_terminates [Finite V] (s : Set V × Set V) : Terminates (G.Grow P) s := by
  refine terminates_of_measure (fun s => size (P \ (s.1 ∪ s.2))) ?_ s
  rintro _ _ (@⟨_, _, v, _, _⟩ | @⟨_, _, v, _, _⟩) <;>
    exact size_lt (v := v) (by grind) (by grind) (by grind)

theorem exists_farModule [Finite V] (P seed : Set V) : ∃ M, G.FarModule P seed M :=
  have ⟨(A, refused), run⟩ := (G.grow_terminates (P := P) (seed, ∅)).result
  ⟨_, A, refused, run, rfl⟩

theorem Maximal.adj (h : G.Maximal P A) (hv : v ∈ G.N P A) (hx : x ∈ G.far P A) : G.adj v x := by
  have := h v hv x; grind

theorem Maximal.module (h : G.Maximal P A) (rest : ∃ w, w ∈ G.far P A) : G.Module P (G.far P A) :=
  ⟨rest, fun _ h => h.1, fun v _ _ _ _ _ hb _ => h.adj (by grind) hb⟩

theorem Maximal.isEnd (h : G.Maximal P A) (sub : A ⊆ P) (connected : G.Connected A)
    (rest : ∃ w, w ∈ G.far P A) : G.End P (G.far P A) := by
  obtain ⟨w, hw⟩ := rest
  have near v hv := h.adj (v := v) hv hw
  have same : G.N P (G.far P A) = G.N P A := set_ext fun v => by
    have := near v; clear near
    exact ⟨by grind, fun hv => ⟨hv.1, by grind, w, hw, G.symm (this hv)⟩⟩
  have : G.far P (G.far P A) = A := set_ext fun v => by
    have := near v; clear near same
    exact ⟨fun hv => by have := hv.2.2 w hw; grind, by grind⟩
  exact ⟨h.module ⟨w, hw⟩, by rwa [this], by rw [this, same]⟩

/-- Lemma 4(a). -/
theorem end_of_maximal (sub : A ⊆ P) (connected : G.Connected A) (rest : ∃ w, w ∈ G.far P A)
    (maximal : ∀ B, A ⊆ B → B ⊆ P → G.Connected B → (∃ w, w ∈ G.far P B) → B ⊆ A) :
    G.End P (G.far P A) := by
  refine Maximal.isEnd (fun v ⟨hP, out, a, ha, e⟩ w hw => out ?_) sub connected rest
  refine maximal (insert v A) (fun _ => .inr) (by grind) ?_ ⟨w, hw⟩ v (.inl rfl)
  refine connected_of_joined (.inr ha) fun b hb => hb.elim (fun eq => ?_) fun hb => ?_
  · exact (Joined.refl (.inr ha)).step (eq ▸ e) (.inl eq)
  · exact (connected.2 a ha b hb).mono fun _ => .inr

theorem End.side (h : G.End P X) (hx : x ∈ X) (hy : y ∈ G.far P X) (hv : v ∈ P \ X) :
    v ∈ G.side P x y := h.2.1.side hy (by grind) (by rw [h.2.2]; grind)

/-- Lemma 4(b). -/
theorem End.poles (h : G.End P X) (grown : G.Grown P X A) (maximal : G.Maximal P A) :
    G.Poles P X (G.far P A) := by
  have start := grown.start
  refine ⟨h.1, maximal.module grown.rest, by grind [Apart], fun x hx y hy v hv => ?_⟩
  have away a (ha : a ∈ A) : a ∈ P ∧ a ≠ y ∧ ¬ G.adj y a := ⟨grown.subset a ha, by grind⟩
  have self : x ∈ G.K P y x := K_refl (away x (start x hx))
  -- A neighbor outside `X` of a vertex of `X` is also a neighbor of `x`.
  have next {a b} (ha : a ∈ X ∨ a ∈ G.K P y x) (e : G.adj a b) (hb : b ∈ P \ X) :
      ∃ k ∈ G.K P y x, G.adj k b :=
    ha.elim (fun ha => ⟨x, self, h.1.adj_N ⟨hb.1, hb.2, a, ha, e⟩ hx⟩) (⟨a, ·, e⟩)
  have inK a (ha : a ∈ A) : a ∈ X ∨ a ∈ G.K P y x := by
    obtain ⟨s, hs, walk⟩ := grown.joined a ha
    induction walk with
    | refl => exact .inl hs
    | @step a b walk e hb ih =>
      refine (em (b ∈ X)).imp_right fun out => ?_
      obtain ⟨k, hk, e⟩ := next (ih walk.mem.2) e ⟨grown.subset b hb, out⟩
      exact K_step hk (.inr e) (away b hb)
  have out : v ∈ P \ X := ⟨hv.1, (hv.2 <| .inl ·)⟩
  refine mem_interval_pair.2 (.inr (.inr ⟨h.side hx (by clear next inK; grind) out, ?_⟩))
  obtain hA | ⟨a, ha, e⟩ : v ∈ A ∨ ∃ a ∈ A, G.adj a v := by clear next inK; grind
  · exact .inl ((inK v hA).resolve_left out.2)
  · exact mem_side.2 ⟨hv.1, (next (inK a ha) e out).imp fun _ h => ⟨h.1, .inr h.2⟩⟩

theorem End.farModule (h : G.End P X) (run : G.FarModule P X Y) : G.Poles P X Y := by
  obtain ⟨A, _, run, rfl⟩ := run
  obtain ⟨grown, maximal⟩ := grow_spec run h.1.subset h.2.1.1
  exact h.poles grown maximal

theorem FindPoles.poles (h : G.FindPoles P X Y) : G.Poles P X Y := by
  obtain ⟨s, ⟨hs, u, hu⟩, ⟨A, _, run, rfl⟩, second⟩ := h
  obtain ⟨grown, maximal⟩ := grow_spec run (by grind) ⟨u, mem_far_single.2 hu⟩
  refine (maximal.isEnd grown.subset ?_ grown.rest).farModule second
  exact connected_of_joined (grown.start s rfl) fun a ha => by have := grown.joined a ha; grind

theorem exists_findPoles [Finite V] (h : ¬ G.Clique P) : ∃ X Y, G.FindPoles P X Y := by
  obtain ⟨s, hs⟩ : ∃ s, s ∈ G.nonUniversal P := by
    simp only [mem_nonUniversal]; unfold Clique at h; grind
  obtain ⟨X, first⟩ := G.exists_farModule P {s}
  obtain ⟨Y, second⟩ := G.exists_farModule P X
  exact ⟨X, Y, s, hs, first, second⟩

namespace Poles

theorem covers (h : G.Poles P X Y) (hx : x ∈ X) (hy : y ∈ Y) (hv : v ∈ P) (outX : v ∉ X)
    (outY : v ∉ Y) : G.Between P x y v := by
  have := mem_interval_pair.1 (h.between x hx y hy v (by grind)); grind

theorem symm (h : G.Poles P X Y) : G.Poles P Y X :=
  ⟨h.right, h.left, h.apart.symm, fun _ hy _ hx _ hv => mem_interval_pair.2 <| .inr <| .inr <|
    (h.covers hx hy hv.1 (hv.2 <| .inr ·) (hv.2 <| .inl ·)).symm⟩

theorem disjoint (h : G.Poles P X Y) (hx : v ∈ X) : v ∉ Y := fun hy => (h.apart v hx v hy).1 rfl

theorem subset_far (h : G.Poles P X Y) : Y ⊆ G.far P X := fun y hy =>
  ⟨h.right.subset y hy, h.symm.disjoint hy, fun x hx => (h.apart x hx y hy).2⟩

theorem size_lt [Finite V] (h : G.Poles P X Y) : size X < size P :=
  have ⟨y, hy⟩ := h.right.nonempty
  Toll.size_lt h.left.subset (h.right.subset y hy) (h.symm.disjoint hy)

theorem K_subset (h : G.Poles P X Y) (hx : x ∈ X) (hy : y ∈ Y) : G.K P x y ⊆ G.far P X := by
  intro k hk
  have out : k ∉ X := fun m => h.symm.disjoint hy ((h.left.K_iff hx hk).1 m)
  exact ⟨(K_facts hk).1, out, fun a ha e => out (h.left.closed hx ha (by grind) e (by grind))⟩

/-- Lemma 4(c), the first claim. -/
theorem N_far (h : G.Poles P X Y) : G.N P (G.far P X) = G.N P X := by
  refine set_ext fun v => ⟨by grind, fun hv => ?_⟩
  obtain ⟨x, hx⟩ := h.left.nonempty
  obtain ⟨y, hy⟩ := h.right.nonempty
  have near : v ∉ G.far P X := by grind
  obtain ⟨-, k, hk, e⟩ := mem_side.1 (h.covers hx hy hv.1 hv.2.1 (near <| h.subset_far v ·)).1
  have := h.K_subset hx hy k hk
  exact ⟨hv.1, near, k, this, e.resolve_left (near <| · ▸ this)⟩

/-- Lemma 4(c), the second claim. -/
theorem far_connected (h : G.Poles P X Y) (ne : G.far P X ≠ Y) :
    G.Connected (G.far P X) ∧ ¬ G.Module P (G.far P X) := by
  obtain ⟨x, hx⟩ := h.left.nonempty
  obtain ⟨y, hy⟩ := h.right.nonempty
  obtain ⟨d, hd, out⟩ : ∃ d ∈ G.far P X, d ∉ Y := byContradiction fun no =>
    ne (set_ext fun v => ⟨fun hv => byContradiction fun out => no ⟨v, hv, out⟩, h.subset_far v⟩)
  have joined {y d} (hy : y ∈ Y) (hd : d ∈ G.far P X) (out : d ∉ Y) : G.Joined (G.far P X) y d := by
    obtain ⟨-, k, hk, e⟩ := mem_side.1 (h.covers hx hy hd.1 hd.2.1 out).1
    exact (Joined.within hk (h.K_subset hx hy)).near e hd
  refine ⟨connected_of_joined hd fun v hv => ?_, fun module => ?_⟩
  · exact if m : v ∈ Y then (joined m hd out).symm
      else (joined hy hd out).symm.trans (joined hy hv m)
  · exact module.side_outside (h.subset_far y hy) (·.2.1 hx) (h.covers hx hy hd.1 hd.2.1 out).2 hd

/-- A convex set that meets both poles contains each pole that is not concave. -/
theorem subset_convex (h : G.Poles P X Y) (no : ¬ G.Concave P X) (c : G.Convex P H)
    (hx : x ∈ X ∩ H) (hy : y ∈ Y ∩ H) : X ⊆ H := by
  obtain ⟨a, b, ha, hb, enter⟩ := h.left.exists_entering no
  intro v hv
  have enter := enter v hv
  have rest {u} (hu : u ∈ P) (outX : u ∉ X) (outY : u ∉ Y) : u ∈ H :=
    c.between (h.covers hx.1 hy.1 hu outX outY) hx.2 hy.2
  have notBoth : ¬ (a ∈ Y ∧ b ∈ Y) := fun both =>
    have ⟨_, _, u, hu, e⟩ := h.right.between_outside both.1 both.2 (h.disjoint hv) enter
    (h.apart v hv u hu).2 (G.symm e)
  have inH {u} (hu : u ∈ P) (out : u ∉ X) : image Y y u ∈ H :=
    if m : u ∈ Y then image_in m ▸ hy.2 else (image_out m).symm ▸ rest hu out m
  have := c.between (h.right.between_image hy.1 notBoth enter) (inH enter.facts.1 ha)
    (inH enter.facts.2.1 hb)
  rwa [image_out (h.disjoint hv)] at this

theorem all_of_subset (h : G.Poles P X Y) (c : G.Convex P H) (hX : X ⊆ H) (hY : Y ⊆ H) : P ⊆ H := by
  obtain ⟨x, hx⟩ := h.left.nonempty
  obtain ⟨y, hy⟩ := h.right.nonempty
  exact fun v hv => byContradiction fun out =>
    out (c.between (h.covers hx hy hv (out <| hX v ·) (out <| hY v ·)) (hX x hx) (hY y hy))

end Poles
end Toll.Graph
