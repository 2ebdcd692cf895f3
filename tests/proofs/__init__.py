"""The statements of the manual's proofs that Lean does not prove, each tried on small graphs.

Nothing here calls the package.
"""
