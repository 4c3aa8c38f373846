#!/bin/sh
# Tries ./knapcount from outside the JVM. Run it from the project's root.
set -eu
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
example=$root/examples/parcels.txt

# expect STATUS PATTERN COMMAND...: a success prints only JSON, and a failure only one line of error.
expect() {
    wanted=$1 pattern=$2 status=0
    shift 2
    "$@" >"$scratch/out" 2>"$scratch/err" || status=$?
    if [ "$status" = "$wanted" ]; then
        if [ "$status" = 0 ]; then
            [ ! -s "$scratch/err" ] && [ "$(head -n 1 "$scratch/out")" = "{" ] && grep -q "$pattern" "$scratch/out" && return
        else
            [ ! -s "$scratch/out" ] && [ "$(wc -l <"$scratch/err")" -eq 1 ] && grep -q "$pattern" "$scratch/err" && return
        fi
    fi
    echo "FAILED with status $status: $*" >&2
    cat "$scratch/out" "$scratch/err" >&2
    exit 1
}

counts_parcels() {
    expect 0 '"count" : "301"' "$@" count "$example" --capacity 50 --json
}

echo "two first runs at once"
rm -rf target/launcher
./knapcount --version >"$scratch/version" &
counts_parcels ./knapcount
wait $!
grep -q '^knapcount [0-9]' "$scratch/version"

# A source tree whose Maven only logs and copies jars, and a PATH with just the named locking tool.
# It lacks awk, so training the class-data archive fails, which must cost only speed.
mock_tree() {
    tree=$scratch/$1
    mkdir -p "$tree/bin" "$tree/distribution/src/main/sh" "$tree/distribution/target"
    cp knapcount pom.xml "$tree"
    cp distribution/pom.xml "$tree/distribution"
    mkdir -p "$tree/algorithms/exact/src/main"
    cp algorithms/exact/pom.xml "$tree/algorithms/exact"
    cp distribution/src/main/sh/jvm.sh "$tree/distribution/src/main/sh"
    for tool in "$1" java find mkdir rm touch cat cp mv sleep; do
        ln -s "$(command -v "$tool")" "$tree/bin"
    done
    cat >"$tree/bin/mvn" <<MAVEN
#!/bin/sh
echo start >>log
while [ -e hold ]; do sleep 0.1; done
cp -R "$root/target/launcher/lib" "$root/target/launcher/lib/knapcount.jar" distribution/target
echo end >>log
MAVEN
    chmod +x "$tree/bin/mvn"
}

for locker in flock perl; do
    command -v $locker >/dev/null || continue
    echo "six runs at once, after a launcher was killed in its build, with $locker"
    mock_tree $locker
    touch "$tree/hold"
    PATH=$tree/bin "$tree/knapcount" --version >/dev/null &
    killed=$!
    until [ -s "$tree/log" ]; do kill -0 $killed && sleep 0.1 || exit 1; done
    kill -9 $killed
    runs=
    for run in 1 2 3 4 5 6; do
        PATH=$tree/bin "$tree/knapcount" --version >"$tree/version$run" &
        runs="$runs $!"
    done
    # The outcome does not depend on this pause. It gives a faulty lock the time to let a second build in.
    sleep 2
    rm "$tree/hold"
    for run in $runs; do wait "$run"; done
    [ "$(cat "$tree"/version? | grep -c '^knapcount [0-9]')" = 6 ]
    # The orphaned Maven ends first, and then exactly one of the six builds.
    [ "$(tr '\n' ' ' <"$tree/log")" = "start end start end " ]
done

echo "no build without a change, from another folder through a link"
touch "$scratch/before"
mkdir "$scratch/with space"
ln -s "$root/knapcount" "$scratch/with space/link"
(cd "$scratch" && counts_parcels "with space/link")
[ -z "$(find target/launcher/stamp -newer "$scratch/before")" ]

echo "the user's heap and collector"
counts_parcels env JAVA_OPTS="-Xmx64m -XX:+UseSerialGC" ./knapcount
counts_parcels env JAVA_OPTS="-XX:MaxRAMPercentage=10 -XX:+UseG1GC" ./knapcount
expect 2 JAVA_HOME env JAVA_HOME="$scratch" ./knapcount --version
yes 12345 | head -n 5000000 >"$scratch/large"
expect 3 JAVA_OPTS=-Xmx env JAVA_OPTS=-Xmx16m ./knapcount count "$scratch/large" --capacity 1

echo "a stale class-data archive"
touch -t 200001010000 target/launcher/lib/knapcount.jar
counts_parcels ./knapcount

echo "a build after a change"
touch distribution/pom.xml
counts_parcels ./knapcount
[ -n "$(find target/launcher/stamp -newer "$scratch/before")" ]
