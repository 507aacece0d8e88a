#!/bin/sh
# Java cannot name files beyond ASCII in the C locale, to which it falls back if any is missing.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | *locale:*) export LC_ALL=C.UTF-8 ;;
esac
exec "$(dirname "$(dirname "$(readlink -f "$0")")")/bin/dovecote" "$@"
