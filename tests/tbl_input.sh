#!/bin/sh
# otbl's command line, and files as they are saved today.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

typeset_with() {
    otbl "$@" | otroff -t | cksum
}

printf '%s\n' .TS 'box;' 'l n.' 'café	1.5' 'T{' 'a block' 'T}	22' .TE >clean
wanted=$(typeset_with clean)
ok "UTF-8 goes through as it is" sh -c 'otbl clean | grep -q café'

printf '%s' "$(cat clean)" >doc
is "no final newline" "$(typeset_with doc)" "$wanted"
awk '{ printf "%s\r\n", $0 }' clean >doc
is "CR LF" "$(typeset_with doc)" "$wanted"
{ printf '\357\273\277' && cat clean; } >doc
is "a byte-order mark before .TS" "$(typeset_with doc)" "$wanted"
iconv -f UTF-8 -t UTF-16 clean >doc
is "UTF-16" "$(typeset_with doc)" "$wanted"
iconv -f UTF-8 -t ISO-8859-1 clean >doc
is "--encoding NAME" "$(typeset_with --encoding latin-1 doc)" "$wanted"
ok "--encoding=NAME" sh -c 'otbl --encoding=7bit doc | grep -q cafi'
sed 's/box/bo@x/' clean | tr @ '\000' >doc
is "zero bytes are dropped" "$(typeset_with doc)" "$wanted"
sed 's/box/box tab(§)/; s/	/§/' clean >doc
is "a separator that is not ASCII" "$(typeset_with doc)" "$wanted"

is "standard input" "$(typeset_with <clean)" "$wanted"
head -n 4 clean >first
tail -n +5 clean >rest
is "a table that runs on into the next file, here -" "$(typeset_with first - <rest)" "$wanted"
cp clean ./-file
is "a file after --" "$(typeset_with -- -file)" "$wanted"
cp clean ./-ms
is "even one named like a package" "$(typeset_with -- -ms)" "$wanted"
name=$(printf 'a%%s\n.ab\\n(x')
cp clean "$name"
is "a file's name is never obeyed" "$(typeset_with "$name")" "$wanted"

# otbl writes a file's name twice: in string f., and in the complaint about a wide table.
printf '%s\n' '\*(f.' .TS 'lw(8i).' wide .TE >wide
for delimiter in '$' @ % é; do
    name=price${delimiter}list
    cp wide "$name"
    otbl "$name" | oeqn "-d$delimiter$delimiter" >through-eqn 2>&1
    is "$delimiter in a file's name opens no equation" "$(cat through-eqn)" "$(otbl "$name")"
done

printf '%s\n' .TS 'delim(««) tab(:);' 'n.' '«1.5«22' .TE >doc
ok "eqn's delimiters need not be ASCII" sh -c "otbl doc | tr -d '\002\003' | grep -q '^.nr 38 .w«1.5«22$'"
printf '%s\n' .TS lfB. bold .TE >doc
ok "a font may come just before the full stop" otbl doc

printf '%s\n' .PP text >doc
is "-ms loads the macros" "$(otbl -ms doc | onroff)" "$(onroff -ms doc)"

refuses "an unknown letter is passed over" 0 "otbl: warning: *-q ignored" otbl -q clean
refuses "an unknown encoding" 2 "otbl: *utf-8*" otbl --encoding ebcdic
refuses "no encoding" 2 "otbl: *utf-8*" otbl --encoding
refuses "a missing file" 1 "otbl: missing: cannot open: *" otbl missing clean
is "does not stop the next" "$(otroff -t stdout | cksum)" "$wanted"
refuses "a folder" 1 "otbl: .: cannot open: *" otbl .

reports_full_disk otbl 'otbl clean'
yes | { otbl 2>stderr; echo $? >status; } | head -n 1 >/dev/null
is "a reader that has had enough is no error" "$(cat status stderr)" 0

finish
