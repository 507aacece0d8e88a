#!/bin/bash -l
#SBATCH --job-name={{name}}
#SBATCH --array=1-{{tasks}}
#SBATCH --cpus-per-task={{cores}}
#SBATCH --time={{time}}
#SBATCH --mem={{memory}}M
{{place}}#SBATCH --requeue
#SBATCH --output=logs/task-%a.log
#SBATCH --open-mode=append
{{module}}
. ./dovecote.sh
# Each task has a file of its own, and a requeued task goes on where that file ends.
part="parts/part-$SLURM_ARRAY_TASK_ID.dovecote"
# On a file system with no locks, a task that was killed may have left it marked as in use.
rmdir "$part.lock" 2>/dev/null
if [ {{rounds}} -gt 0 ] && [ -e study.dovecote ]; then
  dovecote resume study.dovecote --shard "$SLURM_ARRAY_TASK_ID/{{tasks}}" --threads {{cores}} --out "$part"
fi
dovecote run {{design}} --shard "$SLURM_ARRAY_TASK_ID/{{tasks}}" --threads {{cores}} --out "$part"
