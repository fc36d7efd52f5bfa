package org.nmpcgraph.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.forecast.RecordTotal;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TableJoin;
import org.nmpcgraph.series.TimeAxis;

/**
 * Adds up the records of one parameter.
 *
 * @param reach how far an end of a sum's range lies from it, given the same for each record
 */
public record RecordSums(ToDoubleFunction<double[]> reach) {
    /** For errors that go wholly together. */
    public static final RecordSums IN_STEP = new RecordSums(StatUtils::sum);

    /** The records' errors cancel as far as they did in the model's past forecasts. */
    public static RecordSums under(Model model) {
        return new RecordSums(reaches -> RecordTotal.reachOf(model, reaches));
    }

    /** Every time of any of the axes. */
    public static TimeAxis timesOf(List<TimeAxis> axes) {
        return TableJoin.of(
                        axes.stream()
                                .map(time -> new TableJoin.Part("a record", new Table(time, List.of())))
                                .toList(),
                        notice -> {})
                .time();
    }

    /** For each row of an axis, the row of the same time in one that has all of its times. */
    public static int[] rowsOf(TimeAxis part, TimeAxis whole) {
        double[] times = IntStream.range(0, whole.size()).mapToDouble(whole::at).toArray();
        return IntStream.range(0, part.size())
                .map(row -> Arrays.binarySearch(times, part.at(row)))
                .toArray();
    }

    public Estimate of(List<Estimate> records) {
        if (records.size() == 1) {
            return records.get(0);
        }
        double value = records.stream().mapToDouble(Estimate::value).sum();
        return new Estimate(
                value,
                value
                        - reach.applyAsDouble(records.stream()
                                .mapToDouble(own -> own.value() - own.low())
                                .toArray()),
                value
                        + reach.applyAsDouble(records.stream()
                                .mapToDouble(own -> own.high() - own.value())
                                .toArray()));
    }

    /**
     * Time by time. Where some records are forecast only these count, and of them only those that are measured, if any
     * is. So like is set against like.
     */
    public Course courseOf(List<Course> records) {
        if (records.size() == 1) {
            return records.get(0);
        }
        TimeAxis time = timesOf(records.stream().map(Course::time).toList());
        List<List<Entry>> byRow =
                Stream.<List<Entry>>generate(ArrayList::new).limit(time.size()).toList();
        for (Course record : records) {
            int[] rows = rowsOf(record.time(), time);
            IntStream.range(0, rows.length)
                    .forEach(row -> byRow.get(rows[row])
                            .add(new Entry(record.track().measured()[row], record.expectedAt(row))));
        }
        List<List<Entry>> counted = byRow.stream()
                .map(all -> preferring(preferring(all, Entry::isForecast), entry -> !Double.isNaN(entry.measured)))
                .toList();
        int first = (int) counted.stream()
                .takeWhile(entries -> !entries.get(0).isForecast())
                .count();
        return Course.of(
                records.get(0).parameter(),
                time,
                first,
                counted.stream()
                        .mapToDouble(entries ->
                                entries.stream().mapToDouble(Entry::measured).sum())
                        .toArray(),
                counted.stream()
                        .map(entries -> of(entries.stream().map(Entry::expected).toList()))
                        .toArray(Estimate[]::new));
    }

    private record Entry(double measured, Estimate expected) {
        boolean isForecast() {
            return !Double.isNaN(expected.low());
        }
    }

    private static List<Entry> preferring(List<Entry> entries, Predicate<Entry> wanted) {
        return entries.stream().anyMatch(wanted)
                ? entries.stream().filter(wanted).toList()
                : entries;
    }
}
