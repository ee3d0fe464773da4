#!/usr/bin/env bash
# One coordinator and a worker on each other node of a Slurm job. From a folder that all nodes share:
#   ATOLL_HOME=/opt/atoll sbatch --nodes=8 --time=1:00:00 atoll.sbatch big.tsp --time 55m --out big.tour
# A requeued job continues from its checkpoint.
#SBATCH --job-name=atoll
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --requeue
# Losing a worker's node must not end the job.
#SBATCH --no-kill
# Two minutes before the limit, the coordinator is told to write its best tour.
#SBATCH --signal=B:TERM@120
set -eu

home=${ATOLL_HOME:?set ATOLL_HOME to the folder of an unpacked release}
address=$SLURMD_NODENAME:${ATOLL_PORT:-7355}
others=$((SLURM_JOB_NUM_NODES - 1))
key=atoll-$SLURM_JOB_ID.key
[[ -f $key ]] || "$home/atoll" keygen --out "$key"

# Slurm ends this step when the coordinator, which replaces this script, exits.
if ((others > 0)); then
  srun --nodes="$others" --ntasks="$others" --exclude="$SLURMD_NODENAME" \
    --cpu-bind=none --no-kill --kill-on-bad-exit=0 --wait=0 \
    "$home/atoll" worker --join "$address" --key "$key" --once &
fi
exec "$home/deploy/resume-or-start" "atoll-$SLURM_JOB_ID.ckpt" "$@" \
  --listen "$address" --bind 0.0.0.0 --key "$key" --min-workers "$others"
