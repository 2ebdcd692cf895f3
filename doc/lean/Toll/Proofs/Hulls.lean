import Toll.Proofs.Poles
import Toll.Proofs.SinglePass
/-! # The hull and the test for convexity (Lemmas 13 and 14) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {B C H H' M P Q S : Set V} {m u v x y : V}

/-! ## Lemma 13 -/

theorem gap_N (c : G.IsComponent (P \ H) C) : G.N P C ⊆ H :=
  fun v ⟨hP, out, u, hu, e⟩ => byContradiction fun no => out (c.closed u hu v ⟨hP, no⟩ e)

/-- A walk leaves a gap next to where it came in, so it can skip the gap. -/
theorem CliqueBorders.skip (h : G.CliqueBorders P H) (hy : y ∈ H) (hv : v ∈ G.K P x y) :
    (v ∈ H → v ∈ G.K H x y) ∧
    ∀ C, G.IsComponent (P \ H) C → v ∈ C → Meets (G.N P C) (G.K H x y) := by
  refine K_induction (p := fun v => (v ∈ H → v ∈ G.K H x y) ∧
    ∀ C, G.IsComponent (P \ H) C → v ∈ C → Meets (G.N P C) (G.K H x y)) hv
    (fun k => ⟨fun _ => K_refl ⟨hy, (K_facts k).2.2.2.2⟩, fun C c m => ((c.subset y m).2 hy).elim⟩)
    fun a b ka kb e ih => ⟨fun hb => ?_, fun C c hb => ?_⟩
  · have away := And.intro hb (And.intro (K_facts kb).2.1 (K_facts kb).2.2.1)
    by_cases ha : a ∈ H
    · exact K_step (ih.1 ha) (.inr e) away
    · have c := G.isComponent (A := P \ H) ⟨(K_facts ka).1, ha⟩
      have self : a ∈ G.component (P \ H) a := .refl ⟨(K_facts ka).1, ha⟩
      obtain ⟨z, hz, k⟩ := ih.2 _ c self
      exact K_step k ((em _).imp_right
        (h _ c z hz b ⟨(K_facts kb).1, fun m => (c.subset b m).2 hb, a, self, e⟩)) away
  · by_cases ha : a ∈ C
    · exact ih.2 C c ha
    · have : a ∈ G.N P C := ⟨(K_facts ka).1, ha, b, hb, G.symm e⟩
      exact ⟨a, this, ih.1 (gap_N c a this)⟩

theorem CliqueBorders.reaches (h : G.CliqueBorders P H) (c : G.IsComponent (P \ H) C) (hx : x ∈ H)
    (hy : y ∈ H) (b : G.Between P x y v) (hv : v ∈ C) : G.Reaches H x y (G.N P C) := by
  obtain ⟨⟨a, ha, ka⟩, b, hb, kb⟩ :=
    b.reaches hv (fun m => (c.subset x m).2 hx) fun m => (c.subset y m).2 hy
  exact ⟨⟨a, ha, (h.skip hy (K_mono ka fun _ h => h.1)).1 (gap_N c a ha)⟩,
    b, hb, (h.skip hx (K_mono kb fun _ h => h.1)).1 (gap_N c b hb)⟩

/-- A pair of `Q ⊆ H` that reaches the neighborhood of a gap enters it in each larger region. -/
theorem CliqueBorders.between {R : Set V} (h : G.CliqueBorders P H) (c : G.IsComponent (P \ H) C)
    (r : G.Reaches Q x y (G.N P C)) (hQ : Q ⊆ R \ C) (hC : C ⊆ R) (hR : R ⊆ P) (hv : v ∈ C) :
    G.Between R x y v :=
  (r.mono hQ (by grind)).between (fun a ha b hb => h C c a ⟨hR a ha.1, ha.2⟩ b ⟨hR b hb.1, hb.2⟩)
    hC (.inl c.connected) hv

