# shellcheck shell=sh
# The Test Anything Protocol, for tests written in POSIX shell:
#
#     #!/bin/sh
#     # shellcheck source=tests/tap.sh
#     . "${srcdir:?}/tests/tap.sh"
#
#     run otroff -t missing
#     is "a missing file is fatal" "$status" 1
#     ok "and is named" grep -q missing stderr
#     finish
#
# The test runs in an empty folder, $scratch, which is removed afterwards, with the programs just
# built first on PATH and the clock of the recordings. To run one test by hand from the build
# folder: make check TESTS=tests/NAME.sh

set -u
: "${builddir:?}"

export PATH="$builddir:$PATH" LC_ALL=C SOURCE_DATE_EPOCH=284835600
unset GALLEY_ROOT

scratch=$(mktemp -d "${TMPDIR:-/tmp}/galley-test.XXXXXX") || exit 99
# A test with more to clear up, such as a process to stop, redefines this.
clean_up() { :; }
trap 'clean_up; cd / && rm -rf "$scratch"' EXIT
trap 'exit 99' HUP INT TERM
cd "$scratch" || exit 99

tap_count=0
tap_failed=0

# pass NAME
pass() {
    tap_count=$((tap_count + 1))
    printf 'ok %d - %s\n' "$tap_count" "$1"
}

# fail NAME [EXPLANATION...]
fail() {
    tap_count=$((tap_count + 1))
    tap_failed=$((tap_failed + 1))
    printf 'not ok %d - %s\n' "$tap_count" "$1"
    shift
    [ $# -eq 0 ] || printf '%s\n' "$@" | head -n 40 | sed 's/^/# /'
}

# skip NAME REASON
skip() {
    pass "$1 # SKIP $2"
}

# skip_all REASON: ends a test that has reported nothing yet.
skip_all() {
    printf '1..0 # SKIP %s\n' "$1"
    exit 0
}

# have PROGRAM
have() {
    command -v "$1" >/dev/null 2>&1
}

# run COMMAND...: leaves its output in the files stdout and stderr, and sets $status.
# shellcheck disable=SC2034 # the test reads $status
run() {
    status=0
    "$@" >"$scratch/stdout" 2>"$scratch/stderr" || status=$?
}

# ok NAME COMMAND...: passes if the command succeeds, and shows its output if not.
ok() {
    tap_name=$1
    shift
    if tap_output=$("$@" 2>&1); then
        pass "$tap_name"
    else
        fail "$tap_name" "failed: $*" "$tap_output"
    fi
}

# not COMMAND...: for use with ok.
not() {
    ! "$@"
}

# is NAME GOT WANTED
is() {
    if [ "$2" = "$3" ]; then pass "$1"; else fail "$1" "   got: $2" "wanted: $3"; fi
}

# like NAME GOT PATTERN: the pattern is a shell glob.
like() {
    # shellcheck disable=SC2254 # the pattern is meant as one
    case $2 in
    $3) pass "$1" ;;
    *) fail "$1" "   got: $2" "wanted: $3" ;;
    esac
}

# same NAME FILE FILE
same() {
    ok "$1" cmp "$2" "$3"
}

# refuses NAME STATUS PATTERN COMMAND...: the command exits with that status, and writes one line,
# which matches the glob, to standard error.
refuses() {
    tap_name=$1
    tap_wanted="status $2, 1 line: $3"
    shift 3
    run "$@"
    tap_lines=$(($(wc -l <"$scratch/stderr")))
    like "$tap_name" "status $status, $tap_lines line: $(cat "$scratch/stderr")" "$tap_wanted"
}

# reports_full_disk PROGRAM SHELL-COMMAND: the program, last in the command, cannot write.
reports_full_disk() {
    if [ -w /dev/full ]; then
        refuses "a full disk" 2 "$1: cannot write: *" sh -c "$2 >/dev/full"
    else
        skip "a full disk" "there is no /dev/full"
    fi
}

# Prints the plan and ends the test.
finish() {
    printf '1..%d\n' "$tap_count"
    exit $((tap_failed > 0))
}
