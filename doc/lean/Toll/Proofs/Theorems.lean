import Toll.Trusted.Statements
import Toll.Proofs.LargeSets
/-! # Each statement, from the lemmas of the other files -/
namespace Toll
open Classical Graph

theorem theorems {V : Type} [Finite V] (G : Graph V) (P : Set V) : Theorems G P where
  lemma_1 _ _ := set_ext fun _ => mem_interval_pair.trans or_assoc.symm
  lemma_2f _ connected _ ha _ hb ne apart :=
    (connected.crossing ha hb ne apart).imp fun _ h => ⟨h.1, h.2.interval (.inl rfl) (.inr rfl)⟩
  lemma_2h _ sub h clique _ hv _ _ hx hy := mem_interval_pair.trans
    ⟨fun m => ((m.resolve_left (hx <| · ▸ hv)).resolve_left (hy <| · ▸ hv)).reaches hv hx hy,
      fun r => .inr (.inr (r.between clique sub h hv))⟩
  lemma_2i _ _ sub connected concave s := s.granularity_le sub connected.1.choose_spec concave
  lemma_3 _ _ clique run :=
    ⟨fun _ _ e => (e ▸ run).reaches, fun e _ _ => (e ▸ run).not_reaches clique⟩
  concavity_test _ _ sub h run := run.correct sub h
  lemma_4a _ := end_of_maximal
  lemma_4b := ⟨fun _ _ => End.farModule, fun _ _ => FindPoles.poles, exists_findPoles⟩
  lemma_4c _ _ _ h e := e ▸ ⟨h.N_far, or_iff_not_imp_left.2 h.far_connected⟩
  theorem_5 _ _ _ _ := Poles.minimum
  theorem_5_type_1 _ _ _ h c no e := e ▸ h.far_type1 c no
  theorem_6a _ h := ⟨h.valid.apart, fun i m =>
    ⟨(h.valid.good i m).subset, (h.member m).1, (h.valid.good i m).concave, (h.member m).2⟩⟩
  theorem_6b _ h := h.minimum
  theorem_6c _ _ h := h.extreme_iff
  theorem_7a _ _ h := h.traces
  large_interval _ _ sub run := run.correct sub
  lemma_13 H _ sub h eq := by
    subst eq
    have : H ∪ G.interval P H = G.interval P H := set_ext fun _ => ⟨(·.elim .inl id), .inr⟩
    exact ⟨this ▸ h.interval subset_refl subset_refl fun _ c _ v hv => (c.subset v hv).1,
      set_ext fun _ => h.mem_interval sub⟩
  lemma_14 _ _ _ _ sub clique := ⟨(·.joined clique),
    fun module hx hy => ⟨fun r => (module.reaches_inside hx hy r).mono subset_refl subset_refl,
      fun r => r.mono module.subset fun _ m => m.1.1⟩,
    fun module hy _ hm => module.reaches_shrink_iff hm sub clique hy⟩
  convexity_test _ sub :=
    ⟨⟨fun c => ⟨c.cliqueBorders, c.noGapEntered sub⟩, fun h => h.2.convex h.1 sub⟩,
      fun _ step c => step.elim fun _ ⟨_, _, _, _, _, more, ne, _⟩ => ne <| set_ext fun v =>
        ⟨fun hv => (step.in_hull ⟨subset_refl, subset_hull⟩).2 v hv _ c subset_refl, more v⟩⟩
  hull_search _ _ sub run := run.correct sub
  lemma_33 _ _ hH c hS := ⟨c.interval_eq hH hS, c.hull_eq hH hS, hullSet_hull (subset_trans hS hH)⟩
  lemma_34 _ _ := interval_twins
  lemma_35 _ _ _ sub rest run := (grow_spec run sub rest).imp_left (·.rest)
  lemma_36 _ order := ⟨fun _ => order.found_iff, fun _ h _ => order.first h⟩
  lemma_37 _ _ s disjoint each eq := ⟨s, fun _ t => eq ▸ t.sum_le disjoint each⟩
  every_run_ends := ⟨fun L => (step_terminates L).ends, fun s => (grow_terminates s).ends, fun H =>
    ⟨(terminates_of_measure (fun H => size (univ \ H)) (fun _ _ => AddVertices.size_lt) H).ends,
      (terminates_of_measure (step := G.AddGaps P) (fun H => size (univ \ H))
        (fun _ _ h => h.addVertices.size_lt) H).ends⟩⟩
  runs_exist := ⟨exists_certificate P, fun S sub => ⟨exists_enteringPair P S, exists_isConcave P S,
    exists_computeHull sub, exists_computeInterval sub⟩⟩

end Toll
