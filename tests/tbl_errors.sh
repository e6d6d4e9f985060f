#!/bin/sh
# A faulty table is reported with its place and what was expected, and the document goes on.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# table LINE...: makes a document of that table, with a sound one after it.
table() {
    printf '%s\n' before .TS "$@" .TE .TS 'r n.' 'later	1.5' .TE after >doc
}

# faulty NAME LINE-NUMBER PATTERN LINE...
faulty() {
    name=$1 message="otbl: doc:$2: $3"
    shift 3
    table "$@" 'kept'
    refuses "$name" 1 "$message" otbl doc
    like "$name: no text is lost" "$(onroff stdout | ocol -x | tr -s '\n' /)" \
        "before/*kept/later   1.5/after/"
}

faulty "an unknown option" 3 'expected an option (center, *), found "centre"' 'box centre;' l.
faulty "an option in mixed case" 3 'expected an option *"Box"' 'Box;' l.
faulty "an unclosed argument" 3 "expected ')' *, found the end of the line" 'tab(:;' l.
faulty "a semicolon only as an argument" 3 "expected ';' after the options*" 'tab(;)' l.
faulty "an unknown key" 4 'expected a key letter, *, found "q l."' 'l l' 'l q l.'
faulty "a missing full stop" 4 "expected *'.' that ends the format, found \"kept\"" 'l l'
faulty "an empty format" 3 'expected a key letter, found "."' .
faulty "text after the full stop" 3 "expected nothing after the '.'*, found \"x\"" 'l. x'
faulty "a span in the first column" 3 "expected a key other than 's' in the first column*" 's l.'
faulty "a span in the first format row" 3 "expected a key other than '^' in the first row*" 'l ^.'
faulty "a span with no data above it" 5 "expected a row of data above * column 1" l. _ '\^'
faulty "a long font name" 3 "expected ')' after a font name*" 'lf(ABC).'
faulty "a font name that is not ASCII" 3 'expected a font name in ASCII, found "é l."' 'lfé l.'
faulty "a huge point size" 3 "expected a point size of at most 36, found 72" 'lp72.'
faulty "a long spacing" 3 "expected a number of points*" 'lv12345.'
faulty "a huge gap" 3 "expected a column gap of at most four digits" 'l99999999999 l.'
faulty "an unclosed width" 3 "expected ')' after the column width*" 'lw(1i l.'
faulty "a long width" 3 "expected a column width of at most 200*" "lw($(printf '%0201d' 1))."
faulty "an unclosed text block" 5 "expected T} to end this text block*" l. one 'T{' words
faulty "a fault after .T&" 6 'expected a key letter, *"?."' l. one '.T&' '?.'
faulty "many more columns after .T&" 6 "expected no more columns *(1), found 4" l. one '.T&' llll.
faulty "a control character" 3 'expected *, found "\\x1B\[2J."' "$(printf '\033[2J.')"
faulty "no character left to delimit fields" 2 "the entries use every character*" l. \
    "$(printf '\002\003\005\006\007')"'!%?,:;@`_{}JKQXYZjkqxyz'

table
refuses "a table with no format" 1 "otbl: doc:3: expected a format ending in '.'*" otbl doc

printf '%s\n' .TS 'box;' l. one >doc
refuses "a missing .TE" 1 "otbl: doc:1: expected .TE *end of input" otbl doc
mv stdout unfinished
echo .TE >>doc
is "is supplied" "$(onroff unfinished)" "$(otbl doc | onroff)"

table x.
cat doc doc >twice
run otbl twice
is "every faulty table is reported" "$status $(cut -d: -f3 stderr | tr '\n' ' ')" "1 3 12 "

table 'allbox;' 'l | l.'
run otbl doc
like "a table with no data is empty" "$status $(cat stderr)$(onroff stdout | ocol -x | tr -s '\n' /)" \
    "0 before/later   1.5/after/"

table 'l l.' 'a	b	c' 'd	e		'
refuses "an entry past the last column is noted" 0 "otbl: doc:4: warning: *left out" otbl doc
table 'l _.' 'a	b' 'c	_'
refuses "so is one under a rule" 0 "otbl: doc:4: warning: the entry in column 2 *" otbl doc
table l. 'T{ ' words 'T}'
refuses "so is a space after T{" 0 "otbl: doc:4: warning: T{ begins no text block*" otbl doc
table l. a .TS l. b
refuses "and so is a .TS inside a table" 0 "otbl: doc:5: warning: * line 2: is a .TE missing?" otbl doc

# located NAME LINE-NUMBER LINE...: the formatter's message about a missing file names that line.
located() {
    name=$1 number=$2
    shift 2
    printf '%s\n' "$@" >doc
    like "$name" "$(otbl doc | oneqn | onroff 2>&1 >/dev/null)" "onroff: doc:$number: *missing*"
}

located "the formatter names the user's line after a table" 6 .TS l. a b .TE '.so missing'
located "and inside one" 6 .TS 'box;' l. "a\\" b '.so missing' c .TE

printf '%s\n' .TS 'l l.' a 'b	@x sup@' 'T{' text '@{y@' 'T}' .TE >doc
is "so does eqn, in entries and text blocks" \
    "$(otbl doc | oeqn -d@@ 2>&1 >/dev/null | cut -d: -f2,3 | sort -u | tr -d '\n')" " doc:4 doc:7"

finish
