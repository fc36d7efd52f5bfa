package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Hindcast;
import org.nmpcgraph.evidence.baseline.LinearModel;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.graph.words.Labels;

/** Asks whether a plain linear model of the same columns forecasts clearly better than the graph. */
final class LinearRival {
    /** It is refitted before so many of the origins. */
    private static final int FITS = 3;

    private LinearRival() {}

    /** A sentence for each output of which that is so. */
    static List<String> objections(Calibration calibration, List<HeldBackSeries> outputs) {
        List<Hindcast> far = outputs.get(0).far();
        double[] times = outputs.get(0).times();
        List<Samples> drivers = calibration
                .problem()
                .timeline()
                .driverSeries(calibration.problem().network())
                .stream()
                .flatMap(values -> Samples.of(times, values, 0, times.length).stream())
                .toList();
        List<Optional<double[][]>> forecasts = new ArrayList<>();
        LinearModel model = null;
        for (Hindcast hindcast : far) {
            List<Samples> pasts = outputs.stream()
                    .flatMap(output -> output.upTo(hindcast.origin()).stream())
                    .toList();
            boolean complete = pasts.size() == outputs.size();
            if (complete && (model == null || forecasts.size() % Math.max(1, far.size() / FITS) == 0)) {
                model = LinearModel.fit(pasts, drivers);
            }
            int first = hindcast.origin() + 1;
            forecasts.add(
                    complete && model != null
                            ? Optional.of(model.forecast(
                                    pasts,
                                    drivers,
                                    times[first - 1],
                                    Arrays.copyOfRange(times, first, first + hindcast.rows())))
                            : Optional.empty());
        }
        List<String> objections = new ArrayList<>();
        for (HeldBackSeries series : outputs) {
            series.against(
                            "a linear model",
                            false,
                            far,
                            Integer.MAX_VALUE,
                            index -> forecasts
                                    .get(index)
                                    .map(values -> time -> values[series.output()][
                                            Arrays.binarySearch(times, time)
                                                    - far.get(index).origin()
                                                    - 1]))
                    .filter(Match::isLostByFar)
                    .ifPresent(match -> objections.add("A plain linear model of the same columns (ARX) forecasts "
                            + Labels.nameOf(calibration.problem().outputs().get(series.output()))
                            + " clearly better: off by " + SkillWords.percent(match.rivalError()) + " against "
                            + SkillWords.percent(match.error())
                            + ". Something is missing from the graph, such as a delay or a hidden stock."));
        }
        return objections;
    }
}
