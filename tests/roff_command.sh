#!/bin/sh
# The command line of otroff and onroff: faults, the clock, historical trees, and .pi.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

printf '.pl 1\nword\n' >doc
printf '.pl 1\n.fp 1 QQ\n' >font
printf '.pl 1\n\n.so absent\n' >includes

refuses "a missing file" 1 'otroff: cannot open absent: No such file*' otroff -t absent
is "before which nothing is written" "$(wc -c <stdout)" 0
refuses "a missing second file" 1 'onroff: cannot open absent: No such*' onroff doc absent
is "after which the page is completed" "$(grep . stdout)" word
refuses "a folder for a file" 1 '*cannot open .: Is a directory' onroff .
refuses "a missing .so file" 1 'onroff: includes:3: cannot open absent: *' onroff includes
refuses "a missing font" 1 'otroff: font:2: there is no font QQ' otroff -t font
refuses "a missing package" 1 'otroff: no macro package -me; --root DIR *' otroff -t -me doc
refuses "a missing terminal" 2 'onroff: there is no terminal vt100; use 37, *' onroff -Tvt100 doc
refuses "an unknown long option" 2 'otroff: unknown option --colour; *' otroff --colour doc
refuses "an option without its value" 2 'onroff: --root needs a value*' onroff --root
refuses "a root that is no folder" 2 'onroff: the root doc is not a folder' onroff --root doc doc
refuses "an unknown dialect" 2 '*unknown dialect gnu*' onroff --dialect=gnu doc
refuses "an unknown encoding" 2 '*unknown encoding ebcdic*' onroff --encoding ebcdic doc
refuses "an impossible date" 2 '*--date 1979-02-29: expected *' onroff --date 1979-02-29 doc
refuses "a name that would drive the terminal" 1 '*open \\x1B?2J%n: *' onroff "$(printf '\033[2J%%n')"
if [ -w /dev/full ]; then
    refuses "a full disk" 2 'otroff: cannot write: No space*' sh -c 'otroff -t doc >/dev/full'
fi
like "--version" "$(onroff --version)" 'onroff (Galley) [0-9]*'
like "--help" "$(otroff --help)" 'Usage: otroff *--v7-limits*'
if [ ! -e /dev/cat ]; then
    is "-b with no typesetter" "$(otroff -b 2>&1)" Busy.
    otroff -t doc >wanted
    otroff -w doc >got
    same "with no typesetter the codes go to standard output" got wanted
fi

printf '.tm \\n(yr \\n(mo \\n(dy \\n(dw\n' >clock
is "--date" "$(onroff -z --date 2000-02-29 clock 2>&1)" '100 2 29 3'
is "just before midnight in New Jersey" "$(SOURCE_DATE_EPOCH=315550799 onroff -z clock 2>&1)" '79 12 31 2'
is "and just after" "$(SOURCE_DATE_EPOCH=315550800 onroff -z clock 2>&1)" '80 1 1 3'
refuses "a malformed epoch" 2 '*SOURCE_DATE_EPOCH=soon: *' env SOURCE_DATE_EPOCH=soon onroff doc

printf '.PP\n\\*(DY\n' >dated
like "-ms knows the century" "$(onroff -T37 -ms --date 2026-12-20 dated)" '*December 20, 2026*'
like "and -man keeps to two digits" "$(echo .TH A 1 | onroff -man --date 2005-01-02)" '*Printed 1/2/05*'

printf '.pl 1\n\\n(.F a\\,b\\/c\n' >dialect
is "V7 has no .F, \\, or \\/" "$(onroff dialect | grep .)" '0 a,b/c'
is "--dialect mirbsd" "$(onroff --dialect mirbsd dialect | grep .)" 'dialect abc'

# bytes COUNT OCTAL
bytes() {
    head -c "$1" /dev/zero | tr '\0' "\\$2"
}

