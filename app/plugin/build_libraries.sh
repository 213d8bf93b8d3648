#!/usr/bin/env bash
# Builds Abseil and muParser for Windows from Debian's source packages, into ~/.cache/sokosmith.
# Usage: build_libraries.sh i686|x86_64
set -euo pipefail

processor=$1
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
prefix=$HOME/.cache/sokosmith/$processor-w64-mingw32
[[ ! -f $prefix/complete ]] || exit 0

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

"$here/../../resources/packaging/fetch_sources.sh" abseil muparser

install_library() {
    cmake -S "$1" -B "build-$1" -G Ninja --log-level=WARNING --no-warn-unused-cli \
        --toolchain "$here/mingw.cmake" -DSOKOSMITH_PROCESSOR="$processor" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_STANDARD=20 \
        -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "${@:2}"
    cmake --build "build-$1"
    cmake --install "build-$1" >/dev/null
}

# Its hash tables are laid out by whether there is SSE2, so it must be built as the engine is.
install_library abseil-*/ -DABSL_PROPAGATE_CXX_STD=ON -DCMAKE_CXX_FLAGS='-msse2 -mstackrealign'
install_library muparser-*/ -DENABLE_SAMPLES=OFF -DENABLE_OPENMP=OFF
touch "$prefix/complete"
