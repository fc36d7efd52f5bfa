package org.nmpcgraph.picture.table;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;

/** Each contender's errors by horizon, with the least of each row marked. */
public final class BacktestTable {
    private BacktestTable() {}

    public static ResultTable of(Backtest.Output output) {
        List<Heading> headings = new ArrayList<>(List.of(Heading.ofFigures("Horizon")));
        output.contenders().forEach(contender -> headings.add(Heading.ofFigures(contender.title())));
        List<List<Cell>> rows = new ArrayList<>(List.of(rowOf(Cell.of("All", 0), output.overall(), output)));
        output.byHorizon()
                .forEach(score -> rows.add(rowOf(Cell.of(score.rowsAhead(), score.nearest()), score, output)));
        return new ResultTable(
                "Errors of "
                        + Labels.withUnit(
                                Labels.nameOf(output.parameter()),
                                output.parameter().unit()),
                headings,
                rows,
                "Root mean square errors by rows ahead. The least of each row is bold. " + output.bandRemark());
    }

    private static List<Cell> rowOf(Cell horizon, Backtest.Score score, Backtest.Output output) {
        List<Cell> row = new ArrayList<>(List.of(horizon));
        score.errors().forEach((contender, error) -> {
            Cell cell = Cell.of(output.figure(error), error);
            row.add(contender == score.best() ? cell.styled("best") : cell);
        });
        return row;
    }
}
