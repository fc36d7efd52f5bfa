package org.nmpcgraph.picture.table;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Figures under headings, ready to be shown.
 *
 * @param note how to read it; may be empty
 */
public record ResultTable(String title, List<Heading> headings, List<List<Cell>> rows, String note) {
    /** Figures stand to the right and never wrap. Words stand to the left. */
    public record Heading(String text, boolean overFigures) {
        public static Heading ofWords(String text) {
            return new Heading(text, false);
        }

        public static Heading ofFigures(String text) {
            return new Heading(text, true);
        }
    }

    /**
     * One entry.
     *
     * @param rank what it is sorted by, ahead of its text; NaN for none
     * @param style its classes in the style sheets of the window and the report
     */
    public record Cell(String text, double rank, List<String> style) {
        public static final Comparator<Cell> ORDER =
                Comparator.comparingDouble(Cell::rank).thenComparing(Cell::text, Collator.getInstance(Locale.ENGLISH));

        /** Stands for a figure that there is not. */
        public static final Cell NONE = of("–");

        public static Cell of(String words) {
            return of(words, Double.NaN);
        }

        public static Cell of(String text, double rank) {
            return new Cell(text, rank, List.of());
        }

        public Cell styled(String... classes) {
            return new Cell(text, rank, List.of(classes));
        }
    }

    public ResultTable {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** The headings, and then each row. */
    public Stream<List<String>> texts() {
        return Stream.concat(
                Stream.of(headings.stream().map(Heading::text).toList()),
                rows.stream().map(row -> row.stream().map(Cell::text).toList()));
    }

    /** The same rows in another order. */
    public ResultTable withRows(List<List<Cell>> newRows) {
        return new ResultTable(title, headings, newRows, note);
    }

    public String longestIn(int column) {
        return rows.stream()
                .map(row -> row.get(column).text())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** Aligned with spaces, for a terminal. */
    public List<String> lines() {
        List<String> formats = IntStream.range(0, headings.size())
                .mapToObj(column -> (headings.get(column).overFigures() ? "%" : "%-")
                        + Math.max(
                                headings.get(column).text().length(),
                                longestIn(column).length()) + "s")
                .toList();
        return texts().map(row -> String.format(Locale.ROOT, String.join("  ", formats), row.toArray())
                        .stripTrailing())
                .toList();
    }
}
