#!/bin/sh
# Every input that once broke a fuzz harness, and the empty one, runs to its end.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

for source in "$srcdir"/tests/fuzz/*.c; do
    name=$(basename "$source" .c)
    ok "$name: no input" "$builddir/harnesses/$name" /dev/null
    for input in "$srcdir/tests/fuzz/regressions/$name"/*; do
        [ ! -f "$input" ] || ok "$name: ${input##*/}" "$builddir/harnesses/$name" "$input"
    done
done

finish
