package org.nmpcgraph.series.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Finds the labels that name series although no time recurs, as when each sensor reports on its own schedule. */
final class SeriesLabels {
    /** What is measured, or where. */
    private static final Set<String> SOURCES = words(
            "sensor entity station stations site well borehole bore piezometer gauge gage device logger probe meter node channel"
                    + " tag topic series variable parameter param metric indicator analyte ticker symbol subject patient"
                    + " animal plot machine asset buoy location loc messstelle brunnen pegel estacion pozo capteur puits");

    /** What has a record of its own, even on dates that no other has. */
    private static final Set<String> RECORDS =
            words("record store shop branch outlet warehouse filiale magasin tienda loja negozio winkel");

    private static final Set<String> PLACES = words("station site well borehole");
    private static final Set<String> IDENTIFIERS = words("id ids no nr nbr num number code name key ref serial sn");

    /** These describe a row of one series, however well they sort its values. */
    private static final Set<String> DESCRIPTIONS = words(
            "flag flags quality qc qa qualifier status state mode cd approval grade comment comments remark remarks note notes"
                    + " method source observer operator weekday dow season weather event phase tariff");

    private static final Set<String> PARTS_OF_DAY = words("am pm day night morning noon afternoon evening");

    /** More labels than this name customers or transactions, and not series. */
    private static final int MOST_SERIES = 1000;

    /** By how much values must jump more between labels than within one. */
    private static final int JUMP_RATIO = 4;

    private final RowOrder order;
    private final int[] slots;
    private final List<NumberColumn> numbers;
    private final ReadingLog log;

    SeriesLabels(RowOrder order, List<NumberColumn> numbers, ReadingLog log) {
        this.order = order;
        this.numbers = numbers;
        this.log = log;
        slots = order.slotsFromZero();
    }

    /** Whether the header is one such as "well", "sensor_id" or "Station name". */
    static boolean namesASource(TextColumn column) {
        List<String> words = Names.words(column.name());
        String key = Names.key(column.name());
        boolean runTogether = IDENTIFIERS.stream()
                .anyMatch(end -> key.endsWith(end) && SOURCES.contains(key.substring(0, key.length() - end.length())));
        int last = words.size() - 1;
        return key.equals("id")
                || runTogether
                || (last >= 0
                        && (SOURCES.contains(words.get(last))
                                || (last > 0
                                        && SOURCES.contains(words.get(last - 1))
                                        && IDENTIFIERS.contains(words.get(last)))));
    }

    /** Whether the header is one such as "store" or "Shop name". */
    static boolean namesARecord(TextColumn column) {
        List<String> words = Names.words(column.name());
        return !words.isEmpty()
                && RECORDS.contains(words.get(0))
                && IDENTIFIERS.containsAll(words.subList(1, words.size()));
    }

    /** Whether the header is one such as "store_nbr" or "Product ID". */
    static boolean endsInIdentifier(TextColumn column) {
        List<String> words = Names.words(column.name());
        return words.size() > 1 && IDENTIFIERS.contains(words.get(words.size() - 1));
    }

    /** The keys, and whichever candidates tell further series apart. */
    List<TextColumn> completed(List<TextColumn> keys, List<TextColumn> candidates) {
        List<TextColumn> found = new ArrayList<>(keys);
        int[] series = SeriesKeys.seriesOf(keys, slots.length);
        for (TextColumn label : candidates) {
            if (found.contains(label) || !isWorthTrying(label)) {
                continue;
            }
            int[] finer = SeriesKeys.split(series, label);
            int count = SeriesKeys.count(finer);
            if (count > SeriesKeys.count(series)
                    && count <= MOST_SERIES
                    && 3 * count <= 2 * slots.length
                    && namesSeries(label, finer, found.isEmpty())) {
                found.add(label);
                series = finer;
            }
        }
        return candidates.stream().filter(found::contains).toList();
    }

