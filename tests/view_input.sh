#!/bin/sh
# Where the viewer's pages come from: files that change, pipes, source, and tc and tk.
# shellcheck source=tests/view_driver.sh
. "${srcdir:?}/tests/view_driver.sh"

desk='0 0 832 600'

pages 6 >six.tr
pages 7 row >seven.tr
otroff -t six.tr >six.cat
otroff -t seven.tr >seven.cat
galley render --dpi 96 -o six-%d.png six.cat
galley render --dpi 96 -o seven-%d.png seven.cat

refuses "no display is explained" 2 '*no display*galley render*' galley view six.cat
refuses "a missing file comes first" 2 '*missing*' galley view missing
refuses "so does a pipe named twice" 2 '*only one*' galley view - -

start_server 1000x800 96
printf '%%!PS-Adobe-3.0\nshowpage\n' >stray
refuses "stray input opens no window" 2 '*PostScript*' galley view stray

# A stream that changes

cp six.cat job.cat
start galley view job.cat
await title '* - 100%'
xdotool key 4 Return j j
soon "a stream" shows "$desk" six-4.png 14 -82
cat seven.cat >job.cat
soon "is reloaded in place when it is rewritten" shows "$desk" seven-4.png 14 -82
soon "and has its new length" title 'job.cat - page 4 of 7 - 100%'
cp stray job.cat
soon "a bad new version is reported" grep PostScript messages
soon "and the old pages stay" shows "$desk" seven-4.png 14 -82
cp six.cat new && mv new job.cat
soon "until a good one is renamed over it" shows "$desk" six-4.png 14 -82
quit "the trouble shows in the exit status" 2

# Source

{ echo '.so words' && cat six.tr; } >paper.tr
: >words
start galley view paper.tr
await title '* of 6 - 100%'
xdotool key 3 Return j
soon "source is formatted" shows "$desk" six-3.png 14 -34
{ echo '.so words' && cat seven.tr; } >new && mv new paper.tr
soon "and again when it is saved, keeping the place" shows "$desk" seven-3.png 14 -34
mkdir parts && cp six.tr parts/body
printf '.so parts/body\n.ex\n' >words
soon "or when a file that it includes is" shows "$desk" six-3.png 14 -34
cp seven.tr parts/body
soon "however deep" shows "$desk" seven-3.png 14 -34
echo '.so later' >parts/body
soon "a missing one is reported" grep 'cannot open later' messages
cp six.tr parts/later
soon "and waited for" shows "$desk" six-3.png 14 -34
cp seven.tr named
printf '.ds F named\n.if t .nx \\*F\n' >words
soon "a file whose name is worked out" shows "$desk" seven-3.png 14 -34
cp six.tr named
soon "is watched too" shows "$desk" six-3.png 14 -34
quit "source quits" 2

echo '.tm formatted' | cat - six.tr >paper.tr
start galley view paper.tr
await title '* of 6 - 100%'
xdotool key R
soon "R reloads" awk 'END { exit NR != 2 }' messages
quit "and the viewer quits"

# A pipe

mkfifo pipe
exec 4<>pipe
input=pipe
start galley view
input=/dev/null
soon "a pipe is waited for" title 'standard input - waiting for a page - 100%'
cut=$(($(wc -c <six.cat) / 4))
head -c $cut six.cat >&4
soon "its pages are shown as they come" title '* page 1 of 2+ *'
soon "and can be read" shows "$desk" six-1.png 14 14
xdotool key Next
await title '* page 2 of 2+ *'
tail -c +$((cut + 1)) six.cat >&4
exec 4>&-
soon "the rest follows" title '* page 2 of 6 - *'
soon "and completes the page in view" shows "$desk" six-2.png 14 14
quit "a pipe quits"

start galley view --replay six.cat
soon "--replay starts one playing" title '* - playing'
quit "and quits as it plays"

# tc and tk

tc=$builddir/v7/tc
tk=$builddir/v7/tk

start "$tc" -s3 '-2 2' six.cat
soon "tc -s skips pages" shows "$desk" six-4.png 14 14
quit "tc quits"

# A rule from 1 to 3 inches across, 6 inches down. The page fits the window at half the usual height.
printf '.sp |6i-1v\n\\l@2i@\n' | otroff -t >rule.cat
start "$tc" '-4 2' rule.cat
soon "tc '-l w' widens the page" title 'rule.cat - page 1 of 1 - 50%'
soon "and what is on it" answers '110 301 302 302' "$desk" box 000000
xdotool mousemove 298 299 key i
soon "which can still be pointed at" grep '^\\(ru .* x 1266, y 2592 ' printed
quit "and quits"

for length in 33 33P 5.5i 396p 2376u; do
    start "$tc" -p$length six.cat
    soon "tc -p$length halves the page" title 'six.cat - page 1 of 12 - *'
    xdotool key q
    await test -s ended
done

input=six.cat
start "$tc" -t
input=/dev/null
soon "tc -t does not wait at any page" title 'standard input - page 6 of 6 - *'
quit "tc -t quits"

awk 'BEGIN { for (line = 1; line <= 80; line++) print ".PP", line }' >listing
start "$tk" -2 -p20 listing
soon "tk pages any text, with -p lines on each" title 'listing - page 1 of 4 - 49%'
soon "and in columns" has '429 14 400 10' FFFFFF
xdotool key Return
soon "which a newline turns together" title '* page 3 of 4 *'
quit "tk quits"

refuses "tc refuses a bad length" 2 'tc: *-p3x*' "$tc" -p3x six.cat
refuses "or an unknown option" 2 'tc: *--slow*' "$tc" --slow
refuses "tk refuses no columns" 2 'tk: *-0*' "$tk" -0 listing
refuses "or a second file" 2 'tk: *one file*' "$tk" listing listing
like "tc has its own --help" "$("$tc" --help)" 'usage: tc *-sN*'
like "tk has --version" "$("$tk" --version)" 'tk (Galley) *'

finish
