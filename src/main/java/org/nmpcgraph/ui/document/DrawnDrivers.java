package org.nmpcgraph.ui.document;

import java.util.List;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BetweenHint;
import org.nmpcgraph.series.Bindings;

/** A driver that the user draws reads its column as a drafted one does: rain as totals, a set-point as steps. */
final class DrawnDrivers {
    private DrawnDrivers() {}

    /** Acts once, when a driver meets its column, and never on what the opened graph had. */
    static Document withRules(Graph opened, Document before, Document after) {
        List<Parameter> meeting = after.graph().parameters().stream()
                .filter(driver -> driver.isDriver() && driver.between() == Between.LINEAR)
                .filter(driver -> opened.find(driver.id()).isEmpty() && meetsColumn(driver, before, after))
                .toList();
        if (meeting.isEmpty() || after.data().table().isEmpty()) {
            return after;
        }
        Bindings bindings = Bindings.of(after.graph(), after.data().table().orElseThrow());
        Graph graph = after.graph();
        for (Parameter driver : meeting) {
            graph = graph.with(driver.withBetween(
                    bindings.columnOf(driver.id()).flatMap(BetweenHint::of).orElse(Between.LINEAR)));
        }
        return after.withGraph(graph);
    }

    /** One that arrives with its links, as a suggestion's does, has had its rule chosen. */
    private static boolean meetsColumn(Parameter driver, Document before, Document after) {
        return before.graph().find(driver.id()).orElse(null) instanceof Parameter earlier
                ? before.data().table().isEmpty() || !earlier.columnName().equals(driver.columnName())
                : after.graph().consumersOf(driver.id()).isEmpty();
    }
}
