#!/bin/sh
# galley render: names, sizes, PDF, and files that appear whole or not at all.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# png_form FILE: width, height, depth and colour type.
png_form() {
    od -An -tu1 -j16 -N10 "$1" | awk '{ print $3 * 256 + $4, $7 * 256 + $8, $9, $10 }'
}

# Everything in the folder out, hidden files too.
listing() {
    find out -type f | sort | xargs
}

fresh() {
    rm -rf out && mkdir out
}

printf 'The efficient foo_bar \\(*a\\(em\n.bp\ntwo\n.bp\nthree\n' | otroff -t >three.cat

fresh
galley render -o out/page-%d.png three.cat
is "a file a page" "$(listing)" 'out/page-1.png out/page-2.png out/page-3.png'
is "8.5 by 11 inches at 300 dpi, in grey" "$(png_form out/page-1.png)" '2550 3300 8 0'
galley render --threads 1 --pages 2 -o - <three.cat >piped.png
same "one thread and a pipe give the same file" piped.png out/page-2.png

fresh
galley render --dpi 50 --pages 1,3 -o 'out/%s%n-100%%-%03d.png' three.cat
is "the name is no format string" "$(listing)" 'out/%s%n-100%-001.png out/%s%n-100%-003.png'
galley render --dpi 100 --page-length 2i --page-width 3i --pages 1 -o small.png three.cat
is "other paper" "$(png_form small.png)" '300 200 8 0'

printf '.PP\nOne page.\n' >one.ms
printf '.TH ONE 1\n.SH NAME\none\n' >one.1
for source in one.ms one.1; do
    fresh
    galley render --dpi 50 -o out/%d.png $source
    is "$source ends with a sheet of cut marks" "$(listing)" 'out/1.png out/2.png'
    galley render --dpi 50 -o one.png $source
    same "which one name leaves out" one.png out/1.png
done
otroff -t -ms one.ms | galley render --dpi 50 -o - >piped.png
ok "as does standard output" galley diff piped.png one.ms
refuses "unless it is asked for" 2 '*put %d in it*' galley render --pages 1,2 -o a.png one.ms
printf 'a\n.bp\n--\n' >dashes.tr
refuses "dashes in the text are no cut marks" 2 '*put %d in it*' galley render -o a.png dashes.tr

fresh
refuses "no output" 2 '*needs -o*' galley render three.cat
refuses "one name for three pages" 2 '*put %d in it*' galley render -o out/a.png three.cat
cp one.ms paper
refuses "the input's own name" 2 '*paper: will not write over*' galley render -o ./paper paper
refuses "even if it is standard input" 2 '*will not write over*' sh -c 'galley render -o paper <paper'
refuses "another format" 2 "*cannot make 'jpg'*" galley render -o out/%d.jpg three.cat
refuses "no such page" 2 '*the last is 3' galley render --pages 4- -o out/%d.png three.cat
refuses "no pages at all" 2 '*no pages*' sh -c 'otroff -t </dev/null | galley render -o out/%d.png'
refuses "the limit on pixels" 2 '*limit of * pixels' galley render --dpi 2400 -o out/%d.png three.cat
refuses "a missing folder" 2 '*out/no/1.png: cannot write*' galley render -o out/no/%d.png three.cat
refuses "a missing face" 2 "*'Absent'*not installed" galley render --faces R=Absent -o out/%d.png three.cat
like "marks off the paper" "$(galley render --page-width .5i -o %d.png three.cat 2>&1)" '*fall off*'
is "none of which leaves a file" "$(listing)" ''

echo old >out/1.png
refuses "a full disk" 2 '*out/1.png: cannot write*' \
    sh -c 'ulimit -f 8 && exec galley render -o out/%d.png three.cat'
is "leaves the old file and nothing else" "$(listing) $(cat out/1.png)" 'out/1.png old'

# interrupt NAME: stops a long render once it has begun to write.
interrupt() {
    fresh
    galley render --dpi 50 -o "out/$1" long.cat &
    while [ -z "$(listing)" ] && kill -0 $! 2>/dev/null; do :; done
    kill $!
    status=0
    wait $! 2>/dev/null || status=$?
}

printf '@\357`R%s\025@I\000' "$(printf 'K\001\377%.0s' $(seq 20000))" >long.cat
interrupt %d.png
is "a signal ends a render" "$status" 143
is "leaving no temporary file" "$(find out -name '.*')" ''
is "and no part of an image" "$(for page in out/*; do tail -c 8 "$page" | head -c 4; echo; done | uniq)" IEND

run galley render -o three.pdf three.cat
if grep -q 'needs cairo' stderr; then
    is "a build without cairo makes no PDF" "$status $(find . -name '*.pdf' -o -name '.galley*')" '2 '
    finish
fi
is "PDF" "$status $(head -c 5 three.pdf)" '0 %PDF-'
if have pdftotext; then
    is "its text can be copied" "$(pdftotext three.pdf - | tr -d '\f' | xargs)" \
        'The efficient foo_bar α— two three'
else
    skip "its text can be copied" "no pdftotext"
fi
printf '@\357`%s@I\000' "$(head -c 250001 /dev/zero | tr '\0' '\025')" >crowded.cat
refuses "the limit on a PDF page" 2 '*limit of 250000 marks*' galley render -o a.pdf crowded.cat
interrupt long.pdf
is "an interrupted PDF leaves nothing" "$status $(listing)" '143 '
refuses "nor does one on a full disk" 2 '*cannot write*' \
    sh -c 'ulimit -f 2 && exec galley render -o out/a.pdf three.cat'
is "not even a temporary file" "$(listing)" ''
finish
