package org.nmpcgraph.series.read.text;

import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.options.ReadingLimits;

/**
 * Splits text at spaces. Where the numbers stand in aligned columns, position decides, so that a blank cell or a name
 * of two words shifts nothing.
 */
final class SpacedText {
    private static final int TAB_WIDTH = 8;
    private static final String BETWEEN_WORDS = " ";
    private static final String BETWEEN_PHRASES = "  ";
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*|[AaPp][Mm]");

    /** Empty unless the text is aligned. */
    private final List<Piece> columns;

    /** Some text and the positions that it covers. */
    private record Piece(String text, int start, int end) {
        /** Negative for the distance between pieces that do not touch. */
        int overlap(Piece other) {
            return Math.min(end, other.end) - Math.max(start, other.start);
        }
    }

    private SpacedText(String sample) {
        List<List<Piece>> dataLines = sample.lines()
                .filter(line -> !CellKind.opensComment(line.strip()))
                .map(line -> words(withoutTabs(line)))
                .filter(SpacedText::isData)
                .toList();
        BitSet inked = new BitSet();
        dataLines.forEach(line -> line.forEach(word -> inked.set(word.start, word.end)));
        List<Piece> spans = new ArrayList<>();
        for (int start = inked.nextSetBit(0); start >= 0; start = inked.nextSetBit(inked.nextClearBit(start))) {
            spans.add(new Piece("", start, inked.nextClearBit(start)));
        }
        long mostValues =
                dataLines.stream().mapToLong(SpacedText::valueCount).max().orElse(0);
        boolean aligned =
                spans.size() >= mostValues && dataLines.stream().allMatch(line -> keepsValuesApart(line, spans));
        columns = aligned ? spans : List.of();
    }

    /** Splits the text, of which {@code sample} is some whole lines. */
    static CellGrid split(Reader text, String sample) {
        SpacedText layout = new SpacedText(sample);
        CellGrid.Builder grid = new CellGrid.Builder(CellGrid.Form.SPACE);
        Iterator<String> lines = new BufferedReader(text).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (line.length() > ReadingLimits.CELL_LENGTH * TAB_WIDTH) {
                throw ReadingLimits.exceeded(
                        "Line " + number + " has", (long) ReadingLimits.CELL_LENGTH * TAB_WIDTH, "characters");
            }
            grid.beginRow(number);
            layout.cells(withoutTabs(line)).forEach(grid::add);
        }
        return grid.build();
    }

    private List<String> cells(String line) {
        if (!line.strip().startsWith("#")) {
            return cellsOfPlainLine(line);
        }
        List<String> cells = new ArrayList<>(cellsOfPlainLine(line.replaceFirst("#", " ")));
        if (cells.isEmpty()) {
            return List.of("#");
        }
        cells.set(0, "#" + cells.get(0));
        return cells;
    }

    private List<String> cellsOfPlainLine(String line) {
        List<Piece> words = words(line);
        // R quotes its names and does not line them up with anything.
        boolean quoted = line.startsWith("\"") && line.endsWith("\"");
        if (columns.isEmpty()
                || words.isEmpty()
                || quoted
                || (words.size() == columns.size() && !hasPhrases(line, words))) {
            List<String> cells = new ArrayList<>(words.size());
            words.forEach(word -> cells.add(word.text));
            return cells;
        }
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        for (Piece piece : isData(words) ? words : pieces(BETWEEN_PHRASES, line)) {
            int column = nearest(piece, columns);
            cells[column] = (cells[column] + " " + piece.text).strip();
        }
        return List.of(cells);
    }

    /** Whether names of several words make up for columns that have none, so that the count only happens to fit. */
    private boolean hasPhrases(String line, List<Piece> words) {
        Piece firstColumn = columns.get(0);
        return columns.size() > 1
                && words.get(0).start > firstColumn.end
                && words.get(0).overlap(columns.get(1)) > words.get(0).overlap(firstColumn)
                && pieces(BETWEEN_PHRASES, line).size() < words.size();
    }

    private static int nearest(Piece piece, List<Piece> spans) {
        return IntStream.range(0, spans.size())
                .boxed()
                .max(Comparator.comparingInt(column -> piece.overlap(spans.get(column))))
                .orElseThrow();
    }

    private static boolean keepsValuesApart(List<Piece> line, List<Piece> spans) {
        long spansWithValues = line.stream()
                .filter(word -> CellKind.of(word.text).isValue())
                .map(word -> nearest(word, spans))
                .distinct()
                .count();
        return spansWithValues == valueCount(line);
    }

    private static boolean isData(List<Piece> words) {
        long values = valueCount(words);
        long texts = words.stream()
                .filter(word -> CellKind.of(word.text) == CellKind.TEXT)
                .count();
        return values > texts || (values > 1 && values == texts);
    }

    private static long valueCount(List<Piece> words) {
        return words.stream().filter(word -> CellKind.of(word.text).isValue()).count();
    }

    /** The words of a line, with a time of day kept beside its date. */
    private static List<Piece> words(String line) {
        List<Piece> words = new ArrayList<>();
        for (Piece word : pieces(BETWEEN_WORDS, line)) {
            Piece previous = words.isEmpty() ? null : words.get(words.size() - 1);
            if (previous != null
                    && previous.end + 1 == word.start
                    && mayBeClock(word.text)
                    && CLOCK.matcher(word.text).matches()
                    && CellKind.of(previous.text) == CellKind.DATE) {
                words.set(words.size() - 1, new Piece(previous.text + " " + word.text, previous.start, word.end));
            } else {
                words.add(word);
            }
        }
        return words;
    }

    /** Spares nearly all numbers the pattern. */
    private static boolean mayBeClock(String word) {
        return word.length() == 2 ? Character.isLetter(word.charAt(0)) : word.indexOf(':') > 0;
    }

    /** What stands between the gaps of a line, or between quotation marks. */
    private static List<Piece> pieces(String gap, String line) {
        List<Piece> pieces = new ArrayList<>();
        for (int start = 0; start < line.length(); start++) {
            if (line.charAt(start) != ' ') {
                int closing = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
                int next = line.indexOf(gap, start);
                int end = closing >= 0 ? closing + 1 : next < 0 ? line.length() : next;
                pieces.add(new Piece(
                        closing >= 0 ? line.substring(start + 1, closing) : line.substring(start, end), start, end));
                start = end;
            }
        }
        return pieces;
    }

    private static String withoutTabs(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        StringBuilder spaced = new StringBuilder();
        line.chars().forEach(letter -> {
            if (letter == '\t') {
                spaced.append(" ".repeat(TAB_WIDTH - spaced.length() % TAB_WIDTH));
            } else {
                spaced.append((char) letter);
            }
        });
        return spaced.toString();
    }
}
