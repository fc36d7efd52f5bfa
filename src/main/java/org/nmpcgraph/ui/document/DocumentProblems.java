package org.nmpcgraph.ui.document;

import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Severity;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.Bindings;

/** The graph's own problems, followed by a warning for each parameter that the loaded data leave without values. */
public final class DocumentProblems {
    public static final String NO_COLUMN = "no-column";

    private DocumentProblems() {}

    static List<Problem> of(Document document) {
        Stream<Problem> unbound = document.sample().stream()
                .flatMap(table -> Bindings.of(document.graph(), table).mismatches().stream())
                .map(mismatch -> new Problem(
                        NO_COLUMN,
                        Severity.WARNING,
                        List.of(mismatch.parameter().id()),
                        mismatch.message()));
        return Stream.concat(WellFormedness.check(document.graph()).stream(), unbound)
                .toList();
    }
}
