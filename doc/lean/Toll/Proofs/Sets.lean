import Toll.Trusted.Steps
/-! # Sets, their sizes, and runs of steps -/
namespace Toll
open Classical
variable {V State : Type} {A B S : Set V} {v x : V}

@[simp, grind =] theorem mem_setOf {p : V → Prop} : v ∈ setOf p ↔ p v := .rfl
@[simp, grind =] theorem mem_union : v ∈ A ∪ B ↔ v ∈ A ∨ v ∈ B := .rfl
@[simp, grind =] theorem mem_inter : v ∈ A ∩ B ↔ v ∈ A ∧ v ∈ B := .rfl
@[simp, grind =] theorem mem_diff : v ∈ A \ B ↔ v ∈ A ∧ v ∉ B := .rfl
@[simp, grind =] theorem mem_single : v ∈ ({x} : Set V) ↔ v = x := .rfl
@[simp, grind =] theorem mem_insert : v ∈ insert x A ↔ v = x ∨ v ∈ A := .rfl
@[simp, grind =] theorem mem_empty : v ∈ (∅ : Set V) ↔ False := .rfl
@[simp, grind =] theorem mem_univ : v ∈ (univ : Set V) ↔ True := .rfl
@[grind =] theorem subset_iff : A ⊆ B ↔ ∀ v, v ∈ A → v ∈ B := .rfl
@[grind =] theorem meets_iff : Meets A B ↔ ∃ v, v ∈ A ∧ v ∈ B := .rfl
@[grind =] theorem mem_shrink {M : Set V} {m : V} :
    v ∈ shrink M m A ↔ v ∈ A ∧ v ∉ M ∨ v = m ∧ ∃ u, u ∈ A ∧ u ∈ M := .rfl

theorem set_ext (h : ∀ v, v ∈ A ↔ v ∈ B) : A = B := funext fun v => propext (h v)
theorem subset_refl : A ⊆ A := fun _ h => h
theorem subset_trans (h : A ⊆ B) (h' : B ⊆ S) : A ⊆ S := fun v hv => h' v (h v hv)

theorem exists_min (f : V → Nat) (h : v ∈ A) : ∃ u ∈ A, ∀ w ∈ A, f u ≤ f w := by
  induction hn : f v using Nat.strongRecOn generalizing v with | _ n ih
  by_cases hw : ∃ w ∈ A, f w < f v
  · obtain ⟨w, hw, lt⟩ := hw
    exact ih _ (hn ▸ lt) hw rfl
  · exact ⟨v, h, by grind⟩

section Sizes
variable [Finite V]

theorem exists_max (f : V → Nat) (h : v ∈ A) : ∃ u ∈ A, ∀ w ∈ A, f w ≤ f u := by
  have bound (l : List V) : ∃ n, ∀ w ∈ l, f w ≤ n := by
    induction l with
    | nil => simp
    | cons a l ih => obtain ⟨n, hn⟩ := ih; exact ⟨n + f a, by grind⟩
  obtain ⟨n, hn⟩ := bound Finite.list
  obtain ⟨u, hu, least⟩ := exists_min (fun w => n - f w) h
  refine ⟨u, hu, fun w hw => ?_⟩
  have := least w hw; have := hn w (Finite.complete w); omega

theorem size_mono (h : A ⊆ B) : size A ≤ size B :=
  List.countP_mono_left fun v _ => by simpa using h v

theorem size_split (A B : Set V) : size A = size (A ∩ B) + size (A \ B) := by
  unfold size
  induction (Finite.list : List V) <;> grind

theorem size_single (x : V) : size ({x} : Set V) = 1 := by
  have := (Finite.nodup (V := V)).count (a := x)
  rw [if_pos (Finite.complete x)] at this
  rw [← this, size, List.count]
  exact List.countP_congr (by simp)

theorem size_zero (h : ∀ v, v ∉ A) : size A = 0 := by simp [size, h]

theorem size_pos (h : v ∈ A) : 1 ≤ size A := size_single v ▸ size_mono (by grind)

theorem size_lt (h : A ⊆ B) (hB : v ∈ B) (hA : v ∉ A) : size A < size B := by
  have := size_split B A
  have : size A ≤ size (B ∩ A) := size_mono (by grind)
  have : 1 ≤ size (B \ A) := size_pos ⟨hB, hA⟩
  omega

theorem size_cover (h : S ⊆ A ∪ B) : size S ≤ size A + size B :=
  size_split S A ▸ Nat.add_le_add (size_mono (by grind)) (size_mono (by grind))

theorem size_disjoint (hA : A ⊆ S) (hB : B ⊆ S) (h : ¬ Meets A B) : size A + size B ≤ size S :=
  size_split S A ▸ Nat.add_le_add (size_mono (by grind)) (size_mono (by grind))

/-- If `S` has at least `f C` vertices in each of some disjoint sets `C`, it has at least the sum. -/
theorem sum_le_size (f : Set V → Nat) {L : List (Set V)} (h : L.Pairwise fun A B => ¬ Meets A B)
    (each : ∀ C ∈ L, f C ≤ size (S ∩ C)) : (L.map f).sum ≤ size S := by
  induction h generalizing S with
  | nil => simp
  | @cons C L disjoint _ ih =>
    have := ih (S := S \ C) fun D hD =>
      Nat.le_trans (each D (.tail _ hD)) (size_mono (by have := disjoint D hD; grind))
    have := each C (.head _)
    have := size_split S C
    simp; omega

theorem size_induction {p : Set V → Prop} (step : ∀ A, (∀ B, size B < size A → p B) → p A)
    (A : Set V) : p A := (measure size).wf.induction A step

end Sizes

section Runs
variable {step : State → State → Prop} {s t u : State}

theorem Steps.head (h : step s t) (rest : Steps step t u) : Steps step s u := by
  induction rest with
  | refl => exact .tail .refl h
  | tail _ last ih => exact .tail ih last

theorem Steps.invariant {p : State → Prop} (h : Steps step s t) (start : p s)
    (kept : ∀ s t, step s t → p s → p t) : p t := by
  induction h with
  | refl => exact start
  | tail _ last ih => exact kept _ _ last ih

/-- The inductive form of `Ends`. -/
abbrev Terminates (step : State → State → Prop) := Acc fun t s => step s t

theorem terminates_of_measure (f : State → Nat) (h : ∀ s t, step s t → f t < f s) (s : State) :
    Terminates step s := Subrelation.accessible (h _ _) ((measure f).wf.apply s)

theorem Terminates.ends (h : Terminates step s) : Ends step s := by
  induction h with | _ s _ ih
  rintro ⟨run, rfl, steps⟩
  exact ih (run 1) (steps 0) ⟨fun i => run (i + 1), rfl, fun i => steps (i + 1)⟩

theorem Terminates.result (h : Terminates step s) : ∃ t, Result step s t := by
  induction h with | _ s _ ih
  by_cases next : ∃ t, step s t
  · obtain ⟨t, ht⟩ := next
    obtain ⟨u, rest, stop⟩ := ih t ht
    exact ⟨u, .head ht rest, stop⟩
  · exact ⟨s, .refl, by grind⟩

end Runs
end Toll
