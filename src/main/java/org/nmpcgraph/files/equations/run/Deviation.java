package org.nmpcgraph.files.equations.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.Structure;

/** How far an export strays from the application's own forecast, as a share of the span that the parameter visits. */
public record Deviation(Parameter parameter, double share) {
    /** An export refines itself until it is this close. */
    private static final double CLOSE_ENOUGH = 0.005;

    private static final double NOTABLE = 0.01;
    private static final double LEAST_GAIN = 0.1;

    /** A parameter that hardly moves, as under constant drivers, is judged by this share of its spread over the history. */
    private static final double LEAST_SPAN = 0.1;

    /**
     * The greatest over all parameters.
     *
     * @param distances for a parameter, how far the export is off at each of the forecast's last rows
     */
    public static Deviation of(Model model, Forecast forecast, Function<Track, double[]> distances) {
        return forecast.tracks().stream()
                .map(track -> {
                    double[] off = distances.apply(track);
                    double[] all = track.value();
                    DoubleSummaryStatistics seen = Arrays.stream(all, all.length - off.length, all.length)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    double span = seen.getMax() - seen.getMin();
                    double greatest = IntStream.range(0, off.length)
                            .filter(row -> !Double.isNaN(all[all.length - off.length + row]))
                            .mapToDouble(row -> off[row])
                            .reduce(0, Math::max);
                    return new Deviation(
                            track.parameter(),
                            Double.isNaN(greatest)
                                    ? Double.POSITIVE_INFINITY
                                    : greatest / Math.max(span, leastSpanOf(track, model)));
                })
                .max(Comparator.comparingDouble(Deviation::share))
                .orElseThrow();
    }

    private static double leastSpanOf(Track track, Model model) {
        Structure structure = model.structure();
        String id = track.parameter().id();
        return LEAST_SPAN * (structure.isDefined(id) ? Scale.of(track.value()) : model.usual(id)).spread();
    }

    public boolean isSmall() {
        return share <= CLOSE_ENOUGH;
    }

    /** Whether it is worth more work than the other took. */
    public boolean isClearlyBelow(Deviation other) {
        return share < (1 - LEAST_GAIN) * other.share;
    }

    /** A sentence that begins with the conditions under which it was measured. */
    public String inWords(String conditions) {
        String name = Labels.nameOf(parameter);
        if (!Double.isFinite(share)) {
            return conditions + ", " + name + " grows beyond all bounds.";
        }
        String percent = Numerals.rounded(Math.max(100 * share, 0.01), 2) + "%";
        return conditions
                + (share <= NOTABLE
                        ? ", it follows the application's values within " + percent + " of each parameter's span."
                        : ", " + name + " departs from the application's values by up to " + percent + " of its span.");
    }
}
