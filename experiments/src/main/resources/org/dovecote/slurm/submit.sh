#!/bin/sh
# Submits the tasks, and a merge that waits for them, once for each round.
# Run it again to finish whatever is missing.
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

# Each round waits for the merge of the one before, which plans it.
after=
round=0
while [ $round -le {{rounds}} ]; do
  # On some clusters, sbatch adds the cluster's name after a semicolon.
  if ! tasks=$(sbatch --parsable ${after:+"--dependency=afterany:$after"} tasks.sbatch); then
    [ -z "$after" ] || fail "Round $round was refused; when the jobs have ended, run this again for the rest."
    fail "Nothing was submitted; mend what the line above says in the #SBATCH lines of both .sbatch files."
  fi
  tasks=${tasks%%;*}
  [ -n "$after" ] || : >logs/jobs.txt
  echo "$tasks" >>logs/jobs.txt
  merge=$(sbatch --parsable --dependency="afterany:$tasks" merge.sbatch) ||
    fail "The tasks are job $tasks, but the merge was refused; when they have ended, run: sbatch merge.sbatch"
  after=${merge%%;*}
  echo "$after" >>logs/jobs.txt
  [ $round -eq {{rounds}} ] && ending="; the result will be study.dovecote." || ending=.
  echo "Submitted the tasks as job $tasks and the merge as job $after$ending"
  round=$((round + 1))
done
