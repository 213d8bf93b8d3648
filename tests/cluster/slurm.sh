#!/usr/bin/env bash
# Runs the manual's job array on a real Slurm of one node, requeues a task in the middle, and merges.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
prepare 'munge slurm-client slurmctld slurmd' "$@"

mkdir -m 755 munge state spool
mungekey --create --keyfile "$work/munge/key"
munged --force --key-file "$work/munge/key" --socket "$work/munge/socket" \
    --pid-file "$work/munge/pid" --log-file "$work/munge/log" --seed-file "$work/munge/seed"

# The node claims room for two of the tasks, whatever the machine has.
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
AuthInfo=socket=$work/munge/socket,cred_expire=30
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=8 RealMemory=16384
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
slurmctld
slurmd
node_is_idle() { [[ $(sinfo --noheader --format %t 2>/dev/null) == idle ]]; }
await 30 "the node" node_is_idle

documented '#SBATCH' >job.sh
job=$(sbatch --parsable job.sh)
freeze_victim
scontrol requeue "${job}_$victim"
queue_is_empty() { sleep 1 && [[ -z $(squeue --noheader) ]]; }
await 7200 "the job array" queue_is_empty
scontrol show job "${job}_$victim" | grep -q 'Restarts=1' || fail "task $victim was not requeued"
check_results
