import Toll.Proofs.HullNumber
import Toll.Proofs.SinglePass
/-!
# The recursion by poles (Theorem 6)

`Valid P L` holds at each moment of a run. A cell or core that is still to be treated counts as
selected in full, so the selected vertices are always a hull set.
-/
namespace Toll.Graph
open Classical
variable {V : Type} {G : Graph V} {C M P S X Y : Set V} {v x y : V} {i : Item V}
  {L L' new : List (Item V)}

def Shape (G : Graph V) (P : Set V) : Item V → Prop
  | .cell C => G.Module P C
  | .core C => G.Module P C ∧ G.Connected C ∧ ¬ G.Clique C
  | .type3 C => G.Module P C ∧ G.Connected C ∧ G.Clique C
  | .type2 C x y => G.Module P C ∧ G.Connected C ∧ ¬ G.Clique C ∧ ¬ G.Extreme P x ∧ ¬ G.Extreme P y
  | .type1 C y => ¬ G.Module P C ∧ G.Connected C ∧ ¬ G.Extreme P y

structure Good (G : Graph V) (P : Set V) (i : Item V) : Prop where
  subset : i.vertices ⊆ P
  concave : G.Concave P i.vertices
  selected : i.selected ⊆ i.vertices
  shape : G.Shape P i

/-- `x` can play the part of the anchor of `C`. -/
def Anchor (G : Graph V) (P C : Set V) (x : V) : Prop := x ∈ G.far P C ∧ ∀ v ∈ G.N P C, G.adj x v

structure Valid (G : Graph V) (P : Set V) (L : List (Item V)) : Prop where
  good : ∀ i ∈ L, G.Good P i
  apart : L.Pairwise fun i j => G.Apart i.vertices j.vertices
  hull : ∀ H, G.Convex P H → (∀ i ∈ L, i.selected ⊆ H) → P ⊆ H
  cover : ∀ S, (∀ i ∈ L, Meets S i.vertices) →
    (∀ v ∈ P, (∃ i ∈ L, v ∈ i.vertices) ∨ v ∈ G.interval P S) ∧
    ∀ C y, .type1 C y ∈ L → ∃ x ∈ S, G.Anchor P C x

theorem Good.lift (h : G.Good M i) (module : G.Module P M) (c : G.Concave P M) : G.Good P i := by
  refine ⟨subset_trans h.subset module.subset, module.concave_trans c h.subset h.concave,
    h.selected, ?_⟩
  have extreme {v} (hv : v ∈ i.selected) (e : G.Extreme P v) : G.Extreme M v :=
    ⟨h.subset v (h.selected v hv), concave_iff.2 fun _ _ _ b => e.2.between (b.mono module.subset)⟩
  have shape := h.shape
  cases i with
  | cell => exact module.trans shape
  | core | type3 => exact ⟨module.trans shape.1, shape.2⟩
  | type2 =>
    have ⟨m, connected, no, hx, hy⟩ := shape
    exact ⟨module.trans m, connected, no, mt (extreme (.inl rfl)) hx, mt (extreme (.inr rfl)) hy⟩
  | type1 =>
    exact ⟨fun m => shape.1 ⟨m.nonempty, h.subset, fun v hv => m.adj v (module.subset v hv)⟩,
      shape.2.1, mt (extreme rfl) shape.2.2⟩

theorem Anchor.lift (h : G.Anchor M C x) (module : G.Module P M) (sub : C ⊆ M) : G.Anchor P C x :=
  ⟨⟨module.subset x h.1.1, h.1.2⟩, fun v hv => if m : v ∈ M then h.2 v ⟨m, hv.2⟩
    else module.adj_N ⟨hv.1, m, hv.2.2.imp fun a ha => ⟨sub a ha.1, ha.2⟩⟩ h.1.1⟩

/-- A cell or a core may be replaced by a valid list for it. -/
theorem Valid.replace {before after : List (Item V)} (h : G.Valid P (before ++ [i] ++ after))
    (pending : i = .cell M ∨ i = .core M) (inner : G.Valid M new) :
    G.Valid P (before ++ new ++ after) := by
  have good := h.good i (by simp)
  have ⟨vertices, selected, module⟩ : i.vertices = M ∧ i.selected = M ∧ G.Module P M := by
    rcases pending with rfl | rfl
    · exact ⟨rfl, rfl, good.shape⟩
    · exact ⟨rfl, rfl, good.shape.1⟩
  have sub j (hj : j ∈ new) := (inner.good j hj).subset
  have old {j} : j ∈ before ++ [i] ++ after ↔ j = i ∨ j ∈ before ++ after := by simp [or_left_comm]
  have now {j} : j ∈ before ++ new ++ after ↔ j ∈ new ∨ j ∈ before ++ after := by
    simp [or_left_comm]
  refine ⟨fun j hj => ?_, ?_, fun H c all => h.hull H c fun j hj => ?_, fun S meets => ?_⟩
  · exact (now.1 hj).elim (fun m => (inner.good j m).lift module (vertices ▸ good.concave))
      fun m => h.good j (old.2 (.inr m))
  · have apart := h.apart
    simp only [List.pairwise_append, List.mem_append, List.mem_singleton] at apart ⊢
    obtain ⟨⟨first, -, left⟩, last, right⟩ := apart
    refine ⟨⟨first, inner.apart, fun a ha b hb u hu v hv => ?_⟩, last, ?_⟩
    · exact left a ha i rfl u hu v (vertices ▸ sub b hb v hv)
    · rintro a (ha | ha) b hb
      · exact right a (.inl ha) b hb
      · exact fun u hu => right i (.inr rfl) b hb u (vertices ▸ sub a ha u hu)
  · rcases old.1 hj with rfl | m
    · exact selected ▸ inner.hull H (c.restrict module.subset) fun j m => all j (now.2 (.inl m))
    · exact all j (now.2 (.inr m))
  have ⟨cover', anchor'⟩ := inner.cover S fun j m => meets j (now.2 (.inl m))
  have ⟨cover, anchor⟩ := h.cover S fun j hj => by
    rcases old.1 hj with rfl | m
    · match new with
      | [] =>
        obtain ⟨v, hv⟩ := module.nonempty
        exact (inner.hull ∅ (convex_iff.2 nofun) nofun v hv).elim
      | k :: _ =>
        exact (meets k (by simp)).imp fun v m => ⟨m.1, vertices ▸ sub k (.head _) v m.2⟩
    · exact meets j (now.2 (.inr m))
  refine ⟨fun v hv => (cover v hv).elim (fun ⟨j, hj, hv⟩ => ?_) .inr, fun C y m => ?_⟩
  · rcases old.1 hj with rfl | m
    · exact (cover' v (vertices ▸ hv)).imp (·.imp fun _ m => ⟨now.2 (.inl m.1), m.2⟩)
        (interval_mono module.subset subset_refl v)
    · exact .inl ⟨j, now.2 (.inr m), hv⟩
  · rcases now.1 m with m | m
    · exact (anchor' C y m).imp fun _ a => ⟨a.1, a.2.lift module (sub _ m)⟩
    · exact anchor C y (old.2 (.inr m))

/-! ## The three outcomes for a core -/

theorem Poles.valid_both (h : G.Poles P X Y) (cX : G.Concave P X) (cY : G.Concave P Y) :
    G.Valid P [.cell X, .cell Y] := by
  refine ⟨?_, by simpa [Item.vertices] using h.apart, fun H c all => ?_, fun S meets => ⟨?_, by simp⟩⟩
  · simpa using And.intro (Good.mk (i := .cell X) h.left.subset cX subset_refl h.left)
      (Good.mk (i := .cell Y) h.right.subset cY subset_refl h.right)
  · exact h.all_of_subset c (all (.cell X) (by simp)) (all (.cell Y) (by simp))
  · obtain ⟨x, xS, hx⟩ := meets (.cell X) (by simp)
    obtain ⟨y, yS, hy⟩ := meets (.cell Y) (by simp)
    refine fun v hv => or_iff_not_imp_left.2 fun out => (h.covers hx hy hv ?_ ?_).interval xS yS
    · exact fun m => out ⟨.cell X, by simp, m⟩
    · exact fun m => out ⟨.cell Y, by simp, m⟩

theorem Poles.valid_one (h : G.Poles P X Y) (cX : G.Concave P X) (no : ¬ G.Concave P Y)
    (hy : y ∈ Y) : G.Valid P [.cell X, .type1 (G.far P X) y] := by
  have ⟨concave, connected, notModule⟩ := h.far_type1 cX no
  have apart : G.Apart X (G.far P X) := by grind [Apart]
  refine ⟨?_, by simpa [Item.vertices] using apart, fun H c all => ?_, fun S meets => ?_⟩
  · simpa using And.intro (Good.mk (i := .cell X) h.left.subset cX subset_refl h.left)
      (Good.mk (i := .type1 (G.far P X) y) (fun _ m => m.1) concave
        (fun v (e : v = y) => e ▸ h.subset_far y hy)
        ⟨notModule, connected, h.right.not_extreme no hy subset_refl⟩)
  · obtain ⟨x, hx⟩ := h.left.nonempty
    have inH := all (.cell X) (by simp)
    exact h.all_of_subset c inH (h.symm.subset_convex no c
      ⟨hy, all (.type1 (G.far P X) y) (by simp) y rfl⟩ ⟨hx, inH x hx⟩)
  obtain ⟨x, xS, (hx : x ∈ X)⟩ := meets (.cell X) (by simp)
  obtain ⟨d, dS, (hd : d ∈ G.far P X)⟩ := meets (.type1 (G.far P X) y) (by simp)
  have xP := h.left.subset x hx
  clear meets
  refine ⟨fun v hv => or_iff_not_imp_left.2 fun out => ?_, fun C _ m => ⟨x, xS, ?_⟩⟩
  · have outX : v ∉ X := fun m => out ⟨.cell X, by simp, m⟩
    have outD : v ∉ G.far P X := fun m => out ⟨.type1 (G.far P X) y, by simp, m⟩
    exact Between.interval ⟨End.side ⟨h.left, connected, h.N_far⟩ hx hd ⟨hv, outX⟩,
      mem_side.2 ⟨hv, x, K_refl (by clear out; grind),
        .inr (h.left.adj_N (by clear out; grind) hx)⟩⟩ xS dS
  · obtain rfl : C = G.far P X := by simp at m; exact m.1
    exact ⟨⟨xP, (·.2.1 hx), fun u hu => (apart.symm u hu x hx).2⟩,
      fun v hv => h.left.adj_N (h.N_far ▸ hv) hx⟩

theorem Poles.valid_neither (h : G.Poles P X Y) (connected : G.Connected P) (noX : ¬ G.Concave P X)
    (noY : ¬ G.Concave P Y) (hx : x ∈ X) (hy : y ∈ Y) : G.Valid P [.type2 P x y] := by
  refine ⟨fun i m => ?_, by simp, fun H c all => ?_,
    fun S _ => ⟨fun v hv => .inl ⟨_, .head _, hv⟩, by simp⟩⟩
  · obtain rfl := List.mem_singleton.1 m
    refine ⟨subset_refl, concave_self, ?_, module_self (h.left.subset x hx), connected, h.not_clique,
      h.left.not_extreme noX hx subset_refl, h.right.not_extreme noY hy subset_refl⟩
    rintro v (rfl | rfl)
    · exact h.left.subset v hx
    · exact h.right.subset v hy
  · have hx : x ∈ X ∩ H := ⟨hx, all _ (.head _) x (.inl rfl)⟩
    have hy : y ∈ Y ∩ H := ⟨hy, all _ (.head _) y (.inr rfl)⟩
    exact h.all_of_subset c (h.subset_convex noX c hx hy) (h.symm.subset_convex noY c hy hx)

variable [Finite V]

theorem Pieces.valid (h : G.Pieces P L) : G.Valid P L := by
  have whole {i} (p : G.Piece P i) : i.selected = i.vertices := by
    obtain ⟨_, ⟨rfl, -⟩ | ⟨rfl, -⟩⟩ := p.spec.2.2.2 <;> rfl
  have cover S (meets : ∀ i ∈ L, Meets S i.vertices) v (hv : v ∈ P) :
      (∃ i ∈ L, v ∈ i.vertices) ∨ v ∈ G.interval P S := by
    simpa only [h.mem_iff] using pieces_cover (fun i p => meets i (h.mem_iff.2 p)) hv
  refine ⟨fun i m => ?_, ?_, fun H c all v hv => ?_, fun S meets => ⟨cover S meets, fun C y m => ?_⟩⟩
  · have p := h.mem_iff.1 m
    refine ⟨p.subset, p.spec.2.1, whole p ▸ subset_refl, ?_⟩
    obtain ⟨module, -, connected, _, ⟨rfl, c⟩ | ⟨rfl, c⟩⟩ := p.spec <;> exact ⟨module, connected, c⟩
  · refine List.Pairwise.imp_of_mem (fun hi hj ne u hu v hv => ?_) h.choose_spec.2.1
    exact not_or.1 (mt ((h.mem_iff.1 hi).unique (h.mem_iff.1 hj) hu hv) ne)
  · have all i (m : i ∈ L) : i.vertices ⊆ H := whole (h.mem_iff.1 m) ▸ all i m
    refine (cover H (fun i m => ?_) v hv).elim (fun ⟨i, m, hv⟩ => all i m v hv) (c v)
    exact (h.mem_iff.1 m).spec.1.nonempty.imp fun u hu => ⟨all i m u hu, hu⟩
  · simpa using (h.mem_iff.1 m).spec.2.2.2

theorem Step.valid (step : G.Step L L') (h : G.Valid P L) : G.Valid P L' := by
  obtain ⟨before, i, after, new, replace, rfl, rfl⟩ := step
  have yes {C X} (m : G.Module C X) (run : G.IsConcave C X true) : G.Concave C X :=
    (run.correct m.subset (.inr m)).1 rfl
  have no {C X} (m : G.Module C X) (run : G.IsConcave C X false) : ¬ G.Concave C X :=
    fun c => nomatch (run.correct m.subset (.inr m)).2 c
  have shape := (h.good i (by simp)).shape
  cases replace with
  | cell pieces => exact h.replace (.inl rfl) pieces.valid
  | both p runX runY =>
    exact h.replace (.inr rfl) (p.valid_both (yes p.left runX) (yes p.right runY))
  | one p runX runY hy =>
    exact h.replace (.inr rfl) (p.valid_one (yes p.left runX) (no p.right runY) hy)
  | neither p runX runY hx hy =>
    exact h.replace (.inr rfl) (p.valid_neither shape.2.1 (no p.left runX) (no p.right runY) hx hy)

/-! ## Every run ends, and not before each cell and core is treated -/

noncomputable def rank : Item V → Nat
  | .cell C => 2 * size C + 2
  | .core C => 2 * size C + 1
  | _ => 0

theorem Replace.rank_lt (h : G.Replace i new) : ∀ j ∈ new, rank j < rank i := by
  cases h with
  | cell pieces =>
    intro j m
    have p := pieces.mem_iff.1 m
    have := size_mono p.subset
    obtain ⟨_, ⟨rfl, -⟩ | ⟨rfl, -⟩⟩ := p.spec.2.2.2 <;> simp only [rank, Item.vertices] at * <;> omega
  | both p => have := p.size_lt; have := p.symm.size_lt; simp [rank]; omega
  | one p => have := p.size_lt; simp [rank]; omega
  | neither => simp [rank]

theorem step_terminates (L : List (Item V)) : Terminates G.Step L := by
  have cons (i : Item V) : ∀ L, Terminates G.Step L → Terminates G.Step (i :: L) := by
    induction hn : rank i using Nat.strongRecOn generalizing i with | _ n smaller
    intro L rest
    induction rest with | _ L rest ih
    refine ⟨_, ?_⟩
    rintro _ ⟨_ | ⟨a, before⟩, j, after, new, replace, eq, rfl⟩ <;> cases eq
    · have lt := replace.rank_lt
      clear replace
      induction new with
      | nil => exact ⟨_, rest⟩
      | cons k new more =>
        exact smaller _ (hn ▸ lt k (.head _)) k rfl _ (more fun j m => lt j (.tail _ m))
    · exact ih _ ⟨before, j, after, new, replace, rfl, rfl⟩
  induction L with
  | nil => exact ⟨_, fun _ ⟨_, _, _, _, _, eq, _⟩ => by simp at eq⟩
  | cons i L ih => exact cons i L ih

theorem exists_certificate (P : Set V) : ∃ L, G.Certificate P L :=
  have ⟨start, pieces⟩ := G.exists_pieces P
  (G.step_terminates start).result.imp fun _ run => ⟨start, pieces, run⟩

theorem exists_replace (no : ¬ G.Clique C) : ∃ new, G.Replace (.core C) new := by
  obtain ⟨X, Y, found⟩ := exists_findPoles no
  have p := found.poles
  obtain ⟨x, hx⟩ := p.left.nonempty
  obtain ⟨y, hy⟩ := p.right.nonempty
  match G.exists_isConcave C X, G.exists_isConcave C Y with
  | ⟨true, runX⟩, ⟨true, runY⟩ => exact ⟨_, .both p runX runY⟩
  | ⟨true, runX⟩, ⟨false, runY⟩ => exact ⟨_, .one p runX runY hy⟩
  | ⟨false, runX⟩, ⟨true, runY⟩ => exact ⟨_, .one p.symm runY runX hx⟩
  | ⟨false, runX⟩, ⟨false, runY⟩ => exact ⟨_, .neither p runX runY hx hy⟩

/-! ## The result -/

theorem size_selection (f : Item V → Nat) (each : ∀ i ∈ L, size i.selected ≤ f i) :
    size (selection L) ≤ (L.map f).sum := by
  induction L with
  | nil => exact Nat.le_of_eq (size_zero (by simp [selection]))
  | cons i L ih =>
    exact Nat.le_trans (size_cover (by simp [selection, subset_iff]))
      (Nat.add_le_add (each i (.head _)) (ih fun j m => each j (.tail _ m)))

namespace Certificate
variable (h : G.Certificate P L)
include h

theorem valid : G.Valid P L :=
  have ⟨_, pieces, run⟩ := h
  run.1.invariant pieces.valid fun _ _ step => step.valid

theorem finished (m : i ∈ L) : i.type ≠ 0 := by
  obtain ⟨before, after, rfl⟩ := List.append_of_mem m
  have stop new (replace : G.Replace i new) : False :=
    h.choose_spec.2.2 _ ⟨before, i, after, new, replace, by simp, rfl⟩
  cases i with
  | cell C => exact (G.exists_pieces C).elim fun _ pieces => (stop _ (.cell pieces)).elim
  | core C => exact (exists_replace (h.valid.good _ m).shape.2.2).elim fun _ r => (stop _ r).elim
  | _ => nofun

theorem member (m : i ∈ L) : G.Connected i.vertices ∧ G.type P i.vertices = i.type := by
  have ⟨_, concave, _, shape⟩ := h.valid.good i m
  cases i with
  | cell | core => exact (h.finished m rfl).elim
  | type1 => exact ⟨shape.2.1, if_pos shape.1⟩
  | type2 => exact ⟨shape.2.1, (shape.1.type_eq concave).trans (if_neg shape.2.2.1)⟩
  | type3 => exact ⟨shape.2.1, (shape.1.type_eq concave).trans (if_pos shape.2.2)⟩

theorem hullSet : G.HullSet P (selection L) :=
  ⟨fun v ⟨i, m, hv⟩ => (h.valid.good i m).subset v ((h.valid.good i m).selected v hv),
    fun v hv H c sub => h.valid.hull H c (fun i m u hu => sub u ⟨i, m, hu⟩) v hv⟩

theorem minimum : G.MinimumHullSet P (selection L) ∧
    size (selection L) = (L.map fun i => G.granularity P i.vertices).sum := by
  have lower S (s : G.HullSet P S) : (L.map fun i => G.granularity P i.vertices).sum ≤ size S := by
    refine Nat.le_trans (by simp [Function.comp_def]) (s.sum_le (family := L.map (·.vertices))
      (List.pairwise_map.2 (h.valid.apart.imp fun a ⟨v, hi, hj⟩ => (a v hi v hj).1 rfl)) ?_)
    exact List.forall_mem_map.2 fun i m =>
      ⟨(h.valid.good i m).subset, (h.member m).1, (h.valid.good i m).concave⟩
  have upper := size_selection (L := L) (fun i => G.granularity P i.vertices) fun i m => by
    rw [granularity, (h.member m).2]
    cases i with
    | cell | core => exact (h.finished m rfl).elim
    | type1 _ y => exact Nat.le_of_eq (size_single y)
    | type2 _ x y =>
      have := size_cover (S := {x, y}) (A := {x}) (B := {y}) subset_refl
      rwa [size_single, size_single] at this
    | type3 => exact Nat.le_refl _
  exact ⟨⟨h.hullSet, fun S s => Nat.le_trans upper (lower S s)⟩,
    Nat.le_antisymm upper (lower _ h.hullSet)⟩

theorem extreme_iff : G.Extreme P v ↔ ∃ C, .type3 C ∈ L ∧ v ∈ C := by
  refine ⟨fun e => ?_, fun ⟨C, m, hv⟩ => ?_⟩
  · obtain ⟨i, m, hv⟩ := h.hullSet.extreme e
    have shape := (h.valid.good i m).shape
    cases i with
    | cell | core => exact (h.finished m rfl).elim
    | type1 => exact (shape.2.2 (hv ▸ e)).elim
    | type2 => exact (hv.elim (shape.2.2.2.1 <| · ▸ e) (shape.2.2.2.2 <| · ▸ e)).elim
    | type3 C => exact ⟨C, m, hv⟩
  · have ⟨sub, concave, _, module, _, clique⟩ := h.valid.good _ m
    exact ⟨sub v hv, module.concave_trans concave (fun u (e : u = v) => e ▸ hv)
      (Clique.convex fun a ha b hb => clique a ha.1 b hb.1)⟩

end Certificate
end Toll.Graph
