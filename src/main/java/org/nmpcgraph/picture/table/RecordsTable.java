package org.nmpcgraph.picture.table;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;

/** How far off a calibration is in each of several records. */
public final class RecordsTable {
    private RecordsTable() {}

    /** A row for each record, in their order. */
    public static ResultTable of(CalibratedModel calibrated) {
        List<Parameter> outputs = calibrated.summary().outputs().stream()
                .map(output -> (Parameter) calibrated.model().graph().get(output.id()))
                .toList();
        List<Heading> headings = new ArrayList<>(List.of(Heading.ofWords("Record"), Heading.ofFigures("Rows")));
        for (Parameter output : outputs) {
            String name = outputs.size() == 1 ? "" : Labels.nameOf(output) + ": ";
            headings.add(Heading.ofFigures(Labels.withUnit(name + "Next row", output.unit())));
            headings.add(Heading.ofFigures(Labels.withUnit(name + "Held back", output.unit())));
        }
        headings.addAll(List.of(Heading.ofFigures("× usual"), Heading.ofWords("Finding")));
        return new ResultTable(
                "Errors by record",
                headings,
                calibrated.summary().byRecord().stream()
                        .map(RecordsTable::rowOf)
                        .toList(),
                "Root mean square errors one row ahead, and of forecasts of held-back rows. A record does not fit if its errors are well over twice those of the usual record.");
    }

    private static List<Cell> rowOf(FitSummary.OfRecord record) {
        double number = record.name().matches("\\d{1,15}") ? Double.parseDouble(record.name()) : Double.NaN;
        List<Cell> row = new ArrayList<>(
                List.of(Cell.of(record.name(), number), Cell.of(Integer.toString(record.rows()), record.rows())));
        for (int output = 0; output < record.errors().size(); output++) {
            row.addAll(List.of(
                    cellOf(record.errors().get(output), 3),
                    cellOf(record.heldOutErrors().get(output), 3)));
        }
        row.add(cellOf(record.misfit(), 2));
        row.add(
                record.fits()
                        ? Cell.of("Fits").styled("finding", "supported")
                        : Cell.of("Does not fit").styled("finding", "contradicted"));
        return row;
    }

    private static Cell cellOf(double figure, int digits) {
        return Double.isFinite(figure) ? Cell.of(Numerals.rounded(figure, digits), figure) : Cell.NONE;
    }
}
