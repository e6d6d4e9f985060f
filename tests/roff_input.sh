#!/bin/sh
# Files as they are saved today give the bytes that the 1979 spelling would.
# shellcheck source=tests/tap.sh disable=SC1111,SC1112,SC2016 # the quotes and \$1 are troff input
. "${srcdir:?}/tests/tap.sh"

# sets_like NAME FILE FILE [OPTION...]: on both devices, and without a word of complaint.
sets_like() {
    name=$1 ours=$2 theirs=$3
    shift 3
    { otroff -t "$@" "$ours" && onroff "$@" "$ours"; } >got 2>&1
    { otroff -t "$theirs" && onroff "$theirs"; } >wanted
    same "$name" got wanted
}

# spells NAME UTF-8 TROFF
spells() {
    printf '%s\n' "$2" >new
    printf '%s\n' "$3" >old
    sets_like "$1" new old
}

printf '.de M\n[\\\\$1]\n..\nOne sentence.\nA \\\nnew one.\n\n.M last\n' >clean
awk '{ printf "%s\r\n", $0 }' clean >saved
sets_like "CR LF" saved clean
tr '\n' '\r' <clean >saved
sets_like "lone CR" saved clean
{ printf '\357\273\277' && cat clean; } >saved
sets_like "a byte-order mark" saved clean
printf '%s' "$(cat clean)" >saved
sets_like "no final newline" saved clean
printf ".de F\n.tl '\\\\n(.l'\n..\n.wh 1 F\n.nf\nlast" >saved
{ cat saved && echo; } >ended
sets_like "even where that line springs a trap" saved ended
for form in UTF-16 UTF-16LE UTF-16BE; do
    awk '{ printf "%s\r\n", $0 }' clean | iconv -f ASCII -t $form >saved
    sets_like "$form" saved clean
done

spells "quotes" '“It’s ‘so’”' "\`\`It's \`so'''"
spells "dashes" 'a—b 1–2' 'a\(emb 1\-2'
spells "Greek" 'αβ Ω Α' '\(*a\(*b \(*W A'
spells "mathematics and fractions" '≤ × ∞ ½ °' '\(<= \(mu \(if \(12 \(de'
spells "a no-break space" "$(printf 'a\302\240b')" 'a\ b'
spells "accents" 'café à ñ ç' "caf\\o'e\\(aa' \\o'a\\(ga' \\o'n~' \\o'c,'"
printf 'ü\n' >new
printf '%s\n' "u\\h'-34u'\\v'-30u'..\\v'30u'" >old
is "a diaeresis is two raised stops" "$(otroff -t new | od)" "$(otroff -t old | od)"
spells "a combining accent" "$(printf 'cafe\314\201')" "caf\\o'e\\(aa'"
spells "a quote or an ellipsis starts no control line" '’tis
…so' "\\&'tis
\\&...so"
spells "a curly quote is no delimiter" ".tl 'it’s'b'c'" ".tl @it's@b@c@"
spells "whatever the escape character" '.eo
α' '\(*a'
spells "through strings and arguments" '.ds s é
.de M
\\$1
..
.M \*sα' "\\o'e\\(aa'\\(*a"

printf '\223caf\351\224 \227\n' >saved
echo '“café” —' >utf8
sets_like "Windows-1252" saved utf8
printf '\303\251\n' >saved
printf 'Ã©\n' >utf8
sets_like "--encoding overrides the guess" saved utf8 --encoding windows-1252
printf 'caf\351 cr\350me\n\363\353\350\366\340 \363\353\350\366\340\n' >cyrillic
refuses "another code page is doubted" 0 'onroff: cyrillic:2: warning: *Windows-1252*' onroff cyrillic
is "unless the encoding is given" "$(onroff -z --encoding windows-1252 cyrillic 2>&1)" ''
awk 'BEGIN { for (i = 0; i < 9000; i++) print "ééé" substr("xxx", 1, i % 4) }' >long
sed "s/é/\\\\o'e\\\\(aa'/g" long >old
sets_like "characters that straddle the blocks of a file" long old

vectors=$srcdir/vectors/language
onroff --encoding 7bit "$vectors/in/input-eighth-bit.tr" >got 2>/dev/null
same "--encoding 7bit is V7 on a terminal" got "$vectors/out/input-eighth-bit.37.out"
otroff -t --encoding 7bit "$vectors/in/input-eighth-bit.tr" >got 2>/dev/null
same "and on the typesetter" got "$vectors/out/input-eighth-bit.cat.out"

printf '.\\" 字 in a comment\n\na字b\n' >doc
refuses "any other character is named" 0 'otroff: doc:3: warning: *U+5B57*' otroff -a doc
is "and left out" "$(grep . stdout)" ab
is ".tm writes it back" "$(echo '.tm 字é' | onroff -z 2>&1)" '字é'
echo text >'café'
is "a file name can have it" "$(echo '.so café' | onroff | grep .)" text
finish
