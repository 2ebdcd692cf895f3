import Toll.Proofs.Hulls
import Toll.Proofs.Recursion
/-! # The interval of a large set (Theorem 7(a)) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {A B C I P S T : Set V} {a b u v x : V} {L : List (Item V)}

@[simp, grind =] theorem anchored_none : none ∈ anchored A ↔ True := by simp [anchored]
@[simp, grind =] theorem anchored_some : some v ∈ anchored A ↔ v ∈ A := by simp [anchored]
@[simp, grind =] theorem adj_some : (G.withAnchor B).adj (some u) (some v) ↔ G.adj u v := .rfl
@[simp, grind =] theorem adj_anchor : (G.withAnchor B).adj none (some v) ↔ v ∈ B := .rfl
@[simp, grind =] theorem adj_anchor' : (G.withAnchor B).adj (some v) none ↔ v ∈ B := .rfl

/-- `Between` in the local graph of `C`. -/
abbrev Local (G : Graph V) (P C : Set V) := (G.withAnchor (G.N P C)).Between (anchored (C ∪ G.N P C))

theorem Connected.anchor_side (h : G.Connected C) (ha : a ∈ C) (hv : v ∈ C ∪ G.N P C) :
    some v ∈ (G.withAnchor (G.N P C)).side (anchored (C ∪ G.N P C)) none (some a) := by
  have inK {u} (walk : G.Joined C a u) :
      some u ∈ (G.withAnchor (G.N P C)).K (anchored (C ∪ G.N P C)) none (some a) := by
    induction walk with
    | refl m => exact K_refl (by grind)
    | step _ e m ih => exact K_step ih (.inr e) (by grind)
  rcases id hv with m | ⟨-, -, u, hu, e⟩
  · exact .inl (inK (h.2 a ha v m))
  · exact mem_side.2 ⟨anchored_some.2 hv, _, inK (h.2 a ha u hu), .inr e⟩

/-- The anchor stands for each vertex outside `C`. -/
theorem Between.to_local (h : G.Between P a b v) (connected : G.Connected C) (ha : a ∈ C)
    (hv : v ∈ C) : G.Local P C (some a) (if b ∈ C then some b else none) (some v) := by
  let f u := if u ∈ C ∪ G.N P C then some u else none
  have side {a b} (ha : a ∈ C) (s : v ∈ G.side P a b) :
      some v ∈ (G.withAnchor (G.N P C)).side (anchored (C ∪ G.N P C)) (some a) (f b) := by
    have fixed {u} (hu : u ∈ C) : f u = some u := if_pos (.inl hu)
    rw [← fixed ha, ← fixed hv]
    refine side_map f s (by grind) (fun p hp q hq e => ?_) fun p k => ?_
    · clear fixed; grind
    · rw [fixed ha]; clear fixed; grind
  split
  · next hb =>
    have one := side ha h.1; have two := side hb h.2
    simp only [f, mem_union, ha, hb, true_or, if_true] at one two
    exact ⟨one, two⟩
  · refine ⟨?_, connected.anchor_side ha (.inl hv)⟩
    obtain ⟨m, k, hk, e⟩ := mem_side.1 (side ha h.1)
    clear side
    exact mem_side.2 ⟨m, k, Joined.trans (K_step (K_refl (by grind)) (by grind)
      ⟨(K_facts hk).2.2.2.1, (K_facts hk).2.2.2.2⟩) hk, e⟩

