# shellcheck shell=bash
# Shows that the checks fail on breaking changes and pass harmless ones, by editing copies of the baseline.

: "${work:?}"

self_test() {
    self_test_harmless_changes
    self_test_breaking_changes
}

self_test_harmless_changes() {
    local api=$work/harmless-sources/api/src/main/java/io/github/knapcount
    local testkit=$work/harmless-sources/testkit/src/main/java/io/github/knapcount/testkit
    start_copy harmless
    edit "$api/spi/CountingAlgorithm.java" 's/^}/default void hint() {} }/'
    edit "$api/spi/Context.java" 's/^}/void hint(); }/'
    edit "$testkit/TestContext.java" 's/^}/public void hint() {} }/'
    edit "$api/api/CountResult.java" 's/interface CountResult/& extends Seeded/; /long seed();/d'
    edit "$api/spi/Queries.java" 's/interface Queries/& extends Sized/; /int size();/d'
    echo 'package io.github.knapcount.api; public interface Seeded { long seed(); int runs(); }' >"$api/api/Seeded.java"
    echo 'package io.github.knapcount.spi; public interface Sized { int size(); }' >"$api/spi/Sized.java"
    recompile "$work"/harmless/knapcount-api-*.jar "$api"/{api,spi}/*.java
    recompile "$work"/harmless/knapcount-testkit-*.jar "$testkit/TestContext.java"
    if ! check_api "$work/harmless" >"$work/findings.txt"; then
        cat "$work/findings.txt" >&2
        fail_self_test "the guard refuses harmless changes"
    fi
    echo "self-test: passes default methods, new types, super-interfaces and a larger Context"
}

self_test_breaking_changes() {
    local api=$work/breaking-sources/api/src/main/java/io/github/knapcount
    local cli=$work/breaking-sources/distribution/src/main/java/io/github/knapcount/cli
    start_copy breaking

    edit "$cli/EngineOptions.java" 's/, set, verify);/, set);/'
    edit "$cli/CountReport.java" '/put("relation"/d; s/put("items", \(.*\));/put("items", "" + \1);/'
    edit "$cli/InputOptions.java" 's/"semicolon"/"semi"/'
    recompile "$work/breaking/knapcount.jar" "$cli"/{EngineOptions,CountReport,InputOptions}.java
    expect_findings check_command_line \
        'knapcount count --verify stands alone' \
        "--seed=1 --separator=semicolon' names a known value" \
        'count-exact.json has .relation of type string' \
        'count-exact.json has .items of type number'

    edit "$api/api/Instance.java" '/public Instance withCapacity(/,/^    }/d'
    edit "$api/api/Weights.java" 's/public BigInteger min() /&throws Exception /'
    edit "$api/spi/CountingAlgorithm.java" 's/^}/void hint(); }/'
    edit "$api/spi/LeafSampler.java" 's/extends Plugin/&, Runnable/'
    recompile "$work"/breaking/knapcount-api-*.jar "$api"/api/{Instance,Weights}.java \
        "$api"/spi/{CountingAlgorithm,LeafSampler}.java
    rm "$work"/breaking/knapcount-testkit-*.jar
    expect_findings check_api \
        'Instance.withCapacity(): METHOD_REMOVED' \
        'Weights.min(): METHOD_NOW_THROWS_CHECKED_EXCEPTION' \
        'CountingAlgorithm: new abstract method hint()' \
        'LeafSampler: new abstract method run()' \
        'knapcount-testkit: the artifact is gone'
}

# start_copy NAME: copies the baseline's build and its sources.
start_copy() {
    cp -R "${baseline:?}/lib" "$work/$1"
    cp -R "$baseline/source" "$work/$1-sources"
}

# edit FILE SED_SCRIPT
edit() {
    sed -i.before "$2" "$1"
    ! cmp -s "$1" "$1.before" || fail_self_test "'$2' changes nothing in the baseline's ${1##*/}"
}

# recompile JAR SOURCE...: replaces the classes of these sources.
recompile() {
    local classes
    classes=$(mktemp -d "$work/classes.XXXXXX")
    compile -cp "$baseline/lib/*:$work/tool-jars/*" -d "$classes" "${@:2}"
    jar -uf "$1" -C "$classes" .
}

# expect_findings CHECK FINDING...: the check must fail on the broken copy, and for each of these reasons.
expect_findings() {
    local finding
    ! "$1" "$work/breaking" >"$work/findings.txt" || fail_self_test "$1 passes breaking changes"
    for finding in "${@:2}"; do
        grep -m 1 -F -- "$finding" "$work/findings.txt" | sed 's/^/self-test: caught /' ||
            fail_self_test "$1 misses: $finding"
    done
}

fail_self_test() {
    echo "self-test: $1" >&2
    exit 1
}
