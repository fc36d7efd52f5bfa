package org.nmpcgraph.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.csv.FunctionsCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.notation.GraphPicture;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a graph or model in another form.")
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Runnable {
    private enum Form {
        XMILE,
        SVG,
        PNG,
        HTML,
        CSV
    }

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "A graph or model file.")
    private Path file;

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "DATA",
            description =
                    "The past and the drivers' future, for xmile and html (default: what FILE holds or remembers).")
    private List<Path> dataFiles = new ArrayList<>();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORM",
            description = "xmile (the model), svg or png (the graph), html (a report), or csv (the learned functions).")
    private Form form;

    @Option(names = "--out", required = true, paramLabel = "PATH", description = "The file to write.")
    private Path output;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "For svg and png: full or simple (default: the view that the graph was saved in).")
    private Optional<GraphView> view = Optional.empty();

    @Option(names = "--no-backtest", description = "Leave the backtest, which is slow, out of the report.")
    private boolean skipBacktest;

    @Mixin
    private FutureOptions future;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        ExportSource source = ExportSource.read(file, this::say);
        List<Path> inputs = Stream.concat(
                        dataFiles.stream(), source.data().stream().map(DataLink::file))
                .toList();
        OutputFiles.requireUsable(output, file, future.inputsWith(inputs));
        switch (form) {
            case SVG -> AtomicFile.writeText(output, picture(source).svg());
            case PNG -> {
                byte[] image = picture(source).png();
                AtomicFile.write(output, out -> out.write(image));
            }
            case CSV ->
                TableFile.write(output, FunctionsCsv.sheet(modelOf(source).model()));
            case XMILE -> AtomicFile.writeText(output, xmile(source));
            case HTML -> AtomicFile.writeText(output, report(source).html());
        }
    }

    private GraphPicture picture(ExportSource source) {
        return GraphPicture.of(
                source.graph(), view.orElse(source.view()), source.model().map(LastModel::calibrated));
    }

    private String xmile(ExportSource source) {
        Model model = modelOf(source).model();
        Xmile xmile =
                tableOf(source).map(table -> xmile(model, table, source)).orElseGet(() -> Xmile.withoutData(model));
        xmile.remarks().forEach(this::say);
        return xmile.text();
    }

    private Xmile xmile(Model model, Table table, ExportSource source) {
        Scenario scenario = future.scenario(model.graph(), scenariosOf(source));
        ScenarioRunner outset = future.horizon(table.time(), List.of(scenario))
                .addingNoneUnasked()
                .outset(model, table);
        FutureOptions.notesOn(outset, scenario).forEach(this::say);
        Xmile xmile = Xmile.of(outset, scenario);
        say("note: " + Xmile.CARRIES_DATA);
        return xmile;
    }

    private Report report(ExportSource source) {
        if (source.model().isEmpty()) {
            say("The graph is not calibrated, so the report shows only the graph and its sentences.");
            return Report.of(source.graph());
        }
        LastModel last = modelOf(source);
        Table table = tableOf(source).orElse(null);
        if (table == null) {
            say("warning: There are no data, so the report has no forecast and no backtest. Name DATA after FILE.");
            return Report.of(last, source.graph());
        }
        List<Scenario> saved = scenariosOf(source);
        Scenario scenario = future.scenario(last.model().graph(), saved);
        Questions questions =
                future.readGraph().map(graph -> graph.questions(this::say)).orElse(source.questions());
        Horizon horizon = future.horizon(table.time(), saved).reachingAll(questions.goalTimes(), table.time());
        RecordForecasts all = RecordForecasts.of(last.model(), table, horizon, scenario, saved);
        FutureOptions.notesOn(all.longest().outset(), scenario).forEach(this::say);
        say("note: " + Report.CARRIES_DATA);
        Report report = Report.of(last, source.graph()).with(all).asking(questions);
        return skipBacktest
                ? report
                : report.backtestedOn(
                        table, new ProgressPrinter(spec.commandLine().getErr()));
    }

    private LastModel modelOf(ExportSource source) {
        LastModel model = source.model()
                .orElseThrow(
                        () -> new InputException(file + " is a graph with no model, and only a model can be written as "
                                + form + ". Run calibrate, and export the model file."));
        if (!model.isFor(source.graph())) {
            say("warning: The graph was edited after its last calibration. The export shows it as it was then.");
        }
        return model;
    }

    private List<Scenario> scenariosOf(ExportSource source) {
        return future.readGraph().map(GraphInput::scenarios).orElse(source.scenarios());
    }

    private Optional<Table> tableOf(ExportSource source) {
        if (!dataFiles.isEmpty()) {
            return Optional.of(data.read(dataFiles, future.readingsOver(source.readings())));
        }
        if (source.data().isEmpty()) {
            Optional<Table> history = source.history().get();
            history.ifPresent(table -> say("No DATA was given, so the history in the model file is used."));
            return history;
        }
        for (DataLink link : source.data()) {
            // A graph from someone else may name a device or a pipe, which could be read for ever.
            if (!Files.isRegularFile(link.file())) {
                throw new InputException(
                        "The graph's data file " + link.file() + " is missing. Name the DATA after FILE.");
            }
            say("No DATA was given, so the graph's own " + link.name() + " is used.");
        }
        return Optional.of(data.read(
                source.data().stream().map(DataLink::file).toList(),
                DataLink.readingsOf(source.graph(), source.data())));
    }

    private void say(String notice) {
        spec.commandLine().getErr().println(notice);
    }
}