    private static boolean isWorthTrying(TextColumn label) {
        boolean calendar = label.always(cell -> PARTS_OF_DAY.contains(Names.key(cell))
                || (cell.length() > 1 && WrittenTime.isDate(cell + " 2001-01-01")));
        return !calendar
                && (namesASource(label)
                        || (Names.words(label.name()).stream().noneMatch(DESCRIPTIONS::contains)
                                && !TimeWord.isAnyIn(label.name())
                                && Set.copyOf(label.sample()).size() > 1));
    }

    private boolean namesSeries(TextColumn label, int[] series, boolean alone) {
        boolean announced = isAnnounced(label, series);
        if (announced || !alone) {
            return announced;
        }
        int[] inTime = IntStream.range(0, slots.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> slots[row]))
                .mapToInt(row -> row)
                .toArray();
        long changes = IntStream.range(1, inTime.length)
                .filter(at -> series[inTime[at]] != series[inTime[at - 1]])
                .count();
        if (changes < 2L * SeriesKeys.count(series) - 1) {
            return false;
        }
        if (standsInBlocks(series)) {
            return true;
        }
        if (!takesTurns(Arrays.stream(inTime).map(row -> series[row]).toArray()) && !liesApart(label, series, inTime)) {
            return false;
        }
        if (isEvenlySpaced()) {
            log.notice("The rows alternate by " + Names.quoted(label.name())
                    + ". If it names several series, choose it (" + Setting.SERIES_COLUMN.option() + ").");
            return false;
        }
        return true;
    }

    private boolean isAnnounced(TextColumn label, int[] series) {
        if (namesARecord(label) && !order.merges()) {
            return true;
        }
        if (numbers.stream().noneMatch(column -> column.source().equals(label))) {
            return namesASource(label) || SeriesKeys.holdsUnits(label);
        }
        // A column of numbers called "sensor" may hold what the sensor reads.
        String header = Names.key(label.name());
        return IDENTIFIERS.stream().anyMatch(header::endsWith)
                || (PLACES.contains(header) && standsInBlocks(series))
                || takesTurns(series);
    }

    /** Whether the labels mostly come round in one order. */
    private static boolean takesTurns(int[] series) {
        int count = SeriesKeys.count(series);
        long inTurn = IntStream.range(1, series.length)
                .filter(row -> series[row] == (series[row - 1] + 1) % count)
                .count();
        return series.length >= 3 * count && 5 * inTurn >= 4L * (series.length - 1);
    }

    /** Whether each label's rows stand together in the file. */
    private static boolean standsInBlocks(int[] series) {
        return IntStream.range(1, series.length).allMatch(row -> series[row] >= series[row - 1]);
    }

    /** Whether, in the order of time, the values of some column leap back and forth with the label. */
    private boolean liesApart(TextColumn label, int[] series, int[] inTime) {
        return numbers.stream().filter(column -> !column.source().equals(label)).anyMatch(column -> {
            double[] values = column.values();
            double[] latest = Column.blank(SeriesKeys.count(series));
            DoubleSummaryStatistics within = new DoubleSummaryStatistics();
            DoubleSummaryStatistics between = new DoubleSummaryStatistics();
            int previous = -1;
            for (int row : inTime) {
                if (Double.isNaN(values[row])) {
                    continue;
                }
                if (!Double.isNaN(latest[series[row]])) {
                    within.accept(Math.abs(values[row] - latest[series[row]]));
                }
                if (previous >= 0 && series[previous] != series[row]) {
                    between.accept(Math.abs(values[row] - values[previous]));
                }
                latest[series[row]] = values[row];
                previous = row;
            }
            // A column that never varies within a label is only its code.
            return within.getCount() > 3
                    && within.getSum() > 0
                    && 4 * between.getCount() > inTime.length
                    && between.getAverage() > JUMP_RATIO * within.getAverage();
        });
    }

    /** Rows that mostly keep one step are one record, whose label tells day from night or Sunday from Monday. */
    private boolean isEvenlySpaced() {
        double[] times = order.axis().on(order.axis().clock());
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .sorted()
                .toArray();
        double usual = steps.length == 0 ? 0 : steps[steps.length / 2];
        return 3
                        * Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) < 1e-3 * usual)
                                .count()
                >= 2L * steps.length;
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }
}
