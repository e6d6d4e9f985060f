#!/bin/sh
# galley's command line, and how it tells what its input is.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

printf '.nf\nGalley \\fIproof\\fP\n' >doc.tr
otroff -t doc.tr >doc.cat
onroff doc.tr >doc.37

for command in '' render dump text diff check; do
    like "galley $command --help" "$(galley $command --help)" 'usage: galley *'
    like "galley $command --version" "$(galley $command --version)" 'galley (Galley) *'
    refuses "galley $command --wrong" 2 'galley: unknown option --wrong*' galley $command --wrong
done
like "galley help COMMAND" "$(galley help diff)" 'usage: galley diff *'
refuses "a file in place of a command" 2 '*try galley view doc.tr' galley doc.tr
refuses "no command" 2 'galley: give a command*' galley
refuses "another command's option" 2 '*unknown option --codes*' galley text --codes doc.cat
refuses "a missing value" 2 '*--fonts needs a value*' galley dump doc.cat --fonts
refuses "an unknown device" 2 "*unknown device 'vt52'*450*" galley dump -Tvt52 doc.cat
refuses "an unknown font" 2 "*unknown font 'ZZ'*" galley dump --fonts R,ZZ doc.cat
refuses "five fonts on four" 2 '*only 4 fonts' galley dump -Tcat4 --fonts R,I,B,S,G doc.cat
refuses "a length with no unit" 2 '*not a length*' galley dump --page-length 11 doc.cat
refuses "a length of nothing" 2 '*outside the limits*' galley dump --page-length=0i doc.cat
refuses "a backward range" 2 '*not a list*' galley dump --pages 3-2 doc.cat
refuses "a missing file" 2 'galley: absent: cannot open*' galley dump absent
refuses "a folder" 2 'galley: .: cannot read*' galley dump .

# device FILE [OPTION...]
device() {
    galley check "$@" | sed -n 's/^device: //p'
}

like "C/A/T code" "$(device doc.cat)" 'C/A/T*'
like "from a pipe" "$(otroff -g doc.tr | device)" 'C/A/T*'
like "source goes to the C/A/T" "$(device doc.tr)" 'C/A/T*'
like "or to the terminal named" "$(device -T450 <doc.tr)" 'DASI 450*'
like "Model 37 output" "$(device doc.37)" 'Teletype*'
for pair in '300:DASI 300' '300s:DASI 300S' '450-12:DASI 450, 12-pitch' '832:Anderson*' 'a1:unid*'; do
    like "a ${pair%%:*} by its prologue" "$(onroff "-T${pair%%:*}" doc.tr | device)" "${pair#*:}"
done
like "a page that prints requests" "$(printf '.nf\n\\&.sp\n\\&.br\n' | onroff | device --stream)" 'Tele*'
like "plain text is typed" "$(echo '@ home' | device)" 'Teletype*'
like "unless it is said to be source" "$(echo '@ home' | device --source)" 'C/A/T*'

galley dump doc.cat >wanted
gzip <doc.cat >doc.cat.gz
ok "gzipped streams" sh -c 'galley dump doc.cat.gz | cmp - wanted'
ok "source with CR LF and a byte-order mark" sh -c \
    "printf '\\357\\273\\277.nf\\r\\nGalley \\\\fIproof\\\\fP\\r\\n' | galley dump | cmp - wanted"
is "several streams are one after another" "$(galley dump doc.cat doc.cat.gz | cut -f1 | uniq | xargs)" '1 2'
refuses "but not of two kinds" 2 '*doc.37: this is terminal output*' galley check doc.cat doc.37
refuses "-T must fit the stream" 2 '*this is C/A/T code, not a stream for -T 37' galley dump -T37 doc.cat

printf 'x T ps\nx res 72000 1 1\nx init\n' >stray
refuses "device-independent troff output" 2 '*device-independent troff*' galley dump -Tcat stray
printf '%%!PS-Adobe-3.0\n' >stray
refuses "PostScript" 2 '*this is PostScript*' galley text stray
printf '\033[1mNAME\033[0m\n' >stray
refuses "ANSI escapes" 2 '*ANSI*' galley text stray
printf '\200\001\002\003\004\201\005\021\022' >stray
refuses "binary data" 2 '*binary data*give -T*' galley check stray
ok "which -T makes a piece of a stream" galley dump -Tcat stray

head -c 18 doc.cat >short.cat
run galley text short.cat
like "a truncated stream is shown up to the cut" "$status $(cat stdout)" '0 Gall*'
like "with a warning" "$(cat stderr)" 'galley: short.cat: warning: the stream is truncated*'
is "troff -f is not truncated" "$(otroff -t -f doc.tr | galley text 2>&1)" 'Galley proof'
head -c 30 doc.cat.gz >short.gz
like "nor is truncated gzip passed over" "$(galley check short.gz 2>&1)" '*gzip data is truncated*'
finish
