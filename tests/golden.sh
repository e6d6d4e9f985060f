#!/bin/sh
# Compares pages with the images in vectors/golden. With --refresh, replaces those that differ.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

golden=$srcdir/vectors/golden
tab=$(printf '\t')

while IFS=$tab read -r name source options; do
    case $name in '#'*) continue ;; esac
    set -f
    # shellcheck disable=SC2086 # the options are words
    if [ "${1-}" != --refresh ]; then
        ok "$name" galley diff $options --image "$builddir/golden-$name.png" \
            "$golden/$name.png" "$golden/in/$source"
    elif ! galley render $options -o new.png "$golden/in/$source"; then
        fail "$name cannot be rendered"
    elif cmp -s new.png "$golden/$name.png"; then
        pass "$name is unchanged"
    else
        ok "$name is replaced" cp new.png "$golden/$name.png"
    fi
done <"$golden/goldens.tsv"
finish
