#!/bin/sh
# The viewer under real keys and mouse, its screen compared with what galley render makes.
# shellcheck source=tests/view_driver.sh
. "${srcdir:?}/tests/view_driver.sh"

# From sim/view/theme.h and sim/overlay.c.
panel=222429 pointed=B030D0 match=FFF08C hit=FFAA50 accent=FFC857
future=E0E0E0 rightward=009E60 leftward=E86000 first=DC1E1E second=0A5AE6 shared=A0A0A0
desk='0 0 832 600' # all but the scroll bar and the status bar
status_bar='0 600 600 28'

pages 6 | otroff -t >six.cat
for dpi in 52 96 192; do
    galley render --dpi $dpi -o "$dpi-%d.png" six.cat
done

start_server 1000x800 96
start galley view six.cat
soon "the title names the job and the page" title 'six.cat - page 1 of 6 - 100%'
soon "the first page is as galley render has it" shows "$desk" 96-1.png 14 14

if [ -r "/proc/$(cat viewer)/status" ]; then
    wakings() { cat "/proc/$(cat viewer)"/task/*/status | grep ctxt_switches; }
    # Each try starts by writing in the folder that the viewer watches, so let that pass first.
    # shellcheck disable=SC2317 # called through soon
    sleeps() { sleep 1 && before=$(wakings) && sleep 1 && [ "$(wakings)" = "$before" ]; }
    soon "an idle viewer does not wake" sleeps
else
    skip "an idle viewer does not wake" "there is no /proc"
fi

# Moving

xdotool key Down Down j Up
soon "arrows scroll" shows "$desk" 96-1.png 14 -82
xdotool key space
soon "space scrolls a screenful" shows "$desk" 96-1.png 14 -622
soon "and the next page follows on" shows "$desk" 96-2.png 14 448
xdotool key Next Next Next Prior
soon "page keys" shows "$desk" 96-3.png 14 14
xdotool key End
soon "End" title '* page 6 of 6 *'
xdotool key 4 Return
soon "a number goes to that page" shows "$desk" 96-4.png 14 14
xdotool click 5 click 5 click 4
soon "the wheel scrolls" shows "$desk" 96-4.png 14 -82
xdotool mousemove 700 500 mousedown 1 mousemove 700 400 mousemove 700 300 mouseup 1
soon "the paper can be dragged" shows "$desk" 96-4.png 14 -282
xdotool mousemove 838 598 click 1 mousemove 0 0
soon "so can the scroll bar" shows "$desk" 96-6.png 14 -470

# Zoom

xdotool key Home p
soon "fit to the page" shows "$desk" 52-1.png 201 14
xdotool key 0 plus plus plus
soon "zoom steps" title '* - 200%'
xdotool key Home h h h h h h h h h h
soon "zoomed type is set afresh, not enlarged" shows "$desk" 192-1.png 14 14
xdotool key w
soon "fit to the width" shows "$desk" 96-1.png 14 14
xdotool keydown ctrl click 4 keyup ctrl
soon "Ctrl and the wheel zoom" title '* - 120%'
xdotool key w 3 Return windowsize "$window" 470 500
soon "a resized window is fitted again, on the same page" shows '0 0 458 472' 52-3.png 14 14
xdotool windowsize "$window" 844 628
soon "and again" shows "$desk" 96-3.png 14 14

# Search

xdotool key slash n e e d l e Return
soon "search goes to the next match" title '* page 5 of 6 * match 2 of 2'
soon "and marks it" has "$desk" $hit
xdotool key n
soon "n goes round the end" title '* page 2 of 6 * match 1 of 2'
xdotool key slash l i n e Return
soon "other matches are marked too" has "$desk" $match
xdotool key Escape Home
soon "Escape clears them" shows "$desk" 96-1.png 14 14

# Pointing, saving and help

soon "the status bar has no message" lacks "$status_bar" $accent
xdotool mousemove 120 115
soon "the glyph pointed at is framed" answers '109 88 144 138' "$desk" box $pointed
soon "and described" has "$status_bar" $accent
xdotool key i mousemove 0 0
offset=$(galley dump --codes six.cat | awk '/flash P$/ { print $1; exit }')
soon "i prints the description" \
    grep -x "P   font B (3)   36 point   page 1, x 432, y 504   offset $offset" printed

galley render --pages 2 -o wanted-%d.png six.cat
xdotool key Next s s
soon "s saves the page as galley render would" cmp six-2.png wanted-2.png
soon "and never over another file" cmp six-2-2.png wanted-2.png

xdotool key question
soon "? shows the keys" has '400 300 40 40' $panel
xdotool key Escape
soon "Escape hides them" shows "$desk" 96-2.png 14 14

# Replay

xdotool key Home r
soon "r starts a replay, paused" title '* paused at 0'
soon "with a panel" has '600 0 244 600' $panel
soon "and no ink yet" lacks '0 0 560 600' 000000
soon "but the ghost of it" has "$desk" $future
xdotool key Right Right Right Left
soon "single steps" title '* paused at 2'
xdotool key Return
soon "the carriage sweeps right" has '0 0 560 600' $rightward
soon "and leaves ink" has '0 0 560 600' 000000
xdotool key Return
soon "then sweeps left" has '0 0 560 600' $leftward
xdotool key bracketright bracketright bracketright bracketright bracketright space
soon "it plays to the end of the job" title "* page 6 of 6 * paused at $(($(wc -c <six.cat)))"
xdotool key r Home
soon "r ends it" shows "$desk" 96-1.png 14 14
quit "q quits"
is "without a word" "$(cat messages)" ""

# Two jobs

printf '.ps 36\n.vs 1i\n.nf\nH\nH\n' | otroff -t >a.cat
printf '.ps 36\n.vs 1i\n.nf\nH\n\\h@2i@H\n' | otroff -t >b.cat
galley render --dpi 96 -o b-%d.png b.cat
start galley view a.cat b.cat
soon "two jobs are overlaid" title 'a.cat and b.cat - page 1 of 1 - 100%'
soon "ink that they share is grey" has '100 60 100 60' $shared
soon "the first's own is red" has '100 160 100 60' $first
soon "the second's is blue" has '290 160 100 60' $second
soon "and what they share is neither" lacks '100 60 100 60' $first
xdotool key Tab Tab
soon "Tab shows each alone" shows "$desk" b-1.png 14 14
quit "the overlay quits"

start_server 1900x1400 192
size='1688 1256'
start galley view six.cat
soon "a dense screen has the same zoom" title '* page 1 of 6 - 100%'
soon "with twice the pixels" shows '0 0 1664 1200' 192-1.png 28 28
soon "and a status bar twice as tall" answers '0 1200 8 1256' '0 0 8 1256' box $panel
quit "and quits"

finish
