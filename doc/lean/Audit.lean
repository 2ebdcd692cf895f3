import Lean
/-!
# The audit

`check.sh` runs this file after importing every file in `Toll`. It fails unless the statements are
proved, and no declaration of the project depends on an axiom beyond Lean's three standard ones.
Both `sorry` and `native_decide` leave such an axiom behind.
-/
open Lean Toll

example (n : Nat) (G : Graph (Fin n)) (P : Set (Fin n)) : Theorems G P := theorems G P
example : Examples := examples

run_meta do
  let header := (← getEnv).header
  let mut count : Nat := 0
  for name in header.moduleNames, data in header.moduleData do
    if name.getRoot == `Toll then
      for declaration in data.constNames do
        count := count + 1
        for used in ← collectAxioms declaration do
          unless [``propext, ``Classical.choice, ``Quot.sound].contains used do
            throwError "{declaration} in {name} depends on the axiom {used}"
  logInfo m!"All statements are proved. The {count} declarations use only Lean's standard axioms."
