#!/usr/bin/env bash
# Sets up, builds and runs Sokosmith. `./run.sh help` lists the commands.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
bin=$root/build/bin

build_packages=(
    g++ cmake ninja-build libabsl-dev libbenchmark-dev libgl-dev libmuparser-dev qt6-base-dev
    qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-qpa-plugins
    qt6-translations-l10n qt6-wayland libgif-dev libqt6sql6-sqlite fonts-dejavu-core fonts-noto-cjk
    libpugixml-dev libuchardet-dev libutf8proc-dev nlohmann-json3-dev pkg-config libarchive-dev
    zlib1g-dev qt6-image-formats-plugins pybind11-dev python3-dev python3-numpy
)
# Debian 12 keeps Qt's OpenGL files in this package. Debian 13 has them in qt6-base-dev instead.
opengl_package=libqt6opengl6-dev
compgen -G '/usr/lib/*/cmake/Qt6OpenGL' >/dev/null || build_packages+=("$opengl_package")
test_packages=(parallel chromium chromium-driver default-jdk-headless)
lint_packages=(
    clang-format clang-tidy eslint node-typescript shellcheck g++-mingw-w64-x86-64-posix black flake8
    mypy default-jdk-headless
)
plugin_packages=(
    cmake ninja-build dpkg-dev g++-mingw-w64-i686-posix g++-mingw-w64-x86-64-posix wine wine64
    wine32:i386
)

cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

say() { echo "run.sh: $*" >&2; }

install_missing() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        [[ -f $root/build/build.ninja ]] || say "this is not Debian; install your system's" \
            "equivalents of these packages (Qt 6.4 or later): $*"
        return
    fi
    local package missing=() sudo=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID == 0)) || command -v sudo >/dev/null; then
        ((EUID == 0)) || sudo=(sudo)
        [[ ${missing[*]} != *:i386* ]] || "${sudo[@]}" dpkg --add-architecture i386
        say "some packages are missing; updating the list of packages"
        "${sudo[@]}" apt-get update -qq >&2 </dev/null
    fi
    if [[ -z $(apt-cache madison "$opengl_package") ]]; then
        read -ra missing <<<"${missing[*]/$opengl_package/}"
    fi
    if ((EUID != 0 && ${#sudo[@]} == 0)); then
        say "as root, run: apt-get install ${missing[*]}"
        exit 2
    fi
    say "installing ${missing[*]}"
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Standard input and output are left to the program that runs afterwards.
build() (
    cd "$root"
    exec >&2 </dev/null
    if [[ ! -f build/build.ninja || -n ${SOKOSMITH_STRICT:-} ]]; then
        cmake --preset release --log-level=WARNING -DSOKOSMITH_STRICT="${SOKOSMITH_STRICT:-OFF}"
    fi
    cmake --build --preset release --parallel "$cores" --target "$@" |
        sed -u '/^ninja: no work to do/d; /Automatic MOC/d; /Re-checking globbed/d'
)

lint() {
    cd "$root"
    find app core resources tests widgets \( -name '*.h' -o -name '*.cpp' -o -name '*.java' \) -print0 |
        xargs -0 clang-format --dry-run --Werror
    # A Node that is not Debian's does not look where Debian keeps its modules.
    NODE_PATH=/usr/share/nodejs eslint --format unix resources/page resources/steps
    tsc --project resources/page
    tsc --project resources/steps
    local scripts
    mapfile -t scripts < <(find app resources tests -name '*.py' -o -name '*.pyi')
    black --check --quiet "${scripts[@]}"
    flake8 --max-line-length 88 --exclude '*.pyi' app resources tests
    mypy --strict --cache-dir build/mypy "${scripts[@]}"
    javac -Xlint:all -Werror -d build/java resources/adapters/*.java
    run-clang-tidy -quiet -p build -j "$cores" \
        -extra-arg=-Wno-unknown-warning-option '^(?!.*_autogen/)(?!.*/qrc_)' |
        sed '/^clang-tidy/d'
    tests/windows/lint.sh
    find .ci app resources tests run.sh \( -name '*.sh' -o -name '*.bash' -o -name run \) -print0 |
        xargs -0 shellcheck --external-sources
}

plugin() {
    cd "$root"
    local bits
    for bits in "$@"; do
        app/plugin/build_libraries.sh "$([[ $bits == 32 ]] && echo i686 || echo x86_64)"
        cmake --preset "plugin$bits" --log-level=WARNING
        cmake --build --preset "plugin$bits" --parallel "$cores"
        # Two tests at once would both set up Wine's folder.
        WINEDEBUG=-all WINEPREFIX=$HOME/.cache/sokosmith/wine wineboot --init
        ctest --preset "plugin$bits" --no-tests=error --parallel "$cores"
        say "the plug-in is build-plugin$bits/bin/sokosmith$bits.dll"
    done
}

command=${1:-}
case $command in
help)
    cat <<'TEXT'
./run.sh                  open the workbench on the sample levels
./run.sh open FILE...     open the workbench on these files
./run.sh build            only build: the programs in build/bin, the package in build/python
./run.sh test [OPTION...] run all tests; the options go to ctest
./run.sh lint             check all code with its formatter, linter and type checker
./run.sh plugin [32|64]   cross-build the solver plug-in for Windows, and test it under Wine
./run.sh packages NAME... install those of these Debian packages that are missing
./run.sh COMMAND ...      pass on to sokosmith-cli; see ./run.sh --help
TEXT
    ;;
build)
    install_missing "${build_packages[@]}"
    build all
    ;;
test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build all tests
    cd "$root"
    ctest --preset release --no-tests=error --parallel "$cores" "${@:2}"
    ;;
lint)
    install_missing "${build_packages[@]}" "${lint_packages[@]}"
    build all tests
    lint
    ;;
plugin)
    [[ ${2:-32} =~ ^(32|64)$ ]] || { say "plugin takes 32 or 64, or nothing for both" && exit 2; }
    install_missing "${plugin_packages[@]}"
    if (($# > 1)); then plugin "$2"; else plugin 32 64; fi
    ;;
packages)
    install_missing "${@:2}"
    ;;
"" | open)
    install_missing "${build_packages[@]}"
    build all
    if [[ $(uname) == Darwin || -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$bin/sokosmith" "${@:2}"
    fi
    say "there is no display, so the levels are solved here instead"
    (($# > 1)) || set -- open "$root/levels"
    exec "$bin/sokosmith-cli" solve "${@:2}"
    ;;
*)
    install_missing "${build_packages[@]}"
    build sokosmith-cli
    exec "$bin/sokosmith-cli" "$@"
    ;;
esac