/-- The local graph is an induced subgraph, with `x` for the anchor. -/
theorem Anchor.of_local {p q : Option V} (anchor : G.Anchor P C x) (sub : C ⊆ P)
    (h : G.Local P C p q (some v)) : G.Between P (p.getD x) (q.getD x) v := by
  have mem : ∀ p ∈ anchored (C ∪ G.N P C), p.getD x ∈ P := by
    have := anchor.1.1
    rintro (_ | u) <;> simp <;> grind
  have adj : ∀ p ∈ anchored (C ∪ G.N P C), ∀ q ∈ anchored (C ∪ G.N P C),
      (G.adj (p.getD x) (q.getD x) ↔ (G.withAnchor (G.N P C)).adj p q) ∧
      (p.getD x = q.getD x ↔ p = q) := by
    obtain ⟨far, near⟩ := anchor
    clear mem h
    rintro (_ | u) _ (_ | w) _ <;> simp <;> grind
  have side {p q} (hp : p ∈ anchored (C ∪ G.N P C))
      (s : some v ∈ (G.withAnchor (G.N P C)).side (anchored (C ∪ G.N P C)) p q) :
      v ∈ G.side P (p.getD x) (q.getD x) :=
    side_map (·.getD x) s (mem _ (mem_side.1 s).1) (fun p hp q hq e => .inr ((adj p hp q hq).1.2 e))
      fun u k => have ⟨hu, ne, apart, _⟩ := K_facts k
        ⟨mem u hu, mt (adj u hu p hp).2.1 ne, mt (adj p hp u hu).1.1 apart⟩
  exact ⟨side h.facts.1 h.1, side h.facts.2.1 h.2⟩

theorem Anchor.localInterval (anchor : G.Anchor P C x) (hx : x ∈ S) (sub : C ⊆ P)
    (connected : G.Connected C) (concave : G.Concave P C) (meets : Meets S C) (more : S ∩ C ⊆ T)
    (less : T ⊆ S ∩ C ∪ G.N P C) : G.localInterval P C T = G.interval P S ∩ C ∪ G.N P C := by
  have inT {a} (ha : a ∈ S) : (if a ∈ C then some a else none) ∈ anchored T := by grind
  have inS {p : Option V} (hp : p ∈ anchored T) (m : p.getD x ∈ C) : p.getD x ∈ S := by
    clear inT; cases p <;> grind
  refine set_ext fun v => ⟨fun hv => ?_, ?_⟩
  · rcases mem_interval.1 hv with m | ⟨p, hp, q, hq, b⟩
    · exact (less v (anchored_some.1 m)).imp_left fun m => ⟨.inl m.1, m.2⟩
    refine (anchored_some.1 b.facts.2.2.1).imp_left fun hv => ⟨?_, hv⟩
    have b := anchor.of_local sub b
    have oneEnd {p q : Option V} (hp : p ∈ anchored T) (hq : q ∈ anchored T) (m : p.getD x ∈ C)
        (b : G.Between P (p.getD x) (q.getD x) v) : v ∈ G.interval P S := by
      refine (anchor.of_local sub (b.to_local connected m hv)).interval (inS (p := p) hp m) ?_
      split
      · exact inS (p := q) hq ‹_›
      · exact hx
    exact (concave.between b hv).elim (oneEnd hp hq · b) (oneEnd hq hp · b.symm)
  rintro (⟨i, hv⟩ | hv)
  · rcases mem_interval.1 i with m | ⟨a, ha, c, hc, b⟩
    · exact .inl (anchored_some.2 (more v ⟨m, hv⟩))
    rcases concave.between b hv with m | m
    · exact (b.to_local connected m hv).interval (anchored_some.2 (more a ⟨ha, m⟩)) (inT hc)
    · exact (b.symm.to_local connected m hv).interval (anchored_some.2 (more c ⟨hc, m⟩)) (inT ha)
  · obtain ⟨a, ha⟩ := meets
    clear inS inT
    exact Between.interval ⟨connected.anchor_side ha.2 (.inr hv),
      mem_side.2 ⟨anchored_some.2 (.inr hv), none, K_refl (by grind), .inr hv⟩⟩
      (.inl rfl) (anchored_some.2 (more a ha))

theorem interval_subset (sub : S ⊆ P) : G.interval P S ⊆ P := convex_self.interval subset_refl sub

variable [Finite V]

