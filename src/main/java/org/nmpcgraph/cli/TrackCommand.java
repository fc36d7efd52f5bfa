package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.decision.track.Tracking;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AnswersJson;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.picture.answer.TrackWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "track", description = "Scores an earlier forecast against newer data.")
@SuppressWarnings("NullAway.Init")
final class TrackCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FORECAST_CSV", description = "A forecast that predict wrote.")
    private Path forecastFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "What was measured since. Several files are joined on time.")
    private List<Path> dataFiles;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The model that made it, to find the columns and to say whether it or the drivers were off.")
    private @Nullable Path modelFile;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        List<Outcome> outcomes = modelFile == null
                ? Tracking.of(ForecastCsv.read(forecastFile, List.of()), data.read(dataFiles, SavedReadings.NONE))
                        .outcomes()
                : explainedBy(ModelFile.modelIn(JsonReader.read(modelFile)));
        if (outcomes.stream().allMatch(outcome -> outcome.rows() == 0)) {
            throw new InputException("There is nothing to score yet. " + TrackWords.of(outcomes.get(0)));
        }
        if (outcomes.stream()
                .anyMatch(outcome -> outcome.alarm() && outcome.cause().isEmpty())) {
            spec.commandLine()
                    .getErr()
                    .println("note: To learn whether the drivers or the model were off, "
                            + (modelFile == null ? "add --model MODEL and " : "")
                            + "give DATA with the history and all the drivers' values since.");
        }
        if (json) {
            out.print(JsonWriter.write(AnswersJson.ofOutcomes(outcomes)));
        } else {
            outcomes.forEach(outcome -> out.println(TrackWords.of(outcome)));
        }
    }

    private List<Outcome> explainedBy(LastModel saved) {
        Graph graph = saved.model().graph();
        return Tracking.of(
                        ForecastCsv.read(forecastFile, graph.outputs()),
                        graph,
                        data.read(dataFiles, saved.savedReadings()))
                .explainedBy(saved.model());
    }
}
