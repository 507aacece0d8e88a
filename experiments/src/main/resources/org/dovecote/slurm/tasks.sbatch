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
# Each task has a file of its own, and a requeued task goes on where that file ends.
export DOVECOTE_HOME="$PWD"
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx{{heap}}m -jar dovecote.jar run {{design}} \
  --shard "$SLURM_ARRAY_TASK_ID/{{tasks}}" --threads {{cores}} --out "parts/part-$SLURM_ARRAY_TASK_ID.dovecote"
