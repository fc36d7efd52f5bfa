package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AnswersJson;
import org.nmpcgraph.files.ChartFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.csv.ContributionsCsv;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.csv.Sheet;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.answer.TotalWords;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ContributionChart;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.Records;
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
    private TotalOptions totals;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        limits.check();
        if (explained != null && (!limits.isEmpty() || totals.asJson())) {
            throw new ParameterException(
                    spec.commandLine(), "--above, --below and --json do not go with --contributions.");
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
        RecordForecasts all = RecordForecasts.of(
                model, table, future.horizon(table.time(), List.of(scenario)).addingNoneUnasked(), scenario, saved);
        all.warnings().forEach(warning -> err.println("warning: " + warning));
        all.byName().values().stream()
                .flatMap(own -> FutureOptions.notesOn(own.outset(), own.scenario()).stream())
                .distinct()
                .forEach(err::println);
        if (explained == null) {
            writeForecast(all, thresholds, err);
        } else {
            writeContributions(all, explained);
        }
    }

    private void writeForecast(RecordForecasts all, List<Threshold> thresholds, PrintWriter err) {
        if (all.byName().values().stream().allMatch(own -> own.forecast().rowsAhead() == 0)) {
            Forecast forecast = all.first().forecast();
            throw new InputException(
                    "There is nothing to forecast: no row follows the origin, "
                            + forecast.time().label(forecast.origin())
                            + ". Add rows with the drivers' future values, append some with --steps, or start earlier with --from.");
        }
        List<Headline> headlines = Headline.allOf(all.prospects(), totals.period());
        Map<String, Table> tables = new LinkedHashMap<>();
        List<Outlook> outlooks = new ArrayList<>();
        all.byName().forEach((name, prospect) -> {
            Forecast forecast = prospect.forecast();
            if (forecast.rowsAhead() > 0) {
                List<Risk> risks = Risk.allOf(thresholds, forecast);
                tables.put(name, ForecastCsv.table(forecast, risks));
                risks.forEach(risk -> err.println(all.records().about(name, AnswerWords.of(risk, forecast))));
                Outlook.exportedOf(prospect, risks, List.of()).forEach(outlook -> outlooks.add(outlook.ofRecord(name)));
            }
        });
        write("Forecast", tables, all.records());
        if (totals.asJson()) {
            spec.commandLine().getOut().print(JsonWriter.write(AnswersJson.ofHeadlines(headlines)));
        } else {
            headlines.stream()
                    .filter(headline -> headline.parameter().measured())
                    .map(TotalWords::of)
                    .forEach(err::println);
        }
        if (plotFile != null) {
            List<Outlook> totals = all.areSeveral() ? Outlook.totalsOf(all) : List.of();
            outlooks.addAll(
                    0,
                    totals.stream().map(total -> total.ofRecord("all records")).toList());
            plot(outlooks, plotFile, err);
        }
    }

    private void writeContributions(RecordForecasts all, String name) {
        Parameter parameter =
                ParameterChoice.among(all.first().outset().model().graph().parameters(), name, "parameter");
        Map<String, Table> tables = new LinkedHashMap<>();
        List<JFreeChart> charts = new ArrayList<>();
        all.byName().forEach((record, prospect) -> {
            Contributions contributions = prospect.outset().contributions(parameter, prospect.scenario());
            tables.put(record, ContributionsCsv.table(contributions));
            if (plotFile != null && charts.size() < MOST_CHARTS) {
                charts.add(new ContributionChart(prospect.forecast(), contributions, ChartStyle.LIGHT).chart());
            }
        });
        write("Contributions", tables, all.records());
        if (plotFile != null) {
            ChartFile.write(plotFile, new ChartImage(charts));
        }
    }

    private void write(String title, Map<String, Table> tables, Records records) {
        if (csvFile != null) {
            TableFile.write(csvFile, title, tables);
        } else if (!totals.asJson()) {
            spec.commandLine()
                    .getOut()
                    .print(
                            records.areNamed()
                                    ? Sheet.ofRecords(title, tables).csv()
                                    : TableCsv.text(tables.values().iterator().next()));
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
