package org.nmpcgraph.picture.answer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.table.ResultTable;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;

/** The best split of a budget. */
public final class BudgetWords {
    private BudgetWords() {}

    /** Such as "Giving more to Search and less to TV raises Sales by 1,200 (90% range 800 to 1,700) in all from …". */
    public static String of(Allocation allocation) {
        String name = Labels.inText(allocation.parameter());
        Estimate gain = allocation.gain();
        String outcome = (gain.value() < 0 ? " lowers " : " raises ") + name + " by "
                + Amounts.explained(Amounts.sizeOf(gain), allocation.parameter().unit()) + " in all "
                + TotalWords.during(allocation.total()) + ".";
        String moves = movesOf(allocation);
        if (moves.isEmpty()) {
            return "No split that is allowed gives more " + name + " than the planned one.";
        }
        return allocation.isClear() || allocation.gainOfSplit().equals(Estimate.ZERO)
                ? "Giving " + moves + outcome
                : "The data cannot tell the splits apart. The best guess, giving " + moves + "," + outcome;
    }

    /** A row for each driver, and one for their sum. */
    public static ResultTable tableOf(Allocation allocation) {
        return new ResultTable(
                "The split",
                List.of(
                        Heading.ofWords("Driver"),
                        Heading.ofFigures("Planned"),
                        Heading.ofFigures("Proposed"),
                        Heading.ofFigures("Change")),
                Stream.concat(
                                allocation.shares().stream()
                                        .map(share -> rowOf(
                                                Labels.withUnit(
                                                        Labels.nameOf(share.driver()),
                                                        share.driver().unit()),
                                                share.outlay().planned(),
                                                share.proposed())),
                                Stream.of(rowOf("In all", allocation.planned(), allocation.proposed())))
                        .toList(),
                "Each driver’s plan is scaled as a whole. The amounts are sums over the forecast.");
    }

    private static List<Cell> rowOf(String name, double planned, double proposed) {
        long percent = Math.round(100 * (proposed / planned - 1));
        return List.of(
                Cell.of(name),
                Cell.of(Amounts.of(planned, ""), planned),
                Cell.of(Amounts.of(proposed, ""), proposed),
                Cell.of((percent > 0 ? "+" : "") + percent + "%", proposed / planned));
    }

    private static String movesOf(Allocation allocation) {
        return Stream.of(1, -1)
                .flatMap(sign -> Stream.of(allocation.shares().stream()
                                .filter(share -> sign
                                                * (share.proposed()
                                                                / share.outlay().planned()
                                                        - 1)
                                        > 1e-9)
                                .map(share -> Labels.inText(share.driver()))
                                .toList())
                        .filter(names -> !names.isEmpty())
                        .map(names -> (sign > 0 ? "more to " : "less to ") + Labels.list(names)))
                .collect(Collectors.joining(" and "));
    }
}
