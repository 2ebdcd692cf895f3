import Toll.Proofs.Concavity
/-! # Components and universal vertices (cases 1 and 2 of Theorem 6) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {B C P S : Set V} {u v x y : V} {i j : Item V}

theorem nonUniversal_subset : G.nonUniversal P ⊆ P := fun _ h => h.1

theorem adj_of_universal (hv : v ∈ P) (h : v ∉ G.nonUniversal P) (hu : u ∈ P) (ne : u ≠ v) :
    G.adj v u := byContradiction fun no => h ⟨hv, u, hu, ne, no⟩

theorem clique_iff : G.Clique P ↔ ∀ v, v ∉ G.nonUniversal P := by
  simp only [mem_nonUniversal, Clique]; grind

theorem nonUniversal_eq_self (h : ¬ G.Connected P) : G.nonUniversal P = P :=
  set_ext fun _ => ⟨(·.1), fun hv => byContradiction fun no => h (connected_of_universal hv no)⟩

theorem K_nonUniversal (hx : x ∈ P) : G.K P x y ⊆ G.nonUniversal P :=
  fun _ hv => ⟨(K_facts hv).1, x, hx, by grind⟩

theorem connected_of_nonUniversal (h : G.Connected (G.nonUniversal P)) : G.Connected P := by
  refine byContradiction fun no => no ?_
  rwa [nonUniversal_eq_self no] at h

theorem not_clique (h : G.Connected (G.nonUniversal P)) : ¬ G.Clique P :=
  fun c => h.1.elim (clique_iff.1 c)

namespace IsComponent

theorem module_self (h : G.IsComponent P C) : G.Module P C :=
  ⟨h.connected.1, h.subset, fun v hv out a ha _ _ e => (out (h.closed a ha v hv (G.symm e))).elim⟩

theorem module (h : G.IsComponent (G.nonUniversal P) C) : G.Module P C := by
  have sub := subset_trans h.subset nonUniversal_subset
  refine ⟨h.connected.1, sub, fun v hv out a ha b hb e => ?_⟩
  exact adj_of_universal hv (out <| h.closed a ha v · (G.symm e)) (sub b hb) (out <| · ▸ hb)

theorem concave (h : G.IsComponent (G.nonUniversal P) C) : G.Concave P C := by
  refine concave_iff.2 fun x y v b hv => .inr <| byContradiction fun hy => ?_
  obtain ⟨u, ⟨-, out, c, hc, e⟩, k⟩ := meets_of_side b.1 hv hy
  exact out (h.closed c hc u (K_nonUniversal b.facts.1 u (K_mono k fun _ h => h.1)) e)

theorem size_lt [Finite V] (h : G.IsComponent (G.nonUniversal P) C)
    (no : ¬ G.Connected (G.nonUniversal P)) : size C < size P := by
  obtain ⟨v, hv, out⟩ : ∃ v ∈ G.nonUniversal P, v ∉ C := byContradiction fun all => by
    have : C = G.nonUniversal P := set_ext fun v => ⟨h.subset v, by grind⟩
    exact no (this ▸ h.connected)
  exact Toll.size_lt h.module.subset hv.1 out

end IsComponent

theorem Piece.spec (h : G.Piece P i) :
    G.Module P i.vertices ∧ G.Concave P i.vertices ∧ G.Connected i.vertices ∧
      ∃ C, i = .type3 C ∧ G.Clique C ∨ i = .core C ∧ ¬ G.Clique C := by
  induction h with
  | clique ne c =>
    exact ne.elim fun _ hv => ⟨module_self hv, concave_self, c.connected hv, _, .inl ⟨rfl, c⟩⟩
  | core c =>
    exact c.1.elim fun _ hv =>
      ⟨module_self hv.1, concave_self, connected_of_nonUniversal c, _, .inr ⟨rfl, not_clique c⟩⟩
  | split _ c _ ih =>
    exact ⟨c.module.trans ih.1, c.module.concave_trans c.concave ih.1.subset ih.2.1, ih.2.2⟩

theorem Piece.subset (h : G.Piece P i) : i.vertices ⊆ P := h.spec.1.subset

theorem Piece.not_clique (h : G.Piece P (.core C)) : ¬ G.Clique C := by
  have := h.spec.2.2.2; grind

theorem Piece.of_clique (h : G.Piece P i) (c : G.Clique P) : i = .type3 P := by
  cases h with
  | clique => rfl
  | core h => exact (Graph.not_clique h c).elim
  | split _ h => exact h.elim fun v hv => (clique_iff.1 c v hv.1).elim

theorem Piece.of_core (h : G.Piece P i) (c : G.Connected (G.nonUniversal P)) : i = .core P := by
  cases h with
  | clique _ h => exact (Graph.not_clique c h).elim
  | core => rfl
  | split no => exact (no c).elim

