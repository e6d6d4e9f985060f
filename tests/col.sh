#!/bin/sh
# What ocol does beyond V7: its command line, today's text, and its limit.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# filters NAME INPUT OUTPUT OPTION...: both texts are in the notation of printf's %b.
filters() {
    printf '%b' "$2" >input
    printf '%b' "$3" >wanted
    name=$1
    shift 3
    ocol "$@" <input >got 2>&1
    same "$name" got wanted
}

filters "a UTF-8 character takes one column" 'café\b_ au\n\v     -\n' 'caf_ -u\n' -b
filters "a byte-order mark is dropped" '\0357\0273\0277one\r\ntwo\r\n' 'one\ntwo\n'
filters "UTF-16 is converted" '\0377\0376a\0\0351\0\n\0' 'aé\n'
filters "a character cut short at the end is harmless" 'a\n\0200' 'a\n'
filters "no input" '' ''

awk 'BEGIN { for (i = 0; i < 1000000; i++) printf "x€y€é"; print "" }' >long
ocol <long >got
same "a line of 10 MB, with characters across every block" got long

printf 'one\ntwo' >input
refuses "a lost last line is noted" 0 "ocol: <stdin>:2: warning: *no newline" ocol <input

{ echo first && head -c 9000000 /dev/zero | tr '\0' '\t' && echo x; } >input
refuses "too many columns" 2 "ocol: <stdin>:2: limit on * (67108864) exceeded" ocol <input
is "what came before is kept" "$(cat stdout)" first

refuses "an unknown letter" 2 "ocol: unknown option -bq*" ocol -bq
refuses "a file name" 2 "ocol: only standard input is read: use ocol < input" ocol input
refuses "a failed read" 2 "ocol: <stdin>:1: cannot read: *" ocol <.
reports_full_disk ocol 'yes | ocol'

finish
