#!/bin/sh
# Tables too big for V7 are set; those past Galley's limits are reported.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# series FIRST LAST FORMAT: each %d in the format, up to two, is the number.
series() {
    awk -v first="$1" -v last="$2" -v format="$3" \
        'BEGIN { for (i = first; i <= last; i++) printf format, i, i }'
}

# sets: prints the table on standard input into the file got, without blank lines.
sets() {
    { printf '%s\n' '.pl 100i' .TS && cat && echo .TE; } >doc
    { otbl doc | oneqn -d@@ | onroff | ocol -bx | grep .; } >got 2>&1
}

series 1 5000 'row   %4d\n' >wanted
{ echo 'l n.' && series 1 5000 'row\t%d\n'; } | sets
same "5,000 rows, all of them measured" got wanted

{ series 1 250 'a      b\n' && printf '%s\n' 'late   block' '   c       d'; } >wanted
{ echo 'l l.' && series 1 250 'a\tb\n' && printf 'late\tT{\nblock\nT}\n.T&\nr r.\nc\td\n'; } | sets
same "a text block and .T& after the 200th row" got wanted

{ series 100 189 '%d.5 ' && echo && series 100 189 '  7   ' && echo; } | sed 's/ *$//' >wanted
{
    series 1 90 'n1 ' && echo .
    series 100 189 '%d.5\t' && echo
    series 1 90 '@roman 7@\t' && echo
} | sed 's/7@/&\\\&/g' | sets
same "90 columns of numbers and equations" got wanted

series 1000 1599 'a%d   b%d\n' >wanted
{ echo 'l r.' && series 1000 1599 'T{\na%d\nT}\tT{\nb%d\nT}\n'; } | sets
same "1,200 text blocks" got wanted

series 1 100 'a|  b\nhead\n' >wanted
{ series 1 100 'l | l\nc s\n' && echo . && series 1 100 'a\tb\nhead\n'; } | sets
same "200 format rows, and 100 separate vertical rules" got wanted

{ printf '.TS\nn.\n' && series 1 1000000 'ten bytes.' && printf '\n.TE\n'; } >doc
run otbl doc
is "an entry of 10 MB" "$status $(awk 'length > 10000000' stdout | wc -l | tr -d ' ')" "0 2"

# stopped NAME PATTERN
stopped() {
    printf '%s\n' .TE .TS l. later .TE >>doc
    refuses "$1" 1 "otbl: doc:$2" otbl doc
    is "$1: only the next table is set" "$(grep -c '^\.de T#' stdout) $(grep -c later stdout)" "1 2"
}

{ printf '.TS\nl.\n' && series 1 1225 'T{\nT}\n'; } >doc
stopped "too many text blocks" "2451: too many text blocks: two-character names allow * 1224"
{ echo .TS && series 1 600 l && echo .; } >doc
stopped "too many columns" "1: too many columns: two-character names allow * 599"
{ echo .TS && series 1 2400 'l | l\nl l\n' && echo . && series 1 4800 'a\n'; } >doc
stopped "too many vertical rules" "1: too many rows where vertical rules begin: *"
{ echo .TS && series 1 500 l && echo . && series 1 4001 'a\n'; } >doc
stopped "too many cells" "4003: table cell limit (2000000) exceeded"
{ printf '.TS\nl.\nT{\n' && yes '' | head -n 2000000; } >doc
stopped "too many lines" "2000002: table cell limit (2000000) exceeded"
{ printf '.TS\nl.\n' && yes "$(series 1 1024 '%064d')" | head -n 1024; } >doc
stopped "too much text" "1026: table text limit (67108864 bytes) exceeded"

finish
