package org.nmpcgraph.files.workbook;

import org.nmpcgraph.files.equations.Formula;

/** A cell of a named sheet. Rows and columns count from 0. */
record Address(String sheet, int row, int column) {
    private static final int LETTERS = 26;

    /** As a formula on the same sheet reads it. */
    Formula near() {
        return new Formula.Name(letters(column) + (row + 1));
    }

    /** As a formula on another sheet does. */
    Formula far() {
        return new Formula.Name(sheet + "!" + letters(column) + (row + 1));
    }

    Address plus(int rows, int columns) {
        return new Address(sheet, row + rows, column + columns);
    }

    /** The range of so many rows and columns that begins here. */
    String range(int rows, int columns) {
        return sheet + "!$" + letters(column) + "$" + (row + 1) + ":$" + letters(column + columns - 1) + "$"
                + (row + rows);
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
