package org.nmpcgraph.series.read.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.SampledRows;
import org.nmpcgraph.series.read.options.OptionReferences;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** Turns one sheet of an .xlsx workbook into cells. */
public final class XlsxWorkbook {
    /** A sheet with fewer numbers and dates than this is taken for notes, if another has more. */
    private static final int VALUES_OF_A_TABLE = 6;

    private static final int SAMPLED_ROWS = 100;

    private final ReadableWorkbook workbook;
    private final boolean awaitsCalculation;
    private final ReadingLog log;

    private record Content(CellGrid grid, boolean lacksResults) {}

    private XlsxWorkbook(ReadableWorkbook workbook, boolean awaitsCalculation, ReadingLog log) {
        this.workbook = workbook;
        this.awaitsCalculation = awaitsCalculation;
        this.log = log;
    }

    public static CellGrid read(byte[] bytes, ReadingLog log) {
        try {
            WorkbookArchive archive = new WorkbookArchive(bytes, log);
            try {
                return read(bytes, archive, log);
            } catch (InputException | CancellationException own) {
                throw own;
            } catch (IOException | RuntimeException unusual) {
                return read(UsualXlsx.of(archive, log), archive, log);
            }
        } catch (InputException | CancellationException own) {
            throw own;
        } catch (IOException | RuntimeException damage) {
            // The library reports damage through whatever exception its parser meets first.
            throw new InputException(
                    "This is not a readable .xlsx workbook. It is damaged, or another kind of document. Save it again as .xlsx or CSV.",
                    damage);
        }
    }

    private static CellGrid read(byte[] bytes, WorkbookArchive archive, ReadingLog log) throws IOException {
        ReadingOptions options = new ReadingOptions(archive.isStyled(), true);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
            Content content = new XlsxWorkbook(workbook, archive.awaitsCalculation(), log).chosenSheet();
            if (content.lacksResults()) {
                log.notice("The sheet's formulas may never have been computed: their saved results are 0 or absent."
                        + " Open the workbook in a spreadsheet and save it.");
            }
            return content.grid();
        }
    }

    private Content chosenSheet() throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        log.foundSheets(names);
        Optional<String> chosen = log.chosen(Setting.SHEET);
        if (chosen.isPresent()) {
            return contentOf(sheets.get(OptionReferences.indexOf(chosen.get(), names, "sheet")));
        }
        Sheet bestSheet = sheets.get(0);
        Content best = new Content(new CellGrid.Builder(CellGrid.Form.SHEET).build(), false);
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && valueCount(best.grid()) < VALUES_OF_A_TABLE) {
                Content content = contentOf(sheet);
                if (best.grid().rowCount() == 0 || valueCount(content.grid()) > valueCount(best.grid())) {
                    bestSheet = sheet;
                    best = content;
                }
            }
        }
        log.guessed(Setting.SHEET, bestSheet.getName());
        if (sheets.size() > 1) {
            log.notice("Sheet “" + bestSheet.getName() + "” was read. The workbook has " + Names.listed(names) + " ("
                    + Setting.SHEET.option() + ").");
        }
        return best;
    }

    private static long valueCount(CellGrid grid) {
        return SampledRows.spread(grid.rowCount(), SAMPLED_ROWS)
                .mapToLong(row -> grid.row(row).stream()
                        .filter(cell -> CellKind.of(cell).isValue())
                        .count())
                .sum();
    }

    private Content contentOf(Sheet sheet) throws IOException {
        SheetCells spelling = new SheetCells(workbook.isDate1904(), awaitsCalculation);
        CellGrid grid = cells(sheet, spelling);
        if (spelling.hasMergedTimes()) {
            spelling.keepMilliseconds();
            grid = cells(sheet, spelling);
        }
        return new Content(grid, spelling.lacksResults());
    }

    private CellGrid cells(Sheet sheet, SheetCells spelling) throws IOException {
        CellGrid.Builder grid = new CellGrid.Builder(CellGrid.Form.SHEET);
        int number = 0;
        int lastFilled = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                // The library counts rows that have no number of their own from 0.
                number = Math.max(row.getRowNum(), number + 1);
                // A sheet does not tell its length beforehand, so progress only approaches its share.
                log.advance(ReadingLog.SPLITTING_SHARE * number / (number + 100_000.0));
                List<String> cells =
                        withoutEmptyEnd(row.stream().map(spelling::textOf).toList());
                if (!cells.isEmpty()) {
                    // Empty rows are not stored, but they part a table from its notes as they do in text.
                    for (int empty = lastFilled + 1; lastFilled > 0 && empty < number; empty++) {
                        grid.beginRow(empty);
                    }
                    grid.beginRow(number);
                    cells.forEach(grid::add);
                    lastFilled = number;
                }
            }
        }
        return grid.build();
    }

    private static List<String> withoutEmptyEnd(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }
}
