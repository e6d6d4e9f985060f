#!/bin/sh
# The vector runner and the differential tester, on stand-in programs whose faults are known.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

tools=$srcdir/tests/tools
mkdir -p bin other vectors/group/in vectors/group/out

# add_case NAME COMMAND STDOUT [STDERR]
add_case() {
    printf '%s\t%s\n' "$1" "$2" >>vectors/group/cases.tsv
    printf '%b' "$3" >"vectors/group/out/$1.out"
    [ $# -lt 4 ] || printf '%b' "$4" >"vectors/group/out/$1.err"
}

add_case same 'echo a' 'a\n'
add_case zipped 'echo a' 'a\n'
gzip vectors/group/out/zipped.out
add_case message 'echo hello >&2' '' 'hello\n'
add_case diagnostic 'echo "otroff: why" >&2' ''
add_case abort 'exit 1' ''
add_case different 'echo a; echo c' 'a\nb\n'
add_case stray-message 'echo hello >&2' ''
add_case status 'exit 1' ''
add_case status-in-pipe 'false | true' ''
add_case abort-by-signal 'kill -9 $$' ''
add_case system-program 'cat' ''
add_case endless 'while :; do :; done' ''
add_case departed 'false odd.tr' ''
printf 'unrecorded\ttrue\n' >>vectors/group/cases.tsv
printf 'group\todd\tan accident\n' >vectors/departures.tsv

run "$tools/run-vectors" bin vectors --only '^(?!endless)'
is "a failing case fails the run" "$status" 1
for name in same zipped message diagnostic abort; do
    ok "$name passes" grep -q "^ok [0-9]* - group/$name\$" stdout
done
for name in different stray-message status status-in-pipe abort-by-signal system-program \
    unrecorded; do
    ok "$name fails" grep -q "^not ok [0-9]* - group/$name\$" stdout
done
ok "a departure is skipped with its reason" grep -q 'group/departed # SKIP an accident$' stdout
ok "text is explained by line" grep -q '^# line 2:$' stdout

run "$tools/run-vectors" bin vectors --only endless --timeout 0.2
ok "an endless case is stopped" grep -q '^# timed out$' stdout
run "$tools/run-vectors" bin vectors --only nothing-is-called-this
is "running no case is a failure" "$status" 1
refuses "a missing group is named" 2 '*nowhere*' "$tools/run-vectors" bin nowhere

"$tools/run-vectors" bin vectors/group --only '^different$' --record >/dev/null
is "--record stores the output" "$(cat vectors/group/out/different.out)" "$(printf 'a\nc')"

# The two versions of this program disagree about the document "3" alone.
cat >bin/nroff <<'END'
#!/bin/sh
read -r line <"$1"
echo "$line"
printf '%s\n' "onroff: the diagnostics of neither side are compared" >&2
END
# shellcheck disable=SC2016 # $line is the script's
sed 's/^echo/[ "$line" = 3 ] || echo/' bin/nroff >other/nroff
chmod +x bin/nroff other/nroff
run "$tools/differential" bin other --seeds 1-4 --command "nroff \$1" -- echo
is "differential finds the one bad seed" "$status $(grep '^not ok' stdout)" "1 not ok 3 - seed 3"
is "and keeps its document" "$(cat differences/*)" 3
run "$tools/differential" bin vectors --seeds 1 -- echo
is "a reference that runs nothing is a failure" "$status" 1

finish
