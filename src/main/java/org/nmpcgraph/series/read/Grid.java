package org.nmpcgraph.series.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A file's cells as trimmed text. Rows are packed in blocks, since a string a cell would take six times the memory. */
final class Grid {
    private static final int BLOCK_ROWS = 1024;

    private final Form form;
    private final List<Block> blocks;
    private final int rowCount;
    private final int width;

    /** What the cells came from. */
    enum Form {
        COMMA,
        SEMICOLON,
        TAB,
        PIPE,
        SPACE,
        SHEET
    }

    /** Cell i spans {@code cellStarts[i]} to {@code cellStarts[i + 1]}; {@code rowStarts} does the same for rows. */
    private record Block(String text, int[] cellStarts, int[] rowStarts, int[] lines) {}

    private Grid(Builder builder) {
        form = builder.form;
        blocks = List.copyOf(builder.blocks);
        rowCount = builder.rowCount;
        width = builder.width;
    }

    Form form() {
        return form;
    }

    int rowCount() {
        return rowCount;
    }

    /** The cell count of the longest row. */
    int width() {
        return width;
    }

    int cellCount(int row) {
        int[] rowStarts = blocks.get(row / BLOCK_ROWS).rowStarts;
        return rowStarts[row % BLOCK_ROWS + 1] - rowStarts[row % BLOCK_ROWS];
    }

    /** The cell's text; empty beyond the end of its row. */
    String cell(int row, int column) {
        Block block = blocks.get(row / BLOCK_ROWS);
        int cell = block.rowStarts[row % BLOCK_ROWS] + column;
        return cell < block.rowStarts[row % BLOCK_ROWS + 1]
                ? block.text.substring(block.cellStarts[cell], block.cellStarts[cell + 1])
                : "";
    }

    List<String> row(int row) {
        return IntStream.range(0, cellCount(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    boolean isBlank(int row) {
        Block block = blocks.get(row / BLOCK_ROWS);
        return block.cellStarts[block.rowStarts[row % BLOCK_ROWS]]
                == block.cellStarts[block.rowStarts[row % BLOCK_ROWS + 1]];
    }

    /** The row's line in the file, or its number in the sheet. */
    int line(int row) {
        return blocks.get(row / BLOCK_ROWS).lines[row % BLOCK_ROWS];
    }

    String place(int row, int column) {
        return "line " + line(row) + ", column " + (column + 1);
    }

    /** Collects cells row by row, and refuses what is beyond the {@link Limits} as soon as it comes. */
    static final class Builder {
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

        Builder(Form form) {
            this.form = form;
        }

        void beginRow(int line) {
            if (rowsInBlock == BLOCK_ROWS) {
                closeBlock();
            }
            if (++rowCount > Limits.ROWS) {
                throw Limits.exceeded("The file has", Limits.ROWS, "rows");
            }
            lines[rowsInBlock++] = line;
            rowStarts[rowsInBlock] = cellsInBlock;
        }

        void add(String cell) {
            if (cell.length() > scratch.length) {
                scratch = new char[cell.length()];
            }
            cell.getChars(0, cell.length(), scratch, 0);
            add(scratch, 0, cell.length());
        }

        void add(char[] letters, int offset, int length) {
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

        Grid build() {
            closeBlock();
            return new Grid(this);
        }

        private void requireRoom(int column, int length) {
            int line = lines[rowsInBlock - 1];
            if (length > Limits.CELL_LENGTH) {
                throw Limits.exceeded(
                        "The cell at line " + line + ", column " + column + " has", Limits.CELL_LENGTH, "characters");
            }
            if (column > Limits.COLUMNS) {
                throw Limits.exceeded("Line " + line + " has", Limits.COLUMNS, "columns");
            }
            if (++cellCount > Limits.CELLS) {
                throw Limits.exceeded("The file has", Limits.CELLS, "cells");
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
