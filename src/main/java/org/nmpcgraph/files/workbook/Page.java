package org.nmpcgraph.files.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.csv.Sheet;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Notation;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.xml.XmlElement;

/** A sheet while it is written. Text never becomes a formula. */
record Page(Worksheet sheet, Notation notation) {
    private static final int WIDTH = 18;

    /** The most characters that a cell may hold, and that a formula may. */
    private static final int LONGEST_TEXT = 32_000;

    private static final int LONGEST_FORMULA = 8192;

    /** For a table with the time in its first column. */
    void begin(List<String> titles) {
        header(0, titles);
        IntStream.range(0, titles.size()).forEach(column -> sheet.width(column, column == 0 ? WIDTH + 2 : WIDTH));
        sheet.freezePane(1, 1);
    }

    void header(int row, List<String> titles) {
        for (int column = 0; column < titles.size(); column++) {
            text(row, column, titles.get(column));
            sheet.style(row, column).bold().wrapText(true).fillColor("E7ECF2").set();
        }
    }

    void heading(int row, int column, String text) {
        text(row, column, text);
        sheet.style(row, column).bold().set();
    }

    void text(int row, int column, String text) {
        sheet.value(row, column, Labels.shortened(XmlElement.writable(text), LONGEST_TEXT / 2));
    }

    void time(int row, TimeAxis time, int timeRow) {
        Sheet.putTime(time, timeRow, sheet, row);
    }

    /** A constant is written as a plain number, and NaN not at all. */
    void put(Address cell, Formula formula) {
        if (!(formula instanceof Formula.Constant constant)) {
            formula(cell, notation.of(formula).replace(" ", ""));
        } else if (Double.isFinite(constant.value())) {
            sheet.value(cell.row(), cell.column(), constant.value());
        }
    }

    void formula(Address cell, String text) {
        if (text.length() > LONGEST_FORMULA) {
            throw new InputException("A workbook cannot hold this model: the formula of "
                    + Names.quoted(String.valueOf(sheet.value(0, cell.column())))
                    + " is too long for a cell. Export it to Python.");
        }
        sheet.formula(cell.row(), cell.column(), text);
    }
}
