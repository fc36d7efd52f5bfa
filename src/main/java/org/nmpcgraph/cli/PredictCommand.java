package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.ChartFile;
import org.nmpcgraph.files.ForecastCsv;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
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
    private static final int MOST_STEPS = 1_000_000;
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

    @Option(names = "--from", paramLabel = "TIME", description = "The origin: no output is read after it.")
    private @Nullable String origin;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Append N rows, holding the drivers at their last values.")
    private int steps;

    @Option(names = "--out", paramLabel = "CSV", description = "Write the forecast here, and not to standard output.")
    private @Nullable Path csvFile;

    @Option(names = "--plot", paramLabel = "PNG_OR_SVG", description = "Also draw the forecast in this image file.")
    private @Nullable Path plotFile;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        if (steps < 0 || steps > MOST_STEPS) {
            throw new ParameterException(spec.commandLine(), "--steps must lie between 0 and " + MOST_STEPS + ".");
        }
        if (plotFile != null && !ChartFile.isImageName(plotFile)) {
            throw new ParameterException(spec.commandLine(), "The name after --plot must end in .png or .svg.");
        }
        PrintWriter err = spec.commandLine().getErr();
        Model model = ModelFile.read(modelFile).model();
        Stream.of(csvFile, plotFile)
                .filter(Objects::nonNull)
                .forEach(output -> OutputFiles.requireUsable(output, modelFile, dataFiles));
        Table read = data.read(dataFiles, err::println);
        Table table = steps > 0 ? read.extendedBy(steps) : read;
        Forecaster forecaster = origin == null
                ? Forecaster.of(model, table)
                : Forecaster.from(model, table, table.time().lastRowAtOrBefore(origin));
        Forecast forecast = forecaster.forecast();
        if (forecast.rowsAhead() == 0) {
            throw new InputException(
                    "There is nothing to forecast: no row follows the origin, "
                            + table.time().label(forecast.origin())
                            + ". Add rows with the drivers' future values, append some with --steps, or start earlier with --from.");
        }
        forecast.warnings().forEach(warning -> err.println("warning: " + warning));
        if (csvFile == null) {
            spec.commandLine().getOut().print(ForecastCsv.text(forecast));
        } else {
            AtomicFile.writeText(csvFile, ForecastCsv.text(forecast));
        }
        if (plotFile != null) {
            plot(Outlook.allOf(forecast), plotFile, err);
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
