#!/bin/sh
# The formatter's short cuts change no output. --warn turns them off.
# shellcheck disable=SC2016 # dollar signs here are roff's
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# agrees NAME: doc comes out the same both ways, on both devices.
agrees() {
    for command in 'otroff -t' onroff; do
        $command doc >short 2>/dev/null
        $command --warn doc >long 2>/dev/null
        [ -s long ] || echo "there was no output" >long
        same "$1, $command" short long
    done
}

# often LINES: calls M until its steps are kept, then comes to those lines, and calls it again.
often() {
    i=0
    while [ $((i += 1)) -le 40 ]; do echo '.M one'; done
    printf '%s\n' "$@" '.M one' '.M "\fBt\fPwo" \\{' 'end\}'
}

# after NAME BODY LINE...: the lines change something that a step of the body relied on.
after() {
    name=$1 body=$2
    shift 2
    {
        printf '.nr a 2\n.ds s B\n.de M\n%s\nx\\\\n(.i\\\\n(.R\n..\n' "$body"
        often "$@"
    } >doc
    agrees "$name"
}

after "a request renamed" '.in 2n' '.rn in IN' '.rn ti in'
after "a request redefined" '.in 2n' '.de in' 'text \\$1' '..'
after "a macro that becomes a request" '.N 3n' '.rn in N'
after "a register that turns negative" '.in \\nan' '.in 9n' '.nr a 0-3'
after "a register given a format" '.in \\nan' '.af a i'
after "a register removed from under a skipped body" '.if 0 \\na' '.rr a'
after "a brace from a string in a skipped body" '.if 0 \\*s' '.ds s \\{'
after "a brace from an argument in a skipped body" '.if 0 \\$2'
after "a string that stops being a name" '.ft \\*s' '.ds s I more'
after "a macro that grows" '.ti 1n' '.am M' '.sp' '..'
after "another control character" '.sp' '.cc #'
after "another escape character" '.in \\nan' '.ec #'

printf "word\n'nr a 1\n.if 0 \\\\{\n" >doc
agrees "a block left open after a request that did not break"

if have python3; then
    for seed in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do
        "$srcdir/tests/tools/random-macros" $seed >doc
        agrees "random macros, seed $seed"
    done
else
    skip "random macros" "there is no python3"
fi
finish
