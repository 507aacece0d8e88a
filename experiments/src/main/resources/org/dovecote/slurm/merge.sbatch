#!/bin/bash -l
#SBATCH --job-name={{name}}-merge
#SBATCH --time={{time}}
#SBATCH --mem={{memory}}M
{{place}}#SBATCH --output=logs/merge.log
{{module}}
. ./dovecote.sh
# Every task has ended, so a part that is still marked as in use was left so by a kill.
rmdir parts/*.dovecote.lock 2>/dev/null
dovecote merge parts --out study.dovecote
