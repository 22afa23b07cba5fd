#!/bin/sh
#SBATCH --job-name=bicmid
#SBATCH --nodes=8
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --time=24:00:00
#SBATCH --requeue
# A curve on eight nodes, with one rank on each and a thread for each core: sbatch examples/slurm.sh LINK ESN0
# Slurm sends SIGTERM at the time limit. Submit the job again, with any number of nodes, and it goes on.
set -eu
link=${1:?give a link file} esn0=${2:?give Es/N0 in dB, such as 0:0.25:2}
name=$(basename "$link" .ini)

exec mpirun --bind-to none bicmid sim "$link" --esn0 "$esn0" --frame-errors 100 --frames 1e12 \
    --checkpoint "$name.checkpoint" -o "$name.json"
