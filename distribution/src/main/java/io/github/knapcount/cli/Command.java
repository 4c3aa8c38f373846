package io.github.knapcount.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** One command, such as {@code count}. An object serves one invocation. */
interface Command {
    String name();

    /** Returns one sentence for the help. */
    String description();

    /** Returns the shell lines that end the help: a comment, then commands that run in the project's root. */
    String example();

    /** Adds the command's arguments. They are declared in code because reading annotations slows every start. */
    void declare(CommandSpec spec);

    /** Does the work, once the arguments are parsed. */
    void run(Terminal terminal) throws IOException;
}
