package org.nmpcgraph.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.spelling.Counts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Lists every problem of a graph.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "GRAPH", description = "A graph file.")
    private Path graphFile;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        JsonValue file = JsonReader.read(graphFile);
        List<Problem> problems = WellFormedness.check(GraphJson.read(file));
        PrintWriter err = spec.commandLine().getErr();
        GraphJson.unknownFields(file).ifPresent(warning -> err.println("warning: " + warning));
        long errors = problems.stream().filter(Problem::isError).count();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.print(JsonWriter.write(toJson(problems, errors == 0)));
        } else {
            problems.forEach(problem -> out.println(
                    JsonWriter.nameOf(problem.severity()) + ": " + problem.message() + " [" + problem.code() + "]"));
        }
        if (errors > 0) {
            out.flush();
            err.println(graphFile + " is not well formed: " + Counts.of(errors, "error") + ".");
            return Cli.BAD_INPUT;
        }
        if (!json) {
            out.println(graphFile + " is well formed.");
        }
        return Cli.DONE;
    }

    private static ObjectNode toJson(List<Problem> problems, boolean wellFormed) {
        ObjectNode result = JsonWriter.object().put("wellFormed", wellFormed);
        ArrayNode entries = result.putArray("problems");
        for (Problem problem : problems) {
            ObjectNode entry = entries.addObject()
                    .put("code", problem.code())
                    .put("severity", JsonWriter.nameOf(problem.severity()));
            problem.components().forEach(entry.putArray("components")::add);
            entry.put("message", problem.message());
        }
        return result;
    }
}
