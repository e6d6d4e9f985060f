#!/bin/sh
# Every case in vectors/*/cases.tsv, against the recordings of the Seventh Edition programs.
unset GALLEY_ROOT
exec "${srcdir:?}/tests/tools/run-vectors" "${builddir:?}/v7" "$srcdir/vectors"
