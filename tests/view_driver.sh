# shellcheck shell=sh
# Runs the viewer on an X server of the test's own, and looks at the screen. Nothing here counts on
# the machine being quick: every check is repeated until it holds.

# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

[ -x "$builddir/galley-view" ] || skip_all "built without SDL2"
have Xvfb || skip_all "Xvfb is not installed"
have xdotool || skip_all "xdotool is not installed"

unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XMODIFIERS
# SDL would otherwise talk to the desktop's message bus, or start one.
export DBUS_SESSION_BUS_ADDRESS=disabled: DBUS_SYSTEM_BUS_ADDRESS=disabled:

server=
patience=120 # seconds

# The viewer ends with its server.
stop_server() {
    [ -z "$server" ] || { kill "$server" && wait "$server"; }
    server=
}

clean_up() {
    stop_server
}

# await COMMAND...: repeats it until it succeeds. One failure shortens the wait for the rest.
await() {
    deadline=$(($(date +%s) + patience))
    until "$@" >seen 2>&1; do
        [ "$(date +%s)" -lt "$deadline" ] || { patience=5 && return 1; }
        sleep 0.1
    done
}

# soon NAME COMMAND...
soon() {
    name=$1
    shift
    if await "$@"; then pass "$name"; else fail "$name" "failed: $*" "$(cat seen messages)"; fi
}

bail_out() {
    printf 'Bail out! %s\n' "$(cat "$@" | tr '\n' ' ')"
    exit 99
}

# start_server WIDTHxHEIGHT DPI. Without -r, a key that is slow to be released would repeat.
start_server() {
    stop_server
    rm -f display
    Xvfb -displayfd 3 -screen 0 "$1x24" -fbdir "$scratch" -nolisten tcp -noreset \
        -nocursor -r 3>display >server-log 2>&1 &
    server=$!
    await grep '^[0-9][0-9]*$' display || bail_out server-log
    DISPLAY=:$(cat display)
    echo "Xft.dpi: $2" >resources # as a desktop would say it
    export DISPLAY XENVIRONMENT="$scratch/resources"
    xdotool mousemove 0 0
}

find_window() {
    window=$(xdotool search --onlyvisible --name ' - ')
}

# A letter page is then 96 pixels to the inch, from 14, 14, over a status bar at 600.
size='844 628'
input=/dev/null

# start COMMAND...: runs a viewer that reads $input, in a window of $size at the screen's corner.
# Descriptor 4 is kept from it, for the test to write to a pipe with.
start() {
    rm -f ended
    {
        "$@" <"$input" >printed 2>messages &
        echo $! >viewer
        wait $!
        echo $? >ended
    } 4>&- &
    await find_window || bail_out seen messages
    # shellcheck disable=SC2086 # two numbers
    xdotool windowmove "$window" 0 0 windowsize "$window" $size windowfocus --sync "$window"
}

# quit NAME [STATUS]
quit() {
    xdotool key q mousemove 0 0
    soon "$1" grep -x "${2:-0}" ended
}

# title PATTERN
title() {
    shown=$(xdotool getwindowname "$window")
    echo "$shown"
    # shellcheck disable=SC2254 # the pattern is meant as one
    case $shown in
    $1) ;;
    *) return 1 ;;
    esac
}

# probe 'X Y WIDTH HEIGHT' ...: see view_probe.c.
probe() {
    area=$1
    shift
    # shellcheck disable=SC2086 # four numbers
    "$builddir/tests/view_probe" "$scratch/Xvfb_screen0" $area "$@"
}

# answers ANSWER AREA ...: the probe says just that.
answers() {
    wanted=$1
    shift
    got=$(probe "$@") && echo "$got" && [ "$got" = "$wanted" ]
}

# shows AREA PNG X Y: the screen has the very pixels of the image, whose corner is at X, Y.
shows() {
    answers 0 "$1" differ "$2" "$3" "$4"
}

# has AREA RRGGBB
has() {
    [ "$(probe "$1" count "$2")" -gt 0 ]
}

lacks() {
    answers 0 "$1" count "$2"
}

# pages COUNT [WORD]: a document whose pages differ all the way down. The second and the fifth have
# a needle.
pages() {
    awk -v count="$1" -v word="${2:-line}" 'BEGIN {
        print ".nf"
        for (page = 1; page <= count; page++) {
            print "\\s36\\fBPage " page "\\fP\\s0\\x'\''-1i'\''"
            for (line = 1; line <= 50; line++)
                print word, line, "of page", page, (line == 3 && page % 3 == 2 ? "needle" : "")
            if (page < count)
                print ".bp"
        }
    }'
}
