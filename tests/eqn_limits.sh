#!/bin/sh
# Equations too big for V7 are set; runaway ones are reported and left out.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# repeat COUNT TEXT: a %d in the text is the number of the copy, from 1.
repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { for (i = 1; i <= count; i++) printf text, i }'
}

# display: makes a document of the equation on standard input, with another after it.
display() {
    { echo .EQ && cat && printf '\n%s' .EN .EQ later .EN && echo; } >doc
}

displays_set() {
    grep -c '^\.rn .. 10$' stdout
}

# works NAME
works() {
    run oeqn doc
    is "$1" "$status $(displays_set) $(cat stderr)" "0 2 "
}

# stopped NAME PATTERN
stopped() {
    refuses "$1" 1 "oeqn: doc:*: $2" oeqn doc
    is "$1: only the next equation is set" "$(displays_set) $(grep -c '"later$' stdout)" "1 1"
}

echo "define a 'x a' a" | display
stopped "a word that ends with itself" "definition nesting limit (500 levels) *'a'*"
echo "define a '{a} x' a" | display
stopped "a word that begins with itself" "* nesting limit (500 levels) *'a'*"
echo "define a 'b' define b 'a' a" | display
stopped "two words defined by each other" "definition nesting limit (500 levels) *'a'*"
printf '%s\n' .EQ "define a 'a'" .EN '@a@ @a@ @a@' >doc
refuses "a runaway word is reported once" 1 "oeqn: doc:4: *forgotten" oeqn -d@@ doc
echo "define a 'define a /y/ x a' a" | display
works "a word may redefine itself while it is read"

# doubling COUNT TEXT: uses a word that stands for 2^COUNT copies of the text.
doubling() {
    echo "define w0 '$2'"
    awk -v count="$1" 'BEGIN {
        for (i = 1; i <= count; i++) printf "define w%d /w%d w%d/\n", i, i - 1, i - 1
        print "w" count
    }'
}

doubling 40 x | display
stopped "definitions that double" "equation length limit (1000000 tokens) *'w40'*"
doubling 40 '' | display
stopped "even to nothing" "equation length limit (1000000 tokens) *"
doubling 20 "$(repeat 10000 x)" | display
stopped "or to a few long words" "equation text limit (67108864 bytes) *"

{ repeat 500 '{' && echo x && repeat 500 '}'; } | display
works "500 levels of braces"
repeat 100000 '{' | display
stopped "100,000 braces" "equation nesting limit (500 levels) exceeded*"
{ repeat 500 'x sup ' && echo x; } | display
works "500 superscripts"
{ repeat 501 'x sup ' && echo x; } | display
stopped "501 superscripts" "equation nesting limit (500 levels) exceeded*"
{ repeat 100000 'x over ' && echo x; } | display
stopped "a chain of fractions" "equation nesting limit (500 levels) exceeded*"
{ echo x && repeat 100000 ' hat'; } | display
stopped "a chain of accents" "equation nesting limit (500 levels) exceeded*"

repeat 100000 'x ' | display
works "100,000 words in a row"
{ repeat 20000 "define w%d 'one'\\n" && echo "define w7 'seven' w1 w7 w20000"; } | display
works "20,000 definitions"
is "each of which is found" "$(grep -c '"one$' stdout) $(grep -c '"seven$' stdout)" "2 1"
echo "define long '$(repeat 5000 'x ')' long \"$(repeat 5000 q)\" $(repeat 5000 w)" | display
works "a long definition, quotation and word"
is "none of which is cut" "$(grep -c '"x$' stdout) $(awk 'length == 5008' stdout | grep -c .)" "5000 2"

{ echo 'pile { x' && repeat 1427 ' above x' && echo '}'; } | display
works "a pile of 1,428 rows"
is "each with a name of its own" "$(grep '"x$' stdout | sort -u | grep -c .)" 1428
{ echo 'pile { x' && repeat 1428 ' above x' && echo '}'; } | display
stopped "one row more" "two-character name limit (1429 parts held at once) exceeded*"

{ echo 'matrix {' && repeat 12 "lcol { %d $(repeat 11 'above x ') }\\n" && echo '}'; } | display
{ echo .sp 20 && oneqn doc; } | onroff | ocol -bx | grep '[0-9x]' | uniq -c | tr -s ' ' >page
is "a matrix with more cells than V7 had names, on paper" "$(cat page)" \
    " 1$(repeat 12 ' %d')
 11$(repeat 12 ' x')"

repeat 1000000 'long line ' >doc
echo '@x@ end' >>doc
run oeqn -d@@ doc
is "a line of 10 MB" "$status $(awk 'length > 10000000' stdout | grep -c .)" "0 1"

long_line() {
    echo first
    dd if=/dev/zero bs=1048576 count=65 2>/dev/null | tr '\0' x
}
long_line | oeqn >stdout 2>stderr
is "a line of 65 MB" "$? $(tail -n 1 stdout) $(cat stderr)" \
    "1 first oeqn: <stdin>:2: input line limit (67108864 bytes) exceeded"

finish
