#!/bin/sh
# How eqn reads today's files, and how it tells the formatter where each line came from.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# alike EQUATION EQUATION: both programs write the same for the two.
alike() {
    printf '%s\n' .EQ "$1" .EN >one
    printf '%s\n' .EQ "$2" .EN >other
    for program in oeqn oneqn; do
        is "$program: $1 is $2" "$("$program" <one 2>&1)" "$("$program" <other)"
    done
}

alike 'α sub β + Ω Ε' 'alpha sub beta + OMEGA EPSILON'
alike '∑ from i ∏ ∫ sub 0 ∪ ∩ ⋃ ⋂' 'sum from i prod int sub 0 union inter union inter'
alike '√ {x} ≈ ½ · ∞ ∂ ∇ × …' 'sqrt {x} approx half cdot inf partial del times ...'
alike 'a ≤ b ≥ c ≠ d ≡ e → f ± g ≪ h' 'a <= b >= c != d == e -> f +- g << h'
alike '2πr x∈A a−b x≤y ∑x' '2\(*pr x\(moA a-b x<=y \(*Sx'
# shellcheck disable=SC1111 # the curly quote is under test
alike "f′ g″ h’ x ′" "f' g'' h' x prime"
alike 'left ⌊ x right ⌋ left ⌈ y right ⌉' 'left floor x right floor left ceiling y right ceiling'
alike "$(printf 'x\302\240sup\302\2402')" 'x sup 2'
alike 'define ∴ % x sup 2 % ∴ define π % 3 % π' 'x sup 2 3'

printf '%s\n' 'café α' .EQ 'é "ü" 字 x∉A' .EN >doc
oeqn doc >out
ok "text outside equations is passed through" grep -qx 'café α' out
is "what has no name is left to the formatter" "$(grep -c '"é$\|"ü$\|"字$\|"x\\|∉A$' out)" 4

printf '%s\n' .EQ 'delim «»' .EN 'é «x sup 2» ü' | oeqn >one
printf '%s\n' .EQ 'delim []' .EN 'é [x sup 2] ü' | oeqn >other
same "delimiters may be any characters" one other

# shellcheck disable=SC2016 # the dollar signs are roff's
{
    printf '%s\n' '.de X' '\\$1 and \\$2\\$3' '..' >doc
    oeqn '-d$$' doc | sed 1d >out
    same "a macro argument opens no equation" doc out
    printf '%s\n' '\\$1 $2 sup n$' | oeqn '-d$$' >out
    is "but an equation may follow one" "$(grep -cF -e '"\\$1 ' -e '"\f12\fP' out)" 2
}

printf 'é @α sup 2@\n.EQ\nx over y\n.EN\nlast @z@\n' >clean
oeqn -d@@ <clean >wanted

# read_as NAME [OPTION...]: the file doc gives what the clean one does.
read_as() {
    name=$1
    shift
    run oeqn -d@@ "$@" <doc
    cat stderr >>stdout
    same "$name" stdout wanted
}

printf '%s' "$(cat clean)" >doc && read_as "no final newline"
sed "s/\$/$(printf '\r')/" clean >doc && read_as "CR LF"
tr '\n' '\r' <clean >doc && read_as "CR"
printf '\357\273\277' | cat - clean >doc && read_as "a byte-order mark"
if have iconv; then
    iconv -f UTF-8 -t UTF-16 clean >doc && read_as "UTF-16"
    iconv -f UTF-8 -t UTF-16BE clean >doc && read_as "--encoding" --encoding utf-16be
else
    skip "UTF-16" "iconv is not installed"
fi
cp clean doc && read_as "- is standard input" -- -

printf '.EQ\nx\n.EN' | oeqn >one
printf '.EQ\nx\n.EN\n' | oeqn >other
same "no newline after the last .EN" one other
run oeqn </dev/null
is "an empty file" "$status $(cat stdout stderr)" "0 "

# origin PATTERN: the file and line that the markers in out give to the first line that matches.
origin() {
    awk -v wanted="$1" '
        /^\.\\"#line / { step = $2 !~ /^=/; line = substr($2, 2 - step); file = $3; next }
        $0 ~ wanted { print file ":" line; exit }
        { line += step }' out
}

printf '%s\n' one .EQ 'two over' three .EN four 'five @six' 'sup 2@ seven' eight >first
printf '%s\n' nine '.\"#line =40 table' ten '@eleven@' twelve '.\"#line 50 table' last end >second
oeqn -d@@ first second >out
is "a line before any equation" "$(origin one)" first:1
is "a display is at its .EQ" "$(origin three)" first:2
is "the .EN is at its own line" "$(origin '^.EN')" first:5
is "a line after a display" "$(origin four)" first:6
is "an equation in text is where it begins" "$(origin six)" first:7
is "a line after one that took two" "$(origin eight)" first:9
is "the next file" "$(origin nine)" second:1
is "an equation in a run from tbl" "$(origin eleven)" table:40
is "the run goes on after it" "$(origin twelve)" table:40
is "and counting starts again" "$(origin end)" table:51

printf '%s\n' .EQ 'a over' '.\"#line 7 paper' '}' .EN >doc
refuses "eqn's own messages follow a marker" 1 "oeqn: paper:7: syntax error*" oeqn doc

printf '%s\n' .EQ 'delim @@' .EN .TS 'l l.' "a$(printf '\t')@字 sup 2@" .TE .EQ 'x +' 文 .EN \
    '.so absent' >paper
otbl paper | oeqn | otroff -t 2>stderr >stdout
is "the formatter names the lines of a paper with tables and equations" \
    "$(cut -d: -f2,3 stderr | uniq | xargs)" "paper:6 paper:8 paper:12"

finish
