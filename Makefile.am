# One non-recursive build. Each part lists its files in a build.am of its own.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS =
pkglibexec_PROGRAMS =
noinst_LIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
dist_man_MANS =
TESTS =
BUILT_SOURCES =
EXTRA_DIST = \
	.ci/run .clang-format .clang-tidy .shellcheckrc LICENSE README.md bootstrap \
	build-aux/lint build-aux/table.awk docs
CLEANFILES = $(BUILT_SOURCES)

# Turns .tsv tables into C: $(TABLE_TO_C) -f SCRIPT TABLE... $(INTO_TARGET)
TABLE_TO_C = $(AM_V_GEN)$(MKDIR_P) $(@D) && $(AWK) -f $(srcdir)/build-aux/table.awk
INTO_TARGET = >$@.new && mv $@.new $@

# Tests speak TAP, and find the programs under test in $builddir.
TEST_EXTENSIONS = .sh
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
AM_TESTS_ENVIRONMENT = export srcdir='$(abs_srcdir)' builddir='$(abs_builddir)';

# make lint [LINT='FILE-OR-FOLDER...'], named from the top of the source tree.
LINT = .ci bootstrap build-aux/lint base bench cat cli fonts formatter preproc sim teletype tests
.PHONY: lint
lint: $(BUILT_SOURCES)
	$(AM_V_at)$(srcdir)/build-aux/lint $(srcdir) $(LINT) -- \
		$(DEFS) $(AM_CPPFLAGS) $(AM_CFLAGS) $(RASTER_CFLAGS) $(CAIRO_CFLAGS) $(SDL_CFLAGS)

include base/build.am
include fonts/build.am
include cli/build.am
include formatter/build.am
include preproc/build.am
include teletype/col/build.am
include sim/build.am
include sim/view/build.am
include tests/build.am
include tests/fuzz/build.am
include bench/build.am
include demo/build.am
