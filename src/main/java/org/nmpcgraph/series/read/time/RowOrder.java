package org.nmpcgraph.series.read.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.values.Sentinels;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Puts a file's rows in the order of time, one row a time. */
public final class RowOrder {
    /** The ways to make one row of several that have the same time. */
    public static final List<Answer> MERGES = List.of(
            new Answer(Setting.REPEATED_TIMES, "first", "keep the first value"),
            new Answer(Setting.REPEATED_TIMES, "last", "keep the last value"),
            new Answer(Setting.REPEATED_TIMES, "mean", "take their mean"),
            new Answer(Setting.REPEATED_TIMES, "sum", "add them up"));

    private static final int NOWHERE = -1;

    private final RowTimes times;
    private final ReadingLog log;
    private final TimeAxis axis;
    private final int[] slots;
    private final int repeatCount;
    private final boolean inOrder;
    private final String rule;
    private boolean repeatsNoted;

    public RowOrder(RowTimes times, ReadingLog log) {
        this.times = times;
        this.log = log;
        inOrder = ascendsStrictly(times.values());
        if (inOrder) {
            axis = times.axisOf(times.values());
            slots = IntStream.range(0, axis.size()).toArray();
            repeatCount = 0;
        } else {
            double[] sorted = Arrays.stream(times.values())
                    .filter(time -> !Double.isNaN(time))
                    .toArray();
            Arrays.sort(sorted);
            double[] distinct = IntStream.range(0, sorted.length)
                    .filter(at -> at == 0 || sorted[at] > sorted[at - 1])
                    .mapToDouble(at -> sorted[at])
                    .toArray();
            axis = times.axisOf(distinct);
            slots = Arrays.stream(times.values())
                    .mapToInt(time -> Double.isNaN(time) ? NOWHERE : Arrays.binarySearch(distinct, time))
                    .toArray();
            repeatCount = sorted.length - distinct.length;
        }
        rule = log.chosen(Setting.REPEATED_TIMES).orElse("ask");
    }

    public TimeAxis axis() {
        return axis;
    }

    /** Whether the user has said how rows of the same time become one. */
    public boolean merges() {
        return !rule.equals("ask");
    }

    public int rowCount() {
        return slots.length;
    }

    /** How many rows have the time of an earlier row. */
    public int repeatCount() {
        return repeatCount;
    }

    /** Numbers the rows' times from 0, with one more number for the rows that have none. */
    public int[] slotsFromZero() {
        return Arrays.stream(slots)
                .map(slot -> slot == NOWHERE ? axis.size() : slot)
                .toArray();
    }

    public void noteOrder() {
        if (inOrder) {
            return;
        }
        int[] placed = Arrays.stream(slots).filter(slot -> slot != NOWHERE).toArray();
        if (IntStream.range(1, placed.length).anyMatch(row -> placed[row] < placed[row - 1])) {
            log.notice("The rows were sorted by time.");
        }
    }

    /** Moves the values that {@code series} has for the given rows of the file to their times. */
    public Column place(Column series, int[] rows, TextColumn source) {
        double[] values = Sentinels.removed(series, log);
        if (inOrder && rows.length == slots.length) {
            return series.withValues(values);
        }
        double[] placed = Column.blank(axis.size());
        int[] counts = new int[placed.length];
        int[] firstRows = new int[placed.length];
        Arrays.fill(firstRows, NOWHERE);
        for (int index = 0; index < rows.length; index++) {
            int slot = slots[rows[index]];
            if (slot == NOWHERE) {
                continue;
            }
            if (firstRows[slot] != NOWHERE) {
                if (!merges() && counts[slot] > 0 && !Double.isNaN(values[index]) && values[index] != placed[slot]) {
                    throw conflict(firstRows[slot], rows[index], series.name(), placed[slot], source);
                }
                noteRepeat(firstRows[slot], rows[index]);
            }
            if (counts[slot] == 0) {
                firstRows[slot] = rows[index];
            }
            if (!Double.isNaN(values[index])) {
                placed[slot] =
                        ++counts[slot] == 1 ? values[index] : combined(placed[slot], values[index], counts[slot]);
            }
        }
        return series.withValues(placed);
    }

    /** Moves a text for each row of the file to its time. Of several at one time, the first counts. */
    public List<String> place(List<String> texts) {
        String[] placed = new String[axis.size()];
        Arrays.fill(placed, "");
        for (int row = slots.length - 1; row >= 0; row--) {
            if (slots[row] != NOWHERE && !texts.get(row).isEmpty()) {
                placed[slots[row]] = texts.get(row);
            }
        }
        return List.of(placed);
    }

    static boolean ascendsStrictly(double[] values) {
        double previous = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isNaN(value) || value <= previous) {
                return false;
            }
            previous = value;
        }
        return true;
    }

    private double combined(double soFar, double value, int count) {
        return switch (rule) {
            case "last" -> value;
            case "sum" -> soFar + value;
            case "mean" -> soFar + (value - soFar) / count;
            default -> soFar;
        };
    }

    private void noteRepeat(int firstRow, int row) {
        if (!repeatsNoted) {
            repeatsNoted = true;
            log.notice(repeat(firstRow, row)
                    + (!merges() ? ". Such rows agree and were merged." : ". Such rows were merged (" + rule + ")."));
        }
    }

    private Question conflict(int firstRow, int row, String name, double earlier, TextColumn source) {
        String situation = repeat(firstRow, row) + ", and " + Names.quoted(name) + " differs: "
                + PlainNumber.format(earlier) + " and " + source.text(row) + ". In all, times are repeated in "
                + Counts.of(repeatCount, "row") + ".";
        return new Question(situation, MERGES);
    }

    private String repeat(int firstRow, int row) {
        return "The time " + times.source().cite(row) + " repeats that at "
                + times.source().place(firstRow);
    }
}
