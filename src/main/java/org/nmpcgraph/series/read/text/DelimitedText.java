package org.nmpcgraph.series.read.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLimits;

/** Splits text at a separator, with the quoting rules of CSV. */
final class DelimitedText extends AbstractBaseCsvCallbackHandler<Integer> {
    private static final int LONGEST_FIELD_BUFFER = 1 << 20;

    private final CellGrid.Builder grid;
    private final char separator;
    private int fieldsInPreviousRow;

    private DelimitedText(CellGrid.Form form) {
        grid = new CellGrid.Builder(form);
        separator = separatorOf(form);
    }

    static char separatorOf(CellGrid.Form form) {
        return switch (form) {
            case COMMA -> ',';
            case SEMICOLON -> ';';
            case TAB -> '\t';
            case PIPE -> '|';
            case SPACE, SHEET -> throw new IllegalArgumentException(form + " has no single separator");
        };
    }

    /** Splits the text, of which {@code sample} is some whole lines. */
    static CellGrid split(Reader text, String sample, CellGrid.Form form) {
        DelimitedText handler = new DelimitedText(form);
        // The library takes spaces before a quotation mark only in a slower mode that allows nothing else after one.
        boolean padded = sample.contains(handler.separator + " \"") || sample.contains("  \"");
        CsvReader<Integer> rows = CsvReader.builder()
                .fieldSeparator(handler.separator)
                .commentStrategy(CommentStrategy.READ)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraCharsAfterClosingQuote(!padded)
                .maxBufferSize(LONGEST_FIELD_BUFFER)
                .build(handler, text);
        try {
            rows.forEach(fields -> handler.fieldsInPreviousRow = fields);
        } catch (CsvParseException failure) {
            throw handler.explain(failure);
        }
        return handler.grid.build();
    }

    @Override
    protected void handleBegin(long line) {
        grid.beginRow((int) line);
    }

    @Override
    protected void handleField(int index, char[] letters, int offset, int length, boolean quoted) {
        if (quoted && swallowsRows(new String(letters, offset, length))) {
            throw new InputException("The quotation mark at line " + getStartingLineNumber() + ", column " + (index + 1)
                    + " is not closed, so the rows after it would be lost.");
        }
        grid.add(letters, offset, length);
    }

    /** A comment is split too, as it may be the header or begin with #N/A, but a stray quotation mark ends with it. */
    @Override
    protected void handleComment(char[] letters, int offset, int length) {
        CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraCharsAfterClosingQuote(true)
                .ofSingleCsvRecord("#" + new String(letters, offset, length))
                .getFields()
                .forEach(grid::add);
    }

    @Override
    protected Integer buildRecord() {
        return getFieldCount();
    }

    /** Whether a quoted cell holds lines that look like rows of the table. */
    private boolean swallowsRows(String cell) {
        if (fieldsInPreviousRow < 2 || (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0)) {
            return false;
        }
        return cell.lines()
                .skip(1)
                .anyMatch(line -> line.chars().anyMatch(Character::isDigit)
                        && line.chars().filter(letter -> letter == separator).count() >= fieldsInPreviousRow - 1);
    }

    private RuntimeException explain(CsvParseException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof RuntimeException own && !(cause instanceof CsvParseException)) {
            return own;
        }
        String subject = "Line " + getStartingLineNumber() + " has a misplaced quotation mark, or a cell of";
        return ReadingLimits.exceeded(subject, ReadingLimits.CELL_LENGTH, "characters");
    }
}
