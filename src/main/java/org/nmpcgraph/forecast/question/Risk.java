package org.nmpcgraph.forecast.question;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/**
 * How likely a forecast is to pass a threshold.
 *
 * @param probability of being beyond it at each row; NaN up to the origin
 * @param atLeastOnce of being beyond it in any row of the forecast
 * @param likelyFirstRow the row by which half of the futures that pass it have done so, unless hardly any do
 */
public record Risk(
        Threshold threshold,
        Parameter parameter,
        double[] probability,
        double atLeastOnce,
        OptionalInt likelyFirstRow) {

    /** For those of the thresholds that are about a parameter of the forecast. */
    public static List<Risk> allOf(List<Threshold> thresholds, Forecast forecast) {
        return thresholds.stream()
                .filter(threshold -> forecast.rowsAhead() > 0)
                .flatMap(threshold ->
                        forecast.track(threshold.parameterId()).map(track -> of(threshold, track, forecast)).stream())
                .toList();
    }

    private static Risk of(Threshold threshold, Track track, Forecast forecast) {
        int first = forecast.origin() + 1;
        double[] probability = Column.blank(forecast.time().size());
        double[] ever = new double[forecast.rowsAhead()];
        BitSet crossed = new BitSet();
        track.paths().forEachRow((row, values) -> {
            int[] beyond = Vectors.indices(
                    values.length, path -> threshold.side().excess(values[path], threshold.value()) > 0);
            Arrays.stream(beyond).forEach(crossed::set);
            probability[first + row] = (double) beyond.length / values.length;
            ever[row] = (double) crossed.cardinality() / values.length;
        });
        double atLeastOnce = ever[ever.length - 1];
        OptionalInt likely = IntStream.range(first, probability.length)
                .filter(row -> atLeastOnce >= Thresholds.NEGLIGIBLE && ever[row - first] >= atLeastOnce / 2)
                .findFirst();
        return new Risk(threshold, track.parameter(), probability, atLeastOnce, likely);
    }
}
