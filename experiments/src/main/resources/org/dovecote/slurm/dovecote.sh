# Read by both jobs.
# Java 17 cannot name files beyond ASCII in the C locale, to which it falls back if any is missing.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | *locale:*) export LC_ALL=C.UTF-8 ;;
esac
# If the node's temporary folder may not hold programs, Dovecote uses one in here.
export DOVECOTE_HOME="$PWD"
# It takes the place of the shell that calls it, so that Slurm's signals reach it.
dovecote() { exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx{{heap}}m -XX:FreqInlineSize=100 -jar dovecote.jar "$@"; }
