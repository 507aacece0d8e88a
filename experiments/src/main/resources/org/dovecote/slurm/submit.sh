#!/bin/sh
# Submits the tasks, and a merge that waits for them. Run it again to finish whatever is missing.
set -eu
cd "$(dirname "$0")"
mkdir -p logs parts

fail() {
  echo "$1" >&2
  exit 1
}

for job in $(cat logs/jobs.txt 2>/dev/null); do
  [ -z "$(squeue --noheader --jobs "$job" 2>/dev/null)" ] ||
    fail "Job $job from this folder has not ended yet; wait for it, or cancel it with: scancel $job"
done

# Only the tasks read this, so a mark on it was left by a kill.
rmdir design.dovecote.lock 2>/dev/null || true

# On some clusters, sbatch adds the cluster's name after a semicolon.
tasks=$(sbatch --parsable tasks.sbatch) ||
  fail "Nothing was submitted; mend what the line above says in the #SBATCH lines of both .sbatch files."
tasks=${tasks%%;*}
echo "$tasks" >logs/jobs.txt
merge=$(sbatch --parsable --dependency="afterany:$tasks" merge.sbatch) ||
  fail "The tasks are job $tasks, but the merge was refused; when they have ended, run: sbatch merge.sbatch"
merge=${merge%%;*}
echo "$merge" >>logs/jobs.txt
echo "Submitted the tasks as job $tasks and the merge as job $merge; the result will be study.dovecote."
