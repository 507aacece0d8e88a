#!/bin/bash -l
#SBATCH --job-name={{name}}-merge
#SBATCH --time={{time}}
#SBATCH --mem={{memory}}M
{{place}}#SBATCH --output=logs/merge.log
#SBATCH --open-mode=append
{{module}}
. ./dovecote.sh
# Every task has ended, so a part that is still marked as in use was left so by a kill.
rmdir parts/*.dovecote.lock 2>/dev/null
[ {{rounds}} -gt 0 ] || dovecote merge parts --out study.dovecote
rmdir study.dovecote.lock 2>/dev/null
said=$(dovecote merge parts --out study.dovecote --next-round 2>&1)
status=$?
echo "$said"
[ $status = 0 ] || exit $status
# The parts of the next round begin as copies of the merged study.
rm parts/*.dovecote
# Sharpening follows a feature for as many rounds as that takes.
if [[ $said == *"is planned"* && $SLURM_JOB_ID == "$(tail -n 1 logs/jobs.txt)" ]]; then
  rm logs/jobs.txt
  sh submit.sh
fi
