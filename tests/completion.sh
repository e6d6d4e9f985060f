#!/bin/sh
# Bash completion for galley.
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# offers WORD...: what bash offers for the last word of "galley WORD...".
offers() {
    bash -s -- galley "$@" <<'END' | sort | xargs
. "$srcdir/cli/completion/galley"
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_galley galley "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
printf '%s\n' "${COMPREPLY[@]}"
END
}

mkdir tree
touch text
is "commands" "$(offers d)" "diff dump"
is "a command's own options" "$(offers dump --co)" "--codes --col"
is "and not another's" "$(offers text --co)" "--col"
is "options for source" "$(offers render --no-)" "--no-eqn --no-macros --no-tbl"
is "a value" "$(offers render --format p)" "pdf png"
is "a value after =" "$(offers render --format = pd)" "pdf"
is "folders alone for --root" "$(offers view --root t)" "tree"
is "files are left to the shell" "$(offers render -o t)" ""
is "every device" "$(offers dump -T '')" \
    "$(galley dump -T '?' 2>&1 </dev/null | sed 's/.* are //' | tr ' ' '\n' | sort | xargs)"
for encoding in $(offers dump --encoding ''); do
    ok "$encoding is an encoding" galley dump --encoding "$encoding" /dev/null
done

finish
