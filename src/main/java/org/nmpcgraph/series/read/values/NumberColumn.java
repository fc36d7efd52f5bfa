package org.nmpcgraph.series.read.values;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenNumber.Mark;

/** A column read as numbers, with a record of whatever in it was doubtful. */
public final class NumberColumn {
    private static final int MOST_MARKERS = 8;

    private final TextColumn source;
    private final boolean yesOrNo;
    private final double[] values;
    private final BitSet unreadable = new BitSet();
    private final BitSet pointOrThousands = new BitSet();
    private final BitSet commaOrThousands = new BitSet();
    private final Set<String> markers = new LinkedHashSet<>();
    private final Map<String, Integer> unitCounts = new HashMap<>();
    private boolean showsPoint;
    private boolean showsComma;
    private final BitSet flagged = new BitSet();
    private int numberCount;
    private int bracketedRow = -1;
    private String unit = "";

    /**
     * Reads the cells. Doubtful marks are taken as decimal until {@link #readAsThousands} says otherwise.
     *
     * @param ownMarkers what else, in the user's word, stands for no value
     */
    public NumberColumn(TextColumn source, List<String> ownMarkers) {
        this.source = source;
        Optional<TextColumn> answers = YesOrNo.asNumbers(source, ownMarkers);
        yesOrNo = answers.isPresent();
        TextColumn cells = answers.orElse(source);
        values = Column.blank(source.size());
        List<Double> ownCodes = ownMarkers.stream()
                .map(WrittenNumber::parse)
                .filter(Objects::nonNull)
                .map(WrittenNumber::value)
                .toList();
        for (int row = 0; row < values.length; row++) {
            String text = cells.text(row);
            if (text.isEmpty()) {
                continue;
            }
            WrittenNumber number = WrittenNumber.parse(text);
            if (number != null && (ownCodes.isEmpty() || !ownCodes.contains(number.value()))) {
                take(row, text, number);
            } else if (number == null && !ownMarkers.contains(text) && !MissingMarkers.contains(text)) {
                unreadable.set(row);
            } else if (markers.size() < MOST_MARKERS) {
                markers.add(text);
            }
        }
        if (!unitCounts.isEmpty()) {
            settleUnit();
        }
        if (!unreadable.isEmpty()) {
            Flags.among(source, unreadable, values, unit)
                    .forEach((row, number) -> takeFlagged(row, number.bare(), ownCodes));
        }
    }

    public TextColumn source() {
        return source;
    }

    public double[] values() {
        return values;
    }

    public String unit() {
        return source.unit().isEmpty() ? unit : source.unit();
    }

    /** Whether its cells are words for 1 and 0. */
    public boolean isYesOrNo() {
        return yesOrNo;
    }

    public int numberCount() {
        return numberCount;
    }

    /** The rows that hold neither a number nor a marker for none. */
    public BitSet unreadable() {
        return unreadable;
    }

    public Set<String> markers() {
        return markers;
    }

    /** Says what becomes of numbers with a flag after them, and leaves them out if the user wants that. */
    public void settleFlags(ReadingLog log) {
        if (flagged.isEmpty()) {
            return;
        }
        String found = Names.quoted(source.name()) + " has " + Counts.of(flagged.cardinality(), "flagged number")
                + ", such as " + source.cite(flagged.nextSetBit(0));
        if (log.isChosen(Setting.FLAGS, "missing")) {
            flagged.stream().forEach(row -> values[row] = Double.NaN);
            log.notice(found + ". Left out.");
        } else {
            log.guessed(Setting.FLAGS, "ignore");
            log.notice(found + ". The flags are ignored (" + Setting.FLAGS.option() + ").");
        }
    }

    /** The first row with a number in brackets, or -1. */
    public int bracketedRow() {
        return bracketedRow;
    }

    /** Whether some cell leaves no doubt that this is its decimal mark. */
    boolean shows(Mark decimal) {
        return decimal == Mark.POINT ? showsPoint : showsComma;
    }

    /** The rows in which this mark may be decimal or may separate thousands. */
    BitSet doubtful(Mark mark) {
        return mark == Mark.POINT ? pointOrThousands : commaOrThousands;
    }

    void readAsThousands(Mark mark) {
        doubtful(mark).stream().forEach(row -> values[row] = Math.rint(1000 * values[row]));
    }

    private void takeFlagged(int row, String bare, List<Double> ownCodes) {
        unreadable.clear(row);
        WrittenNumber number = WrittenNumber.parse(bare);
        if (number != null && !ownCodes.contains(number.value())) {
            flagged.set(row);
            take(row, bare, number);
        } else if (markers.size() < MOST_MARKERS) {
            markers.add(source.text(row));
        }
    }

    private void take(int row, String text, WrittenNumber number) {
        values[row] = number.value();
        numberCount++;
        switch (number.mark()) {
            case POINT -> showsPoint = true;
            case COMMA -> showsComma = true;
            case POINT_OR_THOUSANDS -> pointOrThousands.set(row);
            case COMMA_OR_THOUSANDS -> commaOrThousands.set(row);
            case NONE -> {}
        }
        if (!number.unit().isEmpty()) {
            unitCounts.merge(number.unit(), 1, Integer::sum);
        }
        if (bracketedRow < 0 && text.charAt(0) == '(') {
            bracketedRow = row;
        }
    }

    /** A number in another unit than the rest, or with a word that the rest lack, cannot be trusted. */
    private void settleUnit() {
        Map.Entry<String, Integer> commonest = unitCounts.entrySet().stream()
                .max(Map.Entry.<String, Integer>comparingByValue()
                        .thenComparing(Map.Entry::getKey, Comparator.reverseOrder()))
                .orElseThrow();
        boolean isRemark = WrittenNumber.isWord(commonest.getKey())
                && (2 * commonest.getValue() <= numberCount
                        || (Flags.isUsual(commonest.getKey()) && commonest.getValue() < numberCount));
        unit = isRemark ? "" : commonest.getKey();
        for (int row = 0; row < values.length && (isRemark || unitCounts.size() > 1); row++) {
            WrittenNumber number = WrittenNumber.parse(source.text(row));
            if (number != null && !number.unit().isEmpty() && !number.unit().equals(unit)) {
                values[row] = Double.NaN;
                unreadable.set(row);
                numberCount--;
            }
        }
    }
}
