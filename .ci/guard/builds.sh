# shellcheck shell=bash
# Builds what the checks need. A build is a folder of jars: the command line, its libraries and the testkit.

: "${guard:?}" "${work:?}"

quick_package() { mvn -B -q -Dquick -Dmaven.test.skip -am package "$@" >&2; }

# copy_testkit TREE BUILD
copy_testkit() {
    local jar
    # The folder may also hold the jars of earlier versions.
    jar=knapcount-testkit-$(sed -n 's/^version=//p' "$1/testkit/target/maven-archiver/pom.properties").jar
    cp "$1/testkit/target/$jar" "$2"
}

# build_baseline COMMIT: sets $baseline to a folder with the commit's files in source/ and its build in lib/.
build_baseline() {
    local commit cache=${XDG_CACHE_HOME:-$HOME/.cache}/knapcount-compatibility
    if ! commit=$(git rev-parse --quiet --verify "$1^{commit}"); then
        if [[ $(git rev-parse --is-shallow-repository) == true ]]; then
            echo "this clone is shallow and lacks the baseline, commit $1; run 'git fetch --unshallow'" >&2
        else
            echo "the baseline, commit $1, is not here; use a git clone with the whole history" >&2
        fi
        exit 2
    fi
    baseline=$cache/$commit
    [[ ! -d $baseline ]] || return 0

    local tree=$work/baseline-tree entry=$work/baseline
    mkdir -p "$tree" "$entry/source"
    git archive "$commit" | tar -xC "$entry/source"
    cp -R "$entry/source/." "$tree"
    (cd "$tree" && quick_package -pl distribution,testkit)
    cp -R "$tree/distribution/target/lib" "$entry/lib"
    cp "$tree/distribution/target/knapcount.jar" "$entry/lib"
    copy_testkit "$tree" "$entry/lib"

    # A rename within the cache publishes the entry whole. It fails if another run was first, whose entry is as good.
    local staged
    if mkdir -p "$cache" && staged=$(mktemp -d "$cache/staged.XXXXXX"); then
        cp -R "$entry/." "$staged"
        mv -T "$staged" "$baseline" 2>/dev/null || rm -rf "$staged"
    fi
    [[ -d $baseline ]] || baseline=$entry
}

# build_current BUILD
build_current() {
    ./knapcount --version >/dev/null
    cp -R target/launcher/lib "$1"
    quick_package -pl testkit
    copy_testkit . "$1"
}

# Compiles the guard's own programs, and the plugin and the client against the baseline.
build_tools() {
    mvn -B -q -f "$guard/pom.xml" dependency:copy-dependencies -DoutputDirectory="$work/tool-jars" >&2
    compile -cp "$work/tool-jars/*:$baseline/lib/*" -d "$work/tools" "$guard"/tools/*.java

    local example=$baseline/source/examples/plugin/src/main sources
    mapfile -t sources < <(find "$example/java" "$guard/plugin" -name '*.java')
    compile -cp "$baseline/lib/*:$work/tool-jars/*" -d "$work/plugin" "${sources[@]}"
    cp -R "$example/resources/META-INF" "$guard/plugin/META-INF" "$work/plugin"
    jar -cf "$work/plugin.jar" -C "$work/plugin" .
    compile -cp "$baseline/lib/*:$work/tool-jars/*" -d "$work/client" "$guard"/client/*.java
}

# These runs are too short to repay the optimising compiler.
compile() { javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -proc:none -encoding UTF-8 "$@"; }
run_java() { java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "$@"; }
