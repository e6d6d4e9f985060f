#!/bin/sh
# Galley as a stranger would build and install it. This builds it three times, so it is run by
# "make check-packaging", which supplies the tarball, and not by "make check".
tarball=$PWD/${1:?}
# shellcheck source=tests/tap.sh
. "${srcdir:?}/tests/tap.sh"

# Nothing may come from the build tree, or from the make that runs this.
PATH=${PATH#"$builddir:"}
unset MAKEFLAGS MFLAGS MAKELEVEL
jobs=$(getconf _NPROCESSORS_ONLN)
cp "$srcdir/demo/specimen.ms" paper.ms
"$builddir/galley" dump paper.ms >wanted.marks

unpack() {
    mkdir source && tar -xzf "$tarball" -C source --strip-components=1
}

# build FOLDER CONFIGURE-OPTION...
build() (
    mkdir -p "$1" && cd "$1" && shift &&
        "$scratch/source/configure" "$@" >"$scratch/configure.log" && make -s -j "$jobs"
)

# check_installation NAME BIN-FOLDER V7-FOLDER
check_installation() {
    rm -rf source page-1.png
    "$2/galley" dump paper.ms >marks
    same "$1: sets a paper with the source deleted" marks wanted.marks
    "$2/galley" render -o 'page-%d.png' paper.ms
    ok "$1: renders it" test -s page-1.png
    env PATH="$3" /bin/sh -c 'tbl paper.ms | eqn | troff -t -ms' | "$2/galley" dump >marks
    same "$1: the 1979 names work" marks wanted.marks
    is "$1: no link dangles" "$(find -L "$3" -type l)" ""
}

unpack
ok "tarball: builds in place" build source --prefix="$scratch/first"
ok "tarball: installs" make -s -C source install
ok "DESTDIR: installs" make -s -C source install DESTDIR="$scratch/stage"
is "DESTDIR: holds the same files" "$(cd "stage$scratch/first" && find . | sort)" \
    "$(cd first && find . | sort)"
ok "DESTDIR: uninstalls" make -s -C source uninstall DESTDIR="$scratch/stage"
is "uninstall leaves no file" "$(find stage ! -type d)" ""
ok "the completion is installed" test -f first/share/bash-completion/completions/galley
mv first 'moved elsewhere'
check_installation "tarball, moved" "$scratch/moved elsewhere/bin" \
    "$scratch/moved elsewhere/libexec/galley/v7"

if [ -e "$srcdir/.git" ]; then
    git clone -q "file://$srcdir" source
    ok "clone: autoreconf" autoreconf --install source
    ok "clone: builds" build source/build --prefix="$scratch/second" \
        --bindir="$scratch/second/opt/programs" --libexecdir="$scratch/second/lib"
    is "clone: the build leaves it clean" "$(git -C source status --porcelain)" ""
    ok "clone: installs" make -s -C source/build install
    check_installation "clone, unusual folders" "$scratch/second/opt/programs" \
        "$scratch/second/lib/galley/v7"
else
    skip "clone" "this is not a git checkout"
fi

unpack
ok "minimal: builds" build source/build --prefix="$scratch/third" --without-sdl --without-cairo \
    --disable-lto --disable-static-filters --enable-werror
ok "minimal: configure says that PDF is left out" grep -q 'PDF.*left out' configure.log
ok "minimal: and the viewer" grep -q 'viewer.*left out' configure.log
ok "minimal: installs" make -s -C source/build install
check_installation minimal "$scratch/third/bin" "$scratch/third/libexec/galley/v7"
refuses "minimal: PDF is refused" 2 '*cairo*' third/bin/galley render -o paper.pdf paper.ms
refuses "minimal: view is refused" 2 '*SDL*' third/bin/galley view paper.ms

finish
