#!/usr/bin/env bash
# Builds Debian's Qt Core and Qt Test with ThreadSanitizer, for the preset `tsan-all`.
# In the plain ones it cannot see the locks, and takes all that they guard for a race.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
target=$HOME/.cache/sokosmith/tsan-qt
[[ ! -f $target/libQt6Test.so.6 ]] || exit 0
"$root/run.sh" packages dpkg-dev libb2-dev libdouble-conversion-dev libglib2.0-dev libicu-dev \
    libpcre2-dev libzstd-dev perl pkg-config zlib1g-dev

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$root/resources/packaging/fetch_sources.sh" qt6-base

# With the system's folders, since the rest of Qt and its plug-ins stay the system's.
# Without pidfd, QProcess calls fork(), which the sanitizer follows, instead of a bare clone().
cmake -S qt6-base-*/ -B build -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
    -DCMAKE_INSTALL_PREFIX=/usr -DINSTALL_PLUGINSDIR="$(qmake6 -query QT_INSTALL_PLUGINS)" \
    -DINSTALL_TRANSLATIONSDIR="$(qmake6 -query QT_INSTALL_TRANSLATIONS)" \
    -DFEATURE_sanitize_thread=ON -DFEATURE_optimize_size=ON \
    -DFEATURE_{dbus,forkfd_pidfd,gui,network,relocatable,sql,xml}=OFF
cmake --build build --target Core Test
mkdir -p "$target"
cp build/lib/libQt6{Core,Test}.so.6 "$target"
