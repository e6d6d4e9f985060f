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
AC_CHECK_TOOL([AR], [ar], [ar])
AC_PROG_LN_S
m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config's macros are not installed])])
PKG_PROG_PKG_CONFIG

GALLEY_WARNINGS
GALLEY_SANITIZERS
GALLEY_LINK_TIME_OPTIMISATION
GALLEY_STATIC_FILTERS
GALLEY_RELATIVE_LAYOUT

PKG_CHECK_MODULES([RASTER], [libpng zlib freetype2 fontconfig], [],
    [AC_MSG_ERROR([pages need libpng, zlib, FreeType and fontconfig, with their headers:
$RASTER_PKG_ERRORS])])
PKG_CHECK_MODULES([ZLIB], [zlib])
GALLEY_OPTIONAL_LIBRARY([CAIRO], [cairo], [cairo cairo-pdf cairo-ft], [PDF output])
GALLEY_OPTIONAL_LIBRARY([SDL], [sdl], [sdl2], [the viewer (galley view, tc, tk)])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AC_MSG_NOTICE([
    PDF output (cairo):       $galley_CAIRO
    viewer (SDL2):            $galley_SDL
    link-time optimisation:   $galley_lto
    static filters:           $galley_static])
