package org.nmpcgraph.series.read;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.Question.Answer;
import org.nmpcgraph.series.spelling.Names;

/** Reports cells that should hold a number or a time and do not. They are left out only if the user agrees. */
final class UnreadableCells {
    private static final int MOST_CITED = 3;

    private UnreadableCells() {}

    static void ofNumbers(NumberColumn column, Findings findings) {
        report(column.source(), column.unreadable(), "a number", "read such cells as missing", findings);
    }

    static void ofTimes(TextColumn column, BitSet rows, Findings findings) {
        if (rows.cardinality() == column.size()) {
            throw new InputException(situation(column, rows, "a time") + " Choose another time column, or none ("
                    + Setting.TIME_COLUMN.option() + ").");
        }
        report(column, rows, "a time", "leave such rows out", findings);
    }

    private static void report(TextColumn column, BitSet rows, String expected, String cure, Findings findings) {
        if (rows.isEmpty()) {
            return;
        }
        String situation = situation(column, rows, expected);
        if (!findings.isChosen(Setting.UNREADABLE, "missing")) {
            throw new Question(situation, List.of(new Answer(Setting.UNREADABLE, "missing", cure)));
        }
        findings.notice(situation + " Left out.");
    }

    private static String situation(TextColumn column, BitSet rows, String expected) {
        String cited = rows.stream().limit(MOST_CITED).mapToObj(column::cite).collect(Collectors.joining("; "));
        int more = rows.cardinality() - MOST_CITED;
        return "Not " + expected + " in " + Names.quoted(column.name()) + ": " + cited
                + (more > 0 ? "; and " + more + " more." : ".");
    }
}
