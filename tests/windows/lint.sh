#!/usr/bin/env bash
# Runs clang-tidy on the code that only Windows builds, with mingw-w64's headers.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

made=$(mktemp -d)
trap 'rm -rf "$made"' EXIT
echo '#include "tests/windows/qt_stand_in.h"' | tee "$made/QString" >"$made/QTest"
library=$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")/include/c++

printf '%s\0' core/base/os/windows.cpp app/plugin/windows/*.cpp tests/windows/*.cpp |
    xargs -0 -P "$(nproc)" -I FILE clang-tidy --quiet FILE -- --target=x86_64-w64-mingw32 \
        -std=c++20 -I "$PWD" -isystem "$made" -isystem "$library" \
        -isystem "$library/x86_64-w64-mingw32" -DSOKOSMITH_SLOTS= -DSOKOSMITH_DLL='""' \
        -DSOKOSMITH_VERSION='""'
