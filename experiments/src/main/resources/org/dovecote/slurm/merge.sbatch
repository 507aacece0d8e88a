#!/bin/bash -l
#SBATCH --job-name={{name}}-merge
#SBATCH --time={{time}}
#SBATCH --mem={{memory}}M
{{place}}#SBATCH --output=logs/merge.log
{{module}}
export DOVECOTE_HOME="$PWD"
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx{{heap}}m -jar dovecote.jar merge parts --out study.dovecote