mkdir -p tree/usr/lib/tmac tree/usr/lib/font tree/usr/lib/term tree/usr/pub
echo '.tm the tree has -ms' >tree/usr/lib/tmac/tmac.s
echo '.tm the tree has it' >tree/usr/pub/extra
{ bytes 16 0 && bytes 224 044; } >tree/usr/lib/font/ftQQ
bytes 100 0 >tree/usr/lib/font/ftSH
bytes 600 0 >tree/usr/lib/term/tabbad
is "a tree's package comes first" "$(onroff -z --root tree -ms doc 2>&1)" 'the tree has -ms'
mkdir -p tree/usr/share/tmac
echo '.tm the BSD folder' | tee tree/usr/share/tmac/tmac.s >tree/usr/share/tmac/tmac.an
is "even from where BSD kept it" "$(onroff -z --root tree -man doc 2>&1)" 'the BSD folder'
is "GALLEY_ROOT" "$(GALLEY_ROOT=tree onroff -z -ms doc 2>&1)" 'the tree has -ms'
is "an absolute .so" "$(echo .so /usr/pub/extra | onroff -z --root=tree 2>&1)" 'the tree has it'
is "a tree's font" "$(printf ".fp 1 QQ\n.nr w \\\\w'i'\n.tm \\\\nw\n" | otroff -z --root tree 2>&1)" 60
echo '.fp 1 SH' >short
refuses "a short font file" 1 '*ftSH is too short for a font' otroff -t --root tree short
refuses "a malformed terminal file" 2 '*tabbad is not a V7 terminal table' onroff --root tree -Tbad doc

# Steps and cells of 24 and lines of 40; "|" for every string and "Z" for every character.
{
    bytes 20 0
    printf '\30\0\50\0\50\0\30\0\30\0\24\0\30\0'
    bytes 4 0 && printf '\360\1' && bytes 22 0
    awk 'BEGIN { for (i = 0; i < 224; i++) printf "ab" }' | tr ab '\362\001'
    printf '\0\0|\0\1Z\0'
} >tree/usr/lib/term/tabz
like "a tree's terminal" "$(onroff --root tree -Tz doc)" 'ZZZZ|*'

printf '.pi /usr/bin/col\n.pl 2\n.nf\nb\n.sp -1\n\\ a\n' >columns
is ".pi col is Galley's own" "$(onroff columns | grep .)" ba
printf '#!/bin/sh\ntr w W\n' >filter && chmod +x filter
printf '.pi ./filter\n.pl 1\nword\n' >piped
refuses ".pi starts nothing else" 1 'onroff: piped:1: .pi ./filter: *-U*' onroff piped
is "and the text is not lost" "$(grep . stdout)" word
is "unless -U is given" "$(onroff -U piped | grep .)" Word
printf 'a\n.sp 600\n.bp\n.bp\n.bp\n.bp\n.bp\n.bp\n.bp\n.bp\n.pi ./filter\nword\n' >piped
refuses "after 512 bytes it is too late, as in V7" 0 '*piped:11: warning: .pi ignored*' onroff -U piped
echo '.pi ./absent' >piped
refuses "a program that cannot start" 1 '*.pi ./absent: No such file*' onroff -U piped

# on_terminal KEYS COMMAND...: what a terminal shows while those keys are typed at it.
on_terminal() {
    python3 "$srcdir/tests/tools/on-terminal" "$@" | tr -d '\r' | tr '\a\n' '!/'
}
printf '.pl 1\n.nf\n.rd Name\n' >letter
printf '.pl 1\n.nf\none\ntwo\n' >pages
like ".rd prompts at a terminal" "$(on_terminal 'Joe

' onroff letter)" 'Name:Joe//Joe/*'
like "-q rings instead, and does not echo" "$(on_terminal 'Joe

' onroff -q letter)" '!Joe//'
like "-s waits between pages" "$(on_terminal 'go
go
' onroff -s pages)" 'one/go/*two/*'
if [ ! -e /dev/cat ]; then
    like "codewords are kept off a terminal" "$(on_terminal '' otroff doc)" 'otroff: will not *galley view*'
fi
finish
