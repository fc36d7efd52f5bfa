package org.nmpcgraph.series.read.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.PlainNumber;
import org.nmpcgraph.series.spelling.WrittenNumber.Mark;

/**
 * Settles numbers like 14.847, whose mark may be decimal or separate thousands: by the rest of their column, else the
 * rest of the file, else the custom that goes with the separator, else by asking.
 */
public final class DecimalMarks {
    private static final List<Mark> MARKS = List.of(Mark.POINT, Mark.COMMA);

    private DecimalMarks() {}

    public static void settle(List<NumberColumn> columns, CellGrid.Form form, ReadingLog log) {
        Optional<Mark> chosen = log.chosen(Setting.DECIMAL).map(name -> Mark.valueOf(name.toUpperCase(Locale.ROOT)));
        List<Mark> inFile = shownBy(columns);
        if (inFile.size() == 1) {
            guess(inFile.get(0), log);
        } else if (inFile.size() == 2) {
            log.notice("Some numbers have a decimal point and some a decimal comma; each is read as written.");
        }
        for (NumberColumn column : columns) {
            for (Mark mark : MARKS) {
                if (column.doubtful(mark).isEmpty()) {
                    continue;
                }
                Mark decimal =
                        chosen.or(() -> evident(column, inFile, mark, form)).orElseThrow(() -> question(column, mark));
                guess(decimal, log);
                evident(column, inFile, mark, form)
                        .filter(shown -> shown != decimal && (!inFile.isEmpty() || form == CellGrid.Form.COMMA))
                        .ifPresent(shown -> log.overruled(Setting.DECIMAL, nameOf(shown)));
                if (decimal != mark) {
                    column.readAsThousands(mark);
                    int row = column.doubtful(mark).nextSetBit(0);
                    log.notice(column.source().cite(row) + " is read as "
                            + PlainNumber.format(column.values()[row]) + ", with a " + nameOf(mark)
                            + " between thousands (" + Setting.DECIMAL.option() + ").");
                }
            }
        }
    }

    private static Optional<Mark> evident(NumberColumn column, List<Mark> inFile, Mark doubtful, CellGrid.Form form) {
        List<Mark> shown = Stream.of(shownBy(List.of(column)), inFile)
                .filter(marks -> !marks.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (!shown.isEmpty()) {
            return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
        }
        if (form == CellGrid.Form.COMMA) {
            return Optional.of(Mark.POINT);
        }
        // Files are separated by semicolons because commas are decimal, but that says less about a point.
        return form == CellGrid.Form.SEMICOLON && doubtful == Mark.COMMA ? Optional.of(Mark.COMMA) : Optional.empty();
    }

    private static List<Mark> shownBy(List<NumberColumn> columns) {
        return MARKS.stream()
                .filter(mark -> columns.stream().anyMatch(column -> column.shows(mark)))
                .toList();
    }

    private static void guess(Mark decimal, ReadingLog log) {
        log.guessed(Setting.DECIMAL, nameOf(decimal));
        if (decimal == Mark.COMMA) {
            log.notice("Numbers have a decimal comma.");
        }
    }

    private static Question question(NumberColumn column, Mark mark) {
        int row = column.doubtful(mark).nextSetBit(0);
        double small = column.values()[row];
        Mark other = mark == Mark.POINT ? Mark.COMMA : Mark.POINT;
        return new Question(
                "The " + nameOf(mark) + " in " + column.source().cite(row)
                        + " may be a decimal mark or separate thousands, and nothing in the file says which.",
                List.of(
                        new Answer(
                                Setting.DECIMAL,
                                nameOf(mark),
                                "it is about " + Math.round(small) + " (decimal " + nameOf(mark) + ")"),
                        new Answer(
                                Setting.DECIMAL, nameOf(other), "it is " + Math.round(1000 * small) + " (thousands)")));
    }

    private static String nameOf(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
