package org.nmpcgraph.series.read.text;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellGrid.Form;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.SampledRows;

/** Finds what separates the cells of a text: the separator that lays bare the most numbers and dates. */
final class Separators {
    /** A tie goes to the earlier, since commas and spaces also occur inside cells. */
    private static final List<Form> DELIMITED = List.of(Form.TAB, Form.SEMICOLON, Form.PIPE, Form.COMMA);

    private static final int SCORED_ROWS = 50;
    private static final Pattern LEFT_JOINED = Pattern.compile("[\t;|]|\\d[ ,]+-?\\d");
    private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("[+-]?\\d+(,\\d+)?");

    private Separators() {}

    /** Chooses from a sample of whole lines. */
    static Form of(String sample) {
        if (hasOnlyCommas(sample)) {
            return isOneColumnWithDecimalCommas(sample) ? Form.SEMICOLON : Form.COMMA;
        }
        Form best = Form.COMMA;
        int bestScore = 0;
        for (Form form : DELIMITED) {
            int score = sample.indexOf(DelimitedText.separatorOf(form)) < 0 ? 0 : score(sample, form);
            if (score > bestScore) {
                best = form;
                bestScore = score;
            }
        }
        if (best == Form.COMMA && isOneColumnWithDecimalCommas(sample)) {
            return Form.SEMICOLON;
        }
        boolean spacesMayWin = (best == Form.COMMA || best == Form.TAB) && sample.indexOf(' ') >= 0;
        return spacesMayWin && score(sample, Form.SPACE) > bestScore && !isClearlyTabbed(best, sample)
                ? Form.SPACE
                : best;
    }

    private static boolean hasOnlyCommas(String sample) {
        return sample.indexOf(' ') < 0
                && sample.indexOf('\t') < 0
                && sample.indexOf(';') < 0
                && sample.indexOf('|') < 0;
    }

    /** Spaces inside tabbed cells, as in "1 234" or "3 Jan 2020", would otherwise count as more values. */
    private static boolean isClearlyTabbed(Form best, String sample) {
        if (best != Form.TAB) {
            return false;
        }
        CellGrid grid = DelimitedText.split(new StringReader(sample), sample, Form.TAB);
        return scoredRows(grid).noneMatch(row -> grid.row(row).stream().anyMatch(cell -> worth(cell) < 0));
    }

    private static boolean isOneColumnWithDecimalCommas(String sample) {
        List<String> lines = sample.lines().limit(SCORED_ROWS).toList();
        return lines.size() > 1
                && !lines.get(0).contains(",")
                && !CellKind.opensComment(lines.get(0))
                && CellKind.of(lines.get(0)) == CellKind.TEXT
                && sample.contains(",")
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> NUMBER_WITH_COMMA.matcher(line).matches());
    }

    private static int score(String sample, Form form) {
        CellGrid grid;
        try {
            StringReader text = new StringReader(sample);
            grid = form == Form.SPACE ? SpacedText.split(text, "") : DelimitedText.split(text, sample, form);
        } catch (InputException fault) {
            // If nothing does better, this separator is used and its fault reported.
            return form == Form.SPACE ? 0 : 1;
        }
        return scoredRows(grid)
                .filter(row -> grid.cellCount(row) > 1)
                .map(row -> grid.row(row).stream().mapToInt(Separators::worth).sum())
                .map(worth -> Math.max(0, worth))
                .sum();
    }

    /** "1,2.5" is a date only by accident, and "31.01.2020 1013" may be a date and half of a number. */
    private static int worthOfDate(String cell) {
        if (cell.matches("[\\d.]+,[\\d.,]+")) {
            return 0;
        }
        return cell.matches("(?!\\d{4}-\\d\\d-\\d\\d \\d\\d$)\\S{8,} \\d+") ? 2 : 3;
    }

    private static IntStream scoredRows(CellGrid grid) {
        return SampledRows.spread(grid.rowCount(), SCORED_ROWS)
                .filter(row -> !CellKind.opensComment(grid.cell(row, 0)));
    }

    /** A time outweighs the numbers, and an interval the times, into which a wrong separator would break it. */
    private static int worth(String cell) {
        return switch (CellKind.of(cell)) {
            case DATE -> worthOfDate(cell);
            case PERIOD -> 7;
            case CLOCK -> cell.contains(" ") ? 3 : 1;
            case NUMBER -> 1;
            case MISSING -> 0;
            case TEXT -> LEFT_JOINED.matcher(cell).find() && cell.chars().noneMatch(Character::isLetter) ? -1 : 0;
        };
    }
}
