package org.nmpcgraph.ui.document;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.LawChecks;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Severity;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;

/** What the loaded data show of the graph's formulas, the graph's own problems, and a warning for each parameter that the loaded data leave without values. */
public final class DocumentProblems {
    public static final String NO_COLUMN = "no-column";

    /** What the data were last found to say against a graph's formulas, since that takes a pass through all rows. */
    private record Checked(Meaning meaning, Table table, List<Problem> problems) {}

    private @Nullable Checked last;

    DocumentProblems() {}

    List<Problem> of(Document document) {
        Graph graph = document.graph();
        List<Problem> own = WellFormedness.check(graph);
        boolean canCheckFormulas = own.stream().noneMatch(Problem::isError)
                && graph.components().stream().anyMatch(link -> link.law() != null);
        Stream<Problem> ofFormulas = document.data().table().filter(any -> canCheckFormulas).stream()
                .flatMap(table -> ofFormulas(graph, table).stream());
        Stream<Problem> unbound = document.sample().stream()
                .flatMap(table -> Bindings.of(document.graph(), table).mismatches().stream())
                .map(mismatch -> new Problem(
                        NO_COLUMN,
                        Severity.WARNING,
                        List.of(mismatch.parameter().id()),
                        mismatch.message()));
        return Stream.of(ofFormulas, own.stream(), unbound)
                .flatMap(problems -> problems)
                .toList();
    }

    private List<Problem> ofFormulas(Graph graph, Table table) {
        Meaning meaning = Meaning.of(graph);
        if (last == null || !last.meaning().equals(meaning) || !last.table().equals(table)) {
            try {
                last = new Checked(meaning, table, LawChecks.of(History.of(graph, table)));
            } catch (InputException unsuitable) {
                // Data that do not suit the graph at all are reported elsewhere.
                last = new Checked(meaning, table, List.of());
            }
        }
        return last.problems();
    }
}
