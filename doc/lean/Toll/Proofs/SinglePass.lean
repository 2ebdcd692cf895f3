import Toll.Proofs.Pieces
/-! # The single pass in order of degree (Lemma 36) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {C M P : Set V} {u v w : V} {i : Item V} {place : V → Nat}
  {k : Kind} {L : List (Item V)}

theorem subtree_facts (h : u ∈ G.subtree P place v) : u ∈ P ∧ place u ≤ place v ∧ v ∈ P :=
  have m := Joined.mem h
  ⟨m.2.1, m.2.2, m.1.1⟩

theorem subtree_self (h : u ∈ G.subtree P place v) : v ∈ G.subtree P place v :=
  .refl (Joined.mem h).1

theorem subtree_isComponent (h : u ∈ G.subtree P place v) :
    G.IsComponent {u | u ∈ P ∧ place u ≤ place v} (G.subtree P place v) :=
  isComponent (Joined.mem h).1

theorem Child.mem (h : G.Child P place w v) : w ∈ G.subtree P place v ∧ w ≠ v :=
  h.connected.1.elim fun _ hu => h.subset w (subtree_self hu)

theorem nonUniversal_delete (h : v ∉ G.nonUniversal C) :
    G.nonUniversal (C \ {v}) = G.nonUniversal C :=
  set_ext fun u => by simp only [mem_nonUniversal] at h ⊢; grind

/-- Below a universal vertex, the subtrees are modules again. -/
theorem Child.module (h : G.Child P place w v) (module : G.Module P (G.subtree P place v))
    (universal : v ∉ G.nonUniversal (G.subtree P place v)) : G.Module P (G.subtree P place w) := by
  refine module.trans ⟨h.connected.1, fun u hu => (h.subset u hu).1, fun u hu out a ha b hb e => ?_⟩
  obtain rfl : u = v := byContradiction fun ne => out (h.closed a ha u ⟨hu, ne⟩ (G.symm e))
  exact adj_of_universal hu universal (h.subset b hb).1 (h.subset b hb).2

/-- What a kind says about the set `I` of vertices that are not universal in the subtree. -/
def Means (G : Graph V) (I : Set V) : Kind → Prop
  | .clique => ∀ v, v ∉ I
  | .core => G.Connected I
  | .split => (∃ v, v ∈ I) ∧ ¬ G.Connected I

variable [Finite V]

/-- The vertices of a module have the same neighbors outside it, so a vertex that is universal in
the module has a larger degree than one that is not. -/
theorem Module.degree_lt (h : G.Module P M) (hu : u ∈ G.nonUniversal M) (hv : v ∈ M)
    (universal : v ∉ G.nonUniversal M) : size (G.N P {u}) < size (G.N P {v}) := by
  have closed x : size (insert x (G.N P {x})) = size (G.N P {x}) + 1 := by
    rw [← size_single x]
    exact Nat.le_antisymm (size_cover (by grind)) (size_disjoint (by grind) (by grind) (by grind))
  have all {a} := adj_of_universal (u := a) hv universal
  obtain ⟨hu, z, hz, apart⟩ := hu
  have outside a ha out := h.adj a ha out u hu v hv
  have := h.subset u hu; have := h.subset z hz
  suffices size (insert u (G.N P {u})) < size (insert v (G.N P {v})) by
    rw [closed, closed] at this; omega
  clear closed
  refine size_lt (v := z) (fun a ha => ?_) ?_ ?_ <;>
    simp only [mem_insert, mem_N, mem_single, exists_eq_left] at * <;> grind

namespace ByDegree
variable (order : G.ByDegree P place)
include order

theorem lt (h : u ∈ G.subtree P place v) (ne : u ≠ v) : place u < place v :=
  have ⟨hu, le, hv⟩ := subtree_facts h
  Nat.lt_of_le_of_ne le (mt (order u hu v hv).1 ne)

theorem universal_later (h : G.Module P M) (hu : u ∈ G.nonUniversal M) (hv : v ∈ M)
    (universal : v ∉ G.nonUniversal M) : place u < place v :=
  (order u (h.subset u hu.1) v (h.subset v hv)).2 (h.degree_lt hu hv universal)

omit order [Finite V] in
theorem _root_.Toll.Graph.Connected.eq_subtree (c : G.Connected C) (sub : C ⊆ P) (hw : w ∈ C)
    (last : ∀ u ∈ C, place u ≤ place w)
    (closed : ∀ u ∈ C, ∀ z ∈ P, place z ≤ place w → G.adj u z → z ∈ C) :
    C = G.subtree P place w :=
  (c.isComponent (A := {u | u ∈ P ∧ place u ≤ place w}) (fun u hu => ⟨sub u hu, last u hu⟩)
    fun u hu z hz => closed u hu z hz.1 hz.2).eq hw

