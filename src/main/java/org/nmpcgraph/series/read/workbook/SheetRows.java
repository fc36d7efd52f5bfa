package org.nmpcgraph.series.read.workbook;

import java.util.List;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/** Collects a sheet's rows, which come in order and with the empty ones perhaps left out. */
final class SheetRows {
    private final CellGrid.Builder grid = new CellGrid.Builder(CellGrid.Form.SHEET);
    private final ReadingLog log;
    private int lastFilled;

    SheetRows(ReadingLog log) {
        this.log = log;
    }

    /** Puts a cell into a row whose cells may come in any order. */
    static void put(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    /** Adds the row with this number, counted from 1. */
    void add(int number, List<String> cells) {
        // A sheet does not tell its length beforehand, so progress only approaches its share.
        log.advance(ReadingLog.SPLITTING_SHARE * number / (number + 100_000.0));
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        if (end > 0) {
            // Empty rows part a table from its notes, as they do in text.
            for (int empty = lastFilled + 1; lastFilled > 0 && empty < number; empty++) {
                grid.beginRow(empty);
            }
            grid.beginRow(number);
            cells.subList(0, end).forEach(grid::add);
            lastFilled = number;
        }
    }

    CellGrid build() {
        return grid.build();
    }
}
