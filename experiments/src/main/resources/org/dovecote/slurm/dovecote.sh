# Read by both jobs.
# Java 17 cannot name files beyond ASCII unless the locale is UTF-8.
[ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
# If the node's temporary folder may not hold programs, Dovecote uses one in here.
export DOVECOTE_HOME="$PWD"
dovecote() { exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx{{heap}}m -jar dovecote.jar "$@"; }
