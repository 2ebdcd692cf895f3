import Toll.Proofs.Modules
/-! # The test for concavity (Lemma 2(f), Lemma 2(h) and Lemma 3) -/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {B C F P Q : Set V} {a b u v x y : V} {block time : V → Nat}

/-! ## From a set to its neighborhood -/

/-- Lemma 2(f). -/
theorem Connected.crossing (h : G.Connected C) (ha : a ∈ G.N P C) (hb : b ∈ G.N P C) (ne : a ≠ b)
    (apart : ¬ G.adj a b) : ∃ v ∈ C, G.Between ({a, b} ∪ C) a b v := by
  obtain ⟨-, outa, a', ha', ea⟩ := ha
  obtain ⟨-, outb, b', hb', eb⟩ := hb
  have walk : G.Joined (insert b C) b a' :=
    ((Joined.refl (.inl rfl)).step (G.symm eb) (.inr hb')).trans
      ((h.2 b' hb' a' ha').mono fun _ => .inr)
  obtain ⟨k, v, before, e, hv, (near : G.adj a v)⟩ :=
    walk.enter (C := {v | G.adj a v}) apart (G.symm ea)
  have : k ∈ G.K ({a, b} ∪ C) a b := before.mono (by grind)
  exact ⟨v, by grind, mem_side.2 ⟨by grind, k, this, .inr e⟩,
    mem_side.2 ⟨by grind, a, K_refl (by grind), .inr near⟩⟩

theorem Concave.clique (c : G.Concave P C) (sub : C ⊆ P) (h : G.Connected C ∨ G.Module P C) :
    G.Clique (G.N P C) := by
  rcases h with h | h
  · refine fun a ha b hb ne => byContradiction fun apart => ?_
    obtain ⟨v, hv, between⟩ := h.crossing ha hb ne apart
    exact (c.between (between.mono (by grind)) hv).elim ha.2.1 hb.2.1
  · exact byContradiction fun no => h.not_concave no c

theorem meets_of_side (h : v ∈ G.side P x y) (hv : v ∈ C) (hy : y ∉ C) :
    Meets (G.N P C) (G.K (P \ C) x y) := by
  obtain ⟨-, k, hk, e⟩ := mem_side.1 h
  have walk : G.Joined (insert v (G.far P {x})) y v :=
    (Joined.mono hk fun _ => .inr).near e (.inl rfl)
  obtain ⟨a, b, before, e, -, hb⟩ := walk.enter hy hv
  have : a ∈ G.K (P \ C) x y := before.mono (by grind)
  exact ⟨a, by grind, this⟩

/-- Lemma 2(h): a pair that enters `C` reaches its neighborhood. -/
theorem Between.reaches (h : G.Between P x y v) (hv : v ∈ C) (hx : x ∉ C) (hy : y ∉ C) :
    G.Reaches (P \ C) x y (G.N P C) := ⟨meets_of_side h.1 hv hy, meets_of_side h.2 hv hx⟩

theorem Reaches.symm (h : G.Reaches P x y B) : G.Reaches P y x B := ⟨h.2, h.1⟩

theorem Reaches.facts (h : G.Reaches P x y B) : x ∈ P ∧ y ∈ P ∧ x ≠ y ∧ ¬ G.adj x y := by
  unfold Reaches at h; grind

theorem Reaches.mono {B' : Set V} (h : G.Reaches P x y B) (sub : P ⊆ Q) (hB : B ∩ P ⊆ B') :
    G.Reaches Q x y B' :=
  have ⟨⟨a, ha, ka⟩, b, hb, kb⟩ := h
  ⟨⟨a, hB a ⟨ha, (K_facts ka).1⟩, K_mono ka sub⟩, b, hB b ⟨hb, (K_facts kb).1⟩, K_mono kb sub⟩

theorem Reaches.notMem (h : G.Reaches P x y B) (clique : G.Clique B) : x ∉ B := fun hx =>
  have ⟨b, hb, k⟩ := h.1
  (K_facts k).2.2.1 (clique x hx b hb (K_facts k).2.1.symm)

/-- Lemma 2(h): a pair that reaches the clique N(C) has all of `C` in its interval. -/
theorem Reaches.between (r : G.Reaches (P \ C) x y (G.N P C)) (clique : G.Clique (G.N P C))
    (sub : C ⊆ P) (h : G.Connected C ∨ G.Module P C) (hv : v ∈ C) : G.Between P x y v := by
  have side {x y} (r : G.Reaches (P \ C) x y (G.N P C)) : v ∈ G.side P x y := by
    have away : ∀ c ∈ C, c ∈ P ∧ c ≠ x ∧ ¬ G.adj x c := by
      have := r.notMem clique; have := r.facts; grind
    obtain ⟨b, hb, k⟩ := r.1
    have k : b ∈ G.K P x y := K_mono k fun _ h => h.1
    rcases h with h | h
    · obtain ⟨-, -, c, hc, e⟩ := hb
      have : v ∈ G.K P x y := Joined.trans (K_step k (.inr (G.symm e)) (away c hc))
        ((h.2 c hc v hv).mono fun u hu => mem_far_single.2 (away u hu))
      exact .inl this
    · exact mem_side.2 ⟨sub v hv, b, k, .inr (G.symm (h.adj_N hb hv))⟩
  exact ⟨side r, side r.symm⟩

/-! ## The search by blocks -/

theorem splitBlocks_spec (l : List V) (block : V → Nat) (a b : V) :
    let new := l.foldl G.splitBlocks block
    (block a < block b → new a < new b) ∧
    (new a < new b → block a < block b ∨ ∃ z ∈ l, G.adj z a ∧ ¬ G.adj z b) ∧
    (new a = new b → block a = block b ∧ ∀ z ∈ l, G.adj z a ↔ G.adj z b) := by
  induction l generalizing block with
  | nil => simp
  | cons z l ih =>
    have := ih (G.splitBlocks block z)
    simp only [List.foldl_cons, List.mem_cons, splitBlocks] at this ⊢
    clear ih
    by_cases G.adj z a <;> by_cases G.adj z b <;> grind

/-- The order of the blocks is kept; a vertex comes before another only for a reason; and vertices
that are removed together have the same earlier neighbors. -/
theorem BlockSearch.spec (h : G.BlockSearch F block time) (ha : a ∈ F) (hb : b ∈ F) :
    (block a < block b → time a < time b) ∧
    (time a < time b → block a < block b ∨ ∃ z ∈ F, time z < time a ∧ G.adj z a ∧ ¬ G.adj z b) ∧
    (time a = time b → ∀ z ∈ F, time z < time a → (G.adj z a ↔ G.adj z b)) := by
  induction h generalizing a b with
  | done empty => exact (empty a ha).elim
  | @remove F block time first least _ ih =>
    have la := least a; have lb := least b
    by_cases fa : a ∈ first
    · clear ih least; grind
    by_cases fb : b ∈ first
    · clear ih least; grind
    have sub z (hz : z ∈ first) := ((least z).1 hz).1
    obtain ⟨i1, i2, i3⟩ := ih (a := a) (b := b) ⟨ha, fa⟩ ⟨hb, fb⟩
    have i4 := (ih (a := b) (b := a) ⟨hb, fb⟩ ⟨ha, fa⟩).1
    obtain ⟨s1, s2, s3⟩ := G.splitBlocks_spec first block a b
    simp only [if_neg fa, if_neg fb]
    clear ih least la lb
    refine ⟨fun lt => Nat.succ_lt_succ (i1 (s1 lt)), fun lt => ?_, fun eq => ?_⟩
    · rcases i2 (Nat.lt_of_succ_lt_succ lt) with lt | ⟨z, hz, _⟩
      · exact (s2 lt).imp_right fun ⟨z, hz, e⟩ => ⟨z, sub z hz, by simp [hz], e⟩
      · exact .inr ⟨z, hz.1, by grind⟩
    · clear s2 i2
      have := s3 (by omega); have := i3 (by omega); grind

theorem exists_blockSearch [Finite V] (F : Set V) (block : V → Nat) :
    ∃ time, G.BlockSearch F block time := by
  induction F using size_induction generalizing block with | _ F ih
  by_cases h : ∃ v, v ∈ F
  · obtain ⟨v, hv, least⟩ := exists_min block h.choose_spec
    obtain ⟨first, spec⟩ : ∃ first : List V, ∀ v, v ∈ first ↔ v ∈ F ∧ ∀ w ∈ F, block v ≤ block w :=
      ⟨Finite.list.filter fun v => v ∈ F ∧ ∀ w ∈ F, block v ≤ block w, by simp [Finite.complete]⟩
    obtain ⟨time, rest⟩ := ih {v | v ∈ F ∧ v ∉ first}
      (size_lt (fun _ h => h.1) hv (·.2 ((spec v).2 ⟨hv, least⟩))) (first.foldl G.splitBlocks block)
    exact ⟨_, .remove first spec rest⟩
  · exact ⟨_, .done (by grind)⟩

/-- Lemma 3(a). -/
theorem BlockSearch.meets (h : G.BlockSearch F (fun v => if v ∈ B then 0 else 1) time)
    (hu : u ∈ F) (hx : x ∈ F) (lt : time u < time x) (apart : ¬ G.adj u x) :
    Meets B (G.K F x u) := by
  induction hn : time u using Nat.strongRecOn generalizing u with | _ n ih
  have self : u ∈ G.K F x u := K_refl (by clear ih; grind)
  rcases (h.spec hu hx).2.1 lt with first | ⟨z, hz, earlier, e, no⟩
  · exact ⟨u, by clear ih; grind, self⟩
  · obtain ⟨b, hb, k⟩ := ih _ (hn ▸ earlier) hz (by omega) no rfl
    exact ⟨b, hb, Joined.trans (Joined.step self (G.symm e) (Joined.mem k).1) k⟩

theorem BlockSearch.reaches (h : G.BlockSearch F (fun v => if v ∈ B then 0 else 1) time)
    (umbrella : G.Umbrella F time x y) : G.Reaches F x y B := by
  obtain ⟨hx, hy, u, hu, ux, xy, e, nux, nxy⟩ := umbrella
  obtain ⟨b, hb, k⟩ := h.meets hu hx ux nux
  have : u ∈ G.K F x y := Joined.step (K_refl (by grind)) (G.symm e) (Joined.mem k).1
  exact ⟨⟨b, hb, Joined.trans this k⟩, h.meets hx hy xy nxy⟩

theorem BlockSearch.umbrella (h : G.BlockSearch F (fun v => if v ∈ B then 0 else 1) time)
    (clique : G.Clique B) (r : G.Reaches F x y B) (le : time x ≤ time y) :
    ∃ y', G.Umbrella F time x y' := by
  obtain ⟨b, hb, k⟩ := r.1
  have hx := r.facts.1
  have early : time b < time x :=
    (h.spec (K_facts k).1 hx).1 (by simp [hb, r.notMem clique])
  obtain ⟨y', u, before, e, hu, (lt : time u < time x)⟩ :=
    Joined.enter (C := {v | time v < time x}) k (Nat.not_lt.2 le) early
  obtain ⟨hy', (late : ¬ time y' < time x)⟩ := before.mem.2
  rw [mem_far_single] at hu hy'
  have := fun eq => (h.spec hx hy'.1).2.2 eq u hu.1 lt
  exact ⟨y', hx, hy'.1, u, hu.1, by grind⟩

/-! ## The two functions -/

theorem EnteringPair.reaches (h : G.EnteringPair F B (some (x, y))) : G.Reaches F x y B :=
  have ⟨_, search, umbrella⟩ := h
  search.reaches umbrella

theorem EnteringPair.not_reaches (h : G.EnteringPair F B none) (clique : G.Clique B) :
    ¬ G.Reaches F x y B := fun r => by
  obtain ⟨time, search, no⟩ := h
  rcases Nat.le_total (time x) (time y) with le | le
  · exact (search.umbrella clique r le).elim (no x)
  · exact (search.umbrella clique r.symm le).elim (no y)

theorem exists_enteringPair [Finite V] (F B : Set V) : ∃ answer, G.EnteringPair F B answer := by
  obtain ⟨time, search⟩ := G.exists_blockSearch F fun v => if v ∈ B then 0 else 1
  by_cases h : ∃ x y, G.Umbrella F time x y
  · obtain ⟨x, y, h⟩ := h
    exact ⟨some (x, y), time, search, h⟩
  · exact ⟨none, time, search, fun x y u => h ⟨x, y, u⟩⟩

theorem IsConcave.correct {verdict : Bool} (run : G.IsConcave P C verdict) (sub : C ⊆ P)
    (h : G.Connected C ∨ G.Module P C) : verdict = true ↔ G.Concave P C := by
  cases run with
  | border no => exact ⟨nofun, fun c => (no (c.clique sub h)).elim⟩
  | @search answer clique run =>
    match answer with
    | none =>
      refine ⟨fun _ => concave_iff.2 fun x y v b hv => byContradiction fun out => ?_, fun _ => rfl⟩
      exact run.not_reaches clique (b.reaches hv (out <| .inl ·) (out <| .inr ·))
    | some (x, y) =>
      obtain ⟨v, hv⟩ := h.elim (·.1) (·.nonempty)
      have facts := run.reaches.facts
      exact ⟨nofun, fun c =>
        ((c.between (run.reaches.between clique sub h hv) hv).elim facts.1.2 facts.2.1.2).elim⟩

theorem exists_isConcave [Finite V] (P C : Set V) : ∃ verdict, G.IsConcave P C verdict :=
  if h : G.Clique (G.N P C) then (G.exists_enteringPair _ _).elim fun _ run => ⟨_, .search h run⟩
  else ⟨_, .border h⟩

end Toll.Graph
