package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.ChartFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.csv.ContributionsCsv;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ContributionChart;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "predict", description = "Forecasts the rows after the last measurement, with a 90%% band.")
@SuppressWarnings("NullAway.Init")
final class PredictCommand implements Runnable {
    private static final int MOST_CHARTS = 24;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file.")
    private Path modelFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "The past, and the drivers' future. Several files are joined on time.")
    private List<Path> dataFiles;

    @Option(
            names = "--out",
            paramLabel = "CSV",
            description = "Write the forecast here, and not to standard output. A name in .xlsx gives a workbook.")
    private @Nullable Path csvFile;

    @Option(names = "--plot", paramLabel = "PNG_OR_SVG", description = "Also draw the forecast in this image file.")
    private @Nullable Path plotFile;

    @Option(
            names = "--contributions",
            paramLabel = "PARAMETER",
            description = "In place of the forecast, write and draw what each influence contributed to a parameter.")
    private @Nullable String explained;

    @Mixin
    private FutureOptions future;

    @Mixin
    private ThresholdOptions limits;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        limits.check();
        if (explained != null && !limits.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--above and --below do not go with --contributions.");
        }
        if (plotFile != null && !ChartFile.isImageName(plotFile)) {
            throw new ParameterException(spec.commandLine(), "The name after --plot must end in .png or .svg.");
        }
        if (csvFile != null && plotFile != null && OutputFiles.isSame(csvFile, plotFile)) {
            throw new ParameterException(spec.commandLine(), "--out and --plot name the same file, " + plotFile + ".");
        }
        Optional.ofNullable(csvFile).ifPresent(TableFile::requireWritableKind);
        PrintWriter err = spec.commandLine().getErr();
        LastModel last = ModelFile.modelIn(JsonReader.read(modelFile));
        Model model = last.model();
        List<Path> inputs = future.inputsWith(dataFiles);
        Stream.of(csvFile, plotFile)
                .filter(Objects::nonNull)
                .forEach(output -> OutputFiles.requireUsable(output, modelFile, inputs));
        Optional<GraphInput> graph = future.readGraph();
        List<Scenario> saved = graph.map(GraphInput::scenarios).orElse(List.of());
        Scenario scenario = future.scenario(model.graph(), saved);
        List<Threshold> thresholds = limits.thresholds(model.graph());
        Table table = data.read(dataFiles, future.readingsOver(last.savedReadings()));
        ScenarioRunner outset = future.horizon(table.time(), List.of(scenario))
                .addingNoneUnasked()
                .outset(model, table);
        ScenarioForecast prospect = ScenarioForecast.of(outset, scenario, saved);
        if (explained == null) {
            writeForecast(prospect, thresholds, err);
        } else {
            writeContributions(prospect, explained, err);
        }
    }

    private void writeForecast(ScenarioForecast prospect, List<Threshold> thresholds, PrintWriter err) {
        Forecast forecast = prospect.forecast();
        if (forecast.rowsAhead() == 0) {
            throw new InputException(
                    "There is nothing to forecast: no row follows the origin, "
                            + forecast.time().label(forecast.origin())
                            + ". Add rows with the drivers' future values, append some with --steps, or start earlier with --from.");
        }
        List<Risk> risks = Risk.allOf(thresholds, forecast);
        write("Forecast", ForecastCsv.table(forecast, risks), prospect, err);
        risks.forEach(risk -> err.println(AnswerWords.of(risk, forecast)));
        if (plotFile != null) {
            plot(
                    Outlook.allOf(prospect).stream()
                            .map(outlook -> outlook.with(risks, List.of()))
                            .toList(),
                    plotFile,
                    err);
        }
    }

    private void writeContributions(ScenarioForecast prospect, String name, PrintWriter err) {
        Parameter parameter =
                ParameterChoice.among(prospect.outset().model().graph().parameters(), name, "parameter");
        Contributions contributions = prospect.outset().contributions(parameter, prospect.scenario());
        write("Contributions", ContributionsCsv.table(contributions), prospect, err);
        if (plotFile != null) {
            ContributionChart chart = new ContributionChart(prospect.forecast(), contributions, ChartStyle.LIGHT);
            ChartFile.write(plotFile, new ChartImage(List.of(chart.chart())));
        }
    }

    private void write(String title, Table table, ScenarioForecast prospect, PrintWriter err) {
        prospect.warnings().forEach(warning -> err.println("warning: " + warning));
        FutureOptions.notesOn(prospect.outset(), prospect.scenario()).forEach(err::println);
        if (csvFile == null) {
            spec.commandLine().getOut().print(TableCsv.text(table));
        } else {
            TableFile.write(csvFile, title, table);
        }
    }

    private static void plot(List<Outlook> outlooks, Path file, PrintWriter err) {
        if (outlooks.size() > MOST_CHARTS) {
            err.println("warning: The plot shows the first " + MOST_CHARTS + " of " + outlooks.size() + " parameters.");
        }
        ChartFile.write(
                file,
                new ChartImage(outlooks.stream()
                        .limit(MOST_CHARTS)
                        .map(outlook -> new ForecastChart(outlook, ChartStyle.LIGHT).chart())
                        .toList()));
    }
}
