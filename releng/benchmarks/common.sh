# What the benchmarks share. The commands that are compared take turns, so that a busy machine slows them alike.
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
rounds=7

# measure NAME STATUS COMMAND...: notes the microseconds of a command, which must exit with that status.
measure() {
  local name=$1 expected=$2 status=0 start
  shift 2
  start=$(date +%s%N)
  "$@" >"${output:-$name.out}" 2>errors || status=$?
  echo $((($(date +%s%N) - start) / 1000)) >>"$name.times"
  [ "$status" -eq "$expected" ] || { cat errors >&2 && exit 1; }
}

median() { sort -n "$1.times" | sed -n "$(((rounds + 1) / 2))p"; }

# compare WHAT NAME OTHER UNIT MICROSECONDS_PER_UNIT
compare() {
  awk -v what="$1" -v a="$(median "$2")" -v b="$(median "$3")" -v unit="$4" -v scale="$5" \
    'BEGIN { printf "%-66s %7.2f %s / %7.2f %s = %.2f\n", what, a / scale, unit, b / scale, unit, a / b }'
}

# ring AGENTS LAW TYPE: each agent feeds the next through LAW of laws.h. Ten of them start 55 actions in 10 ticks.
ring() {
  local periods=(1 1 1 1 2 2 5 10 10 10) i
  printf '#include "laws.h"\nsource c1 tick 1 ms;\nclock c2 = 2 * c1;\nclock c5 = 5 * c1;\nclock c10 = 10 * c1;\n'
  echo 'void observe(double value);'
  for ((i = 0; i < $1; i++)); do
    local clock=c${periods[i % 10]} before=v$(((i + $1 - 1) % $1)) last=
    [ $((i + 1)) -lt "$1" ] || last="observe(v$i);"
    echo "temporal $3 v$i with $clock;"
    echo "agent A$i { consult 0 \$ $before; display v$i : all; global { $3 sum; $3 slow; }"
    echo "  body start { $2(v$i, \$[0]$before, sum, slow); $last advance 1 with $clock; } }"
  done
}
