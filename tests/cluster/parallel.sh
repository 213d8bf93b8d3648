#!/usr/bin/env bash
# Runs the manual's call of GNU parallel over ssh, kills a task in the middle, and merges.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
prepare 'openssh-client openssh-server parallel' "$@"

mkdir -p ssh /run/sshd
ssh-keygen -q -t ed25519 -N '' -f ssh/host
ssh-keygen -q -t ed25519 -N '' -f ssh/user
cat >ssh/sshd_config <<CONF
ListenAddress 127.0.0.1
HostKey $work/ssh/host
AuthorizedKeysFile $work/ssh/user.pub
PasswordAuthentication no
KbdInteractiveAuthentication no
StrictModes no
PidFile none
SetEnv "PATH=$PATH"
CONF
echo "127.0.0.1 $(cat ssh/host.pub)" >ssh/known_hosts
cat >ssh/config <<CONF
Host node1 node2
HostName 127.0.0.1
IdentityFile $work/ssh/user
UserKnownHostsFile $work/ssh/known_hosts
BatchMode yes
CONF
/usr/sbin/sshd -f "$work/ssh/sshd_config" -E "$work/ssh/log"
export PARALLEL_SSH="ssh -F $work/ssh/config" PARALLEL_HOME=$work
await 30 "the ssh server" ssh -q -F ssh/config node1 true

documented '--sshlogin' >run.sh
# It exits with the number of shards that have a level that was not solved.
bash run.sh >/dev/null &
freeze_victim
kill -KILL "$victim_pid"
wait $! || (($? <= 16))
(($(grep -c 'Accepted publickey' ssh/log) > 16)) || fail "the tasks did not go through ssh"
check_results
