package org.nmpcgraph.forecast.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.TimeLabels;

/**
 * A driver's values by time. They outlast the rows that they were given for, so they go by labels and not by row.
 *
 * @param byTime the keys are ISO 8601 times or plain numbers
 */
public record GivenValues(Map<String, Double> byTime) {
    public static final GivenValues NONE = new GivenValues(Map.of());

    public GivenValues {
        byTime = Collections.unmodifiableMap(new LinkedHashMap<>(byTime));
    }

    /** The values that are present, from a row on. */
    public static GivenValues of(TimeAxis time, double[] values, int firstRow) {
        Map<String, Double> byTime = new LinkedHashMap<>();
        for (int row = firstRow; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                byTime.put(time.label(row), values[row]);
            }
        }
        return new GivenValues(byTime);
    }

    public boolean isEmpty() {
        return byTime.isEmpty();
    }

    /** These values, and the others' at the times that these lack, in the order of time. */
    public GivenValues completedBy(GivenValues others, TimeAxis time) {
        Map<String, Double> all =
                new TreeMap<>(Comparator.comparingDouble(label -> TimeLabels.positionOf(label, time.isCalendar())));
        all.putAll(others.byTime);
        all.putAll(byTime);
        return new GivenValues(all);
    }

    /** The values by their place on the axis. */
    NavigableMap<Double, Double> on(TimeAxis time) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        byTime.forEach((label, value) -> points.put(TimeLabels.positionOf(label, time.isCalendar()), value));
        return points;
    }

    /** Overwrites the rows after the origin that lie among the given times, by the driver's rule between rows. */
    void writeInto(double[] values, TimeAxis time, int origin, Between rule) {
        NavigableMap<Double, Double> points = on(time);
        for (int row = origin + 1; row < values.length; row++) {
            double at = TimeLabels.positionOf(time.label(row), time.isCalendar());
            Map.Entry<Double, Double> before = points.floorEntry(at);
            Map.Entry<Double, Double> after = points.ceilingEntry(at);
            if (before != null && after != null) {
                double share = before.equals(after) ? 0 : (at - before.getKey()) / (after.getKey() - before.getKey());
                values[row] = switch (rule) {
                    case LINEAR -> before.getValue() + share * (after.getValue() - before.getValue());
                    case HOLD -> before.getValue();
                    case PRECEDING -> after.getValue();
                };
            }
        }
    }
}
