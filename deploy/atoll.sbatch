#!/usr/bin/env bash
# One coordinator and a worker on each other node of a Slurm job. From a folder that all nodes share:
#   ATOLL_HOME=/opt/atoll sbatch --nodes=8 --time=1:00:00 atoll.sbatch big.tsp --time 55m --out big.tour
# A requeued job, or a later one on the same problem, continues from the checkpoint in that folder.
#   ATOLL_CHECKPOINT  another checkpoint file or folder
#   ATOLL_ADDRESS     the address of the job's first node, if Slurm's NodeAddr is not the one to use
#   ATOLL_PORT        its port (7355)
#SBATCH --job-name=atoll
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
# All the memory of each node.
#SBATCH --mem=0
#SBATCH --requeue
#SBATCH --open-mode=append
# Losing a worker's node must not end the job.
#SBATCH --no-kill
# Two minutes before the limit, the coordinator is told to write its best tour.
#SBATCH --signal=B:TERM@120
set -eu

home=${ATOLL_HOME:?set ATOLL_HOME to the folder of an unpacked release}
# A node's name in Slurm need not be a host name.
host=${ATOLL_ADDRESS:-$(scontrol show node "$SLURMD_NODENAME" | sed -n 's/.*NodeAddr=\([^ ]*\).*/\1/p')}
[[ $host != *:* ]] || host=[$host]
address=$host:${ATOLL_PORT:-7355}
others=$((SLURM_JOB_NUM_NODES - 1))

key=atoll-$SLURM_JOB_ID.key
[[ -f $key ]] || "$home/atoll" keygen --out "$key"
trap 'rm -f "$key"' EXIT

# A job that was started under release 1.0.0 has its checkpoint under this name.
checkpoint=atoll-$SLURM_JOB_ID.ckpt
[[ -f $checkpoint ]] || checkpoint=${ATOLL_CHECKPOINT:-.}

on_others() {
  srun --nodes="$others" --ntasks="$others" --exclude="$SLURMD_NODENAME" --label \
    --cpu-bind=none --no-kill --kill-on-bad-exit=0 --wait=0 "$@"
}

ready=0
if ((others > 0)); then
  # Only the nodes on which Atoll starts are waited for.
  ready=$(on_others --time=2 "$home/atoll" --version | grep -c ': atoll ' || true)
  ((ready == others)) || echo "warning: Atoll starts on only $ready of the $others other nodes" >&2
  # Slurm ends this step with the job.
  on_others "$home/atoll" worker --join "$address" --key "$key" --once &
fi

"$home/deploy/resume-or-start" "$checkpoint" "$@" \
  --listen "$address" --bind 0.0.0.0 --key "$key" --min-workers "$ready" &
coordinator=$!
told=
trap 'told=yes; kill -TERM "$coordinator" 2>/dev/null' TERM
while :; do
  wait "$coordinator" && status=0 || status=$?
  kill -0 "$coordinator" 2>/dev/null || break
done
# The signal may have cut the wait short just as the coordinator ended.
[[ -z $told ]] || wait "$coordinator" || status=$?
# Stopping when told to is the planned end, not a failure.
[[ -z $told || $status != 143 ]] || status=0
exit "$status"
