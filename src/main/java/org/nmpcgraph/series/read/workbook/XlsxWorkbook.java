package org.nmpcgraph.series.read.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/** An .xlsx workbook. */
final class XlsxWorkbook implements SheetSource {
    /** How a workbook writes a character that XML would lose, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ReadableWorkbook workbook;
    private final boolean awaitsCalculation;
    private final ReadingLog log;

    /** The sheets whose formulas have only the placeholders of a program that cannot compute them. */
    private final Set<CellGrid> uncomputed = new HashSet<>();

    private boolean hasFormulas;
    private boolean hasResults;

    private XlsxWorkbook(ReadableWorkbook workbook, boolean awaitsCalculation, ReadingLog log) {
        this.workbook = workbook;
        this.awaitsCalculation = awaitsCalculation;
        this.log = log;
    }

    static CellGrid read(byte[] bytes, WorkbookArchive archive, ReadingLog log) throws IOException {
        try {
            return readUsual(bytes, archive, log);
        } catch (InputException | CancellationException own) {
            throw own;
        } catch (IOException | RuntimeException unusual) {
            return readUsual(UsualXlsx.of(archive, log), archive, log);
        }
    }

    private static CellGrid readUsual(byte[] bytes, WorkbookArchive archive, ReadingLog log) throws IOException {
        ReadingOptions options = new ReadingOptions(archive.isStyled(), true);
        try (ReadableWorkbook opened = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
            XlsxWorkbook workbook = new XlsxWorkbook(opened, archive.awaitsCalculation(), log);
            CellGrid grid = SheetChoice.read(workbook, log);
            if (workbook.uncomputed.contains(grid)) {
                log.notice("The sheet's formulas may never have been computed: their saved results are 0 or absent."
                        + " Open the workbook in a spreadsheet and save it.");
            }
            return grid;
        }
    }

    @Override
    public List<Listing> sheets() {
        return workbook.getSheets()
                .map(sheet -> new Listing(sheet.getName(), sheet.getVisibility() == SheetVisibility.VISIBLE))
                .toList();
    }

    @Override
    public CellGrid cells(int index) throws IOException {
        Sheet sheet = workbook.getSheets().toList().get(index);
        hasFormulas = false;
        hasResults = false;
        CellGrid grid = SheetCells.spell(workbook.isDate1904(), spelling -> cells(sheet, spelling));
        if (awaitsCalculation && hasFormulas && !hasResults) {
            uncomputed.add(grid);
        }
        return grid;
    }

    private CellGrid cells(Sheet sheet, SheetCells spelling) throws IOException {
        SheetRows grid = new SheetRows(log);
        int number = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                // The library counts rows that have no number of their own from 0.
                number = Math.max(row.getRowNum(), number + 1);
                grid.add(
                        number, row.stream().map(cell -> textOf(cell, spelling)).toList());
            }
        }
        return grid.build();
    }

    private String textOf(@Nullable Cell cell, SheetCells spelling) {
        if (cell == null) {
            return "";
        }
        String saved = Objects.toString(cell.getRawValue(), "");
        if (cell.getFormula() != null) {
            hasFormulas = true;
            hasResults |= !saved.isEmpty() && !saved.equals("0");
            // From a spreadsheet, an empty result is the empty text.
            if (cell.getValue() == null && (cell.getRawValue() == null || awaitsCalculation)) {
                return "=" + cell.getFormula();
            }
        }
        if (cell.getValue() instanceof BigDecimal number) {
            int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            return spelling.textOf(
                    number, formatId, Objects.toString(cell.getDataFormatString(), ""), cell.getColumnIndex());
        }
        String text = Objects.toString(cell.getValue(), saved);
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XlsxWorkbook::unescaped) : text;
    }

    private static String unescaped(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
}
