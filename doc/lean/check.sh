#!/bin/sh
# Check the proofs in this folder. Without `lake` on the PATH, first install Lean from conda-forge.
set -eu
cd "$(dirname "$0")"

if ! command -v lake >/dev/null; then
    version=$(sed 's/.*:v//' lean-toolchain)
    prefix=$(cd ../.. && pwd)/build/lean-$version
    # The marker is written last, so that an interrupted installation starts again.
    if [ ! -e "$prefix/installed" ]; then
        if ! installer=$(command -v micromamba || command -v mamba || command -v conda); then
            echo "The proofs need Lean $version. Put its program 'lake' on the PATH, or install" >&2
            echo "micromamba, mamba or conda, with which this script can install Lean." >&2
            exit 1
        fi
        echo "Installing Lean $version from conda-forge into $prefix ..."
        rm -rf "$prefix"
        "$installer" create --yes --quiet --prefix "$prefix" \
            --override-channels --channel conda-forge "lean4=$version"
        touch "$prefix/installed"
    fi
    PATH=$prefix/bin:$PATH
fi

# Lean reports `sorry` only as a warning, so every warning must fail the build.
lake build --wfail

# The imports are listed here, so that the audit also covers a file that no other file imports.
imports=$(find Toll -name '*.lean' | sed 's/\.lean$//; s|/|.|g; s/^/import /')
printf '%s\n' "$imports" "$(cat Audit.lean)" | lake env lean --stdin
