#!/bin/sh
# Documents too big for V7 are set; those that run away are stopped.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# repeat COUNT FORMAT: a %d in the format is the number, from 1.
repeat() {
    awk -v count="$1" -v format="$2" 'BEGIN { for (i = 1; i <= count; i++) printf format, i, i }'
}

# stops NAME LIMIT: the file doc runs into that limit.
stops() {
    refuses "$1" 1 "onroff: doc:*: limit on $2 (*) exceeded*" onroff -z doc
}

{ echo .nh && repeat 2000000 'word ' && echo; } >doc
is "a 10 MB input line" "$(($(onroff doc | wc -w)))" 2000000
{ repeat 500000 hyphenation && echo; } >doc
is "a 5 MB word is left whole" "$(onroff doc | grep -c .)" 1
{ repeat 1000 x && echo; } >doc
is "a word of 1,000 letters" "$(onroff doc | grep .)" "$(cat doc)"
refuses "which overflows under --v7-limits" 0 '*doc:1: warning: word overflow' onroff --v7-limits doc
is "after 168 of them, with a hand" "$(grep . stdout)" "$(repeat 168 x)<="
{ echo .nf && repeat 1000 x && echo; } >doc
refuses "as does a line" 0 '*doc:2: warning: line overflow' onroff --v7-limits doc
is "after 679" "$(grep . stdout)" "$(repeat 679 x)<="

awk 'BEGIN {
    for (a = 65; a < 91; a++) for (b = 48; b < 123; b++) if (b != 92)
        printf ".de %c%c\n.nr t +\\\\n(%c%c\n..\n.nr %c%c 1\n.%c%c\n", a, b, a, b, a, b, a, b
    print ".tm \\nt"
}' >doc
is "thousands of macros and registers" "$(onroff -z doc 2>&1)" 1924
{ printf '.pl 1\n.nf\n' && repeat 12000 '%d\n'; } >doc
is "pages beyond the 10,000th" "$(onroff doc | grep . | tail -n 1)" 12000
{ printf '.pl 200\n.de T\n.nr n +1\n..\n' && repeat 100 '.wh %d T\n' && repeat 150 '\n' && printf '%s\n' '.tm \nn'; } >doc
is "a hundred traps" "$(onroff -z doc 2>&1)" 100
{ repeat 50 '.ev %d\n.di %d\n' && printf '%s\n' '.tm \n(.z'; } >doc
is "fifty environments and diversions" "$(onroff -z doc 2>&1)" 50
{ printf '.nf\n.ta' && repeat 60 ' %dn' && echo && repeat 60 '\t' && echo x; } >doc
is "sixty tab stops" "$(onroff doc | grep .)" "$(repeat 60 ' ')x"
{ repeat 100 '.hw ex-cep-tion\n' && printf '.hw aaaa-aaaa\n.ll 5\naaaaaaaa\n'; } >doc
is "a long list of exceptions" "$(onroff doc | head -n 1)" aaaa-
printf '.nf\n.di D\nonce\n.D\n.di\n.D\n' >doc
is "a diversion read while it is open" "$(onroff doc | grep -c once)" 2

printf '.de M\n.M\n..\n.M\n' >doc
stops "a macro that calls itself" "macro depth"
printf '.ds s \\\\*s\n\\*s\n' >doc
stops "a string that holds itself" "macro depth"
echo '.so doc' >doc
stops "a file that includes itself" ".so depth"
echo '.so /dev/zero' >doc
run onroff -z doc
like "endless bytes that are no text" "$status $(cat stderr)" '1 *limit on work*'
echo '.nx doc' >doc
stops "a .nx loop" "work without new input"
printf ".de H\n'bp\n..\n.wh 0 H\n.wh 1 H\n.de H\n.sp 100\n..\ntext\n" >doc
stops "a trap that turns the page" "*"
{ echo '.ds s 0123456789' && repeat 40 '.as s \\*s\n'; } >doc
stops "a string that doubles" "*"
{ printf '.nr a ' && repeat 300 '(' && echo; } >doc
stops "parentheses" "nesting of parentheses"
{ repeat 300 '\\w@' && echo; } >doc
stops "escapes inside escapes" "nesting of escapes"
repeat 2000 '.di D\n' >doc
stops "diversions" "diversion depth"
repeat 20000 '.ev 1\n' >doc
stops "environment switches" "nesting of .ev"
echo '.ev 100' >doc
stops "environments" "environments"
repeat 2000 '.wh %du T\n' | sed 's/u T/u*20u T/' >doc
stops "traps" "traps"
finish
