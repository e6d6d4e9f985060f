#!/bin/sh
# galley dump, check and text.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# text_of OPTIONS LINE...: the text of the lines, formatted for a device.
text_of() {
    options=$1
    shift
    printf '%s\n' "$@" | galley text --source "$options"
}

printf 'a\\s16\\(*p\n.bp\nb\n' | otroff -t >two.cat
is "dump" "$(galley dump two.cat | tr '\t\n' ' ;')" \
    '1 460 72 4 16 \(*p;1 432 72 1 10 a;2 432 72 1 16 b;'
is "dump --pages" "$(galley dump --pages 2- two.cat | cut -f6)" b
for command in dump text 'diff two.cat'; do
    # shellcheck disable=SC2086 # it may be two words
    refuses "$command warns of --pages beyond the end" 0 '*warning: no page matches*the last is 2' \
        galley $command --pages 3- two.cat
done
is "dump --codes" "$(galley dump --codes two.cat | head -n 3 | tr '\t\n' ' ;')" \
    '0 40 initialise;1 EF escape 16 right;2 60 lead 93 down;'
is "a terminal's dump" "$(printf '_\ba\n' | galley dump | tr '\t\n' ' ;')" \
    '1 0 40 1 12 _;1 0 40 1 12 a;'
like "a label cannot drive the terminal" \
    "$(printf '\000@If\033[I\000B\000S\000' | galley dump --codes)" '*label [?][[] I B S*'
if [ -w /dev/full ]; then
    refuses "a failed write" 2 '*standard output: cannot write*' sh -c 'galley dump two.cat >/dev/full'
fi

run galley check two.cat
like "check passes troff's output, with totals" "$status $(xargs <stdout)" \
    '0 device: * pages: 2 paper: 36.* inches flashes: 3 lens changes: 3 carriage travel: * faults: 0'
printf '@\357`R\377H\200K\003@I\000' >faulty.cat
run galley check faulty.cat
like "and lists each fault" "$status $(xargs <stdout)" \
    '1 offset 4: FF: illegal code * offset 6: 80: *left limit switch * offset 7: 4B 03: *extension*faults: 3'
like "other commands warn of them" "$(galley text faulty.cat 2>&1)" '*warning: offset 4: illegal code*'
printf '@\357`%s\025' "$(printf 'K\001\377%.0s' $(seq 30))" >far.cat
refuses "the limit on pages" 2 '*limit of 1000000 pages' galley check --page-length 1u far.cat
printf '@\357`' >crowded.cat
head -c 4000001 /dev/zero | tr '\0' '\025' >>crowded.cat
refuses "on marks" 2 '*limit of 4000000 marks on a page' galley check crowded.cat
sweep=$(printf '~\025%.0s' $(seq 2000))
printf '@\357`%s' "$(for _ in $(seq 60); do printf 'J%sL%s' "$sweep" "$sweep"; done)" >shuttle.cat
refuses "and on shuttling" 2 '*limit of 100000 returns*' galley check --page-length 3u shuttle.cat

is "text spells out ligatures" "$(text_of -Tcat 'office flow-chart')" 'office flow-chart'
for device in cat 37 450; do
    is "Greek on the $device" "$(text_of "-T$device" '\(*a\(*b \(*S \(>=')" 'αβ Σ ≥'
    is "underlines, emboldening and subscripts on the $device" \
        "$(text_of "-T$device" '.bd I 3' '\fIwell\fP H\d2\uO a_b')" 'well H2O a_b'
done
is "an accent" "$(text_of -Tcat "caf\\o'e\\(aa'")" "$(printf 'cafe\314\201')"
is "a diaeresis of two full stops, in both directions" \
    "$(text_of -Tcat .nf 'naïve Über' 'naïve Über' | uniq)" "$(printf 'nai\314\210ve U\314\210ber')"
is "and as -ms makes it" "$(text_of -Tcat .LP 'Z\*:urich' | grep Z)" "$(printf 'Zu\314\210rich')"
is "a macron and a stroke" "$(text_of -Tcat 'ā ø')" "$(printf 'a\314\204 o\314\270')"
is "but not an ellipsis over the next line" "$(text_of -Tcat .nf 'a..' 'am' | xargs)" 'a.. am'
is "columns are read one after the other" \
    "$(text_of -Tcat .nf .mk a .sp\ 2i b .rt .in\ 3i c .sp\ 2i d | xargs)" 'a b c d'
is "a box is not text" "$(text_of -Tcat .TS box\; 'l l.' 'a	b' .TE | xargs)" 'a b'
is "typewriting keeps its columns" "$(text_of -T37 .nf a .sp '   b')" "$(printf 'a\n\n   b')"
is "a form feed separates pages" "$(text_of -Tcat a .bp b)" "$(printf 'a\n\f\nb')"
finish
