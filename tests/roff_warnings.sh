#!/bin/sh
# --warn names what V7 passed over, and changes no output.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# warns LINE PATTERN: that line, as the second of a file, draws one warning only under --warn.
warns() {
    printf 'text\n%s\n' "$1" >doc
    otroff -t doc >wanted 2>&1
    run otroff -t --warn doc
    cmp -s stdout wanted || echo "and the output changed" >>stderr
    like "$1" "$status $(cat stderr)" "0 otroff: doc:2: warning: $2"
}

warns '.xy' 'request or macro .xy is not defined'
warns '\(xy' 'there is no character ?(xy'
warns '\f(CW' 'font CW is not mounted'
warns '\*(ab' 'string ab is not defined'
warns '\nq' 'register q is not defined'
warns '.nr a 200*200' '40000 overflows 16 bits and becomes -25536'
warns "\\h'8i'far" '*clamped there'
warns '\[em]' '?[[]name] is groff syntax*'
warns '\*[name]' 'a name in * is groff syntax*'
warns '\s(12' '?s( is groff syntax*'
warns '\~' '?~ is not an escape in this troff*'
warns '.while 0 x' '.while is a groff request; this troff reads it as .wh ile'

printf '.de A\n.B\n..\n.de B\n.xy\n..\n\n.A\n' >doc
refuses "the chain of calls" 0 'onroff: doc:8: warning: * .xy is not defined (in .B, called from .A)' onroff --warn doc
printf '.\\" a comment\n...\n.if 1 \\{\\\n.ftB\n.\\}\n.\n' >doc
is "old idioms draw none" "$(onroff -z --warn doc 2>&1)" ''
is "nor do the packages and preprocessors" \
    "$(otbl "$srcdir/demo/specimen.ms" | oeqn | otroff -z --warn -ms 2>&1)" ''
printf '.TS\nl.\n\\(xy\n.TE\n.B \\(yz\n' >doc
like "but the document's text inside them does" "$(otbl doc | otroff -z --warn -man 2>&1)" \
    '*doc:3: warning: *(xy*doc:5: warning: *(yz (in .B)'
printf 'a\n.nr a 1/0\n' >doc
refuses "division by zero is always reported" 0 'onroff: doc:2: warning: division by zero*' onroff doc
printf 'a\n.de M\nb\n' >doc
refuses "and so is an unfinished macro" 0 '*: warning: input ends inside the definition of M' onroff doc
finish
