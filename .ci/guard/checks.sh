# shellcheck shell=bash
# Each check compares a build with the baseline, prints what is broken, and fails if anything is.
# Callers test their status, which turns off `set -e`, so each step passes its own failure on.

: "${guard:?}" "${work:?}"

# check_api BUILD
check_api() {
    run_java -cp "$work/tools:$work/tool-jars/*" ApiCheck "${baseline:?}/source" "$baseline/lib" "$1" "$work/tool-jars"
}

# check_old_programs BUILD
check_old_programs() {
    run_java -cp "$work/client:$1/*" OldClient "$work/plugin.jar"
}

record_released_command_line() {
    local folder
    folder=$(input_folder)
    (cd "$folder" && run_java -cp "$work/tools:$baseline/lib/knapcount.jar" ReleasedChoices "$guard/probes.txt") \
        >"$work/choices.txt"
    command_line_facts "$baseline/lib" >"$work/released-facts.txt"
    # An invocation that the baseline refuses would guard nothing.
    if grep -E '^run .* exits with [^03]' "$work/released-facts.txt" >&2; then
        echo "the baseline refuses these lines of invocations.txt" >&2
        exit 2
    fi
}

# check_command_line BUILD
check_command_line() {
    local lost
    command_line_facts "$1" >"$work/facts.txt" || return
    lost=$(LC_ALL=C comm -23 "$work/released-facts.txt" "$work/facts.txt") || return
    if [[ -n $lost ]]; then
        echo "no longer true: ${lost//$'\n'/$'\n'no longer true: }"
        return 1
    fi
    echo "command line: all $(wc -l <"$work/released-facts.txt") released facts hold"
}

# command_line_facts BUILD: prints one sorted line for each flag, value, JSON field and CSV column.
command_line_facts() (
    folder=$(input_folder) && cd "$folder" || exit
    {
        run_java -cp "$work/tools:$1/knapcount.jar" CommandLineFacts "$work/choices.txt" "$guard/invocations.txt" &&
            jq -r -f "$guard/json-fields.jq" outputs/*.json
    } | LC_ALL=C sort -u
)

# Prints a new folder that holds the baseline's examples. Invocations write there too.
input_folder() {
    local folder
    folder=$(mktemp -d "$work/inputs.XXXXXX") &&
        cp -R "$baseline/source/examples/." "$folder" &&
        cp -R "$baseline/source/distribution/src/test/resources/experiment-v1" "$folder" &&
        echo "$folder"
}
