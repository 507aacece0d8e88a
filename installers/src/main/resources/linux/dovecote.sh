#!/bin/sh
# Java cannot name files beyond ASCII in the C locale, which also stands in for any that is missing.
case $(locale charmap 2>/dev/null) in
  "" | ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
esac
exec "$(dirname "$(dirname "$(readlink -f "$0")")")/bin/dovecote" "$@"
