AC_INIT([Galley], [1.0], [], [galley])
AC_CONFIG_SRCDIR([base/source.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-extra-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AC_PROG_RANLIB
AC_PROG_LN_S
PKG_PROG_PKG_CONFIG

AC_SUBST([WARNING_CFLAGS], ["-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
-Wmissing-prototypes -Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla"])

PKG_CHECK_MODULES([RASTER], [libpng zlib freetype2 fontconfig])
PKG_CHECK_MODULES([CAIRO], [cairo cairo-pdf cairo-ft], [have_cairo=yes], [have_cairo=no])
PKG_CHECK_MODULES([SDL], [sdl2], [have_sdl=yes], [have_sdl=no])
AM_CONDITIONAL([HAVE_CAIRO], [test "$have_cairo" = yes])
AM_CONDITIONAL([HAVE_SDL], [test "$have_sdl" = yes])

GALLEY_RELATIVE_LAYOUT

AC_SUBST([FILTER_LDFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