theorem exists_child (c : G.IsComponent (G.subtree P place v \ {v}) C) :
    ∃ w, C = G.subtree P place w := by
  obtain ⟨w, hw, last⟩ := exists_max place c.connected.1.choose_spec
  have lt := order.lt (c.subset w hw).1 (c.subset w hw).2
  refine ⟨w, c.connected.eq_subtree (fun u hu => (subtree_facts (c.subset u hu).1).1) hw last
    fun u hu z hz le e => c.closed u hu z ⟨Joined.step (c.subset u hu).1 e ⟨hz, by omega⟩, ?_⟩ e⟩
  rintro rfl; omega

theorem child_above (hu : u ∈ G.subtree P place v \ {v}) :
    ∃ w, G.Child P place w v ∧ u ∈ G.subtree P place w := by
  obtain ⟨w, eq⟩ := order.exists_child (isComponent hu)
  exact ⟨w, ⟨u, hu, eq.symm⟩, eq ▸ Joined.refl hu⟩

/-- The kind is right for each subtree that is a module. It can be wrong for other subtrees. -/
theorem means (h : G.HasKind P place v k) (module : G.Module P (G.subtree P place v)) :
    G.Means (G.nonUniversal (G.subtree P place v)) k := by
  induction h with
  | @core v inner =>
    have : G.nonUniversal (G.subtree P place v) = G.subtree P place v :=
      set_ext fun u => ⟨(·.1), fun hu => byContradiction fun universal =>
        Nat.not_lt.2 (subtree_facts hu).2.1 (order.universal_later module inner hu universal)⟩
    exact this.symm ▸ (subtree_isComponent inner.1).connected
  | leaf universal none =>
    exact fun u hu => (order.child_above ⟨hu.1, fun (e : u = _) => universal (e ▸ hu)⟩).elim
      fun w h => none w h.1
  | @one v w k universal only _ ih =>
    have child := (only w).2 rfl
    have : G.subtree P place v \ {v} = G.subtree P place w := set_ext fun u =>
      ⟨fun hu => (order.child_above hu).elim fun w' h => (only w').1 h.1 ▸ h.2, child.subset u⟩
    rw [← nonUniversal_delete universal, this]
    exact ih (child.module module universal)
  | @several v u w universal hu hw ne =>
    have : ¬ G.Connected (G.subtree P place v \ {v}) := fun c => by
      have uw : u ∈ G.subtree P place w := (c.eq_of_isComponent hw).symm ▸ hu.mem
      have wu : w ∈ G.subtree P place u := (c.eq_of_isComponent hu).symm ▸ hw.mem
      exact Nat.lt_asymm (order.lt uw ne) (order.lt wu ne.symm)
    rw [← nonUniversal_delete universal, nonUniversal_eq_self this]
    exact ⟨⟨u, hu.mem⟩, this⟩

theorem exists_kind (v : V) : ∃ k, G.HasKind P place v k := by
  induction hn : place v using Nat.strongRecOn generalizing v with | _ n ih
  by_cases inner : v ∈ G.nonUniversal (G.subtree P place v)
  · exact ⟨_, .core inner⟩
  by_cases some : ∃ w, G.Child P place w v
  · obtain ⟨w, hw⟩ := some
    by_cases other : ∃ u, G.Child P place u v ∧ u ≠ w
    · exact other.elim fun _ h => ⟨_, .several inner h.1 hw h.2⟩
    · exact (ih _ (hn ▸ order.lt hw.mem.1 hw.mem.2) w rfl).imp fun _ =>
        .one inner (by clear ih; grind)
  · exact ⟨_, .leaf inner fun w h => some ⟨w, h⟩⟩

theorem split (h : G.HasKind P place v .split) (module : G.Module P (G.subtree P place v)) :
    v ∉ G.nonUniversal (G.subtree P place v) ∧ (G.Piece (G.subtree P place v) i ↔
      ∃ w, G.Child P place w v ∧ G.Piece (G.subtree P place w) i) := by
  have universal : v ∉ G.nonUniversal (G.subtree P place v) := by cases h <;> assumption
  obtain ⟨⟨u, hu⟩, no⟩ := order.means h module
  have same := nonUniversal_delete universal
  rw [piece_split (clique_iff.1 · u hu) no, ← same,
    ← piece_split (clique_iff.1 · u (same ▸ hu)) (same ▸ no), piece_components]
  refine ⟨same ▸ universal, fun ⟨C, c, p⟩ => ?_, fun ⟨w, h⟩ => ⟨_, h⟩⟩
  obtain ⟨w, rfl⟩ := order.exists_child c
  exact ⟨w, c, p⟩

