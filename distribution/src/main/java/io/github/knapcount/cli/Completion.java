package io.github.knapcount.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the completion script for bash and zsh. The build runs it, so the script knows every command and option.
 *
 * <p>Picocli's own script is unsuitable: it mistakes any word for the command, such as the folder in {@code --plugins
 * plugins}, and it sets an option and an alias in the user's zsh.
 */
public final class Completion {
    private static final String SCRIPT = """
            # Completes knapcount's arguments. Source this file in bash or zsh.
            if [ -n "${ZSH_VERSION-}" ]; then
                type compdef >/dev/null || { autoload -U compinit && compinit; }
                autoload -U bashcompinit && bashcompinit
            fi

            _complete_knapcount() {
                local word="${COMP_WORDS[COMP_CWORD]-}" verb='' offers=''
                if [ "$COMP_CWORD" -gt 1 ]; then verb=${COMP_WORDS[1]}; fi
                case "$verb ${COMP_WORDS[COMP_CWORD-1]} $word" in
            CASES    esac
                COMPREPLY=()
                if [ -n "$offers" ]; then COMPREPLY=($(compgen -W "$offers" -- "$word")); fi
            }

            # With no offer, the shell completes a file's name.
            complete -o default -F _complete_knapcount knapcount
            """;

    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CommandLine parser = new Main(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false)).parser();
        StringBuilder cases = new StringBuilder();
        parser.getSubcommands().forEach((verb, command) -> {
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.paramLabel().matches("[a-z]+(\\|[a-z]+)+")) {
                    cases.append(arm(
                            "'" + verb + " " + option.longestName() + " '*",
                            option.paramLabel().replace('|', ' ')));
                }
            }
            cases.append(arm("'" + verb + " '*' -'*", options(command.getCommandSpec())));
        });
        cases.append(arm("' '*' -'*", options(parser.getCommandSpec())));
        cases.append(arm("' '*", String.join(" ", parser.getSubcommands().keySet())));
        Files.writeString(Path.of(arguments[0]), SCRIPT.replace("CASES", cases));
    }

    private static String arm(String pattern, String offers) {
        return "        " + pattern + ") offers='" + offers + "' ;;\n";
    }

    private static String options(CommandSpec command) {
        return command.options().stream().map(OptionSpec::longestName).collect(Collectors.joining(" "));
    }
}