theorem CliqueBorders.mem_interval (h : G.CliqueBorders P H) (sub : H ⊆ P) :
    v ∈ G.interval P H ↔
      v ∈ H ∨ ∃ C, G.IsComponent (P \ H) C ∧ v ∈ C ∧ ∃ x y, G.Reaches H x y (G.N P C) := by
  by_cases hv : v ∈ H
  · exact ⟨fun _ => .inl hv, fun _ => .inl hv⟩
  rw [Graph.mem_interval]
  refine or_congr_right ⟨fun ⟨x, hx, y, hy, b⟩ => ?_, fun ⟨C, c, hv, x, y, r⟩ => ?_⟩
  · have out : v ∈ P \ H := ⟨b.facts.2.2.1, hv⟩
    exact ⟨_, isComponent out, .refl out, x, y, h.reaches (isComponent out) hx hy b (.refl out)⟩
  · have := c.subset
    exact ⟨x, r.facts.1, y, r.facts.2.1, h.between c r (by grind) (by grind) subset_refl hv⟩

/-- If whole gaps are added to `H`, the remaining gaps are gaps of `H`. -/
theorem CliqueBorders.add (h : G.CliqueBorders P H) (sub : H ⊆ H')
    (whole : ∀ C, G.IsComponent (P \ H) C → Meets C H' → C ⊆ H') : G.CliqueBorders P H' := by
  refine fun C c => h C (c.connected.isComponent (by have := c.subset; grind) ?_)
  refine fun u hu v hv e => c.closed u hu v ⟨hv.1, fun new => (c.subset u hu).2 ?_⟩ e
  exact whole _ (isComponent hv) ⟨v, Joined.refl hv, new⟩ u
    (Joined.step (.refl hv) (G.symm e) ⟨(c.subset u hu).1, fun m => (c.subset u hu).2 (sub u m)⟩)

theorem CliqueBorders.interval (h : G.CliqueBorders P H) (sub : Q ⊆ P) (hS : S ⊆ H)
    (whole : ∀ C, G.IsComponent (P \ H) C → Meets C Q → C ⊆ Q) :
    G.CliqueBorders P (H ∪ G.interval Q S) := by
  refine h.add (fun _ => .inl) fun C c ⟨u, hu, new⟩ v hv => .inr ?_
  have out a (ha : a ∈ H) : a ∉ C := fun m => (c.subset a m).2 ha
  rcases Graph.mem_interval.1 (new.resolve_left (out u · hu)) with m | ⟨x, hx, y, hy, b⟩
  · exact (out u (hS u m) hu).elim
  have r := (b.reaches hu (out x (hS x hx)) (out y (hS y hy))).mono (B' := G.N P C) subset_refl
    fun a ha => ⟨sub a ha.1.1, ha.1.2⟩
  exact (h.between c r subset_refl (whole C c ⟨u, hu, b.facts.2.2.1⟩) sub hv).interval hx hy

theorem Convex.cliqueBorders (h : G.Convex P H) : G.CliqueBorders P H := by
  refine fun C c a ha b hb ne => byContradiction fun apart => ?_
  obtain ⟨v, hv, between⟩ := c.connected.crossing ha hb ne apart
  have := c.subset
  exact (this v hv).2 (h.between (between.mono (by grind)) (gap_N c a ha) (gap_N c b hb))

/-! ## Lemma 14 -/

theorem Reaches.joined (r : G.Reaches P x y B) (clique : G.Clique B) :
    G.Joined (G.nonUniversal P) x y :=
  have ⟨⟨a, ha, ka⟩, b, hb, kb⟩ := r
  have ya := Joined.within ka (K_nonUniversal r.facts.1)
  ((Joined.within kb (K_nonUniversal r.facts.2.1)).near
    ((em _).imp_right (clique b hb a ha)) ya.mem.2).trans ya.symm

theorem Module.reaches_inside (h : G.Module P M) (hx : x ∈ M) (hy : y ∈ M)
    (r : G.Reaches P x y B) : G.Reaches M x y B :=
  ⟨r.1.imp fun _ b => ⟨b.1, h.K_inside hx hy b.2⟩, r.2.imp fun _ b => ⟨b.1, h.K_inside hy hx b.2⟩⟩

theorem Module.clique_shrink (h : G.Module P M) (hm : m ∈ M) (sub : B ⊆ P) (clique : G.Clique B) :
    G.Clique (shrink M m B) := by
  have : ∀ a ∈ B, a ∉ M → Meets B M → G.adj a m := fun a ha out ⟨b, hb, inM⟩ =>
    h.adj a (sub a ha) out b inM m hm (clique a ha b hb (out <| · ▸ inM))
  rintro a (ha | ⟨rfl, meets⟩) b (hb | ⟨rfl, meets'⟩) ne
  · exact clique a ha.1 b hb.1 ne
  · exact this a ha.1 ha.2 meets'
  · exact G.symm (this b hb.1 hb.2 meets)
  · exact (ne rfl).elim

theorem Module.reaches_shrink (h : G.Module P M) (hm : m ∈ M) (notBoth : ¬ (x ∈ M ∧ y ∈ M))
    (r : G.Reaches P x y B) :
    G.Reaches (shrink M m P) (image M m x) (image M m y) (shrink M m B) :=
  have ⟨⟨a, _, ka⟩, b, _, kb⟩ := r
  ⟨⟨_, by grind [image], h.K_shrink hm r.facts.1 notBoth ka⟩,
    _, by grind [image], h.K_shrink hm r.facts.2.1 (notBoth ·.symm) kb⟩

theorem Module.reaches_unshrink (h : G.Module P M) (hm : m ∈ M) (sub : B ⊆ P) (clique : G.Clique B)
    (r : G.Reaches (shrink M m P) x y (shrink M m B)) : G.Reaches P x y B := by
  have meets {x y} (r : G.Reaches (shrink M m P) x y (shrink M m B)) : Meets B (G.K P x y) := by
    obtain ⟨a, ha | ⟨rfl, b, hb, inM⟩, k⟩ := r.1
    · exact ⟨a, ha.1, K_mono k (h.shrink_subset hm)⟩
    have out {z} (hz : z ∈ shrink M a P) (no : z ∉ shrink M a B) : z ∉ M := by grind
    have hx := out r.facts.1 (r.notMem (h.clique_shrink hm sub clique))
    have hy := out r.facts.2.1 (r.symm.notMem (h.clique_shrink hm sub clique))
    have := h.K_shrink inM (h.shrink_subset hm x r.facts.1) (hx ·.1) (K_mono k (h.shrink_subset hm))
    rw [image_in hm, image_out hx, image_out hy] at this
    exact ⟨b, hb, K_mono this (h.shrink_subset inM)⟩
  exact ⟨meets r, meets r.symm⟩

theorem Module.reaches_shrink_iff (h : G.Module P M) (hm : m ∈ M) (sub : B ⊆ P)
    (clique : G.Clique B) (hy : y ∉ M) :
    G.Reaches P x y B ↔ G.Reaches (shrink M m P) (image M m x) y (shrink M m B) := by
  refine ⟨fun r => image_out (m := m) hy ▸ h.reaches_shrink hm (hy ·.2) r, fun r => ?_⟩
  have r := h.reaches_unshrink hm sub clique r
  by_cases inM : x ∈ M
  · rw [image_in inM] at r
    have := h.reaches_unshrink inM sub clique (h.reaches_shrink inM (hy ·.2) r)
    rwa [image_in hm, image_out hy] at this
  · rwa [image_out inM] at r

theorem Poles.module_shrink {X Y : Set V} (h : G.Poles P X Y) (hx : x ∈ X) :
    G.Module (shrink X x P) Y :=
  ⟨h.right.nonempty, fun v hv => .inl ⟨h.right.subset v hv, h.symm.disjoint hv⟩,
    fun v hv => h.right.adj v (h.left.shrink_subset hx v hv)⟩

/-! ## The search -/

variable [Finite V]

theorem Reaches.core (r : G.Reaches P x y B) (clique : G.Clique B) :
    ∃ Q, G.Piece P (.core Q) ∧ G.Reaches Q x y B := by
  induction P using size_induction with | _ P ih
  by_cases core : G.Connected (G.nonUniversal P)
  · exact ⟨P, .core core, r⟩
  have joined := r.joined clique
  have c := G.isComponent joined.mem.1
  exact (ih _ (c.size_lt core) (c.module.reaches_inside (.refl joined.mem.1) joined r)).imp
    fun _ h => ⟨.split core c h.1, h.2⟩

theorem NothingAdded.not_reaches {a b : V} (run : G.NothingAdded P H Q) (h : G.CliqueBorders P H)
    (hH : H ⊆ P) (hQ : Q ⊆ H) (c : G.IsComponent (P \ H) C) : ¬ G.Reaches Q a b (G.N P C) := by
  have gapAt {Q a b} (r : G.Reaches Q a b (G.N P C)) : G.GapAt P H Q C :=
    ⟨c, r.1.imp fun _ h => ⟨(K_facts h.2).1, h.1.2⟩⟩
  induction run generalizing a b with
  | noGap no => exact fun r => no C (gapAt r)
  | @tested Q X Y x y L L' find hx hy tests piecesX piecesY _ ih =>
    intro r
    have poles := find.poles
    have inPole {Z L''} (module : G.Module Q Z) (pieces : G.Pieces Z L'') (sub : L'' ⊆ L ++ L') :
        ¬ (a ∈ Z ∧ b ∈ Z) := fun both =>
      have ⟨Q', p, r⟩ := (module.reaches_inside both.1 both.2 r).core (h C c)
      ih Q' (sub (pieces.mem_iff.2 p)) (subset_trans p.subset (subset_trans module.subset hQ)) r
    have notX := inPole poles.left piecesX (by simp)
    have notY := inPole poles.right piecesY (by simp)
    obtain ⟨answer, search, nothing⟩ := tests C (gapAt r)
    have near := gapAt r
    clear ih inPole tests gapAt
    have toP : G.N Q C ⊆ G.N P C := fun v hv => ⟨hH v (hQ v hv.1), hv.2⟩
    have sub : G.N Q C ⊆ Q := fun _ h => h.1
    have sub' : shrink X x (G.N Q C) ⊆ shrink X x Q := by grind
    have clique : G.Clique (G.N Q C) := fun u hu v hv => h C c u (toP u hu) v (toP v hv)
    have clique' := poles.left.clique_shrink hx sub clique
    have module := poles.module_shrink hx
    match answer with
    | none =>
      refine search.not_reaches (module.clique_shrink hy sub' clique') (module.reaches_shrink hy ?_
        (poles.left.reaches_shrink hx notX (r.mono subset_refl fun _ h => ⟨h.2, h.1.2⟩)))
      have := poles.disjoint hx
      clear nothing; grind [image]
    | some (a', b') =>
      have r' := poles.left.reaches_unshrink hx sub clique
        (module.reaches_unshrink hy sub' clique' search.reaches)
      obtain ⟨v, hv⟩ := c.connected.1
      refine (c.subset v hv).2 (nothing a' b' rfl v (mem_interval_pair.2 (.inr (.inr ?_))))
      refine h.between c (r'.mono subset_refl fun u hu => toP u hu.1)
        (fun u hu => ⟨.inl hu, fun m => (c.subset u m).2 (hQ u hu)⟩)
        (fun u hu => .inr ⟨C, near, hu⟩) ?_ hv
      rintro u (hu | ⟨D, d, hu⟩)
      · exact hH u (hQ u hu)
      · exact (d.1.subset u hu).1

theorem NoGapEntered.convex (run : G.NoGapEntered P H) (h : G.CliqueBorders P H) (sub : H ⊆ P) :
    G.Convex P H := by
  refine fun v hv => ((h.mem_interval sub).1 hv).resolve_right fun ⟨C, c, _, x, y, r⟩ => ?_
  obtain ⟨L, pieces, nothing⟩ := run
  obtain ⟨Q, p, r⟩ := r.core (h C c)
  exact (nothing Q (pieces.mem_iff.2 p)).not_reaches h sub p.subset c r

theorem Convex.nothingAdded (h : G.Convex P H) (hH : H ⊆ P) (hQ : Q ⊆ H) (no : ¬ G.Clique Q) :
    G.NothingAdded P H Q := by
  induction Q using size_induction with | _ Q ih
  obtain ⟨X, Y, find⟩ := exists_findPoles no
  have poles := find.poles
  obtain ⟨x, hx⟩ := poles.left.nonempty
  obtain ⟨y, hy⟩ := poles.right.nonempty
  obtain ⟨L, piecesX⟩ := G.exists_pieces X
  obtain ⟨L', piecesY⟩ := G.exists_pieces Y
  have inPole {X Y Q'} (poles : G.Poles Q X Y) (p : G.Piece X (.core Q')) : G.NothingAdded P H Q' :=
    ih Q' (Nat.lt_of_le_of_lt (size_mono p.subset) poles.size_lt)
      (subset_trans p.subset (subset_trans poles.left.subset hQ)) p.not_clique
  refine .tested find hx hy (fun C _ => ?_) piecesX piecesY fun Q' m => (List.mem_append.1 m).elim
    (inPole poles <| piecesX.mem_iff.1 ·) (inPole poles.symm <| piecesY.mem_iff.1 ·)
  refine (G.exists_enteringPair _ _).imp fun answer search => ⟨search, ?_⟩
  rintro a b rfl
  have inH := subset_trans ((poles.module_shrink hx).shrink_subset hy)
    (subset_trans (poles.left.shrink_subset hx) hQ)
  refine h.interval ?_ ?_
  · rintro u (hu | ⟨D, d, hu⟩)
    · exact hH u (hQ u hu)
    · exact (d.1.subset u hu).1
  · rintro u (rfl | rfl)
    · exact inH u search.reaches.facts.1
    · exact inH u search.reaches.facts.2.1

theorem Convex.noGapEntered (h : G.Convex P H) (sub : H ⊆ P) : G.NoGapEntered P H :=
  (G.exists_pieces H).imp fun _ pieces => ⟨pieces, fun _ m =>
    have p := pieces.mem_iff.1 m
    h.nothingAdded sub p.subset p.not_clique⟩

/-! ## The two stages -/

omit [Finite V] in
theorem AddGaps.addVertices (h : G.AddGaps P H H') : G.AddVertices P H H' := by
  obtain ⟨Q, sub, x, hx, y, hy, -, ne, rfl⟩ := h
  exact ⟨Q, sub, x, hx, y, hy, fun _ => .inl, ne, subset_refl⟩

omit [Finite V] in
theorem AddVertices.in_hull (h : G.AddVertices P H H') (old : S ⊆ H ∧ H ⊆ G.hull P S) :
    S ⊆ H' ∧ H' ⊆ G.hull P S := by
  obtain ⟨Q, sub, x, hx, y, hy, more, -, new⟩ := h
  refine ⟨subset_trans old.1 more, fun v hv => (new v hv).elim (old.2 v) ?_⟩
  exact convex_hull.interval sub (by have := old.2; grind) v

theorem AddVertices.size_lt (h : G.AddVertices P H H') : size (univ \ H') < size (univ \ H) := by
  obtain ⟨-, -, -, -, -, -, more, ne, -⟩ := h
  obtain ⟨v, hv, out⟩ : ∃ v ∈ H', v ∉ H := byContradiction fun no => ne (set_ext (by grind))
  exact Toll.size_lt (v := v) (by grind) (by grind) (by grind)

theorem ComputeHull.correct (run : G.ComputeHull P S H) (sub : S ⊆ P) : H = G.hull P S := by
  obtain ⟨middle, first, cliques, second, stop⟩ := run
  have := first.invariant (p := fun H => S ⊆ H ∧ H ⊆ G.hull P S) ⟨subset_refl, subset_hull⟩
    fun _ _ step => step.in_hull
  have ⟨more, less⟩ := second.invariant (p := fun H => S ⊆ H ∧ H ⊆ G.hull P S) this
    fun _ _ step => step.addVertices.in_hull
  have cliques := second.invariant (p := G.CliqueBorders P) cliques <| by
    rintro H _ ⟨Q, sub, x, hx, y, hy, whole, -, rfl⟩ h
    exact h.interval sub (by clear whole; grind) whole
  have convex := stop.convex cliques (subset_trans less (convex_self.hull sub))
  exact set_ext fun v => ⟨less v, convex.hull more v⟩

theorem exists_computeHull (sub : S ⊆ P) : ∃ H, G.ComputeHull P S H := by
  obtain ⟨H, steps, stop⟩ := (terminates_of_measure (step := G.AddVertices P)
    (fun H => size (univ \ H)) (fun _ _ h => h.size_lt) S).result
  have := steps.invariant (p := fun H => S ⊆ H ∧ H ⊆ G.hull P S) ⟨subset_refl, subset_hull⟩
    fun _ _ step => step.in_hull
  have convex : G.Convex P H := convex_iff.2 fun x y v b hx hy => byContradiction fun out =>
    stop (H ∪ G.interval P {x, y}) ⟨P, subset_refl, x, hx, y, hy, fun _ => .inl,
      fun e => out (e ▸ .inr (b.interval (.inl rfl) (.inr rfl))), subset_refl⟩
  exact ⟨H, H, steps, convex.cliqueBorders, .refl,
    convex.noGapEntered (subset_trans this.2 (convex_self.hull sub))⟩

end Toll.Graph
