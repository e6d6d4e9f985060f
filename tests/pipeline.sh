#!/bin/sh
# Roff source as the input of galley's commands.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# ran ARGUMENT...: the pipeline that galley runs.
ran() {
    galley dump -v "$@" 2>&1 >/dev/null | sed -n '1s/^galley: //p'
}

# sets NAME ARGUMENT...: the marks are those in the file "wanted", and nothing is said.
sets() {
    name=$1
    shift
    run galley dump "$@"
    is "$name" "$status$(cat stderr; cmp stdout wanted 2>&1; [ -s wanted ] || echo no marks)" 0
}

cp "$srcdir/demo/specimen.ms" paper.ms
printf '.TH PAGE 1\n.SH NAME\npage \\- a test\n' >page.1
printf '.TS\nbox;\nl l.\none\ttwo\n.TE\n' >table.tr

is "a paper" "$(ran paper.ms)" "otbl paper.ms | oeqn | otroff -t -ms"
is "on a terminal" "$(ran -T 450 paper.ms)" "otbl paper.ms | oneqn | onroff -T450 -ms"
is "a manual page" "$(ran page.1)" "otroff -t -man page.1"
is "switched off" "$(ran --no-tbl --no-eqn --no-macros paper.ms)" "otroff -t paper.ms"
is "switched on" "$(ran --tbl --eqn --col -T 37 page.1)" \
    "otbl page.1 | oneqn | onroff -T37 -man | ocol"
for spelling in -ms '-m s' '-m ms' -mms; do
    # shellcheck disable=SC2086 # it may be two words
    is "$spelling overrides the guess" "$(ran $spelling page.1)" "otroff -t -ms page.1"
done
is "options reach the formatter" "$(ran -r a1 -rb2 --date=1979-05-01 --root . --warn page.1)" \
    "otroff -t -man -ra1 -rb2 --date 1979-05-01 --root . --warn page.1"
is "an encoding is for the first program" "$(ran --encoding latin-1 table.tr)" \
    "otbl --encoding latin-1 table.tr | otroff -t"

otbl paper.ms | oeqn | otroff -t -ms | galley dump >wanted
sets "the marks are those of the pipeline run by hand" paper.ms
sets "standard input" <paper.ms
gzip -c paper.ms >paper.ms.gz
sets "gzipped" paper.ms.gz
sets "gzipped, on standard input" <paper.ms.gz
head -n 9 paper.ms >first.ms
tail -n +10 paper.ms >second.ms
sets "several files" first.ms second.ms
gzip -c second.ms >second.ms.gz
sets "several files, one gzipped" first.ms second.ms.gz
sets "several files, one piped" first.ms - <second.ms
gzip -c first.ms | cat - second.ms.gz >members.gz
sets "two gzip members" members.gz
awk '{ printf "%s\r\n", $0 }' paper.ms >crlf.ms
sets "CRLF" crlf.ms
tr '\n' '\r' <paper.ms >cr.ms
sets "lone CR" cr.ms
printf '\357\273\277' | cat - paper.ms >bom.ms
sets "a byte-order mark" bom.ms
iconv -f UTF-8 -t UTF-16 paper.ms >utf16.ms
sets "UTF-16" utf16.ms
gzip utf16.ms
sets "UTF-16, gzipped" utf16.ms.gz
# shellcheck disable=SC2016 # the point is that it is not expanded
for name in '`touch ran`; %s a.ms' +1.ms -o1.ms; do
    cp paper.ms "./$name"
    sets "a file called $name" -- "$name"
done

mkdir folder man man/man1 man/man8
cp table.tr folder/part.tr
printf 'before\n.so part.tr\nafter\n.so part.tr\n' >folder/whole.tr
{ echo before; cat table.tr; echo after; cat table.tr; } | otbl | otroff -t | galley dump >wanted
sets "a table included from beside the document" folder/whole.tr
printf '.de PP\n.sp\n..\n' >macros.tr
printf '.so macros.tr\n.PP\ntext\n' >own.tr
is "included macros count as the document's own" "$(ran own.tr)" "otroff -t own.tr"
gzip -c page.1 >man/man1/page.1.gz
echo '.so man1/page.1' | gzip >man/man8/alias.8.gz
otroff -t -man page.1 | galley dump >wanted
sets "a manual page that stands for another" man/man8/alias.8.gz
echo '.so loop.tr' >loop.tr
run galley dump loop.tr
like "a file that includes itself" "$status $(cat stderr)" '2 *loop.tr:1:*limit*'

printf '.PP\n.EQ\nx\n.EN\n.TS\nl.\na\n.TE\n.zz\n' | gzip >odd.ms.gz
run galley dump --warn first.ms odd.ms.gz
like "a warning names the user's file and line" "$(cat stderr)" '*odd.ms.gz:9:*zz*'
printf 'text\n.EQ\nx over\n.EN\nmore\n' >broken.tr
run galley text broken.tr
like "an error in a preprocessor fails the command" "$status $(cat stderr)" '2 *broken.tr:[234]:*'
{ printf 'text\n.ex\n'; awk 'BEGIN { for (i = 0; i < 50000; i++) print "unread" }'; } >early.tr
echo text | otroff -t | galley dump >wanted
sets "a document that stops early" --tbl early.tr

printf '.sh 1 Title\n.pp\ntext\n' >paper.me
refuses "a package that Galley lacks" 2 '*paper.me*-me *--root*' galley dump paper.me
refuses "or one asked for" 2 '*-mm *--root*' galley dump -mm paper.ms
mkdir -p tree/usr/lib/tmac
printf '.de pp\nfrom the tree\n..\n' >tree/usr/lib/tmac/tmac.e
like "--root supplies it" "$(galley text --root tree paper.me)" '*from the tree*'
like "as does GALLEY_ROOT" "$(GALLEY_ROOT=tree galley text paper.me)" '*from the tree*'
refuses "a single name of one is only a warning" 0 '*warning*-mm *' galley dump <<'END'
.HU
text
END

refuses "a missing second file" 2 '*absent.ms*' galley dump paper.ms absent.ms
refuses "a folder" 2 '*folder*' galley dump paper.ms folder
printf '\037\213damaged' >damaged.gz
refuses "a damaged gzip file" 2 '*damaged.gz*' galley dump first.ms damaged.gz
refuses "an option without its value" 2 '*--root*' galley dump paper.ms --root
refuses "an unknown encoding" 2 '*ebcdic*' galley dump --encoding ebcdic paper.ms
refuses "col on the typesetter" 2 '*--col*' galley dump --col paper.ms
cp "$builddir/galley" lonely
refuses "a galley without its programs" 2 '*otbl*' ./lonely dump paper.ms

printf 'a\n\363\353\350\366\340 \363\353\350\366\340\n' >cyrillic.tr
refuses "a doubtful code page is reported once" 0 '*cyrillic.tr:2: warning: *' galley text cyrillic.tr
refuses "and once from a pipe" 0 '*:2: warning: *' sh -c 'cat cyrillic.tr | galley text'
finish
