#!/usr/bin/env bash
# For scripts that test: `check COMMAND...` counts a command's success, `finish` ends, and $work is scratch space.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
passed=0 failed=0

check() {
  if "$@" >"$work/log" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    head -n 20 "$work/log"
    echo "FAILED $*"
  fi
}

exits_with() { "${@:2}"; (($? == $1)); }

prints() { "${@:2}" | grep -x "$1"; }

# Takes the ferrogl command.
passes_signals() {
  local list=(grep -E '^Sig(Ign|Blk)' /proc/self/status)
  diff <("${list[@]}") <("$1" run "${list[@]}") && exits_with 143 "$1" run sh -c 'kill -TERM $$'
}

finish() {
  echo "$passed passed, $failed failed"
  ((failed == 0))
}
