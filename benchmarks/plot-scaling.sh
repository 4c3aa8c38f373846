#!/bin/sh
# Draws the README's plot from the folder that 'knapcount ablate benchmarks/experiment.json' wrote. Needs Chromium.
# Usage: plot-scaling.sh FOLDER [PICTURE.png]
set -eu

chart=time-n-uniform-0_05
report=${1:?give the folder of the experiment}/report.html
picture=${2:-$(dirname "$0")/../docs/scaling.png}

if ! grep -q "<figure id=\"$chart\"" "$report"; then
    echo "$report has no chart of time against n for uniform at epsilon 0.05; run benchmarks/experiment.json" >&2
    exit 2
fi
if ! browser=$(command -v chromium || command -v chromium-browser); then
    echo "Chromium is not on the PATH; install it" >&2
    exit 2
fi

# The copy has a path that needs no escaping in a URL.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$report" "$scratch/report.html"
set -- --headless --disable-gpu --disable-background-networking --hide-scrollbars --window-size=1100,600 \
    "--host-resolver-rules=MAP * ~NOTFOUND" "--user-data-dir=$scratch/profile" "--screenshot=$scratch/plot.png"
# Chromium has no sandbox for root.
[ "$(id -u)" != 0 ] || set -- "$@" --no-sandbox
if ! "$browser" "$@" "file://$scratch/report.html?only=$chart" >"$scratch/log" 2>&1 || [ ! -s "$scratch/plot.png" ]; then
    cat "$scratch/log" >&2
    exit 1
fi
cp "$scratch/plot.png" "$picture"
