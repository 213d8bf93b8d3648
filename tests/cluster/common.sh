# shellcheck shell=bash
# What the cluster runs share. They need root, and live in a network of their own that has only the
# loopback address. Their arguments are level files; by default, many copies of the bundled ones.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PATH=$root/build/bin:$PATH:/usr/sbin

fail() {
    [[ -z ${work:-} ]] || find "$work" -name '*log' -exec tail -n 10 {} + >&2
    echo "FAILED: $*" >&2
    exit 1
}

# Usage: prepare 'PACKAGE...' FILE...
prepare() {
    ((EUID == 0)) || fail "run this as root"
    if [[ -z ${SOKOSMITH_ISOLATED:-} ]]; then
        # shellcheck disable=SC2086
        "$root/run.sh" packages iproute2 jq procps $1
        "$root/run.sh" --version
        # With its own processes too, so that no server outlives the script.
        SOKOSMITH_ISOLATED=1 exec unshare --net --uts --pid --mount-proc --fork --kill-child "$0" "${@:2}"
    fi
    ip link set lo up
    ip address add 127.0.0.2/8 dev lo # With only the usual one, getaddrinfo() gives Slurm nothing.
    hostname localhost
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    chmod 755 "$work"
    mkdir "$work/levels"
    if (($# > 1)); then
        cp "${@:2}" "$work/levels"
    else
        for copy in {1..300}; do
            cp "$root/levels/sokoban.sok" "$work/levels/$copy.sok"
            printf '#####\n#$@.#\n#####\n' >"$work/levels/$copy.xsb"
        done
        cp "$root/levels/sokobond.bond" "$work/levels"
    fi
    cd "$work"
}

# Prints the block of code in the manual that has this word.
documented() {
    awk -v word="$1" '/^```/ { if (index(block, word)) printf "%s", block; block = ""; inside = !inside; next }
        inside { block = block $0 "\n" }' "$root/docs/batches.md" | grep . || fail "the manual has no $1"
}

# Usage: await SECONDS WHAT COMMAND...
await() {
    local deadline=$((SECONDS + $1))
    until "${@:3}"; do
        ((SECONDS < deadline)) || fail "gave up waiting for $2"
        sleep 0.02
    done
}

results_in() { if [[ -f $1 ]]; then wc -l <"$1"; else echo 0; fi; }

# The task that is interrupted, and whether it has some results.
victim=3
victim_has_begun() { (($(results_in "part$victim.jsonl") >= 3)); }

# Freezes the victim, so that it cannot finish before it is interrupted.
freeze_victim() {
    await 600 "task $victim to begin" victim_has_begun
    victim_pid=$(pgrep -f "^sokosmith-cli .* part$victim.jsonl") || fail "task $victim ended too soon"
    kill -STOP "$victim_pid"
    head -n 3 "part$victim.jsonl" >before.txt
    done_before=$(results_in "part$victim.jsonl")
}

check_results() {
    local all levels
    all=$(results_in "part$victim.jsonl")
    ((done_before < all)) || fail "task $victim was not interrupted in the middle"
    head -n 3 "part$victim.jsonl" | cmp -s - before.txt || fail "task $victim began again"

    documented 'sokosmith-cli merge' >merge.sh
    sh -e merge.sh >/dev/null 2>warnings.txt
    [[ ! -s warnings.txt ]] || fail "$(cat warnings.txt)"
    sokosmith-cli solve levels --json >single.jsonl || (($? == 1))
    verdicts() { jq -r '[.file, .level, .status] | @tsv' "$@" | sort; }
    diff <(verdicts single.jsonl) <(verdicts all.jsonl) || fail "the merged verdicts differ"
    diff <(verdicts single.jsonl) <(verdicts part*.jsonl) || fail "a level was done twice"
    levels=$(results_in all.jsonl)
    ((levels > 0)) || fail "there are no results"
    echo "Task $victim was interrupted after $done_before of its $all levels."
    echo "All $levels levels stand once, with the verdicts of a single run:"
    jq -r .status all.jsonl | sort | uniq -c
}
