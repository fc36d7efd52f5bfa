package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of a command that was run in this process. */
public record CliRun(int status, String out, String err) {
    /** Arguments may be paths and numbers as well as text. */
    public static CliRun of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Cli.run(new PrintWriter(out), new PrintWriter(err), words);
        return new CliRun(status, out.toString(), err.toString());
    }
}
