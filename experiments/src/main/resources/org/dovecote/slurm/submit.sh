#!/bin/sh
# Submits the tasks, and a merge that waits for them. Run it again to finish whatever is missing.
set -eu
cd "$(dirname "$0")"
mkdir -p logs parts
tasks=$(sbatch --parsable tasks.sbatch | cut -d';' -f1)
merge=$(sbatch --parsable --dependency="afterany:$tasks" merge.sbatch | cut -d';' -f1)
echo "Submitted the tasks as job $tasks and the merge as job $merge; the result will be study.dovecote."
