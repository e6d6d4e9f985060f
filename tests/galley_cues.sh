#!/bin/sh
# The fonts and page lengths of a source reach the machine, wherever and however it sets them.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# write LINE...: makes doc.tr.
write() {
    printf '%s\n' .nf "$@" >doc.tr
}

# places [OPTION...]: the page, y and name of each mark.
places() {
    galley dump "$@" doc.tr | cut -f1,3,6 | tr '\t\n' ' ;'
}

# recorded NAME: what page.png, made of the first page, says of an option.
recorded() {
    galley render --dpi 30 --pages 1 -o page.png doc.tr
    tr '\0' '\n' <page.png | sed -n "s/^$1=//p"
}

# inches [OPTION...]: the length of a sheet.
inches() {
    galley render --dpi 30 --pages 1 -o page.png "$@" doc.tr
    od -An -tu1 -j22 -N2 page.png | awk '{ print ($1 * 256 + $2) / 30 }'
}

write '.fp 2 S' '.pl 2i' a .bp '\(*a'
is "before any text" "$(places)" '1 72 a;2 72 \(*a;'
is "they are recorded as options" "$(recorded fonts) $(recorded page-length)" 'R,S,B,S 864u'
ok "which serve for its stream" sh -c 'otroff -t doc.tr | galley diff page.png -'
ok "diff runs a source as it would its stream" sh -c 'otroff -t doc.tr | galley diff doc.tr -'
is "options come first" "$(places --fonts R,I --page-length 11i)" '1 72 a;1 936 a;'

write '\f2a' '.fp 2 S' '\(*a' '.fp 2 I' '\f2a'
is "a font is changed between lines" "$(places)" '1 72 a;1 144 \(*a;1 216 a;'
is "on the eight-font machine too" "$(places -Tcat8)" '1 72 a;1 144 \(*a;1 216 a;'
# shellcheck disable=SC2016 # the arguments are troff's
write '\f3a' '.de MF' '.if t .fp \\$1 \\$2' .. '.if n .MF 3 CW' '.MF 3 G' '\f3a'
is "by a macro, on a condition" "$(recorded faces)" 'B=NimbusRoman-Bold,G=NimbusSans-Regular'
ok "and its image is its own golden" galley diff page.png doc.tr
{ seq 20000 | sed 's/.*/\\f2a/' && printf '.fp 2 S\n\\(*a\n'; } >part.tr
write '.so part.tr'
is "far into an included file" "$(galley text doc.tr | tr -d '\f' | grep . | uniq -c | xargs)" \
    '20000 a 1 α'

write a '.nr L 2' '.pl \nLi' '.pl +1i' .bp b
is "a length worked out after text" "$(places) $(inches)" '1 72 a;2 72 b; 3'
is "on a terminal" "$(places -T37) $(inches -T37)" '1 40 a;2 40 b; 3'
write '.pl 2i' a .bp '.pl 4i' b '.sp 3i' c .bp '.pl 1i' d .bp e
is "pages of several lengths" "$(places)" '1 72 a;2 72 b;2 1440 c;3 72 d;4 72 e;'
is "on a terminal too" "$(places -T450)" '1 40 a;2 40 b;2 800 c;3 40 d;4 40 e;'
is "lie on sheets as long as the longest" "$(inches)" 4
galley render --dpi 100 --pages 4 -o fourth.png doc.tr
ok "and can be golden images" galley diff fourth.png doc.tr

write '.pl 1' a b '.pl 2i' c
is "a tiny page is no size for paper" "$(places) $(inches)" '1 72 a;1 144 b;1 216 c; 11'
write a '.sp 2i' b '.pl \n(nlu'
is "nor is one cut off at its last line" "$(inches)" 11
finish
