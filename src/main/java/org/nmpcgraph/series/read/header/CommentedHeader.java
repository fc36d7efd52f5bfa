package org.nmpcgraph.series.read.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.spelling.Names;

/** Names in a comment that does not line up with the table: it has a label or other separators, or stands higher up. */
final class CommentedHeader {
    private static final int MOST_ROWS_ABOVE_DATA = 12;
    private static final Pattern OPENING = Pattern.compile(
            "(?i)^(?:#+|//|%+|!)[\\s,]*(?<label>(?:columns?|fields|header|format|names)\\s*[:=][\\s,]*)?");

    private CommentedHeader() {}

    /** The nearest comment with a name for each column. It must say so, name the time, or be split as the rows are. */
    static Optional<TableHeader> above(CellGrid grid, TableBody body, int firstDataRow) {
        List<String> model = grid.row(body.modelRow());
        int width = model.size();
        for (int row = firstDataRow - 1; row >= Math.max(0, firstDataRow - MOST_ROWS_ABOVE_DATA); row--) {
            Matcher opening = OPENING.matcher(String.join("\t", grid.row(row)).strip());
            if (!opening.find()) {
                continue;
            }
            boolean labelled = opening.group("label") != null;
            String text = opening.replaceFirst("");
            for (String separator : List.of("[\\s,;]*[\t,;][\\s,;]*", "[\\s,;]+")) {
                List<String> names = List.of(text.split(separator, 0));
                boolean fits = names.size() == width
                        || (names.size() == width - 1 && model.get(width - 1).isEmpty());
                boolean evident =
                        labelled || names.stream().anyMatch(TimeWord::isAnyIn) || areSingleWords(grid, row, names);
                if (fits && evident && names.stream().noneMatch(CommentedHeader::isNoName)) {
                    return Optional.of(new TableHeader(names, List.of(), List.of(row)));
                }
            }
        }
        return Optional.empty();
    }

    /** Prose rarely falls into single words at the table's own separator, unless that is a space. */
    private static boolean areSingleWords(CellGrid grid, int row, List<String> names) {
        return grid.form() != CellGrid.Form.SPACE
                && names.size() > 1
                && grid.cellCount(row) == names.size()
                && names.stream()
                        .allMatch(name -> CellKind.of(name) == CellKind.TEXT
                                && !Names.withoutUnit(name).contains(" "));
    }

    /** Whether a cell shows that its comment was not split into names. */
    static boolean isNoName(String cell) {
        return cell.endsWith(":") || cell.endsWith(",") || cell.matches("#? ?[-=_]{2,}");
    }
}
