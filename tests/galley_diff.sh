#!/bin/sh
# galley diff, of streams and of golden images.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

{
    printf '.nf\n.de NP\n'\''bp\n..\n.wh -1i NP\n'
    seq 100 | sed 's/.*/\\h'\''&u'\''Line & has the \\s14quick\\s0 brown fox in it./'
} >doc.tr
otroff -t doc.tr >doc.cat

# differ SCRIPT [OPTION...]: compares the document with itself as sed changes it.
differ() {
    sed "$1" doc.tr | otroff -t >other.cat
    shift
    run galley diff "$@" doc.cat other.cat
    result="$status $(cat stdout)"
}

otroff -t -x doc.tr >single.cat
ok "one pass gives other bytes" not cmp -s doc.cat single.cat
run galley diff doc.cat single.cat
is "but the same ink" "$status $(cat stdout stderr)" '0 '
ok "and so does the source" galley diff doc.tr - <doc.cat

differ "/Line 70 /s/f/\\\\h'1u'f\\\\h'-1u'/"
like "one glyph moved by one unit" "$result" '1 page 2, x *, y 720: f (R, 10 point, *) moved right 1 unit
  A: * the quick brown fox in it.*1 page differs*'
differ '/Line 70 /s/brown/brawn/'
like "a wrong letter" "$result" '1 page 2, *: o (*) became a (*)*brown*brawn*'
differ '/Line 3 /s/it./it/'
like "a missing one" "$result" '1 page 1, *y 216: . (*) is only in A*'
differ '/Line 70 /s/^/\\fB/'
like "many faults are cut short" "$result" '1 *and * more*'
differ '/Line 70 /s/^/\\fB/' --pages 1
is "--pages" "$result" '0 '
differ '/Line 30 /s/^/.sp\
/'
like "the rest moved down a line" "$result" \
    '1 page 1, x 462, y 2160: * marks from here to page 2 moved down 72 units (1 line)*Line 30 *'
is "which takes a finding, and one for the line that turned the page" "$(grep -c '^page' stdout)" 2

differ '/Line 70 /d' --tap --image over-%d.png --dpi 50
like "--tap" "$result" '1 1..1
not ok 1 - doc.cat and other.cat *
# page 2, *'
is "--image draws the pages that differ, in colour" \
    "$(echo over-*) $(od -An -tu1 -j25 -N1 over-2.png | xargs)" 'over-2.png 2'
like "--tap when they are the same" "$(galley diff --tap doc.cat doc.cat | xargs)" '1..1 ok 1 - *'

printf '@\357`%s' "$(head -c 3000 /dev/zero | tr '\0' '\025')" >often.cat
printf '@\357`\025' >once.cat
ok "striking a mark again adds no ink" galley diff once.cat often.cat

seq 1000 | onroff >doc.37
seq 1000 | onroff -T450 >doc.450
ok "two terminals can print the same" galley diff doc.37 doc.450
run galley diff doc.cat doc.37
like "a terminal and the typesetter cannot" "$status $(cat stdout)" '1 A is for the C/A/T*'
refuses "a missing file is trouble" 2 '*absent: cannot open*' galley diff doc.cat absent
refuses "and so is one operand" 2 '*needs two files*' galley diff doc.cat

galley render --dpi 100 --pages 2 --fonts PA --faces S=C059-Roman,PA=P052-Bold -o golden.png doc.cat
ok "a PNG records its page, resolution, fonts and faces" galley diff golden.png doc.cat
ok "on either side" galley diff single.cat golden.png
ok "options override them" not galley diff --fonts R golden.png doc.cat
sed '/Line 70 /s/the/thc/' doc.tr | otroff -t >other.cat
run galley diff golden.png other.cat --image over.png
like "one wrong letter is caught" "$status $(cat stdout)" '1 page 2, *spots that differ*Line 70 has thc*'
ok "and drawn" test -s over.png
refuses "but not over the golden image" 2 '*will not write over*' \
    galley diff --image golden.png golden.png other.cat
ok "unless the tolerance is wide" galley diff --tolerance 100 golden.png other.cat
cp golden.png copy.png
ok "two images" galley diff golden.png - <copy.png
ok "of different pages" sh -c 'galley render --dpi 100 --pages 1 -o - doc.cat >1.png; ! galley diff 1.png golden.png'
run galley diff golden.png - <<EOF
.nf
one page
EOF
like "a page that the job lacks" "$status $(cat stdout)" '1 the job has no page 2*'
head -c 2000 golden.png >cut.png
refuses "a damaged PNG" 2 '*cut.png: damaged PNG*' galley diff cut.png doc.cat
finish
