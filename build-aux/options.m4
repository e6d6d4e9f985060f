# GALLEY_WARNINGS
AC_DEFUN([GALLEY_WARNINGS], [
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
WARNING_CFLAGS="-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
-Wmissing-prototypes -Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla"
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AS_IF([test "$GCC" != yes], [WARNING_CFLAGS=])
AC_SUBST([WARNING_CFLAGS])
])

# GALLEY_SANITIZERS
# Sets galley_sanitized, also when the user has put sanitizers in the flags.
AC_DEFUN([GALLEY_SANITIZERS], [
AC_ARG_ENABLE([sanitizers],
    [AS_HELP_STRING([--enable-sanitizers], [build with ASan and UBSan, any report being fatal])])
AS_IF([test "$enable_sanitizers" = yes],
    [CFLAGS="$CFLAGS -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer"])
AS_CASE(["$CC $CFLAGS $LDFLAGS"], [*-fsanitize=*], [galley_sanitized=yes], [galley_sanitized=no])
])

# GALLEY_TRY_ARCHIVE(FLAGS)
# Succeeds if a program built with FLAGS from a library links. Under link-time optimisation that
# takes an ar and a linker which can read the compiler's objects, so a plain link test would not do.
AC_DEFUN([GALLEY_TRY_ARCHIVE], [{
    echo 'int part(void) { return 0; }' >conftest-part.c &&
    echo 'int part(void); int main(void) { return part(); }' >conftest.c &&
    $CC $CFLAGS $1 -c conftest-part.c &&
    rm -f conftest.a && $AR cr conftest.a conftest-part.$OBJEXT && $RANLIB conftest.a &&
    $CC $CFLAGS $1 $LDFLAGS -o conftest$EXEEXT conftest.c conftest.a &&
    { test "$cross_compiling" = yes || ./conftest$EXEEXT; }
} >&AS_MESSAGE_LOG_FD 2>&1])

# GALLEY_LINK_TIME_OPTIMISATION
# Files are small, so the paths that every character takes cross several of them.
AC_DEFUN([GALLEY_LINK_TIME_OPTIMISATION], [
AC_ARG_ENABLE([lto], [AS_HELP_STRING([--disable-lto], [do without link-time optimisation])])
AC_MSG_CHECKING([for link-time optimisation])
galley_lto=no
AS_IF([test "$enable_lto" != no && test "$galley_sanitized" = no], [
    for flag in -flto=auto -flto; do
        AS_IF([GALLEY_TRY_ARCHIVE([$flag])], [galley_lto=yes CFLAGS="$flag $CFLAGS"; break])
    done
    rm -f conftest*])
AC_MSG_RESULT([$galley_lto])
])

# GALLEY_STATIC_FILTERS
# The dynamic loader takes about as long as setting a manual page does.
AC_DEFUN([GALLEY_STATIC_FILTERS], [
AC_ARG_ENABLE([static-filters],
    [AS_HELP_STRING([--disable-static-filters], [link otroff and the other filters dynamically])])
AC_MSG_CHECKING([whether to link the filters statically])
galley_static=no
AS_IF([test "$enable_static_filters" != no && test "$galley_sanitized" = no], [
    AS_IF([GALLEY_TRY_ARCHIVE([-static])], [galley_static=yes FILTER_LDFLAGS=-static])
    rm -f conftest*])
AC_MSG_RESULT([$galley_static])
AC_SUBST([FILTER_LDFLAGS])
])

# GALLEY_OPTIONAL_LIBRARY(VARIABLE, OPTION, MODULES, FEATURE)
# Used if found, required under --with-OPTION, ignored under --without-OPTION. Sets the conditional
# HAVE_VARIABLE, and galley_VARIABLE for the summary.
AC_DEFUN([GALLEY_OPTIONAL_LIBRARY], [
AC_ARG_WITH([$2], [AS_HELP_STRING([--without-$2], [leave out $4])])
AS_IF([test "$with_$2" = no],
    [galley_$1="left out (--without-$2)"],
    [PKG_CHECK_MODULES([$1], [$3], [galley_$1=yes], [galley_$1="left out (not found: $3)"])])
AS_IF([test "$with_$2" = yes && test "$galley_$1" != yes],
    [AC_MSG_ERROR([--with-$2 was given, but pkg-config does not find $3])])
AM_CONDITIONAL([HAVE_$1], [test "$galley_$1" = yes])
])
