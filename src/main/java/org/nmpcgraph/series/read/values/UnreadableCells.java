package org.nmpcgraph.series.read.values;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** Reports cells that should hold a number or a time and do not. They are left out only if the user agrees. */
public final class UnreadableCells {
    private static final int MOST_CITED = 3;

    private UnreadableCells() {}

    public static void ofNumbers(NumberColumn column, ReadingLog log) {
        report(column.source(), column.unreadable(), "a number", "read such cells as missing", log);
    }

    public static void ofTimes(TextColumn column, BitSet rows, ReadingLog log) {
        if (rows.cardinality() == column.size()) {
            throw new InputException(situation(column, rows, "a time") + " Choose another time column, or none ("
                    + Setting.TIME_COLUMN.option() + ").");
        }
        report(column, rows, "a time", "leave such rows out", log);
    }

    private static void report(TextColumn column, BitSet rows, String expected, String cure, ReadingLog log) {
        if (rows.isEmpty()) {
            return;
        }
        String situation = situation(column, rows, expected);
        if (!log.isChosen(Setting.UNREADABLE, "missing")) {
            throw new Question(situation, List.of(new Answer(Setting.UNREADABLE, "missing", cure)));
        }
        log.notice(situation + " Left out.");
    }

    private static String situation(TextColumn column, BitSet rows, String expected) {
        String cited = rows.stream().limit(MOST_CITED).mapToObj(column::cite).collect(Collectors.joining("; "));
        int more = rows.cardinality() - MOST_CITED;
        return "Not " + expected + " in " + Names.quoted(column.name()) + ": " + cited
                + (more > 0 ? "; and " + more + " more." : ".");
    }
}
