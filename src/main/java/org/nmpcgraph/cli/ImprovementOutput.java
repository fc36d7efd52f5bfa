package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.files.ImprovementJson;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.SearchListener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where and how the commands that search for a graph give their result. */
@Command
@SuppressWarnings("NullAway.Init")
final class ImprovementOutput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "GRAPH", description = "The graph file to write.")
    private Path file;

    @Option(names = "--json", description = "Print the changes as JSON.")
    private boolean json;

    Path file() {
        return file;
    }

    SearchListener listener() {
        ProgressPrinter printer = new ProgressPrinter(spec.commandLine().getErr());
        return new SearchListener() {
            @Override
            public void onProgress(Progress progress) {
                printer.onProgress(progress);
            }
        };
    }

    /** The sentence for no changes is the command's own. */
    void print(Improvement improvement, String ifUnchanged) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        improvement.notes().forEach(note -> err.println("note: " + note));
        improvement.changes().stream()
                .flatMap(change -> change.questions().stream())
                .forEach(twin -> err.println("warning: " + twin.question() + " If not, name it with --unknown."));
        if (improvement.stoppedEarly()) {
            err.println("warning: The search was stopped early. It keeps what it had found.");
        }
        if (json) {
            out.print(JsonWriter.write(ImprovementJson.write(improvement)));
        } else if (improvement.changes().isEmpty()) {
            out.println(improvement.stoppedEarly() ? "No edit was found in the time." : ifUnchanged);
        } else {
            improvement
                    .changes()
                    .forEach(change -> out.println(
                            change.sentence() + "\n  " + change.gain().inWords()));
        }
    }
}
