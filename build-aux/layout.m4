# GALLEY_DEFINE_ROUTE(NAME, FROM, TO, DESCRIPTION)
# Defines NAME as the relative path from one installation folder to another.
AC_DEFUN([GALLEY_DEFINE_ROUTE], [
galley_route=$(
    test "$prefix" = NONE && prefix=$ac_default_prefix
    test "$exec_prefix" = NONE && exec_prefix=$prefix
    from=$2/ to=$3/ up=
    # The folders are given in terms of each other, three deep at most.
    for pass in 1 2 3; do eval "from=\"$from\" to=\"$to\""; done
    from=$(printf '%s\n' "$from" | tr -s /) to=$(printf '%s\n' "$to" | tr -s /)
    while test "${to#"$from"}" = "$to"; do
        from=${from%/*/}/ up=../$up
    done
    route=$up${to#"$from"}
    route=${route%/}
    printf '%s\n' "${route:-.}"
)
AC_DEFINE_UNQUOTED([$1], ["$galley_route"], [$4])
AC_SUBST([$1], [$galley_route])
])

# GALLEY_RELATIVE_LAYOUT
# The programs find each other by these, so no prefix is compiled in.
AC_DEFUN([GALLEY_RELATIVE_LAYOUT], [
GALLEY_DEFINE_ROUTE([BIN_TO_LIBEXEC], [$bindir], [$libexecdir/$PACKAGE], [From bindir to pkglibexecdir.])
GALLEY_DEFINE_ROUTE([LIBEXEC_TO_BIN], [$libexecdir/$PACKAGE], [$bindir], [From pkglibexecdir to bindir.])
])
