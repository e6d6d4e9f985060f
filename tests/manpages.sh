#!/bin/sh
# Each program has a manual page and answers --help and --version. Each page formats without a
# warning in Galley and in groff.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# quietly COMMAND...: succeeds, prints something, and has nothing to say about it.
quietly() {
    run "$@"
    cat stderr
    [ "$status" -eq 0 ] && [ -s stdout ] && [ ! -s stderr ]
}

for program in galley otroff onroff otbl oeqn oneqn ocol; do
    ok "$program has a manual page" test -f "$srcdir/docs/man/$program.1"
    ok "$program --help" quietly "$program" --help
    like "$program --help starts with its usage" "$(cat stdout)" "[Uu]sage: $program *"
    like "$program --version" "$("$program" --version)" "$program (Galley) [0-9]*"
    refuses "$program names an unknown option" 2 "$program: *--no-such*" "$program" --no-such
done

for page in "$srcdir"/docs/man/*.[1-9]; do
    name=${page##*/}
    ok "$name on the typesetter" quietly galley text --warn "$page"
    ok "$name on a terminal" quietly galley text --warn -T 37 "$page"
    # A page that stands for another is checked as that one.
    grep -q '^\.so' "$page" && continue
    for device in ps utf8; do
        if have groff; then
            ok "$name in groff -T$device" quietly groff -t -e -ww -man "-T$device" "$page"
        else
            skip "$name in groff -T$device" "groff is not installed"
        fi
    done
done

finish
