# shellcheck shell=sh
# How knapcount starts a JVM. A launcher sources this file and calls start_knapcount.

# Sets $java.
find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] && return
        echo "knapcount: JAVA_HOME has no bin/java; point it at Java 17 or newer, or unset it" >&2
    else
        java=java
        command -v java >/dev/null && return
        echo "knapcount: no java on the PATH; install Java 17 or newer, or set JAVA_HOME" >&2
    fi
    exit 2
}

# Sets $defaults. The user's options come later and win, but two collectors or two heap shares would conflict.
choose_defaults() {
    chosen="${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
    # The JVM logs to standard output, for instance that a class-data archive is from another JVM.
    defaults="-XX:-UsePerfData -XX:+DisplayVMOutputToStderr"
    case $chosen in *-Xlog* | *-verbose*) ;; *) defaults="$defaults -Xlog:disable" ;; esac
    case $chosen in *RAMPercentage*) ;; *) defaults="$defaults -XX:MaxRAMPercentage=80 -XX:InitialRAMPercentage=12" ;; esac
    case $chosen in
        *UseSerialGC* | *UseParallelGC* | *UseG1GC* | *UseZGC* | *UseShenandoahGC* | *UseEpsilonGC*) ;;
        # What survives one collection is a table and lives long, so it is copied once, into a large old generation.
        # Each step by which that grows costs a full collection, so the steps are large.
        *) defaults="$defaults -XX:+UseParallelGC -XX:NewRatio=4 -XX:MaxNewSize=256m -XX:+AlwaysTenure"
            defaults="$defaults -XX:TenuredGenerationSizeIncrement=100" ;;
    esac
    # Runs last seconds, so loops leave the interpreter early, and only the hottest code is optimised, with less inlining.
    defaults="$defaults -XX:CICompilerCount=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600"
    defaults="$defaults -XX:Tier3BackEdgeThreshold=5000 -XX:Tier3MinInvocationThreshold=10 -XX:Tier3DelayOn=1000"
    defaults="$defaults -XX:Tier4BackEdgeThreshold=400000 -XX:Tier4MinInvocationThreshold=100"
    defaults="$defaults -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=100000"
    # Vector code crawls until it is optimised, so that happens early, and once. A kernel inlines the Vector API's methods
    # hundreds of times, and their traps add up: past the usual limit, Java 17 emulates its stores for good.
    kernels='io.github.knapcount.convolution.fft.kernel.VectorKernels::*'
    defaults="$defaults -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,$kernels"
    defaults="$defaults -XX:CompileCommand=CompileThresholdScaling,$kernels,0.02 -XX:PerMethodTrapLimit=10000"
    huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
    if [ -r $huge_pages ] && read -r mode <$huge_pages; then
        case $mode in *"[madvise]"*) defaults="$defaults -XX:+UseTransparentHugePages" ;; esac
    fi
    if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then
        defaults="$defaults -Dknapcount.terminal=true"
    fi
}

# start_knapcount JAR ARCHIVE PLUGINS ARGUMENT...: replaces this shell.
# Neither the class-data archive nor the plugin folder need exist.
start_knapcount() {
    jar=$1 archive=$2 plugins=$3
    shift 3
    find_java
    choose_defaults
    set -f -- -jar "$jar" "$@"
    # shellcheck disable=SC2086 # both hold several options
    set -- $defaults ${JAVA_OPTS:-} "$@"
    if [ -d "$plugins" ]; then
        set -- "-Dknapcount.plugins=$plugins" "$@"
    fi
    # Another JVM would reject the archive silently, but then not use its own either.
    if [ -f "$archive" ] && read -r trainer <"$archive.jvm" && [ "$trainer" = "$java" ]; then
        set -- -Xshare:auto "-XX:SharedArchiveFile=$archive" "$@"
    fi
    exec "$java" "$@"
}

# train_archive JAR ARCHIVE EXAMPLE: stores the classes that counting loads, so that later runs start faster.
# The archive is static, because a dynamic one leaves out old bytecode such as picocli's. Failure only costs speed.
# shellcheck disable=SC2086 # $defaults holds several options
train_archive() (
    jar=$1 archive=$2 example=$3
    set +e
    exec </dev/null >/dev/null 2>&1
    find_java
    JAVA_OPTS=
    unset KNAPCOUNT_PLUGINS
    choose_defaults
    # Each list numbers its classes anew, so the numbers go.
    {
        for algorithm in auto spectral feng-jin; do
            "$java" $defaults "-XX:DumpLoadedClassList=$archive.new" -jar "$jar" \
                count "$example" --capacity 50% --epsilon 0.5 --algorithm $algorithm --json >/dev/null &&
                cat "$archive.new"
        done
        printf 'name,kg\na,1.5\nb,2\nc,4\n' | "$java" $defaults "-XX:DumpLoadedClassList=$archive.new" -jar "$jar" \
            count - --capacity 50% >/dev/null && cat "$archive.new"
        for algorithm in spectral grid; do
            printf 'A,C,G\n1.5,2,-3\n0.7,4,1\n2,-1,6.1\n' | "$java" $defaults "-XX:DumpLoadedClassList=$archive.new" \
                -jar "$jar" tail - --matrix --at-least 7 --epsilon 0.5 --algorithm $algorithm >/dev/null &&
                cat "$archive.new"
        done
    } | awk '{ sub(/ id: [0-9]+$/, "") } !/ source: / && !seen[$0]++' >"$archive.list"
    if [ -s "$archive.list" ] && "$java" $defaults -Xshare:dump "-XX:SharedClassListFile=$archive.list" \
        "-XX:SharedArchiveFile=$archive.new" -cp "$jar"; then
        printf '%s\n' "$java" >"$archive.jvm"
        mv -f "$archive.new" "$archive"
    fi
    rm -f "$archive.list" "$archive.new"
)
