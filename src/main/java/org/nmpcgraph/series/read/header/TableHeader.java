package org.nmpcgraph.series.read.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TimeWord;

/**
 * The names and units above a table's data.
 *
 * @param rows the rows that they come from, that of the names first; none if the table has no header
 */
public record TableHeader(List<String> names, List<String> units, List<Integer> rows) {
    public static final TableHeader NONE = new TableHeader(List.of(), List.of(), List.of());

    private static final int MOST_ROWS_ABOVE_DATA = 40;
    private static final int LONGEST_UNIT = 24;
    private static final Pattern UNIT_LABEL = Pattern.compile("(?iu)(units?|einheit|unité|unidad|eenheid):?");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*[)\\]]|.*[%°/\\p{Sc}²³=].*|[-1]|deg ?[cf]"
            + "|[kcmd]?[mgl]|[kmg]?wh?|[hk]?pa|m?[sv]|h|m[23]|in|ft|kt|ppm|eur|usd|gbp|chf|percent|index|days?|years?");

    /** Finds the header among the rows that stand directly above the data. */
    public static TableHeader above(CellGrid grid, TableBody body, int firstDataRow) {
        List<Integer> block = new ArrayList<>();
        for (int row = firstDataRow - 1;
                row >= Math.max(body.firstAllowedRow(), firstDataRow - MOST_ROWS_ABOVE_DATA);
                row--) {
            if (grid.isBlank(row) && !block.isEmpty()) {
                break;
            }
            if (body.spansColumns(row)
                    && !CellKind.opensComment(grid.cell(row, 0))
                    && !grid.cell(row, 0).startsWith("sep=")
                    && !Sentences.isSentence(grid.row(row))) {
                block.add(0, row);
            }
        }
        if (block.isEmpty()) {
            return inComments(grid, body, firstDataRow);
        }
        TableHeader plain = at(grid, body, namesRow(grid, body, block), firstDataRow);
        return plain.namesTime() ? plain : likelier(plain, inComments(grid, body, firstDataRow), grid, body);
    }

    /** Words above a commented header are a note, unless they fit the table as well as it does. */
    private static TableHeader likelier(TableHeader plain, TableHeader commented, CellGrid grid, TableBody body) {
        if (commented.rows.isEmpty() || commented.rows.get(0) < plain.rows.get(0)) {
            return plain;
        }
        int width = grid.cellCount(body.modelRow());
        boolean parted =
                IntStream.range(plain.rows.get(0), commented.rows.get(0)).anyMatch(grid::isBlank);
        boolean misfit = plain.names.size() > width || plain.names.size() < width - 1;
        return misfit || (parted && commented.namesTime()) ? commented : plain;
    }

    /** The header whose names are in the given row. */
    public static TableHeader at(CellGrid grid, TableBody body, int namesRow, int firstDataRow) {
        List<Integer> rows = new ArrayList<>(List.of(namesRow));
        List<String> names = withoutCommentSign(grid.row(namesRow));
        if (namesRow > 0
                && hasRepeats(names)
                && grid.row(namesRow - 1).stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()
                        > 1) {
            names = underGroups(names, grid.row(namesRow - 1), body.keyColumn());
            rows.add(namesRow - 1);
        }
        Optional<Integer> unitsRow = IntStream.range(namesRow + 1, firstDataRow)
                .boxed()
                .filter(row -> isUnits(grid, body, row))
                .findFirst()
                .or(() -> Optional.of(namesRow + 1).filter(row -> row < firstDataRow && mayBeUnits(grid, body, row)));
        unitsRow.ifPresent(rows::add);
        return new TableHeader(
                names, unitsRow.map(row -> withoutCommentSign(grid.row(row))).orElse(List.of()), rows);
    }

    public String name(int column) {
        return column < names.size()
                ? names.get(column).replaceAll("[\\s\\p{Z}\\p{Cntrl}]+", " ").replaceFirst("^Unnamed: 0$", "")
                : "";
    }

    public String unit(int column) {
        String unit = column < units.size() ? units.get(column).replaceAll("^(?:in )?[(\\[](.*)[)\\]]$", "$1") : "";
        return unit.equals("-") ? "" : unit;
    }

    /** R leaves out the header of its row names. */
    public TableHeader shiftedRight() {
        List<String> shifted = new ArrayList<>(names);
        shifted.add(0, "");
        return new TableHeader(shifted, units, rows);
    }

    private boolean namesTime() {
        return names.stream().anyMatch(TimeWord::isAny);
    }

    private static int namesRow(CellGrid grid, TableBody body, List<Integer> block) {
        List<Integer> rows = prefer(block, row -> !isUnits(grid, body, row));
        rows = prefer(rows, row -> grid.row(row).stream().noneMatch(cell -> CellKind.of(cell) == CellKind.DATE));
        rows = prefer(rows, row -> grid.cellCount(row) >= grid.cellCount(body.modelRow()) - 1);
        List<Integer> timed = rows.stream()
                .filter(row -> TimeWord.isAny(grid.cell(row, body.keyColumn())))
                .toList();
        if (!timed.isEmpty()) {
            return timed.get(0);
        }
        // Under an empty corner come facts about each column; otherwise facts about the file precede the names.
        rows = prefer(rows, row -> !hasRepeats(grid.row(row)) || repeatsUnderGroups(grid, body, row));
        int top = rows.get(0);
        if (grid.cell(top, body.keyColumn()).isEmpty() && !hasHoles(grid, body, top)) {
            return top;
        }
        rows = prefer(rows, row -> !grid.cell(row, body.keyColumn()).isEmpty());
        return rows.get(rows.size() - 1);
    }

    /** Aligned text may spread its names over two comment lines. */
    private static TableHeader inComments(CellGrid grid, TableBody body, int firstDataRow) {
        Predicate<Integer> holdsNames = row -> row >= 0
                && CellKind.opensComment(grid.cell(row, 0))
                && grid.cellCount(row) == grid.cellCount(body.modelRow())
                && body.spansColumns(row);
        int last = firstDataRow - 1;
        if (!holdsNames.test(last) || grid.row(last).stream().anyMatch(CommentedHeader::isNoName)) {
            return CommentedHeader.above(grid, body, firstDataRow)
                    .orElse(holdsNames.test(last) ? at(grid, body, last, firstDataRow) : NONE);
        }
        boolean twoLines = holdsNames.test(last - 1);
        if (twoLines
                && (isUnits(grid, body, last) || grid.row(last - 1).stream().anyMatch(TimeWord.MONTH::is))) {
            return at(grid, body, last - 1, firstDataRow);
        }
        List<String> lower = withoutCommentSign(grid.row(last));
        if (!twoLines || !lower.contains("")) {
            return at(grid, body, last, firstDataRow);
        }
        List<String> upper = withoutCommentSign(grid.row(last - 1));
        List<String> names = IntStream.range(0, lower.size())
                .mapToObj(column -> (upper.get(column) + " " + lower.get(column)).strip())
                .toList();
        return new TableHeader(names, List.of(), List.of(last - 1, last));
    }

    private static boolean isUnits(CellGrid grid, TableBody body, int row) {
        List<String> cells = grid.row(row);
        if (cells.stream().limit(body.keyColumn() + 1L).anyMatch(UNIT_LABEL.asMatchPredicate())) {
            return true;
        }
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        long units = filled.stream()
                .filter(cell ->
                        cell.length() <= LONGEST_UNIT && UNIT.matcher(cell).matches())
                .count();
        boolean namesTime = TimeWord.DATE.is(grid.cell(row, body.keyColumn()))
                || TimeWord.TIME.is(grid.cell(row, body.keyColumn()));
        return units > 0 && 2 * units >= filled.size() && !namesTime;
    }

    private static boolean mayBeUnits(CellGrid grid, TableBody body, int row) {
        return !grid.isBlank(row)
                && (grid.cell(row, body.keyColumn()).isEmpty()
                        || grid.cell(row, body.keyColumn()).matches("(?i)[-ymd./]+"))
                && grid.row(row).stream().allMatch(cell -> cell.length() <= LONGEST_UNIT);
    }

    /** Whether a column of values has nothing in this row, as under a merged title. */
    private static boolean hasHoles(CellGrid grid, TableBody body, int row) {
        return IntStream.range(body.keyColumn() + 1, grid.cellCount(body.modelRow()))
                .anyMatch(column -> grid.cell(row, column).isEmpty()
                        && CellKind.of(grid.cell(body.modelRow(), column)).isValue());
    }

    /** Whether the merged titles above the row tell its repeated names apart. */
    private static boolean repeatsUnderGroups(CellGrid grid, TableBody body, int row) {
        return row > 0
                && hasHoles(grid, body, row - 1)
                && !hasRepeats(underGroups(grid.row(row), grid.row(row - 1), body.keyColumn()));
    }

    private static List<String> underGroups(List<String> names, List<String> groups, int keyColumn) {
        List<String> full = new ArrayList<>();
        String group = "";
        for (int column = 0; column < names.size(); column++) {
            if (column < groups.size() && !groups.get(column).isEmpty()) {
                group = groups.get(column);
            }
            String name = names.get(column);
            full.add(name.isEmpty() || column <= keyColumn ? name : (group + " " + name).strip());
        }
        return full;
    }

    private static List<String> withoutCommentSign(List<String> cells) {
        List<String> plain = new ArrayList<>(cells);
        if (!plain.isEmpty()) {
            plain.set(0, plain.get(0).replaceFirst("^(#+|//) *", ""));
        }
        return plain;
    }

    private static boolean hasRepeats(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.stream().distinct().count() < filled.size();
    }

    /** Those that pass the test, or all if none does. */
    private static List<Integer> prefer(List<Integer> rows, Predicate<Integer> test) {
        List<Integer> passed = rows.stream().filter(test).toList();
        return passed.isEmpty() ? rows : passed;
    }
}
