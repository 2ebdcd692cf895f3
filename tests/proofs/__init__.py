"""Each statement of doc/proofs.rst, tried literally. Nothing here calls the package."""
