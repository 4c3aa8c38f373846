#!/usr/bin/env bash
# Times `exact` and FLINT's product tree on weights from 1 to 1000, with a quarter of their total as the capacity.
# usage: exact_vs_flint.sh [ITEMS]
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
knapcount=$here/../../knapcount
items=${1:-2000}
threads=$(getconf _NPROCESSORS_ONLN)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cc -O2 -o "$work/flint" "$here/flint_product_tree.c" -lflint -lgmp
# The Lehmer generator stays exact in doubles, so every awk writes the same weights.
awk -v n="$items" 'BEGIN { x = 1; while (n-- > 0) { x = x * 48271 % 2147483647; print x % 1000 + 1 } }' >"$work/weights"
capacity=$(awk '{ total += $1 } END { printf "%d", total / 4 }' "$work/weights")
"$knapcount" --version >/dev/null # builds, if need be, outside the timing

TIMEFORMAT='%R s elapsed, %U s user, %S s system'
echo "exact, $threads threads:"
time "$knapcount" count "$work/weights" --capacity "$capacity" --algorithm exact --json >"$work/exact"
for used in 1 "$threads"; do
    echo "FLINT, $used threads:"
    time "$work/flint" "$work/weights" "$capacity" "$used" >"$work/truth"
done
grep -qF "\"$(cat "$work/truth")\"" "$work/exact" || { echo "the counts differ" >&2; exit 1; }
echo "the counts agree"
