package org.nmpcgraph.ui.calibration;

import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.document.DocumentProblems;
import org.nmpcgraph.ui.document.NextStep;
import org.nmpcgraph.ui.document.Workspace;

/** Why a document cannot be calibrated yet. */
public final class Obstacles {
    private Obstacles() {}

    /** The first thing to put right; empty if there is none. */
    public static String of(Workspace workspace) {
        if (workspace.graph().components().isEmpty()) {
            return "Draw a graph first: double-click the canvas to add a parameter.";
        }
        return workspace.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(error -> (NextStep.isOne(error) ? "Finish" : "Mend") + " the graph first. "
                        + NextStep.wordsFor(workspace.graph(), error))
                .orElseGet(() -> workspace
                        .document()
                        .sample()
                        .map(table -> missingDriver(workspace, table))
                        .orElse("Load data first: a table with the history of the measured parameters."));
    }

    private static String missingDriver(Workspace workspace, Table table) {
        if (workspace.problems().stream().noneMatch(problem -> problem.code().equals(DocumentProblems.NO_COLUMN))) {
            return "";
        }
        return Bindings.of(workspace.graph(), table).mismatches().stream()
                .filter(Bindings.Mismatch::blocking)
                .findFirst()
                .map(Bindings.Mismatch::message)
                .orElse("");
    }
}
