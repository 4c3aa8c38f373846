package io.github.knapcount.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it, so the script knows every command and option. */
public final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main main = new Main(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false));
        Files.writeString(
                Path.of(arguments[0]),
                AutoComplete.bash("knapcount", main.parser()).replace("\r\n", "\n"));
    }
}
