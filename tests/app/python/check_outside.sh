#!/usr/bin/env bash
# Checks the committed Python package with what Debian lacks, which micromamba gets from conda-forge:
# a wheel and an install from a git URL, each in a clean environment, and then the environments.
# The argument is a copy of gym-sokoban's source, outside the checkout.
set -euo pipefail

gym_sokoban=$(realpath "${1:?give the folder of a copy of gym-sokoban}")
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"

micromamba create -q -y -p "$work/env" -c conda-forge --override-channels python=3.12 pip numpy \
    gymnasium imageio pybind11 scikit-build-core requests tqdm 'setuptools<80'
python=$work/env/bin/python
export CMAKE_ARGS=-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON
unset PYTHONPATH

# Installs the second argument into an environment named by the first.
solves_from() {
    "$python" -m venv --system-site-packages "$work/$1"
    "$work/$1/bin/pip" install -q --no-build-isolation --no-index "$2"
    "$work/$1/bin/python" -B tests/app/python/manual_test.py
    if ldd "$work/$1"/lib/*/site-packages/sokosmith/_core*.so | grep Qt; then exit 1; fi
}

"$python" -m pip wheel -q --no-build-isolation --no-deps --wheel-dir "$work" .
solves_from wheel "$work"/sokosmith-*.whl
PYTHONPATH=$gym_sokoban "$work/wheel/bin/python" -B tests/app/python/gymnasium_check.py
solves_from git "git+file://$root"
