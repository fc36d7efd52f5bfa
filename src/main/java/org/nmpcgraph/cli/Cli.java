package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.util.List;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.ErrorLog;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.files.UserFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command and turns its outcome into an exit status. Commands print through their spec's writers. */
@Command(
        name = "nmpc",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description = {
            "Draw what drives what, calibrate it on history, and forecast.",
            "With no command, opens the window, with the graph, model, diagram or data file that is given."
        })
public final class Cli {
    public static final int DONE = 0;
    public static final int BAD_INPUT = 1;
    public static final int WRONG_USAGE = 2;
    private static final int PROGRAM_FAULT = 70;

    /** In the order of the help text. */
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            DataCommand.class,
            CalibrateCommand.class,
            PredictCommand.class,
            SeekCommand.class,
            AllocateCommand.class,
            ImpactCommand.class,
            TrackCommand.class,
            BacktestCommand.class,
            CompareCommand.class,
            ImproveCommand.class,
            DraftCommand.class,
            ImportCommand.class,
            ExportCommand.class);

    private Cli() {}

    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status;
        try {
            status = commandLine(args).setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError exhausted) {
            err.println("There is not enough memory for this input. Give Java more, as in: JAVA_TOOL_OPTIONS=-Xmx8g");
            status = BAD_INPUT;
        }
        if (out.checkError()) {
            err.println("Cannot write to standard output.");
            status = BAD_INPUT;
        }
        err.flush();
        return status;
    }

    public static boolean isCommand(String word) {
        return COMMANDS.stream().anyMatch(command -> nameOf(command).equals(word));
    }

    private static CommandLine commandLine(String... args) {
        CommandLine root = new CommandLine(new Cli());
        // Inspecting a command takes time, so only the help text pays for all of them.
        boolean named = args.length > 0 && isCommand(args[0]);
        COMMANDS.stream()
                .filter(command -> !named || nameOf(command).equals(args[0]))
                .forEach(root::addSubcommand);
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> explainUsage(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command.getErr()));
    }

    private static String nameOf(Class<?> command) {
        return command.getAnnotation(Command.class).name();
    }

    private static int explainUsage(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.print(command.getHelp().fullSynopsis());
        err.println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for more.");
        return WRONG_USAGE;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(failure.getMessage());
            return BAD_INPUT;
        }
        err.println("This is a fault in the program, not in your input: " + failure);
        err.println(new ErrorLog(UserFolder.ofThisUser())
                .record(failure)
                .map(log -> "The details are in " + log)
                .orElseGet(() -> ErrorLog.report(failure)));
        return PROGRAM_FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.nameAndVersion()};
        }
    }
}