/-- Theorem 7(a). -/
theorem Certificate.traces (h : G.Certificate P L) (extreme : ∀ v, G.Extreme P v → v ∈ S)
    (meets : ∀ i ∈ L, i.type ≠ 3 → Meets S i.vertices) :
    (∀ v ∈ P, (∀ i ∈ L, i.type ≠ 3 → v ∉ i.vertices) → v ∈ G.interval P S) ∧
    (∀ C x y, .type2 C x y ∈ L → G.interval C (S ∩ C) = G.interval P S ∩ C) ∧
    ∀ C y T, .type1 C y ∈ L → S ∩ C ⊆ T → T ⊆ S ∩ C ∪ G.N P C →
      G.localInterval P C T = G.interval P S ∩ C ∪ G.N P C := by
  have clique {i} (m : i ∈ L) (type : i.type = 3) : i.vertices ⊆ S := by
    cases i <;> cases type
    exact fun v hv => extreme v (h.extreme_iff.2 ⟨_, m, hv⟩)
  have all i (m : i ∈ L) : Meets S i.vertices :=
    (em _).elim (fun type => (h.member m).1.1.imp fun v hv => ⟨clique m type v hv, hv⟩) (meets i m)
  have ⟨cover, anchor⟩ := h.valid.cover S all
  refine ⟨fun v hv out => (cover v hv).elim (fun ⟨i, m, hv⟩ => .inl ?_) id, fun C x y m => ?_,
    fun C y T m => ?_⟩
  · exact clique m (byContradiction (out i m · hv)) v hv
  · have good := h.valid.good _ m
    refine set_ext fun v => ⟨fun i => ?_, fun i => (good.shape.1.interval_inter good.concave i.2).1 i.1⟩
    exact ⟨interval_mono good.subset (fun _ h => h.1) v i, interval_subset (fun _ h => h.2) v i⟩
  · have good := h.valid.good _ m
    obtain ⟨x, hx, anchor⟩ := anchor C y m
    exact anchor.localInterval hx good.subset good.shape.2.1 good.concave (all _ m)

theorem ComputeInterval.correct (run : G.ComputeInterval P S I) (sub : S ⊆ P) :
    I = G.interval P S := by
  obtain ⟨H, L, hull, h, rfl⟩ := run
  have eq := hull.correct sub
  have s : G.HullSet H S := eq ▸ hullSet_hull sub
  have convex : G.Convex P H := eq ▸ convex_hull
  rw [← convex.interval_eq (eq ▸ convex_self.hull sub) s.1]
  have ⟨rest, two, one⟩ := h.traces (S := S) (fun _ => s.extreme) fun i m _ =>
    have good := h.valid.good i m
    (h.member m).1.1.elim fun v hv => s.meets good.concave hv (good.subset v hv)
  have missed {i v} (m : i ∈ L) :
      v ∈ G.missed H S i ↔ i.type ≠ 3 ∧ v ∈ i.vertices ∧ v ∉ G.interval H S := by
    cases i with
    | cell | core => exact (h.finished m rfl).elim
    | type3 => simp [Graph.missed, Item.type]
    | type2 C x y =>
      simp only [Graph.missed, Item.type, Item.vertices, two C x y m]
      clear rest two one; grind
    | type1 C y =>
      rw [Graph.missed, one C y (S ∩ (C ∪ G.N H C)) m (fun _ m => ⟨m.1, .inl m.2⟩)
        fun _ m => m.2.imp_left (⟨m.1, ·⟩)]
      simp only [Item.type, Item.vertices]
      clear rest two one; grind
  refine set_ext fun v => ⟨fun ⟨hv, kept⟩ => byContradiction fun out => ?_, fun hv => ?_⟩
  · exact out (rest v hv fun i m type hv => kept i m ((missed m).2 ⟨type, hv, out⟩))
  · exact ⟨interval_subset s.1 v hv, fun i m miss => ((missed m).1 miss).2.2 hv⟩

theorem exists_computeInterval (sub : S ⊆ P) : ∃ I, G.ComputeInterval P S I :=
  have ⟨H, hull⟩ := G.exists_computeHull sub
  (G.exists_certificate H).elim fun L h => ⟨_, H, L, hull, h, rfl⟩

end Toll.Graph
