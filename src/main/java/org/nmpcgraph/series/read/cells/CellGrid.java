package org.nmpcgraph.series.read.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.options.ReadingLimits;

/** A file's cells as trimmed text. Rows are packed in blocks, since a string a cell would take six times the memory. */
public final class CellGrid {
    private static final int BLOCK_ROWS = 1024;

    private final Form form;
    private final List<Block> blocks;
    private final int rowCount;
    private final int width;

    /** What the cells came from. */
    public enum Form {
        COMMA,
        SEMICOLON,
        TAB,
        PIPE,
        SPACE,
        SHEET
    }

    /** Cell i spans {@code cellStarts[i]} to {@code cellStarts[i + 1]}; {@code rowStarts} does the same for rows. */
    private record Block(String text, int[] cellStarts, int[] rowStarts, int[] lines) {}

    private CellGrid(Builder builder) {
        form = builder.form;
        blocks = List.copyOf(builder.blocks);
        rowCount = builder.rowCount;
        width = builder.width;
    }

    public Form form() {
        return form;
    }

    public int rowCount() {
        return rowCount;
    }

    /** The cell count of the longest row. */
    public int width() {
        return width;
    }

    public int cellCount(int row) {
        int[] rowStarts = blocks.get(row / BLOCK_ROWS).rowStarts;
        return rowStarts[row % BLOCK_ROWS + 1] - rowStarts[row % BLOCK_ROWS];
    }

    /** The cell's text; empty beyond the end of its row. */
    public String cell(int row, int column) {
        Block block = blocks.get(row / BLOCK_ROWS);
        int cell = block.rowStarts[row % BLOCK_ROWS] + column;
        return cell < block.rowStarts[row % BLOCK_ROWS + 1]
                ? block.text.substring(block.cellStarts[cell], block.cellStarts[cell + 1])
                : "";
    }

    public List<String> row(int row) {
        return IntStream.range(0, cellCount(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    public boolean isBlank(int row) {
        Block block = blocks.get(row / BLOCK_ROWS);
        return block.cellStarts[block.rowStarts[row % BLOCK_ROWS]]
                == block.cellStarts[block.rowStarts[row % BLOCK_ROWS + 1]];
    }

    /** The row's line in the file, or its number in the sheet. */
    public int line(int row) {
        return blocks.get(row / BLOCK_ROWS).lines[row % BLOCK_ROWS];
    }

    public String place(int row, int column) {
        return "line " + line(row) + ", column " + (column + 1);
    }

    /** Collects cells row by row, and refuses what is beyond the {@link ReadingLimits} as soon as it comes. */
    public static final class Builder {
        private final Form form;
        private final List<Block> blocks = new ArrayList<>();

        private final int[] rowStarts = new int[BLOCK_ROWS + 1];
        private final int[] lines = new int[BLOCK_ROWS];
        private char[] text = new char[BLOCK_ROWS];
        private int[] cellStarts = new int[BLOCK_ROWS];
        private char[] scratch = new char[0];
        private int cellsInBlock;
        private int rowsInBlock;
        private int rowCount;
        private int width;
        private long cellCount;

        public Builder(Form form) {
            this.form = form;
        }

        public void beginRow(int line) {
            if (rowsInBlock == BLOCK_ROWS) {
                closeBlock();
            }
            if (++rowCount > ReadingLimits.ROWS) {
                throw ReadingLimits.exceeded("The file has", ReadingLimits.ROWS, "rows");
            }
            lines[rowsInBlock++] = line;
            rowStarts[rowsInBlock] = cellsInBlock;
        }

        public void add(String cell) {
            if (cell.length() > scratch.length) {
                scratch = new char[cell.length()];
            }
            cell.getChars(0, cell.length(), scratch, 0);
            add(scratch, 0, cell.length());
        }

        public void add(char[] letters, int offset, int length) {
            int column = cellsInBlock - rowStarts[rowsInBlock - 1] + 1;
            requireRoom(column, length);
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(letters[from])) {
                from++;
            }
            while (to > from && isPadding(letters[to - 1])) {
                to--;
            }
            int end = cellStarts[cellsInBlock] + to - from;
            if (end > text.length) {
                text = Arrays.copyOf(text, 2 * end);
            }
            System.arraycopy(letters, from, text, cellStarts[cellsInBlock], to - from);
            if (++cellsInBlock == cellStarts.length) {
                cellStarts = Arrays.copyOf(cellStarts, 2 * cellStarts.length);
            }
            cellStarts[cellsInBlock] = end;
            rowStarts[rowsInBlock] = cellsInBlock;
            width = Math.max(width, column);
        }

        public CellGrid build() {
            closeBlock();
            return new CellGrid(this);
        }

        private void requireRoom(int column, int length) {
            int line = lines[rowsInBlock - 1];
            if (length > ReadingLimits.CELL_LENGTH) {
                throw ReadingLimits.exceeded(
                        "The cell at line " + line + ", column " + column + " has",
                        ReadingLimits.CELL_LENGTH,
                        "characters");
            }
            if (column > ReadingLimits.COLUMNS) {
                throw ReadingLimits.exceeded("Line " + line + " has", ReadingLimits.COLUMNS, "columns");
            }
            if (++cellCount > ReadingLimits.CELLS) {
                throw ReadingLimits.exceeded("The file has", ReadingLimits.CELLS, "cells");
            }
        }

        private void closeBlock() {
            blocks.add(new Block(
                    new String(text, 0, cellStarts[cellsInBlock]),
                    Arrays.copyOf(cellStarts, cellsInBlock + 1),
                    rowStarts.clone(),
                    lines.clone()));

            cellsInBlock = 0;
            rowsInBlock = 0;
        }

        private static boolean isPadding(char letter) {
            return letter <= ' '
                    || (letter > '~'
                            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
        }
    }
}