theorem piece_split (h : ¬ G.Clique P) (no : ¬ G.Connected (G.nonUniversal P)) :
    G.Piece P i ↔ ∃ C, G.IsComponent (G.nonUniversal P) C ∧ G.Piece C i := by
  refine ⟨fun p => ?_, fun ⟨_, c, p⟩ => .split no c p⟩
  cases p with
  | clique _ c => exact (h c).elim
  | core c => exact (no c).elim
  | split _ c p => exact ⟨_, c, p⟩

theorem piece_components : G.Piece P i ↔ ∃ C, G.IsComponent P C ∧ G.Piece C i := by
  by_cases c : G.Connected P
  · exact ⟨fun p => ⟨P, c.isComponent subset_refl fun _ _ _ h _ => h, p⟩,
      fun ⟨_, h, p⟩ => c.eq_of_isComponent h ▸ p⟩
  by_cases clique : G.Clique P
  · have empty v (hv : v ∈ P) : False := c (clique.connected hv)
    exact ⟨fun p => p.spec.1.nonempty.elim fun v hv => (empty v (p.subset v hv)).elim,
      fun ⟨_, ⟨v, hv, _⟩, _⟩ => (empty v hv).elim⟩
  · rw [piece_split clique (by rwa [nonUniversal_eq_self c]), nonUniversal_eq_self c]

/-- Different pieces are disjoint, and no edge joins them. -/
theorem Piece.unique (h : G.Piece P i) (h' : G.Piece P j) (hu : u ∈ i.vertices)
    (hv : v ∈ j.vertices) (near : u = v ∨ G.adj u v) : i = j := by
  induction h with
  | clique _ c => exact (h'.of_clique c).symm
  | core c => exact (h'.of_core c).symm
  | split no c p ih =>
    have hu' := p.subset u hu
    obtain ⟨D, d, p'⟩ := (piece_split (clique_iff.1 · u (c.subset u hu')) no).1 h'
    have hv' := p'.subset v hv
    have := ((Joined.refl (c.subset u hu')).near near (d.subset v hv')).component_eq
    rw [← c.eq hu', ← d.eq hv'] at this
    exact ih (this ▸ p') hu

variable [Finite V]

theorem exists_piece (h : ∃ v, v ∈ P) : ∃ i, G.Piece P i := by
  induction P using size_induction with | _ P ih
  by_cases clique : G.Clique P
  · exact ⟨_, .clique h clique⟩
  by_cases core : G.Connected (G.nonUniversal P)
  · exact ⟨_, .core core⟩
  obtain ⟨v, hv⟩ : ∃ v, v ∈ G.nonUniversal P := by simpa [clique_iff] using clique
  have c := G.isComponent hv
  exact (ih _ (c.size_lt core) c.connected.1).imp fun _ => .split core c

/-- If `S` meets each piece, then [S] contains each vertex that is in no piece. -/
theorem pieces_cover (meets : ∀ i, G.Piece P i → Meets S i.vertices) (hv : v ∈ P) :
    (∃ i, G.Piece P i ∧ v ∈ i.vertices) ∨ v ∈ G.interval P S := by
  induction P using size_induction with | _ P ih
  by_cases clique : G.Clique P
  · exact .inl ⟨_, .clique ⟨v, hv⟩ clique, hv⟩
  by_cases core : G.Connected (G.nonUniversal P)
  · exact .inl ⟨_, .core core, hv⟩
  by_cases inner : v ∈ G.nonUniversal P
  · have c := G.isComponent inner
    exact (ih _ (c.size_lt core) (fun i p => meets i (.split core c p)) (.refl inner)).imp
      (·.imp fun _ h => ⟨.split core c h.1, h.2⟩) (interval_mono c.module.subset subset_refl v)
  clear ih
  have pick {a} (ha : a ∈ G.nonUniversal P) : ∃ x ∈ S, G.Joined (G.nonUniversal P) a x := by
    have c := G.isComponent ha
    obtain ⟨i, p⟩ := G.exists_piece c.connected.1
    exact (meets i (.split core c p)).imp fun x h => ⟨h.1, p.subset x h.2⟩
  obtain ⟨a, ha⟩ : ∃ a, a ∈ G.nonUniversal P := by simpa [clique_iff] using clique
  obtain ⟨b, hb, no⟩ : ∃ b ∈ G.nonUniversal P, ¬ G.Joined (G.nonUniversal P) a b := by
    simpa using mt (connected_of_joined (G := G) ha) core
  obtain ⟨x, hx, ax⟩ := pick ha
  obtain ⟨y, hy, by'⟩ := pick hb
  have apart : ¬ (x = y ∨ G.adj x y) := fun e => no ((ax.near e by'.mem.2).trans by'.symm)
  have xP := ax.mem.2.1; have yP := by'.mem.2.1
  have ex := adj_of_universal hv inner xP (inner <| · ▸ ax.mem.2)
  have ey := adj_of_universal hv inner yP (inner <| · ▸ by'.mem.2)
  clear pick meets
  exact .inr (Between.interval ⟨mem_side.2 ⟨hv, y, K_refl (by grind), .inr (G.symm ey)⟩,
    mem_side.2 ⟨hv, x, K_refl (by grind), .inr (G.symm ex)⟩⟩ hx hy)

end Toll.Graph