theorem output_iff (module : G.Module P (G.subtree P place v)) :
    G.Output P place v i ↔ G.Piece (G.subtree P place v) i := by
  constructor
  · intro h
    induction h with
    | clique h => exact .clique module.nonempty (clique_iff.2 (order.means h module))
    | core h => exact .core (order.means h module)
    | @split _ w i h child _ ih =>
      have ⟨universal, iff⟩ := order.split (i := i) h module
      exact iff.2 ⟨w, child, ih (child.module module universal)⟩
  · intro p
    induction hn : place v using Nat.strongRecOn generalizing v with | _ n ih
    obtain ⟨k, h⟩ := order.exists_kind v
    cases k with
    | clique => exact p.of_clique (clique_iff.2 (order.means h module)) ▸ .clique h
    | core => exact p.of_core (order.means h module) ▸ .core h
    | split =>
      have ⟨universal, iff⟩ := order.split (i := i) h module
      obtain ⟨w, child, p⟩ := iff.1 p
      exact .split h child
        (ih _ (hn ▸ order.lt child.mem.1 child.mem.2) (child.module module universal) p rfl)

theorem found_iff : G.Found P place i ↔ G.Piece P i := by
  rw [piece_components]
  refine ⟨fun ⟨_, c, h⟩ => ⟨_, c, (order.output_iff c.module_self).1 h⟩, fun ⟨C, c, p⟩ => ?_⟩
  obtain ⟨w, hw, last⟩ := exists_max place c.connected.1.choose_spec
  obtain rfl := c.connected.eq_subtree c.subset hw last fun u hu z hz _ => c.closed u hu z hz
  exact ⟨w, c, (order.output_iff c.module_self).2 p⟩

/-- The first vertex of a core is not universal in it. -/
theorem first (h : G.Found P place (.core C)) (hv : v ∈ C) (least : ∀ u ∈ C, place v ≤ place u) :
    v ∈ G.nonUniversal C := by
  have p := order.found_iff.1 h
  refine byContradiction fun universal => p.not_clique (clique_iff.2 fun u hu => ?_)
  exact Nat.not_lt.2 (least u hu.1) (order.universal_later p.spec.1 hu hv universal)

end ByDegree

theorem Pieces.mem_iff (h : G.Pieces P L) : i ∈ L ↔ G.Piece P i :=
  have ⟨_, order, _, found⟩ := h
  (found i).trans order.found_iff

theorem exists_byDegree (P : Set V) : ∃ place, G.ByDegree P place := by
  let all : List V := Finite.list
  have index v : all.idxOf v < all.length := List.idxOf_lt_length_of_mem (Finite.complete v)
  refine ⟨fun v => all.idxOf v + size (G.N P {v}) * all.length, fun u _ v _ => ⟨fun e => ?_, ?_⟩⟩
  · have := congrArg (· % all.length) e
    simp only [Nat.add_mul_mod_self_right, Nat.mod_eq_of_lt (index _)] at this
    rw [← List.getElem_idxOf (index u), ← List.getElem_idxOf (index v)]
    simp only [this]
  · intro lt
    have := Nat.mul_le_mul_right all.length lt
    have := index u
    simp only [Nat.succ_mul] at *; omega

theorem exists_pieces (P : Set V) : ∃ L, G.Pieces P L := by
  have list (l : List V) : ∃ L : List (Item V), L.Nodup ∧
      ∀ i, i ∈ L ↔ G.Piece P i ∧ ∃ v ∈ l, v ∈ i.vertices := by
    induction l with
    | nil => exact ⟨[], by simp⟩
    | cons v l ih =>
      obtain ⟨L, nodup, mem⟩ := ih
      by_cases new : ∃ j, G.Piece P j ∧ v ∈ j.vertices ∧ j ∉ L
      · obtain ⟨j, p, hv, out⟩ := new
        refine ⟨j :: L, List.nodup_cons.2 ⟨out, nodup⟩, fun i => ?_⟩
        have := fun q hi => p.unique (j := i) q hv hi (.inl rfl)
        grind
      · exact ⟨L, nodup, by grind⟩
  obtain ⟨L, nodup, mem⟩ := list Finite.list
  obtain ⟨place, order⟩ := G.exists_byDegree P
  refine ⟨L, place, order, nodup, fun i => ?_⟩
  rw [mem, order.found_iff]
  exact ⟨(·.1), fun p => ⟨p, p.spec.1.nonempty.imp fun v hv => ⟨Finite.complete v, hv⟩⟩⟩

end Toll.Graph
