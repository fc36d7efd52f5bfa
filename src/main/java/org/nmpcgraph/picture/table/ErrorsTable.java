package org.nmpcgraph.picture.table;

import java.util.List;
import java.util.function.DoubleFunction;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Spread;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Percent;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;

/** How far off a calibration is for each output. */
public final class ErrorsTable {
    private static final List<Heading> HEADINGS = List.of(
            Heading.ofWords("Output"),
            Heading.ofFigures("Fit"),
            Heading.ofFigures("Held back"),
            Heading.ofFigures("Greatest"));

    private ErrorsTable() {}

    public static ResultTable of(CalibratedModel calibrated) {
        return new ResultTable(
                "Errors",
                HEADINGS,
                calibrated.summary().outputs().stream()
                        .map(errors -> rowOf(errors, calibrated.model()))
                        .toList(),
                "Root mean square errors of the fit, and of forecasts of rows that it had not seen. In brackets they are a share of the output’s standard deviation. The greatest error is a share of its range. The verdict’s error may differ, since it counts gross misses for less and only the fits that use the graph.");
    }

    private static List<Cell> rowOf(FitSummary.Output errors, Model model) {
        Parameter output = (Parameter) model.graph().get(errors.id());
        Spread spread = Spread.of(model, output);
        DoubleFunction<String> inUnit = share -> spread.amountOf(share) + " (" + Percent.of(share) + ")";
        return List.of(
                Cell.of(Labels.nameOf(output)),
                cellOf(errors.error(), inUnit),
                cellOf(errors.heldOutError(), inUnit),
                cellOf(errors.maxRelativeError(), Percent::of));
    }

    private static Cell cellOf(double share, DoubleFunction<String> words) {
        return Double.isFinite(share) ? Cell.of(words.apply(share), share) : Cell.NONE;
    }
}
