package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.SampledRows;
import org.nmpcgraph.series.read.options.OptionReferences;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** Picks the sheet that the user names, or the first visible one that holds a table. */
final class SheetChoice {
    /** A sheet with fewer numbers and dates than this is taken for notes, if another has more. */
    private static final int VALUES_OF_A_TABLE = 6;

    private static final int SAMPLED_ROWS = 100;

    private SheetChoice() {}

    static CellGrid read(SheetSource workbook, ReadingLog log) throws IOException {
        List<SheetSource.Listing> sheets = workbook.sheets();
        List<String> names = sheets.stream().map(SheetSource.Listing::name).toList();
        log.foundSheets(names);
        Optional<String> chosen = log.chosen(Setting.SHEET);
        if (chosen.isPresent()) {
            return workbook.cells(OptionReferences.indexOf(chosen.get(), names, "sheet"));
        }
        String bestName = names.get(0);
        CellGrid best = new CellGrid.Builder(CellGrid.Form.SHEET).build();
        for (int sheet = 0; sheet < sheets.size() && valueCount(best) < VALUES_OF_A_TABLE; sheet++) {
            if (sheets.get(sheet).visible()) {
                CellGrid grid = workbook.cells(sheet);
                if (best.rowCount() == 0 || valueCount(grid) > valueCount(best)) {
                    bestName = names.get(sheet);
                    best = grid;
                }
            }
        }
        log.guessed(Setting.SHEET, bestName);
        if (sheets.size() > 1) {
            log.notice("Sheet “" + bestName + "” was read. The workbook has " + Names.listed(names) + " ("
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
}
