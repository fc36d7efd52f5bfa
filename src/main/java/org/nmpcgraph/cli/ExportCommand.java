package org.nmpcgraph.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.csv.FunctionsCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.files.xmile.Xmile;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.notation.GraphPicture;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a graph or model in another form.")
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Runnable {
    private enum Form {
        XMILE,
        PYTHON,
        XLSX,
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
            description = "The past and the drivers' future (default: what FILE holds or remembers).")
    private List<Path> dataFiles = new ArrayList<>();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORM",
            description =
                    "python, xlsx or xmile (the model), svg or png (the graph), html (a report), or csv (the learned functions).")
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

    @Option(
            names = "--with-history",
            description = "For xmile: start at the first row and not at the origin, to repeat the fit too.")
    private boolean withHistory;

    @Mixin
    private FutureOptions future;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        if (withHistory && form != Form.XMILE) {
            throw new ParameterException(spec.commandLine(), "--with-history goes with --to xmile.");
        }
        if (form == Form.XLSX) {
            TableFile.requireWritableKind(output);
        }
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
            case XMILE, PYTHON, XLSX -> {
                Export export = equationsOf(source);
                export.write(output);
                export.remarks().forEach(this::say);
            }
            case HTML -> AtomicFile.writeText(output, report(source).html());
        }
    }

    private GraphPicture picture(ExportSource source) {
        return GraphPicture.of(
                source.graph(), view.orElse(source.view()), source.model().map(LastModel::calibrated));
    }

    private Export equationsOf(ExportSource source) {
        Model model = modelOf(source).model();
        Table table = tableOf(source, data::readNamed).orElse(null);
        if (table == null && form == Form.XMILE) {
            return Xmile.fromOrigin(Prospect.withoutData(model));
        }
        if (table == null) {
            throw new InputException("This export starts from the state at the end of your data, and " + file
                    + " holds none. Name DATA after FILE.");
        }
        Scenario scenario = future.scenario(model.graph(), scenariosOf(source));
        Horizon horizon = future.horizon(table.time(), List.of(scenario));

        if (withHistory) {
            say("note: " + Xmile.CARRIES_DATA);
        }
        ModelForm target = form == Form.PYTHON
                ? ModelForm.PYTHON
                : form == Form.XLSX ? ModelForm.WORKBOOK : withHistory ? ModelForm.XMILE_WITH_HISTORY : ModelForm.XMILE;
        return target.of(model, table, horizon, scenario);
    }

    private Report report(ExportSource source) {
        ProgressPrinter progress = new ProgressPrinter(spec.commandLine().getErr());
        Questions questions =
                future.readGraph().map(graph -> graph.questions(this::say)).orElse(source.questions());
        if (source.model().isEmpty()) {
            Report report = Report.of(source.graph()).asking(questions);
            Optional<Table> measured = report.carriesData() ? tableOf(source, data::read) : Optional.empty();
            say(
                    measured.isPresent()
                            ? "note: " + Report.CARRIES_DATA
                            : "The graph is not calibrated, so the report shows only the graph and its sentences.");
            return measured.map(table -> report.answeredOn(table, progress)).orElse(report);
        }
        LastModel last = modelOf(source);
        Table table = tableOf(source, data::read).orElse(null);
        if (table == null) {
            say("warning: There are no data, so the report has no forecast and no backtest. Name DATA after FILE.");
            return Report.of(last, source.graph());
        }
        List<Scenario> saved = scenariosOf(source);
        Scenario scenario = future.scenario(last.model().graph(), saved);
        Horizon horizon = future.horizon(table.time(), saved).reachingAll(questions.goalTimes(), table.time());
        RecordForecasts all = RecordForecasts.of(last.model(), table, horizon, scenario, saved);
        FutureOptions.notesOn(all.longest().outset(), scenario).forEach(this::say);
        say("note: " + Report.CARRIES_DATA);
        Report report =
                Report.of(last, source.graph()).with(all).asking(questions).answeredOn(table, progress);
        return skipBacktest ? report : report.backtestedOn(table, progress);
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

    private Optional<Table> tableOf(ExportSource source, BiFunction<List<Path>, SavedReadings, Table> reader) {
        if (!dataFiles.isEmpty()) {
            return Optional.of(reader.apply(dataFiles, future.readingsOver(source.readings())));
        }
        if (source.data().isEmpty()) {
            Optional<Table> history = source.history().get();
            history.ifPresent(table -> say("No DATA was given, so the history in the model file is used."));
            return history.map(data::narrowed);
        }
        for (DataLink link : source.data()) {
            // A graph from someone else may name a device or a pipe, which could be read for ever.
            if (!Files.isRegularFile(link.file())) {
                throw new InputException(
                        "The graph's data file " + link.file() + " is missing. Name the DATA after FILE.");
            }
            say("No DATA was given, so the graph's own " + link.name() + " is used.");
        }
        return Optional.of(reader.apply(
                source.data().stream().map(DataLink::file).toList(),
                DataLink.readingsOf(source.graph(), source.data())));
    }

    private void say(String notice) {
        spec.commandLine().getErr().println(notice);
    }
}
