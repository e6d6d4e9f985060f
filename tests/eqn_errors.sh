#!/bin/sh
# What eqn says about faulty equations and command lines, and that it carries on.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# display LINE...: a document with the lines as an equation from line 3, and more after it.
display() {
    printf '%s\n' before .EQ "$@" .EN .EQ 'later sup 2' .EN after >doc
}

carried_on() {
    grep -q '"later$' stdout && [ "$(tail -n 1 stdout)" = after ]
}

# error EQUATION LINE PATTERN
error() {
    display "$1"
    refuses "$1" 1 "oeqn: doc:$2: $3" oeqn doc
    ok "$1: the rest is set" carried_on
}

# warning EQUATION PATTERN
warning() {
    display "$1"
    refuses "$1" 0 "oeqn: doc:3: warning: $2" oeqn doc
}

box='a word, a group in braces or another box'
end='the end of the equation (the equation begins on line 2)'
error 'x sup' 4 "syntax error: expected $box, found $end"
error 'over y' 3 "syntax error: expected $box, found 'over'*"
error 'a {} b' 3 "syntax error: expected $box, found '}'*"
error 'a lineup' 4 "syntax error: expected $box, found $end"
error 'a over {b' 4 "syntax error: expected '}', found $end"
error 'a } b } c' 3 "syntax error: expected another box or the end of the equation, found '}'*"
error 'a above b' 3 "syntax error: *, found 'above'*"
error 'a right )' 3 "syntax error: *, found 'right'*"
error 'left } a' 3 "syntax error: expected a bracket after 'left', found '}'*"
error 'left ( a right' 4 "syntax error: expected a bracket after 'right', found $end"
error 'size {a}' 3 "syntax error: expected a point size after 'size', found '{'*"
error 'font sub a' 3 "syntax error: expected a font name after 'font', found 'sub'*"
error 'font "" a' 3 "syntax error: expected a font name, found ''"
error 'up to a' 3 "syntax error: expected a distance in hundredths of an em, found 'to'*"
error 'pile a' 3 "syntax error: expected '{' to begin a pile or column, found 'a'*"
error 'pile { a above b' 4 "syntax error: expected 'above' or '}', found $end"
error 'matrix lcol { a }' 3 "syntax error: expected '{' after 'matrix', found 'lcol'*"
error 'matrix { a }' 3 "syntax error: expected 'lcol', 'ccol', 'rcol' or 'col', found 'a'*"
error 'matrix { col { a } b }' 3 "syntax error: expected 'lcol', * or '}', found 'b'*"
error 'a "open' 3 "syntax error: expected '\"' to close '\"open', found the end of the line"
error 'include' 3 "'include' is reserved*"

display 'kept } also over'
run oneqn doc
is "a faulty equation keeps its words" "$(grep -c '"kept$\|"also$' stdout)" 2
like "oneqn gives its own name" "$(cat stderr)" "oneqn: doc:3: *"

printf '%s\n' .EQ 'a sub' .EN .EQ 'b }' .EN >doc
run oeqn doc
is "each equation has its own error" "$(cut -d: -f3 stderr | xargs)" "3 5"

display 'define bad % over over %' 'a' 'b bad'
refuses "an error in a definition is put at its use" 1 "oeqn: doc:5: *found 'over'*" oeqn doc

printf '%s\n' one 'two @a sub@ three' >doc
refuses "an error in running text" 1 "oeqn: <stdin>:2: *the end of the equation" oeqn -d@@ <doc
ok "which keeps its text" grep -q '" three$' stdout

warning 'size big a' "expected a number, found 'big'; using 0"
warning 'delim @' "expected two characters or 'off' after 'delim'"
warning 'define ~ a~' "expected a space and a name after 'define'"
warning 'matrix { col { a above b } col { c } col { d above e } }' '*columns*differ in length'
warning '.EQ' 'this .EQ is set as text*'
display 'a @ b'
refuses "a delimiter in a display" 0 "oeqn: doc:3: warning: the delimiter '@' ends*" oeqn -d@@ doc

printf '%s\n' text .EQ 'x sup 2' >doc
refuses "no .EN" 1 "oeqn: doc:2: syntax error: expected .EN*end of the input" oeqn doc
is "and one is supplied" "$(tail -n 1 stdout)" .EN
printf '%s\n' text 'costs @5' more >doc
refuses "no closing delimiter" 1 "oeqn: doc:2: syntax error: *close this '@'*" oeqn -d@@ doc
printf '%s\n' .EQ "define x 'y" .EN >doc
run oeqn doc
like "an endless definition" "$status $(cat stderr)" "1 oeqn: doc:2: *definition of 'x'*"

printf '.EQ\npile \033[2J%%s\n.EN\n' >doc
refuses "a message cannot drive the terminal" 1 "*found '?x1B?2J%s'*" oeqn doc

echo text >doc
refuses "a missing file" 1 "oeqn: absent: cannot open: *" oeqn absent doc
is "does not stop the next" "$(tail -n 1 stdout)" text
refuses "a folder" 1 "oeqn: .: cannot open: *" oeqn .
refuses "an unknown letter" 0 "oneqn: warning: unknown option -T37 ignored" oneqn -T37 doc
refuses "-s with no number" 2 "oeqn: -s: expected a number of points, as in -s9" oeqn -s 12 doc
refuses "-p out of range" 2 "oeqn: -p99999: expected a number*" oeqn -p99999 doc
refuses "-f with no font" 2 "oeqn: -f: expected a font name*" oeqn -f doc
refuses "an unknown encoding" 2 "oeqn: unknown encoding ebcdic*" oeqn --encoding=ebcdic doc
refuses "no encoding" 2 "oeqn: --encoding needs a name*" oeqn --encoding
reports_full_disk oeqn 'oeqn doc'

finish
